package org.windlass.cli;

import com.sun.jna.NativeLibrary;
import java.io.Console;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The process's output and error streams. Nothing but a command's own result may reach the output.
 *
 * <p>Native libraries, and the JVM when it crashes, write to descriptor 1 whatever Java does. So where a program reads
 * the output, that descriptor is pointed at standard error, and the output has another. On Unix the start script does
 * so, and gives the number in the property {@value #DESCRIPTOR}. A Windows script cannot, so there it is done here.
 */
final class StandardStreams {
    private static final String DESCRIPTOR = "windlass.output";

    /** UTF-8, so that files and pipes get the same in every locale; but a terminal gets the charset that it has. */
    private static final Charset CHARSET = Optional.ofNullable(System.console())
            .map(Console::charset)
            .filter(charset -> !charset.equals(StandardCharsets.US_ASCII))
            .orElse(StandardCharsets.UTF_8);

    private static FileDescriptor output = FileDescriptor.out;

    private StandardStreams() {}

    /** Takes the output for the command, and sends whatever a library prints on {@code System.out} to the errors. */
    static PrintWriter claimOutput(String... arguments) {
        System.setOut(System.err);
        if (File.separatorChar == '/') {
            output = numbered(Integer.getInteger(DESCRIPTOR, 1));
        } else if (Stream.of(arguments).anyMatch(word -> word.equals("lsp") || word.startsWith("--json"))) {
            output = movedOnWindows();
        }
        return writer(output());
    }

    /** The output as bytes. */
    static OutputStream output() {
        return new Pipe(output);
    }

    static PrintWriter errors() {
        return writer(new Pipe(FileDescriptor.err));
    }

    private static FileDescriptor numbered(int number) {
        if (number <= 1) {
            return number == 0 ? FileDescriptor.in : FileDescriptor.out;
        }
        try {
            FileDescriptor other = new FileDescriptor();
            descriptorField("fd").setInt(other, number);
            return other;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("this Java cannot write to descriptor " + number, e);
        }
    }

    /** Where that cannot be done, the command still runs, with its output where it was. */
    private static FileDescriptor movedOnWindows() {
        try {
            Field handle = descriptorField("handle");
            NativeLibrary runtime = NativeLibrary.getInstance("ucrtbase");
            int copy = runtime.getFunction("_dup").invokeInt(new Object[] {1});
            if (copy < 0) {
                return FileDescriptor.out;
            }
            FileDescriptor moved = new FileDescriptor();
            handle.setLong(moved, runtime.getFunction("_get_osfhandle").invokeLong(new Object[] {copy}));
            runtime.getFunction("_dup2").invokeInt(new Object[] {2, 1});
            return moved;
        } catch (ReflectiveOperationException | InaccessibleObjectException | LinkageError e) {
            return FileDescriptor.out;
        }
    }

    /** Java has no way to name a descriptor beyond the first three, so the start scripts open {@code java.io}. */
    private static Field descriptorField(String name) throws NoSuchFieldException {
        Field field = FileDescriptor.class.getDeclaredField(name);
        field.setAccessible(true);
        return field;
    }

    private static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, CHARSET), true);
    }

    /** A standard stream, on which it is no failure that the reader has had enough, as {@code head} does. */
    private static final class Pipe extends FileOutputStream {
        Pipe(FileDescriptor stream) {
            super(stream);
        }

        @Override
        public void write(byte[] bytes, int start, int length) throws IOException {
            try {
                super.write(bytes, start, length);
            } catch (IOException e) {
                // Java tells the cause only in the system's words.
                if (!String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
                    throw e;
                }
            }
        }
    }
}
