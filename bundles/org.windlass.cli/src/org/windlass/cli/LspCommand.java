package org.windlass.cli;

import org.windlass.dsl.ide.server.LanguageServerLauncher;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Hands the process's standard streams to the language server. */
@Command(
        name = "lsp",
        description = "Run the language server on standard input and output, for another editor.",
        footer = "  windlass lsp")
final class LspCommand extends BaseCommand {
    @Option(names = "--stdio", description = "Changes nothing. Some editors pass it.")
    boolean stdio;

    @Override
    public Integer call() {
        return LanguageServerLauncher.serve(System.in, StandardStreams.output());
    }
}
