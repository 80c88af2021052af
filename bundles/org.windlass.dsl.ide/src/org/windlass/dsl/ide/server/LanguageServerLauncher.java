package org.windlass.dsl.ide.server;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;

/** Runs the language server. */
public final class LanguageServerLauncher {
    private LanguageServerLauncher() {}

    /**
     * Speaks the Language Server Protocol until the client says {@code exit} or closes the input.
     *
     * @return the exit code that the protocol asks for: 0 after a {@code shutdown} request, else 1
     */
    public static int serve(InputStream in, OutputStream out) {
        ExecutorService threads = Executors.newCachedThreadPool(work -> {
            Thread thread = new Thread(work, "Windlass language server");
            thread.setDaemon(true);
            return thread;
        });
        try (Documents documents = new Documents()) {
            LifeCycle life = new LifeCycle();
            WindfarmServer server = new WindfarmServer(documents, life);
            Launcher<LanguageClient> launcher = LSPLauncher.createServerLauncher(server, in, out, threads, life::guard);
            documents.connect(launcher.getRemoteProxy());
            Future<Void> listening = launcher.startListening();
            threads.execute(() -> {
                try {
                    listening.get();
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                } catch (ExecutionException e) {
                    server.exitCode().completeExceptionally(e.getCause());
                }
                server.exit();
            });
            return server.exitCode().join();
        } finally {
            threads.shutdown();
        }
    }
}
