package org.windlass.dsl.ide.server;

import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.windlass.dsl.Diagnostic;
import org.windlass.dsl.ide.Snapshot;
import org.windlass.dsl.ide.Span;
import org.windlass.dsl.ide.fix.Fix;
import org.windlass.dsl.ide.fix.QuickFixes;

/** Offers quick fixes: with their edits, or to a client that cannot take those, as a command that sends the edit. */
final class CodeActions {
    static final String COMMAND = "windlass.applyFix";

    /** A fix, with the document that it changes and the text that it fits. */
    private record Offer(String uri, String text, CodeAction action) {}

    private final Documents documents;
    private final Map<String, Offer> offers = new HashMap<>();

    CodeActions(Documents documents) {
        this.documents = documents;
    }

    List<Either<Command, CodeAction>> at(CodeActionParams params, Abilities abilities) {
        List<String> only =
                params.getContext() == null ? null : params.getContext().getOnly();
        boolean wanted = only == null || only.contains(CodeActionKind.QuickFix) || only.contains(CodeActionKind.Empty);
        if (!wanted || !abilities.actionLiterals() && !abilities.applyEdit()) {
            return List.of();
        }
        String uri = params.getTextDocument().getUri();
        Snapshot snapshot = documents.validated(uri);
        offers.values().removeIf(this::isOutdated);
        return fixes(uri, snapshot, params).stream()
                .map(offer -> abilities.actionLiterals()
                        ? Either.<Command, CodeAction>forRight(offer.action())
                        : Either.<Command, CodeAction>forLeft(command(offer)))
                .toList();
    }

    private List<Offer> fixes(String uri, Snapshot snapshot, CodeActionParams params) {
        Ranges ranges = new Ranges(snapshot.text());
        Span asked = ranges.span(params.getRange());
        List<Offer> actions = new ArrayList<>();
        for (Diagnostic diagnostic : snapshot.withFindings()) {
            if (diagnostic.offset() > asked.end() || diagnostic.offset() + diagnostic.length() < asked.offset()) {
                continue;
            }
            for (Fix fix : QuickFixes.of(documents.sources(), snapshot, diagnostic)) {
                CodeAction action = new CodeAction(fix.title());
                action.setKind(CodeActionKind.QuickFix);
                action.setDiagnostics(List.of(ranges.diagnostic(diagnostic)));
                String target = fix.elsewhere()
                        .map(other -> documents.uri(other.file()))
                        .orElse(uri);
                String text = fix.elsewhere().orElse(snapshot).text();
                action.setEdit(new WorkspaceEdit(Map.of(target, new Ranges(text).edits(fix.edits()))));
                actions.add(new Offer(target, text, action));
            }
        }
        return actions;
    }

    private Command command(Offer offer) {
        String key = UUID.randomUUID().toString();
        offers.put(key, offer);
        return new Command(offer.action().getTitle(), COMMAND, List.of(key));
    }

    /** Does not wait for the client's answer, since a client may not give one while its own request is open. */
    CompletableFuture<Object> execute(ExecuteCommandParams params) {
        List<Object> arguments = params.getArguments();
        Offer offer = COMMAND.equals(params.getCommand())
                        && arguments != null
                        && !arguments.isEmpty()
                        && arguments.get(0) instanceof JsonPrimitive key
                ? offers.get(key.getAsString())
                : null;
        if (offer == null || isOutdated(offer)) {
            return CompletableFuture.failedFuture(new ResponseErrorException(new ResponseError(
                    ResponseErrorCode.RequestFailed, "This fix is not for the text as it is now. Ask again.", null)));
        }
        documents
                .client()
                .applyEdit(new ApplyWorkspaceEditParams(
                        offer.action().getEdit(), offer.action().getTitle()));
        return CompletableFuture.completedFuture(null);
    }

    private boolean isOutdated(Offer offer) {
        return !offer.text().equals(documents.text(offer.uri()));
    }
}
