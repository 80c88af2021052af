package org.windlass.dsl.ide.completion;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.windlass.dsl.ide.Span;
import org.windlass.dsl.ide.text.Highlighting;
import org.windlass.dsl.ide.text.Lines;
import org.windlass.dsl.ide.text.Tokens;
import org.windlass.dsl.syntax.Token;

/**
 * The surroundings of the caret, found from tokens alone. The text there is half-typed by nature, and may be broken
 * elsewhere too, so the parsers are given versions of it that they can read.
 */
final class Caret {
    private final String text;
    private final int offset;
    private final Lines lines;
    private final List<Token> tokens;
    private final boolean inComment;
    private final Span word;

    /** How many tokens precede the word at the caret. */
    private final int before;

    /** The indexes of the braces around the caret, the outermost first. */
    private final Deque<Integer> braces = new ArrayDeque<>();

    Caret(String text, int offset) {
        this.text = text;
        this.offset = offset;
        lines = new Lines(text);
        List<Token> all = Tokens.of(text);
        inComment = all.stream().anyMatch(token -> token.isHidden() && Tokens.encloses(token, offset));
        tokens = all.stream().filter(token -> !token.isHidden()).toList();
        word = findWord();
        before = countBefore(word.offset());
        for (int i = 0; i < before; i++) {
            if (tokens.get(i).is("{")) {
                braces.addLast(i);
            } else if (tokens.get(i).is("}")) {
                braces.pollLast();
            }
        }
    }

    private int countBefore(int end) {
        return (int) tokens.stream().takeWhile(token -> token.offset() < end).count();
    }

    private Span findWord() {
        int last = countBefore(offset) - 1;
        if (last >= 0 && Tokens.encloses(tokens.get(last), offset)) {
            Token string = tokens.get(last);
            return Span.between(string.offset(), Tokens.encloses(string, string.end()) ? offset : string.end());
        }
        int start = offset;
        for (int i = last; i >= 0 && tokens.get(i).end() >= start && Tokens.fitsInUnit(tokens.get(i)); i--) {
            start = tokens.get(i).offset();
        }
        return Span.between(start, start == offset ? offset : tokens.get(last).end());
    }

    boolean inComment() {
        return inComment;
    }

    /** The word, unit or string that a proposal replaces. */
    Span word() {
        return word;
    }

    /** The part of that word before the caret. */
    String typed() {
        return text.substring(word.offset(), offset);
    }

    /** The token before the word. */
    Optional<Token> previous() {
        return before == 0 ? Optional.empty() : Optional.of(tokens.get(before - 1));
    }

    /** Whether the word would run together with the token before it, as in {@code 66kV}. */
    boolean touchesPrevious() {
        return previous()
                .filter(token -> token.end() == word.offset() && !token.is("[") && !token.is("("))
                .isPresent();
    }

    /** Whether the caret is just behind a closing quote, which makes editors ask for proposals as an opening one does. */
    boolean endsString() {
        return word.length() == 0
                && touchesPrevious()
                && previous().orElseThrow().kind() == Token.Kind.STRING;
    }

    /** Whether nothing but closing braces and comments follows the word on its line. */
    boolean endsLine() {
        int end = lines.span(lines.lineOf(offset)).end();
        return tokens.subList(countBefore(word.end()), countBefore(end)).stream()
                .allMatch(token -> token.is("}"));
    }

    /** Whether the token after the word starts a unit, on the same line. */
    boolean unitFollows() {
        return tokens.stream()
                .skip(countBefore(word.end()))
                .findFirst()
                .filter(next -> !Tokens.startsLine(text, next) && Tokens.unitAt(tokens, countBefore(word.end())) > 0)
                .isPresent();
    }

    /** What starts a further line at the caret's depth. */
    String newLine() {
        return lines.lineBreak() + lines.indentAt(offset);
    }

    /** The offset of the brace of the innermost block. */
    Optional<Integer> block() {
        return Optional.ofNullable(braces.peekLast())
                .map(index -> tokens.get(index).offset());
    }

    /** The heads of the blocks around the caret, then its own line up to the word: all that decides what may follow. */
    String skeleton() {
        StringBuilder skeleton = new StringBuilder();
        for (int brace : braces) {
            skeleton.append(
                            text,
                            tokens.get(lineStart(brace - 1, brace)).offset(),
                            tokens.get(brace).end())
                    .append('\n');
        }
        return skeleton.append(ownLine().in(text)).append(' ').toString();
    }

    /** The text with spaces in place of the line being typed, and with any missing closing braces. */
    String repaired() {
        int end = word.end();
        int lineEnd = lines.span(lines.lineOf(offset)).end();
        int lists = depth(countBefore(ownLine().offset()), before);
        for (int i = countBefore(end);
                i < tokens.size() && !tokens.get(i).is("}") && (tokens.get(i).offset() < lineEnd || lists > 0);
                i++) {
            lists += depth(i, i + 1);
            i = tokens.get(i).is("{") ? Tokens.closingBrace(tokens, i) : i;
            end = tokens.get(i).end();
        }
        int start = ownLine().offset();
        int unclosed = tokens.stream()
                .mapToInt(token -> token.is("{") ? 1 : token.is("}") ? -1 : 0)
                .sum();
        return text.substring(0, start)
                + " ".repeat(end - start)
                + text.substring(end)
                + "\n}".repeat(Math.max(0, unclosed));
    }

    /** The keywords that the innermost block has already, or only the caret's line. */
    Set<String> given(boolean onLine) {
        Set<Token> keywords = Highlighting.keywords(text, tokens);
        Set<String> given = new HashSet<>();
        for (int i = braces.isEmpty() ? 0 : braces.peekLast() + 1;
                i < tokens.size() && !tokens.get(i).is("}");
                i++) {
            Token token = tokens.get(i);
            if (token.is("{")) {
                i = Tokens.closingBrace(tokens, i);
            } else if (keywords.contains(token)
                    && (token.offset() != word.offset() || word.length() == 0)
                    && (!onLine || lines.lineOf(token.offset()) == lines.lineOf(offset))) {
                given.add(token.text());
            }
        }
        return given;
    }

    /** The word that follows a keyword in the innermost block. */
    Optional<String> valueOf(String keyword) {
        for (int i = braces.isEmpty() ? 0 : braces.peekLast();
                i + 1 < tokens.size() && !tokens.get(i).is("}");
                i++) {
            if (tokens.get(i).is(keyword)) {
                return Optional.of(tokens.get(i + 1).text());
            }
        }
        return Optional.empty();
    }

    /** From the start of the caret's line, or of the list that it continues, to the word. */
    private Span ownLine() {
        boolean fresh = previous()
                .filter(token -> lines.lineOf(token.end()) == lines.lineOf(offset))
                .isEmpty();
        int first = lineStart(fresh ? before : before - 1, before);
        return Span.between(first < before ? tokens.get(first).offset() : word.offset(), word.offset());
    }

    /**
     * The first token on the line of a token, but not outside its block, and outside any list in square brackets.
     *
     * @param end the index up to which the line is wanted
     */
    private int lineStart(int member, int end) {
        int start = end;
        int nested = 0;
        boolean found = member >= end;
        for (int i = end - 1; i >= 0 && !(tokens.get(i).is("{") && nested == 0); i--) {
            Token token = tokens.get(i);
            nested += token.is("}") || token.is("]") ? 1 : token.is("{") || token.is("[") ? -1 : 0;
            if (nested < 0) {
                nested = 0;
                found = false;
            }
            if (!found) {
                start = i;
                found = nested == 0 && Tokens.startsLine(text, token);
            }
        }
        return start;
    }

    private int depth(int from, int to) {
        return tokens.subList(from, to).stream()
                .mapToInt(token -> token.is("[") ? 1 : token.is("]") ? -1 : 0)
                .sum();
    }
}
