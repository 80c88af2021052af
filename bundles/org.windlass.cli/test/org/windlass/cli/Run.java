package org.windlass.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;

/** One run of the command line, and what it printed. No run may fail unexpectedly. */
record Run(int code, String out, String err) {
    static final Path ROOT = Path.of(System.getProperty("windlass.root"));
    static final Path EXAMPLES = ROOT.resolve("examples");

    /** @param arguments strings, paths or numbers */
    static Run of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
        int code = Main.run(new PrintWriter(out), new PrintWriter(err), words);
        assertFalse(
                err.toString().contains("failed unexpectedly") || err.toString().contains("\tat "), err::toString);
        return new Run(code, out.toString(), err.toString());
    }

    Run exits(int expected) {
        assertEquals(expected, code, this::toString);
        return this;
    }

    /** Expects each text on standard output, where any run of white space counts as one space. */
    Run prints(String... texts) {
        Arrays.stream(texts)
                .forEach(text -> assertTrue(out.replaceAll("\\s+", " ").contains(text), () -> text + " in " + this));
        return this;
    }

    /** Expects each text on standard error. */
    Run says(String... texts) {
        Arrays.stream(texts).forEach(text -> assertTrue(err.contains(text), () -> text + " in " + this));
        return this;
    }

    /** Standard output, which must be one JSON object and nothing else. */
    JsonObject json() {
        return JsonParser.parseString(out).getAsJsonObject();
    }

    /** Expects JSON in which the farm accepts every finding. */
    Run hasNoOpenFinding() {
        json().getAsJsonArray("findings")
                .forEach(finding ->
                        assertFalse(finding.getAsJsonObject().get("accepted").isJsonNull(), finding::toString));
        return this;
    }

    /** A number in the JSON, by its path of keys. */
    double number(String... path) {
        JsonObject object = json();
        for (int i = 0; i < path.length - 1; i++) {
            object = object.getAsJsonObject(path[i]);
        }
        return object.get(path[path.length - 1]).getAsDouble();
    }

    String text(String key) {
        return json().get(key).getAsString();
    }
}
