package org.windlass.milp.foreign;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.Optional;

/**
 * Takes what the current thread prints on {@code System.out}, until it is closed. Where its native library will not
 * load, IBM's initialiser prints the reason there and goes on, and the error that follows no longer has it.
 */
final class Overheard implements AutoCloseable {
    private final PrintStream before = System.out;
    private final ByteArrayOutputStream heard = new ByteArrayOutputStream();
    private volatile Thread speaker = Thread.currentThread();

    Overheard() {
        OutputStream split = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                (Thread.currentThread() == speaker ? heard : before).write(value);
            }

            @Override
            public void flush() {
                before.flush();
            }
        };
        System.setOut(new PrintStream(split, true, Charset.defaultCharset()));
    }

    /** The lines after it are advice on {@code java.library.path}, which does not apply to a {@link ForeignJar}. */
    Optional<String> firstLine() {
        return heard.toString(Charset.defaultCharset()).strip().lines().findFirst();
    }

    @Override
    public void close() {
        speaker = null;
        System.setOut(before);
    }
}
