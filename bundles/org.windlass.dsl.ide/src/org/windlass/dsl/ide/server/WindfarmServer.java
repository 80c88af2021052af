package org.windlass.dsl.ide.server;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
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

/** The life cycle of the language server, what it can do, and its workspace. */
final class WindfarmServer implements LanguageServer, WorkspaceService {
    private final Documents documents;
    private final TextFeatures features;
    private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
    private List<String> initialFolders = List.of();
    private Abilities abilities = Abilities.of(null);
    private volatile boolean shutDown;

    WindfarmServer(Documents documents) {
        this.documents = documents;
        features = new TextFeatures(documents, () -> abilities);
    }

    CompletableFuture<Integer> exitCode() {
        return exitCode;
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        abilities = Abilities.of(params.getCapabilities());
        initialFolders = params.getWorkspaceFolders() == null ? root(params) : uris(params.getWorkspaceFolders());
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
        can.setCodeActionProvider(true);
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
        shutDown = true;
        documents.close();
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        exitCode.complete(shutDown ? 0 : 1);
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
