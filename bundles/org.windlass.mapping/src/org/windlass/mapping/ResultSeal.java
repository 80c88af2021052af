package org.windlass.mapping;

import java.util.List;
import java.util.regex.Pattern;

/**
 * The seal on the whole text of a result file, which is the second half of each checksum in it. It shows any edit, even
 * of a comment, but not a change of spacing, line ends or encoding; and it can be verified when the farm has changed so
 * much that the file no longer loads.
 */
public final class ResultSeal {
    private static final Pattern SEAL = Pattern.compile("(checksum\"\\p{XDigit}+)-(\\p{XDigit}+)\"");
    private static final Pattern SPACE = Pattern.compile("[\\s\\h]+");

    private ResultSeal() {}

    /** The seal that a text should bear, whatever seals it bears now. */
    public static String of(String text) {
        return Digest.of(SEAL.matcher(compact(text)).replaceAll("$1\""));
    }

    /** Whether a text was sealed, and nobody has changed it since. */
    public static boolean holds(String text) {
        List<String> found = SEAL.matcher(compact(text))
                .results()
                .map(seal -> seal.group(2))
                .distinct()
                .toList();
        return found.equals(List.of(of(text)));
    }

    /** What counts of a text: all but its white space. */
    public static String compact(String text) {
        return SPACE.matcher(text).replaceAll("");
    }
}
