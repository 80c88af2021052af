package org.windlass.dsl.ide.server;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** A client that talks to the server through a pair of byte streams, as an editor does through standard input and output. */
final class Session implements LanguageClient, AutoCloseable {
    private static final int PATIENCE_SECONDS = 60;

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Map<String, BlockingQueue<List<Diagnostic>>> published = new ConcurrentHashMap<>();
    private final Set<String> reported = ConcurrentHashMap.newKeySet();
    private final CompletableFuture<WorkspaceEdit> applied = new CompletableFuture<>();
    private final Pipe requests = Pipe.open();
    private final Pipe answers = Pipe.open();
    private final Future<Integer> exitCode;
    private final LanguageServer server;

    /** Starts a server, and initialises it. */
    Session(InitializeParams params) throws Exception {
        this();
        answer(server.initialize(params));
        server.initialized(new InitializedParams());
    }

    /** Starts a server, and says nothing yet. */
    Session() throws IOException {
        exitCode = threads.submit(() -> LanguageServerLauncher.serve(
                Channels.newInputStream(requests.source()), Channels.newOutputStream(answers.sink())));
        Launcher<LanguageServer> launcher = LSPLauncher.createClientLauncher(
                this,
                Channels.newInputStream(answers.source()),
                Channels.newOutputStream(requests.sink()),
                threads,
                Function.identity());
        launcher.startListening();
        server = launcher.getRemoteProxy();
    }

    /** Those of a client that declares these capabilities, in the protocol's JSON with single quotes. */
    static InitializeParams declaring(String capabilities) {
        InitializeParams params = new InitializeParams();
        params.setCapabilities(new MessageJsonHandler(Map.of())
                .getGson()
                .fromJson(capabilities.replace('\'', '"'), ClientCapabilities.class));
        return params;
    }

    LanguageServer server() {
        return server;
    }

    /** The first edit that the server asks for. */
    WorkspaceEdit applied() throws Exception {
        return answer(applied);
    }

    /** Those for which diagnostics have come. */
    Set<String> reported() {
        return reported;
    }

    static <T> T answer(Future<T> request) throws Exception {
        return request.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    }

    TextDocumentService documents() {
        return server.getTextDocumentService();
    }

    TextDocumentIdentifier open(String uri, String text) {
        documents().didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "windfarm", 1, text)));
        return new TextDocumentIdentifier(uri);
    }

    /** Waits until a file has this many diagnostics. */
    List<Diagnostic> diagnostics(String uri, int count) throws InterruptedException {
        List<Diagnostic> last = null;
        while (last == null || last.size() != count) {
            List<Diagnostic> next = queue(uri).poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
            assertNotNull(next, "the last diagnostics were " + last);
            last = next;
        }
        return last;
    }

    int shutDown() throws Exception {
        answer(server.shutdown());
        return exit();
    }

    int exit() throws Exception {
        server.exit();
        return answer(exitCode);
    }

    int hangUp() throws Exception {
        requests.sink().close();
        return answer(exitCode);
    }

    @Override
    public void close() throws IOException {
        requests.sink().close();
        answers.sink().close();
        threads.shutdown();
    }

    private BlockingQueue<List<Diagnostic>> queue(String uri) {
        return published.computeIfAbsent(uri, key -> new LinkedBlockingQueue<>());
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams params) {
        reported.add(params.getUri());
        queue(params.getUri()).add(params.getDiagnostics());
    }

    @Override
    public CompletableFuture<ApplyWorkspaceEditResponse> applyEdit(ApplyWorkspaceEditParams params) {
        applied.complete(params.getEdit());
        return CompletableFuture.completedFuture(new ApplyWorkspaceEditResponse(true));
    }

    @Override
    public void telemetryEvent(Object event) {}

    @Override
    public void showMessage(MessageParams message) {}

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void logMessage(MessageParams message) {
        System.err.println(message.getMessage());
    }
}
