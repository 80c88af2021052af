package org.windlass.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.windlass.core.text.Words;
import org.windlass.dsl.Diagnostic;
import org.windlass.dsl.validation.IssueCodes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Validates files. It loads no solver, so that it answers quickly. */
@Command(
        name = "check",
        description = "List the errors in files, as file:line:column: error: message.",
        footer = "  windlass check --strict designs/*.windfarm")
final class CheckCommand extends BaseCommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "The .windfarm files.")
    List<Path> files;

    @Option(names = "--strict", description = "Fail on warnings and stale layouts too, also in results beside a farm.")
    boolean strict;

    @Option(names = "--review", description = "As --strict, and list and fail on findings that are not accepted.")
    boolean review;

    @Override
    public Integer call() {
        boolean demanding = strict || review;
        List<Diagnostic> found = new ArrayList<>();
        List<Path> pending = new ArrayList<>(files.stream().distinct().toList());
        for (int i = 0; i < pending.size(); i++) {
            DesignFile file = DesignFile.load(pending.get(i));
            found.addAll(file.loaded().diagnostics());
            if (review) {
                found.addAll(file.loaded().findings());
            }
            if (demanding && !file.loaded().hasErrors()) {
                pending.addAll(file.results().stream()
                        .filter(result -> !pending.contains(result))
                        .toList());
            }
        }
        diagnostics().print(found);
        long errors = found.stream().distinct().filter(Diagnostic::isError).count();
        long findings = found.stream()
                .filter(Diagnostic::isFinding)
                .map(Diagnostic::toString)
                .distinct()
                .count();
        long warnings =
                found.stream().distinct().filter(each -> !each.isFinding()).count() - errors;
        if (errors > 0 || demanding && warnings + findings > 0) {
            err().println(Words.count(errors, "error") + ", " + Words.count(warnings, "warning")
                    + (review ? ", " + Words.count(findings, "finding") : "") + ".");
            return ExitCode.ERRORS;
        }
        if (found.stream().anyMatch(diagnostic -> IssueCodes.INFEASIBLE.equals(diagnostic.code()))) {
            return ExitCode.INFEASIBLE;
        }
        out().println(Words.count(pending.size(), "file") + " checked.");
        return ExitCode.DONE;
    }
}
