package org.windlass.dsl.ide.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.windlass.dsl.ide.server.Session.answer;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windlass.dsl.ide.Example;

/** Windows allows few of these characters in a name. */
@DisabledOnOs(OS.WINDOWS)
class FileUrisTest {
    @TempDir
    Path temporary;

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            farms [old];   file://;          farms%20[old]
            farms [old];   file://;          farms%20%5bold%5d
            farms [old];   file:;            farms [old]
            a^b|{c}`d";    file://localhost; a^b|{c}`d"
            100% (1+1);    FILE://;          100% (1+1)
            100% (1+1);    file://;          100%25%20%281%2B1%29
            C# $2 and %41; file://;          C%23%20$2%20and%20%2541
            """)
    void importsAreFoundAndEveryAnswerHasTheClientsSpelling(String name, String start, String spelt) throws Exception {
        Path folder = Files.createDirectory(temporary.resolve(name));
        Example.writeFiles(folder);
        String base = start + temporary + "/" + spelt;
        InitializeParams params = Session.declaring("{}");
        params.setWorkspaceFolders(List.of(new WorkspaceFolder(base, "farms")));
        try (Session session = new Session(params)) {
            TextDocumentIdentifier plan =
                    session.open(base + "/plan.windfarm", Files.readString(folder.resolve("plan.windfarm")));
            Position large = new Position(3, 18);
            for (String file : List.of("/plan.windfarm", "/north.windfarm", "/cables.windfarm")) {
                session.diagnostics(base + file, 0);
            }
            assertEquals(3, session.reported().size());
            assertEquals(
                    base + "/cables.windfarm",
                    answer(session.documents().definition(new DefinitionParams(plan, large)))
                            .getLeft()
                            .get(0)
                            .getUri());
            assertEquals(
                    Set.of(base + "/plan.windfarm", base + "/cables.windfarm"),
                    answer(session.documents().rename(new RenameParams(plan, large, "Big")))
                            .getChanges()
                            .keySet());
        }
    }

    @Test
    void diagnosticsUnderAGuessedSpellingAreWithdrawn() throws Exception {
        String faulty = "catalog K { cable C { ampacity 100 kV  price 1 EUR/m } }";
        Path file = Files.writeString(temporary.resolve("[a].windfarm"), faulty);
        InitializeParams params = Session.declaring("{}");
        params.setWorkspaceFolders(List.of(new WorkspaceFolder("file://" + temporary, "farms")));
        try (Session session = new Session(params)) {
            String guessed = "file://" + temporary + "/%5Ba%5D.windfarm";
            session.diagnostics(guessed, 1);
            session.open("file://" + file, faulty);
            assertEquals(1, session.diagnostics("file://" + file, 1).size());
            assertEquals(List.of(), session.diagnostics(guessed, 0));
        }
    }

    @Test
    void accentsMayBeEscapedOrNot() {
        Path folder = Path.of(URI.create("file:///R%C3%B8dsand%F0%9F%8C%8A"));
        assertEquals(folder, FileUris.path("file:///R%c3%b8dsand%f0%9f%8c%8a"));
        FileUris uris = new FileUris();
        assertEquals(folder, uris.learn("file:///R\u00f8dsand\ud83c\udf0a"));
        assertEquals("file:///R\u00f8dsand\ud83c\udf0a/a.windfarm", uris.uri(folder.resolve("a.windfarm")));
    }

    @Test
    void aFileOfAnotherHostOrSchemeIsNotTakenForALocalOne() {
        assertNotEquals(Path.of("/a.windfarm"), FileUris.path("file://elsewhere/a.windfarm"));
        assertNotEquals(Path.of("/a.windfarm"), FileUris.path("git:/a.windfarm"));
    }
}
