package org.windlass.dsl;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * A fault, a doubt or a finding at a place in a file.
 *
 * @param line counted from 1
 * @param column counted from 1
 * @param message the cause and a remedy
 * @param code one of {@link org.windlass.dsl.validation.IssueCodes}, or a finding's
 * @param offset of the marked text, in characters
 * @param replacements texts that could stand in place of the marked text, the likeliest first
 * @param inLayout whether it concerns only one layout, so that the file's farms can still be used
 */
public record Diagnostic(
        Path file,
        int line,
        int column,
        Severity severity,
        String message,
        String code,
        int offset,
        int length,
        List<String> replacements,
        boolean inLayout) {

    /** Whether a diagnostic must be mended. */
    public enum Severity {
        ERROR,
        WARNING,
        /** Raised by the review of a design that breaks no rule. Its code is that of the finding. */
        FINDING
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    public boolean isFinding() {
        return severity == Severity.FINDING;
    }

    /** As compilers print it: {@code file:line:column: error: message}. */
    @Override
    public String toString() {
        return file + ":" + line + ":" + column + ": " + severity.name().toLowerCase(Locale.ROOT) + ": " + message;
    }
}
