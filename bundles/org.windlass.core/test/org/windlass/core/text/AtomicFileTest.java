package org.windlass.core.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.windlass.core.Farms;

class AtomicFileTest {

    @TempDir
    Path folder;

    @Test
    void createsFoldersReplacesContentAndLeavesNoDraft() throws IOException {
        Path file = folder.resolve("new folder/result");
        AtomicFile.write(file, "a longer first text");
        AtomicFile.write(file, "\u00F8");
        assertEquals("\u00F8", Files.readString(file));
        try (Stream<Path> files = Files.list(file.getParent())) {
            assertEquals(List.of(file), files.toList());
        }
    }

    @Test
    void keepsALinkAndThePermissionsOfItsTarget() throws IOException {
        assumePosix();
        Path target = Files.writeString(folder.resolve("target"), "old");
        Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rw-rw----"));
        AtomicFile.write(Files.createSymbolicLink(folder.resolve("link"), target), "new");
        assertEquals("new", Files.readString(target));
        assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(target)));
    }

    @Test
    void aFailureNamesTheFileAndChangesNothing() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "old");
        assertRefused(file.resolve("inside"), "its folder cannot be made");
        assertEquals("old", Files.readString(file));
    }

    @Test
    void aLinkToAFileThatDoesNotExistYetStaysALink() throws IOException {
        assumePosix();
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("results/target"));
        AtomicFile.write(link, "new");
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("new", Files.readString(folder.resolve("results/target")));
    }

    @Test
    void aLinkThatLeadsToItselfIsRefused() throws IOException {
        assumePosix();
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("link"));
        assertRefused(link, "links");
        assertTrue(Files.isSymbolicLink(link));
    }

    @Test
    void aReadOnlyFileIsKeptWhoeverWrites() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "old");
        assertTrue(file.toFile().setReadOnly());
        assertRefused(file, "read-only");
        assertEquals("old", Files.readString(file));
    }

    @Test
    void aFileInAnUnwritableFolderIsKept() throws IOException {
        assumePosix();
        Path file = Files.writeString(folder.resolve("file"), "old");
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("r-x------"));
        assumeFalse(Files.isWritable(folder), "needs a user whom permissions bind");
        assertRefused(file, "permission denied");
        assertEquals("old", Files.readString(file));
    }

    @Test
    void aReplacedFileKeepsItsOwnerAndGroup() throws IOException {
        assumeTrue("root".equals(System.getProperty("user.name")), "only root can give a file away");
        Path file = Files.writeString(folder.resolve("file"), "old");
        Files.setAttribute(file, "unix:uid", 4711);
        Files.setAttribute(file, "unix:gid", 4712);
        AtomicFile.write(file, "new");
        assertEquals(Map.of("uid", 4711, "gid", 4712), Files.readAttributes(file, "unix:uid,gid"));
    }

    @Test
    void aThreadThatWasInterruptedStillSaves() throws IOException {
        Path file = folder.resolve("file");
        Thread.currentThread().interrupt();
        try {
            AtomicFile.write(file, "new");
        } finally {
            assertTrue(Thread.interrupted());
        }
        assertEquals("new", Files.readString(file));
    }

    private void assumePosix() {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"), "needs POSIX files");
    }

    private static void assertRefused(Path file, String reason) {
        IOException failure = assertThrows(IOException.class, () -> AtomicFile.write(file, "new"));
        Farms.assertMentions(failure.getMessage(), file.toString(), reason, "Nothing was changed");
    }
}
