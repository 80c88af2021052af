package org.windlass.core.text;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Collections;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file so that a reader, a crash or a full disk finds either all of the old content or all of the new. */
public final class AtomicFile {

    private static final int MOST_LINKS = 40;
    private static final Set<PosixFilePermission> WRITING =
            Set.of(PosixFilePermission.OWNER_WRITE, PosixFilePermission.GROUP_WRITE, PosixFilePermission.OTHERS_WRITE);

    private AtomicFile() {}

    /** Writes text as UTF-8. */
    public static void write(Path file, String text) throws IOException {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /**
     * Creates or replaces a file, and any missing folders. A replaced file keeps its permissions, and its group and
     * owner where the writer may set them. A symbolic link keeps pointing at it. A read-only file is refused.
     *
     * @throws IOException with a message for the user that names the file
     */
    public static void write(Path file, byte[] content) throws IOException {
        try {
            replace(targetOf(file), content);
        } catch (IOException e) {
            throw new IOException(
                    "cannot write " + file + ": " + reason(e)
                            + ". Nothing was changed. Choose another place, or check the permissions and free space.",
                    e);
        }
    }

    /** The file at the end of any symbolic links, whether or not it exists. */
    private static Path targetOf(Path file) throws IOException {
        Path target = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("its symbolic links lead in a circle");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private static void replace(Path target, byte[] content) throws IOException {
        Optional<PosixFileAttributes> old = Files.exists(target) ? replaceable(target) : Optional.empty();
        if (!Files.isDirectory(target.getParent())) {
            Files.createDirectories(target.getParent());
        }
        Path draft = target.resolveSibling(
                ".windlass-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            // Unlike a channel, a stream is not closed by the interrupt that ended a run.
            try (OutputStream out =
                    Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC)) {
                if (old.isPresent()) {
                    copyAccess(old.get(), draft);
                }
                out.write(content);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Refuses what must not be replaced, even by root; and tells who may use the rest, on systems that say. */
    private static Optional<PosixFileAttributes> replaceable(Path target) throws IOException {
        if (!Files.isRegularFile(target)) {
            throw new IOException("it is a folder or a device");
        }
        PosixFileAttributeView view = Files.getFileAttributeView(target, PosixFileAttributeView.class);
        Optional<PosixFileAttributes> access = view == null ? Optional.empty() : Optional.of(view.readAttributes());
        if (!Files.isWritable(target)
                || access.isPresent() && Collections.disjoint(access.get().permissions(), WRITING)) {
            throw new IOException("it is read-only");
        }
        return access;
    }

    /** The owner comes last, because only root may set it. */
    private static void copyAccess(PosixFileAttributes old, Path draft) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        if (!view.readAttributes().permissions().equals(old.permissions())) {
            view.setPermissions(old.permissions());
        }
        try {
            view.setGroup(old.group());
            view.setOwner(old.owner());
        } catch (FileSystemException notAllowed) {
            // The file becomes the writer's own, as it does when an editor saves it.
        }
    }

    private static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileSystemException fault) {
            return Objects.requireNonNullElse(fault.getReason(), "its folder cannot be made");
        }
        return failure.getMessage();
    }
}
