package org.windlass.dsl.ide.completion;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.windlass.dsl.ide.Edit;
import org.windlass.dsl.ide.Span;
import org.windlass.dsl.ide.help.Explanation;

/**
 * Something that can be written at the caret.
 *
 * @param detail a few words to show beside the label, or empty
 * @param replaced what has been typed of it so far
 * @param prerequisite an edit earlier in the text that must go with it, such as an import
 * @param explanation made on demand, since it may need the whole farm's figures
 */
public record Proposal(
        Kind kind,
        String label,
        String detail,
        Span replaced,
        Snippet snippet,
        Optional<Edit> prerequisite,
        Supplier<Optional<Explanation>> explanation) {

    Proposal(
            Kind kind,
            String label,
            String detail,
            Span replaced,
            Snippet snippet,
            Supplier<Optional<Explanation>> explanation) {
        this(kind, label, detail, replaced, snippet, Optional.empty(), explanation);
    }

    /** What is proposed. Proposals are listed in this order. */
    public enum Kind {
        UNIT,
        VALUE,
        FILE,
        KEYWORD,
        REFERENCE,
        TEMPLATE
    }

    /** Whether the proposal continues what has been typed, whatever the letter case and quotes. */
    public boolean continues(String typed) {
        String start = bare(typed);
        return bare(label).startsWith(start) || bare(snippet.text()).startsWith(start);
    }

    /** Whether accepting it would change what it replaces, in the text for which it was made. */
    public boolean changes(String text) {
        return !snippet.text().strip().equals(replaced.in(text));
    }

    /** This proposal, also replacing a span that touches what it replaces already. */
    Proposal covering(Span more) {
        Span both = Span.between(Math.min(replaced.offset(), more.offset()), Math.max(replaced.end(), more.end()));
        return new Proposal(kind, label, detail, both, snippet, prerequisite, explanation);
    }

    private static String bare(String text) {
        return text.replace("\"", "").stripLeading().toLowerCase(Locale.ROOT);
    }
}
