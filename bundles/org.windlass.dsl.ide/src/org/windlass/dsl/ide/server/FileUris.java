package org.windlass.dsl.ide.server;

import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.windlass.mapping.SourceFile;

/**
 * Translates between files and a client's URIs. Clients differ in what they escape: Helix and Zed leave square brackets
 * as they are, which {@link URI} refuses. Some know a file only by their own spelling, so that is how it is sent back.
 */
final class FileUris {
    /** The start, with any host, and then the path. */
    private static final Pattern FILE = Pattern.compile("(?is)(file:(?://([^/]*))?)(/.*)");

    /** One character, escaped as its bytes in UTF-8 or not. */
    private static final Pattern CHARACTER =
            Pattern.compile("(?is)%[c-f]\\p{XDigit}(?:%[89ab]\\p{XDigit})+|%\\p{XDigit}{2}|.");

    /** Where a text that is not a file is taken to be. Nothing is written there. */
    private static final Path NOWHERE =
            Path.of(System.getProperty("java.io.tmpdir"), "windlass-untitled").toAbsolutePath();

    private final Map<Path, String> files = new ConcurrentHashMap<>();
    private final Map<String, String> characters = new ConcurrentHashMap<>();
    private volatile String localStart = "file://";

    static Path path(String uri) {
        Matcher parts = FILE.matcher(uri);
        if (!parts.matches()) {
            return untitled(uri);
        }
        String escaped = CHARACTER.matcher(parts.group(3)).replaceAll(FileUris::escaped);
        try {
            return Path.of(URI.create("file://" + (isLocal(parts) ? "" : parts.group(2)) + escaped))
                    .normalize();
        } catch (IllegalArgumentException notLocal) {
            return untitled(uri);
        }
    }

    /** Notes how the client spells this file or folder, and each character in its path. */
    Path learn(String uri) {
        Path file = path(uri);
        files.put(file, uri);
        Matcher parts = FILE.matcher(uri);
        if (parts.matches() && isLocal(parts)) {
            localStart = parts.group(1);
            CHARACTER.matcher(parts.group(3)).results().forEach(each -> characters.put(plain(each), each.group()));
        }
        return file;
    }

    /** As the client spelt the file, or else as it spelt the same characters in others. */
    String uri(Path file) {
        String known = files.get(file);
        if (known != null) {
            return known;
        }
        Matcher parts = FILE.matcher(file.toUri().toASCIIString());
        if (!parts.matches() || !isLocal(parts)) {
            return file.toUri().toString();
        }
        return localStart
                + CHARACTER
                        .matcher(parts.group(3))
                        .replaceAll(
                                each -> Matcher.quoteReplacement(characters.getOrDefault(plain(each), each.group())));
    }

    private static boolean isLocal(Matcher parts) {
        return parts.group(2) == null || parts.group(2).matches("(?i)|localhost");
    }

    private static boolean isEscape(MatchResult character) {
        return character.group().startsWith("%") && character.group().length() > 1;
    }

    private static String plain(MatchResult character) {
        return isEscape(character) ? URLDecoder.decode(character.group(), StandardCharsets.UTF_8) : character.group();
    }

    private static String escaped(MatchResult character) {
        return isEscape(character) || character.group().matches("[/:]")
                ? character.group()
                : URLEncoder.encode(character.group(), StandardCharsets.UTF_8).replace("+", "%20");
    }

    private static Path untitled(String uri) {
        return NOWHERE.resolve(
                UUID.nameUUIDFromBytes(uri.getBytes(StandardCharsets.UTF_8)) + "." + SourceFile.EXTENSION);
    }
}
