package org.windlass.dsl.ide.server;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.windlass.dsl.ide.Example;

class FindingsTest {

    @Test
    void aFindingIsInformationAndItsFixEditsTheFileOfTheFarm(@TempDir Path folder) throws Exception {
        Example.writeFiles(folder);
        String plan = folder.resolve("plan.windfarm").toUri().toString();
        String capabilities =
                "{'textDocument': {'codeAction': {'codeActionLiteralSupport': {'codeActionKind': {'valueSet': ['quickfix']}}}}}";
        try (Session session = new Session(Session.declaring(capabilities))) {
            var document = session.open(
                    plan, "import \"north.windfarm\"\n" + Example.LAYOUT.replace("wind -> \"B-02\"", "wind -> A01"));
            Diagnostic finding = session.diagnostics(plan, 2).get(0);
            assertEquals(DiagnosticSeverity.Information, finding.getSeverity());
            assertEquals("passesNode", finding.getCode().getLeft());

            var actions = Session.answer(session.documents()
                    .codeAction(new CodeActionParams(
                            document, finding.getRange(), new CodeActionContext(List.of(finding)))));

            Map<String, List<TextEdit>> changes =
                    actions.get(1).getRight().getEdit().getChanges();
            TextEdit edit = changes.get(folder.resolve("north.windfarm").toUri().toString())
                    .get(0);
            assertEquals("\n    accept passesNode \"No reason given yet\"", edit.getNewText());
            assertEquals(
                    new Position(5, "    economics { trenching 20 EUR/m }".length()),
                    edit.getRange().getStart());
        }
    }
}
