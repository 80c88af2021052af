package org.windlass.dsl.ide.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.windlass.dsl.ide.server.Session.answer;
import static org.windlass.dsl.ide.server.Session.declaring;

import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.InsertTextMode;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The server sends a client only what it has declared, and keeps to the life cycle of LSP 3.17. */
class CapabilitiesTest {
    static final String LITERALS =
            "{'textDocument': {'codeAction': {'codeActionLiteralSupport': {'codeActionKind': {'valueSet': ['quickfix']}}}}}";

    private static final String URI = "untitled:1";
    private static final String WRONG_UNIT = "catalog K { cable C { ampacity 100 kV  price 1 EUR/m } }";

    private static List<CompletionItem> complete(Session session, String text, int line, int column) throws Exception {
        return answer(session.documents()
                        .completion(new CompletionParams(session.open(URI, text), new Position(line, column))))
                .getLeft();
    }

    private static List<Either<Command, CodeAction>> actions(Session session, List<String> only) throws Exception {
        Range unit = new Range(new Position(0, 33), new Position(0, 33));
        return answer(session.documents()
                .codeAction(new CodeActionParams(
                        session.open(URI, WRONG_UNIT), unit, new CodeActionContext(List.of(), only))));
    }

    private static int errorOf(Future<?> request) {
        Throwable cause =
                assertThrows(ExecutionException.class, () -> answer(request)).getCause();
        return ((ResponseErrorException) cause).getResponseError().getCode();
    }

    /** The template is asked for on a line that is indented by two spaces. A client that indents adds those itself. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {}                                                                                      | false |
            {'completionItem': {'snippetSupport': true}}                                            | true  |
            {'completionItem': {'snippetSupport': true}, 'insertTextMode': 1}                       | false |
            {'insertTextMode': 2}                                                                   | true  |
            {'completionItem': {'snippetSupport': true, 'insertTextModeSupport': {'valueSet': [1]}}} | false | AsIs
            {'completionItem': {'insertTextModeSupport': {'valueSet': [1, 2]}}}                     | true  | AdjustIndentation
            """)
    void aTemplateIsIndentedOnce(String completion, boolean clientIndents, InsertTextMode mode) throws Exception {
        try (Session session = new Session(declaring("{'textDocument': {'completion': " + completion + "}}"))) {
            CompletionItem template = complete(session, "  catalo", 0, 8).stream()
                    .filter(item -> item.getKind() == CompletionItemKind.Snippet)
                    .findFirst()
                    .orElseThrow();
            String sent = template.getTextEdit().getLeft().getNewText();
            String shown = "  " + (clientIndents ? sent.replace("\n", "\n  ") : sent);
            assertEquals(
                    List.of(2, 6, 6, 2),
                    shown.lines()
                            .map(line -> line.length() - line.stripLeading().length())
                            .toList());
            assertEquals(mode, template.getInsertTextMode());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            null                      | plaintext | Cable a_b
            ['plaintext']             | plaintext | Cable a_b
            ['plaintext', 'markdown'] | plaintext | Cable a_b
            ['markdown', 'plaintext'] | markdown  | **Cable a\\_b**
            """)
    void markdownGoesOnlyToAClientThatPrefersIt(String formats, String kind, String title) throws Exception {
        String client = "{'textDocument': {'hover': {'contentFormat': " + formats
                + "}, 'completion': {'completionItem': {'documentationFormat': " + formats + "}}}}";
        try (Session session = new Session(declaring(client))) {
            CompletionItem keyword = complete(session, "catalog K { cable a_b { price 1 EUR/m } }\nfar", 1, 3)
                    .get(0);
            assertEquals(kind.equals("markdown"), keyword.getDocumentation().isRight());
            MarkupContent hover = answer(session.documents()
                            .hover(new HoverParams(new TextDocumentIdentifier(URI), new Position(0, 19))))
                    .getContents()
                    .getRight();
            assertEquals(kind, hover.getKind());
            assertEquals(title, hover.getValue().lines().findFirst().orElseThrow());
        }
    }

    @ParameterizedTest
    @CsvSource({"null, Value, Property", "[1], EnumMember, Struct"})
    void newerKindsGoOnlyToAClientThatListsKinds(String kinds, CompletionItemKind value, SymbolKind block)
            throws Exception {
        String client = "{'textDocument': {'completion': {'completionItemKind': {'valueSet': " + kinds + "}},"
                + " 'documentSymbol': {'hierarchicalDocumentSymbolSupport': true, 'symbolKind': {'valueSet': " + kinds
                + "}}}}";
        try (Session session = new Session(declaring(client))) {
            assertEquals(
                    value,
                    complete(session, "farm F { constraints { topology ring } }", 0, 35)
                            .get(0)
                            .getKind());
            var symbols = answer(
                    session.documents().documentSymbol(new DocumentSymbolParams(new TextDocumentIdentifier(URI))));
            assertEquals(block, symbols.get(0).getRight().getChildren().get(0).getKind());
        }
    }

    @Test
    void quickFixesAreLeftOutWhereOtherKindsAreAskedFor() throws Exception {
        try (Session session = new Session(declaring(LITERALS))) {
            assertEquals("quickfix", actions(session, null).get(0).getRight().getKind());
            assertEquals(actions(session, null), actions(session, List.of("source", "quickfix")));
            assertEquals(List.of(), actions(session, List.of("source.organizeImports")));
            assertEquals(List.of(), actions(session, List.of("quickfix.other")));
        }
    }

    @Test
    void aClientWithoutActionLiteralsGetsCommandsThatFitOneText() throws Exception {
        try (Session session = new Session(declaring("{'workspace': {'applyEdit': true}}"))) {
            Command command = actions(session, null).get(0).getLeft();
            ExecuteCommandParams params = new ExecuteCommandParams(command.getCommand(), command.getArguments());
            answer(session.server().getWorkspaceService().executeCommand(params));
            assertEquals(
                    "100 kA", session.applied().getChanges().get(URI).get(0).getNewText());

            session.documents()
                    .didChange(new DidChangeTextDocumentParams(
                            new VersionedTextDocumentIdentifier(URI, 2),
                            List.of(new TextDocumentContentChangeEvent("\n" + WRONG_UNIT))));
            assertEquals(-32803, errorOf(session.server().getWorkspaceService().executeCommand(params)));
        }
    }

    @Test
    void aClientThatCanApplyNoFixIsOfferedNone() throws Exception {
        try (Session session = new Session(declaring("{}"))) {
            assertEquals(List.of(), actions(session, null));
        }
    }

    @Test
    void requestsOutsideTheLifeCycleGetErrorsAndNotificationsAreDropped() throws Exception {
        try (Session session = new Session()) {
            DocumentSymbolParams early = new DocumentSymbolParams(session.open(URI, WRONG_UNIT));
            assertEquals(-32002, errorOf(session.documents().documentSymbol(early)));
            assertEquals(-32002, errorOf(session.server().shutdown()));

            answer(session.server().initialize(declaring("{}")));
            session.server().initialized(new InitializedParams());
            assertTrue(answer(session.documents().documentSymbol(early)).isEmpty());
            assertEquals(-32600, errorOf(session.server().initialize(declaring("{}"))));

            answer(session.server().shutdown());
            session.open(URI, WRONG_UNIT);
            assertEquals(-32600, errorOf(session.documents().documentSymbol(early)));
            assertEquals(-32600, errorOf(session.server().shutdown()));
            assertEquals(0, session.exit());
        }
    }

    @Test
    void exitIsObeyedBeforeInitialize() throws Exception {
        try (Session session = new Session()) {
            assertEquals(1, session.exit());
        }
    }
}
