package org.windlass.core.text;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.windlass.core.Farms;

class TextFileTest {

    private static final String TEXT = "farm \"R\u00F8dsand\" // 5 \u20AC\r\n";

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "windows-1252, false"
    })
    void everyEncodingGivesTheSameTextAndIsWrittenBackAsItWas(String charset, boolean marked) throws InputException {
        byte[] bytes = (marked ? "\uFEFF" + TEXT : TEXT).getBytes(Charset.forName(charset));
        TextFile file = TextFile.decode(bytes);
        assertEquals(new TextFile(TEXT, Charset.forName(charset), marked), file);
        assertArrayEquals(bytes, file.encode(TEXT));
    }

    @Test
    void textThatTheOldCharsetCannotHoldIsWrittenAsUtf8() throws InputException {
        TextFile file = new TextFile("", Charset.forName("windows-1252"), false);
        assertEquals("\u03A9", TextFile.decode(file.encode("\u03A9")).text());
    }

    @Test
    void filesThatAreMissingBinaryOrHugeAreRefused(@TempDir Path folder) throws IOException {
        Path binary = Files.write(folder.resolve("binary"), new byte[] {'P', 'K', 3, 4, 0, 0, 0, 0});
        Path huge = Files.write(folder.resolve("huge"), new byte[TextFile.SIZE_LIMIT + 1]);
        Map.of(folder.resolve("none"), "does not exist", folder, "folder", binary, "not text", huge, "32 MB")
                .forEach((file, words) -> Farms.assertMentions(
                        assertThrows(InputException.class, () -> TextFile.read(file))
                                .getMessage(),
                        words));
    }

    /** After a line break: a stray byte in marked UTF-8, half a UTF-16 character, a byte that Windows-1252 lacks. */
    @ParameterizedTest
    @ValueSource(strings = {"efbbbf610af862", "fffe61000a0062", "610a8162"})
    void bytesThatWouldBeLostOnWritingBackAreRefusedWithTheirLine(String hex) {
        InputException failure = assertThrows(
                InputException.class, () -> TextFile.decode(HexFormat.of().parseHex(hex)));
        assertEquals(2, failure.line());
        Farms.assertMentions(failure.getMessage(), "UTF-8");
    }
}
