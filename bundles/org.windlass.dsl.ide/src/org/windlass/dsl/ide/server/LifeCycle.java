package org.windlass.dsl.ide.server;

import java.util.Optional;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;

/**
 * Keeps messages from the server before {@code initialize} and after {@code shutdown}. As the protocol asks, a request
 * then gets an error, and a notification other than {@code exit} is dropped.
 */
final class LifeCycle {
    private volatile boolean initialised;
    private volatile boolean shutDown;
    private MessageConsumer outgoing;

    void initialise() {
        initialised = true;
    }

    void shutDown() {
        shutDown = true;
    }

    int exitCode() {
        return shutDown ? 0 : 1;
    }

    /** LSP4J passes both directions through here. Its endpoint takes what comes in. */
    MessageConsumer guard(MessageConsumer consumer) {
        if (consumer instanceof RemoteEndpoint) {
            return message -> receive(message, consumer);
        }
        outgoing = consumer;
        return consumer;
    }

    private void receive(Message message, MessageConsumer server) {
        if (message instanceof RequestMessage request) {
            refusal(request.getMethod())
                    .ifPresentOrElse(error -> refuse(request, error), () -> server.consume(request));
        } else if (!(message instanceof NotificationMessage note)
                || initialised && !shutDown
                || note.getMethod().equals("exit")) {
            server.consume(message);
        }
    }

    private Optional<ResponseError> refusal(String method) {
        if (shutDown) {
            return error(ResponseErrorCode.InvalidRequest, "The server has shut down. Send exit, and start another.");
        }
        if (method.equals("initialize")) {
            return initialised
                    ? error(ResponseErrorCode.InvalidRequest, "The server is initialised already.")
                    : Optional.empty();
        }
        return initialised ? Optional.empty() : error(ResponseErrorCode.ServerNotInitialized, "Send initialize first.");
    }

    private static Optional<ResponseError> error(ResponseErrorCode code, String message) {
        return Optional.of(new ResponseError(code, message, null));
    }

    private void refuse(RequestMessage request, ResponseError error) {
        ResponseMessage response = new ResponseMessage();
        response.setRawId(request.getRawId());
        response.setError(error);
        outgoing.consume(response);
    }
}
