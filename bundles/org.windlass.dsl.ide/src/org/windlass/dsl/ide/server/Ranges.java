package org.windlass.dsl.ide.server;

import java.util.List;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.windlass.dsl.Diagnostic;
import org.windlass.dsl.ide.Edit;
import org.windlass.dsl.ide.Span;
import org.windlass.dsl.ide.text.Lines;
import org.windlass.dsl.validation.IssueCodes;

/** Translates between offsets in a text and the protocol's lines and columns. */
record Ranges(Lines lines) {

    Ranges(String text) {
        this(new Lines(text));
    }

    int offset(Position position) {
        return lines.offset(position.getLine(), position.getCharacter());
    }

    Span span(Range range) {
        int start = offset(range.getStart());
        return Span.between(start, Math.max(start, offset(range.getEnd())));
    }

    Position position(int offset) {
        int line = lines.lineOf(offset);
        return new Position(line, offset - lines.span(line).offset());
    }

    Range range(Span span) {
        return new Range(position(span.offset()), position(span.end()));
    }

    List<TextEdit> edits(List<Edit> edits) {
        return edits.stream()
                .map(edit -> new TextEdit(range(edit.span()), edit.text()))
                .toList();
    }

    /** A broken import is only a note here, since its cause is an error in its own file. */
    org.eclipse.lsp4j.Diagnostic diagnostic(Diagnostic diagnostic) {
        DiagnosticSeverity severity =
                switch (diagnostic.severity()) {
                    case ERROR -> DiagnosticSeverity.Error;
                    case WARNING -> DiagnosticSeverity.Warning;
                    case FINDING -> DiagnosticSeverity.Information;
                };
        return new org.eclipse.lsp4j.Diagnostic(
                range(new Span(diagnostic.offset(), diagnostic.length())),
                diagnostic.message(),
                diagnostic.code().equals(IssueCodes.BROKEN_IMPORT) ? DiagnosticSeverity.Information : severity,
                "windlass",
                diagnostic.code());
    }
}
