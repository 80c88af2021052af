package org.windlass.exchange.read.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.windlass.core.text.Table;
import org.windlass.exchange.read.draft.Labels;

/**
 * The heading of a column.
 *
 * @param subject the words outside any brackets
 * @param words all its words, with each unit in one spelling: "Price (€/1000 metres)" has "price eur km"
 */
record Heading(String text, String subject, List<String> words) {
    private static final Pattern UNIT_WORD = Pattern.compile(
            "k?m|ft|[km]?w|mva|k?a|kv|mm|2|deg|degrees?|m?ohms?|[mu]h|[un]f|per|phase|turbines|[km]?(eur|usd|gbp|dkk|sek|nok)");

    static Heading of(String text, String unit) {
        String clean = Labels.clean(text);
        return new Heading(clean, String.join(" ", words(clean.replaceAll("[(\\[].*", ""))), words(clean + " " + unit));
    }

    private static List<String> words(String text) {
        return Stream.of(Labels.words(spelt(Labels.clean(text)))
                        .replaceAll("ohms\\b", "ohm")
                        .replaceAll("\\b([kmun]) ([whf]|ohm)\\b", "$1$2")
                        .replaceAll("\\bmet(er|re)s?\\b", "m")
                        .replaceAll("\\bkilomet(er|re)s?\\b", "km")
                        .replaceAll("\\b(foot|feet)\\b", "ft")
                        .replaceAll("\\bmiles?\\b", "mi")
                        .replaceAll("\\b1 ?000 (m|ft)\\b", "k$1")
                        .split(" "))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private static String spelt(String text) {
        return text.replaceAll("(?<![^\\p{L}][kKmM])(?<!^[kKmM])([€$£\u03A9\u2126])", " $1")
                .replace("€", "eur")
                .replace("$", "usd")
                .replace("£", "gbp")
                .replaceAll("[\u03A9\u2126]", "ohm")
                .replaceAll("[\u00B5\u03BC]", "u")
                .replace("#", " no ");
    }

    /** Whether a cell is empty or holds only a unit. */
    static boolean isUnit(String cell) {
        return !Table.isNumber(cell)
                && words(cell).stream().allMatch(word -> UNIT_WORD.matcher(word).matches());
    }

    /** Whether some words in a row match. */
    boolean has(String pattern) {
        return String.join(" ", words).matches("(.* )?(" + pattern + ")( .*)?");
    }

    /** The last word that matches, as units come last. */
    Optional<String> word(String pattern) {
        return words.stream().filter(word -> word.matches(pattern)).reduce((earlier, later) -> later);
    }
}
