package org.windlass.dsl.ide.fix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.windlass.dsl.ide.Edit;
import org.windlass.dsl.ide.Snapshot;
import org.windlass.dsl.ide.Span;
import org.windlass.dsl.ide.text.Indentation;
import org.windlass.dsl.ide.text.Lines;
import org.windlass.dsl.ide.text.Tokens;
import org.windlass.dsl.syntax.Entry;
import org.windlass.dsl.syntax.Token;

/** Adds entries to blocks and removes them, in the manner of the text around them and with every comment kept. */
final class Entries {

    /** @param withSpace its text with the space that sets it off, or its whole line if nothing else is on that */
    record Found(String keyword, Span withSpace) {}

    private Entries() {}

    /** Adds an entry after the last of a block. */
    static Edit append(Snapshot snapshot, EObject block, String entry) {
        Span span = snapshot.span(block).orElseThrow();
        List<Token> tokens = Tokens.code(span.in(snapshot.text()));
        int opening = span.offset()
                + tokens.stream()
                        .filter(token -> token.is("{"))
                        .findFirst()
                        .orElseThrow()
                        .end();
        int last = span.offset() + tokens.get(tokens.size() - 2).end();
        Lines lines = new Lines(snapshot.text());
        String indent = lines.indentAt(last) + (lines.lineOf(last) == lines.lineOf(opening) ? Indentation.STEP : "");
        if (last == opening && last == span.end() - 1) {
            return Edit.insert(last, " " + entry + " ");
        }
        return after(snapshot.text(), last, indent, last == opening ? " " : "  ", entry);
    }

    /** Adds an entry after another of the same block. */
    static Edit follow(Snapshot snapshot, EObject sibling, String entry) {
        Span span = snapshot.span(sibling).orElseThrow();
        return after(snapshot.text(), span.end(), new Lines(snapshot.text()).indentAt(span.offset()), "  ", entry);
    }

    /** On a line of its own if no more than a comment follows the offset on its line, and else at the offset. */
    private static Edit after(String text, int offset, String indent, String gap, String entry) {
        Lines lines = new Lines(text);
        int lineEnd = lines.span(lines.lineOf(offset)).end();
        boolean endsLine = Tokens.of(text.substring(offset, lineEnd)).stream()
                .allMatch(token -> token.text().startsWith("//")
                        || token.isHidden() && token.text().substring(2).endsWith("*/"));
        return endsLine ? Edit.insert(lineEnd, lines.lineBreak() + indent + entry) : Edit.insert(offset, gap + entry);
    }

    /** Removes the entries that hold some offsets. */
    static List<Edit> remove(Snapshot snapshot, List<Integer> offsets) {
        List<Span> spans = new ArrayList<>();
        offsets.stream()
                .sorted()
                .flatMap(offset -> around(snapshot, offset).stream())
                .map(Found::withSpace)
                .forEach(span -> {
                    // Neighbours on one line may both claim the space between them.
                    boolean joins =
                            !spans.isEmpty() && spans.get(spans.size() - 1).end() >= span.offset();
                    spans.add(
                            joins ? Span.between(spans.remove(spans.size() - 1).offset(), span.end()) : span);
                });
        return spans.stream().map(Edit::delete).toList();
    }

    /** The innermost entry that holds an offset. */
    static Optional<Found> around(Snapshot snapshot, int offset) {
        String text = snapshot.text();
        List<Entry> entries =
                Entry.findIn(NodeModelUtils.getNode(snapshot.design()).getRootNode());
        return entries.stream()
                .filter(entry -> entry.first().getTotalOffset() <= offset)
                .reduce((earlier, later) -> later)
                .map(entry -> {
                    int limit = entries.stream()
                            .filter(other -> other.first().getTotalOffset() > offset)
                            .filter(other -> other.owner() <= entry.owner())
                            .mapToInt(other -> other.first().getTotalOffset())
                            .findFirst()
                            .orElse(text.length());
                    return new Found(
                            entry.first().getText(),
                            withSpace(text, extent(text, entry.first().getTotalOffset(), limit)));
                });
    }

    /** From the start of an entry to its last token before a limit, or before the end of its block. */
    private static Span extent(String text, int start, int limit) {
        List<Token> tokens = Tokens.code(text.substring(start, limit));
        int end = 0;
        for (int i = 0; i < tokens.size() && !tokens.get(i).is("}"); i++) {
            i = tokens.get(i).is("{") ? Tokens.closingBrace(tokens, i) : i;
            end = tokens.get(i).end();
        }
        return new Span(start, end);
    }

    private static Span withSpace(String text, Span span) {
        Lines lines = new Lines(text);
        int lineStart = lines.span(lines.lineOf(span.offset())).offset();
        int nextLine = lines.next(lines.lineOf(span.end()));
        String before = text.substring(lineStart, span.offset());
        String after = text.substring(span.end(), nextLine);
        if (before.isBlank()) {
            return after.isBlank()
                    ? Span.between(lineStart, nextLine)
                    : Span.between(
                            span.offset(), nextLine - after.stripLeading().length());
        }
        return Span.between(lineStart + before.stripTrailing().length(), span.end());
    }
}
