package org.windlass.dsl.ide.server;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.windlass.mapping.SourceFile;

/** The language server: how it starts and ends, what it can do, and its workspace. */
final class WindfarmServer implements LanguageServer, WorkspaceService {
    private final Documents documents;
    private final LifeCycle life;
    private final CodeActions actions;
    private final TextFeatures features;
    private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
    private List<String> initialFolders = List.of();
    private Abilities abilities = new Abilities(null);

    WindfarmServer(Documents documents, LifeCycle life) {
        this.documents = documents;
        this.life = life;
        actions = new CodeActions(documents);
        features = new TextFeatures(documents, actions, () -> abilities);
    }

    CompletableFuture<Integer> exitCode() {
        return exitCode;
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        abilities = new Abilities(params.getCapabilities());
        initialFolders = params.getWorkspaceFolders() == null ? root(params) : uris(params.getWorkspaceFolders());
        life.initialise();
        return CompletableFuture.completedFuture(new InitializeResult(capabilities(), new ServerInfo("Windlass")));
    }

    /** Older clients name their one folder only here. */
    @SuppressWarnings("deprecation")
    private static List<String> root(InitializeParams params) {
        return Stream.ofNullable(params.getRootUri()).toList();
    }

    private static List<String> uris(List<WorkspaceFolder> folders) {
        return folders.stream().map(WorkspaceFolder::getUri).toList();
    }

    private ServerCapabilities capabilities() {
        ServerCapabilities can = new ServerCapabilities();
        can.setTextDocumentSync(TextDocumentSyncKind.Incremental);
        can.setCompletionProvider(new CompletionOptions(true, List.of("\"", "/")));
        can.setHoverProvider(true);
        can.setDefinitionProvider(true);
        can.setReferencesProvider(true);
        can.setDocumentHighlightProvider(true);
        can.setDocumentSymbolProvider(true);
        can.setFoldingRangeProvider(true);
        can.setDocumentFormattingProvider(true);
        if (abilities.actionLiterals()) {
            can.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
        } else if (abilities.applyEdit()) {
            can.setCodeActionProvider(true);
            can.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(CodeActions.COMMAND)));
        }
        can.setRenameProvider(
                abilities.prepareRename() ? Either.forRight(new RenameOptions(true)) : Either.forLeft(true));
        can.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(SemanticColours.LEGEND, true));
        WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
        folders.setSupported(true);
        folders.setChangeNotifications(true);
        can.setWorkspace(new WorkspaceServerCapabilities(folders));
        return can;
    }

    @Override
    public void initialized(InitializedParams params) {
        documents.changeFolders(initialFolders, List.of());
        if (abilities.fileWatching()) {
            var files = new DidChangeWatchedFilesRegistrationOptions(
                    List.of(new FileSystemWatcher(Either.forLeft("**/*." + SourceFile.EXTENSION))));
            documents
                    .client()
                    .registerCapability(new RegistrationParams(
                            List.of(new Registration("designs", "workspace/didChangeWatchedFiles", files))));
        }
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        life.shutDown();
        documents.close();
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        exitCode.complete(life.exitCode());
    }

    @Override
    public void setTrace(SetTraceParams params) {
        // The server traces nothing.
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return features;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return this;
    }

    @Override
    public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
        return actions.execute(params);
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {
        // The server has no settings.
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        documents.changedOnDisk(
                params.getChanges().stream().map(FileEvent::getUri).toList());
    }

    @Override
    public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
        documents.changeFolders(
                uris(params.getEvent().getAdded()), uris(params.getEvent().getRemoved()));
    }
}
