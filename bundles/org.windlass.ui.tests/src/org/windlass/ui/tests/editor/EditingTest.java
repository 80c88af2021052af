package org.windlass.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.windlass.dsl.format.TextFormatter;
import org.windlass.ui.editor.Editors;
import org.windlass.ui.tests.Bench;

class EditingTest {
    @RegisterExtension
    final Bench bench = new Bench();

    @Test
    void acceptingACompletionReplacesTheTypedStart() throws Exception {
        ITextEditor editor = bench.open("row.windfarm", Bench.ROW.replace("method nearest", "method ne"));
        Desk.caretAfter(editor, "method ne");
        Desk.choose(editor, ISourceViewer.CONTENTASSIST_PROPOSALS, "nearest");
        assertEquals(Bench.ROW, Desk.text(editor));
    }

    @Test
    void aTemplateSelectsItsFirstField() throws Exception {
        ITextEditor editor = bench.open("row.windfarm", Bench.ROW.replace("    cables C\n", "    cables C\n    gri\n"));
        Desk.caretAfter(editor, "gri");
        Desk.choose(editor, ISourceViewer.CONTENTASSIST_PROPOSALS, "grid – ");
        assertTrue(Desk.text(editor).contains("\n    grid { voltage 66 kV  frequency 50 Hz  powerFactor 0.95 }\n"));
        assertEquals("66", Desk.viewer(editor).getTextWidget().getSelectionText());
    }

    @Test
    void aChoiceForATemplatesFieldReplacesItsExampleAndBringsItsImport() throws Exception {
        ITextEditor editor = bench.open("new.windfarm", "far");
        Desk.awaitSnapshot(editor);
        Desk.caretAfter(editor, "far");
        Desk.choose(editor, ISourceViewer.CONTENTASSIST_PROPOSALS, "farm – ");
        Desk.press(editor, SWT.TAB);
        Desk.choose(editor, ISourceViewer.CONTENTASSIST_PROPOSALS, "Hermosilla66");
        assertTrue(Desk.text(editor).startsWith("import Hermosilla66\n\nfarm North {\n    cables Hermosilla66\n"));

        Desk.press(editor, SWT.TAB);
        assertEquals("66", Desk.viewer(editor).getTextWidget().getSelectionText());
    }

    @Test
    void goingToADefinitionOpensItsFile() throws Exception {
        ITextEditor plan = openLayout();
        Desk.caretAfter(plan, ": La");
        Desk.command(plan, "org.eclipse.ui.edit.text.open.hyperlink");
        assertEquals("cables.windfarm", Bench.page().getActiveEditor().getTitle());
        assertEquals(
                "Large",
                Desk.viewer((ITextEditor) Bench.page().getActiveEditor())
                        .getTextWidget()
                        .getSelectionText());
    }

    @Test
    void renamingChangesClosedFilesTooAndCanBeUndone() throws Exception {
        ITextEditor plan = openLayout();
        Desk.caretAfter(plan, "-> A");
        confirm("A-1");
        Desk.command(plan, "org.windlass.ui.editor.rename");
        assertEquals(Desk.LAYOUT.replace(" A ", " \"A-1\" "), Desk.text(plan));
        assertEquals(
                Desk.FARM.replace("A at", "\"A-1\" at"),
                bench.file("row.windfarm").readString());

        confirm("");
        Desk.viewer(plan).doOperation(ITextOperationTarget.UNDO);
        assertEquals(Desk.LAYOUT, Desk.text(plan));
        assertEquals(Desk.FARM, bench.file("row.windfarm").readString());
    }

    @Test
    void aResultStaysProvenOverARenameAndIsReplacedWithoutAQuestion() throws Exception {
        ITextEditor farm = bench.open("row.windfarm", Bench.ROW);
        Bench.run("proof");
        Desk.caretAfter(farm, "substation S");
        confirm("OSS");
        Desk.command(farm, "org.windlass.ui.editor.rename");
        Bench.awaitText(farm);
        String renamed = bench.file("row.proof.windfarm").readString();

        assertTrue(renamed.contains("A -> OSS"), renamed);
        assertEquals(
                "Optimal: lifetime cost 350,000 EUR, gap 0 %.",
                Bench.shown().notice().text());
        Bench.run("proof");
        assertEquals(renamed, bench.file("row.proof.windfarm").readString());
    }

    @Test
    void renamingOutsideTheWorkspaceOpensTheOtherFiles(@TempDir Path folder) throws Exception {
        Path farm = Files.writeString(folder.resolve("row.windfarm"), Desk.FARM);
        ITextEditor cables =
                Editors.open(Bench.page(), Files.writeString(folder.resolve("cables.windfarm"), Desk.CABLES));
        Desk.caretAfter(cables, "catalog C");
        confirm("Sea");
        Desk.command(cables, "org.windlass.ui.editor.rename");
        assertEquals(Desk.FARM.replace("cables C", "cables Sea"), Desk.text(Editors.open(Bench.page(), farm)));
    }

    @Test
    void formattingAndCommentingAreOneUndoEach() throws Exception {
        String untidy = Bench.grid(8, 8);
        ITextEditor editor = bench.open("grid.windfarm", untidy);
        Desk.caretAfter(editor, "T9 at");
        Desk.command(editor, "org.windlass.ui.editor.format");
        assertEquals(TextFormatter.format(untidy), Desk.text(editor));
        Desk.command(editor, "org.windlass.ui.editor.toggleComment");
        assertTrue(Desk.text(editor).contains("\n        // T9 at"));
        Desk.viewer(editor).doOperation(ITextOperationTarget.UNDO);
        Desk.viewer(editor).doOperation(ITextOperationTarget.UNDO);
        assertEquals(untidy, Desk.text(editor));
    }

    @Test
    void enterBetweenBracesOpensAnIndentedLine() throws Exception {
        ITextEditor editor = bench.open("empty.windfarm", "farm F {\n    grid {}\n}\n");
        Desk.caretAfter(editor, "grid {");
        StyledText widget = Desk.viewer(editor).getTextWidget();
        Desk.press(editor, SWT.CR);
        assertEquals("farm F {\n    grid {\n        \n    }\n}\n", Desk.text(editor));
        assertEquals(Desk.text(editor).indexOf("\n    }"), widget.getCaretOffset());
    }

    @Test
    void aCommentRecoloursAllThatItSwallows() throws Exception {
        ITextEditor editor = bench.open("row.windfarm", "// top\n" + Bench.ROW + "/* end */");
        StyledText widget = Desk.viewer(editor).getTextWidget();
        Function<String, Color> colour =
                piece -> widget.getStyleRangeAtOffset(widget.getText().indexOf(piece)).foreground;
        Color keyword = colour.apply("substation");
        assertNotEquals(colour.apply("// top"), keyword);

        Bench.type(editor, "farm Row", "/*farm Row");
        assertEquals(colour.apply("// top"), colour.apply("substation"));
        Bench.type(editor, "/*farm", "farm");
        assertEquals(keyword, colour.apply("substation"));
    }

    @Test
    void theOutlineAndTheFoldsFollowTheText() throws Exception {
        ITextEditor editor = bench.open("row.windfarm", Bench.ROW);
        ContentOutline outline =
                (ContentOutline) Bench.page().showView(IPageLayout.ID_OUTLINE, null, IWorkbenchPage.VIEW_VISIBLE);
        Bench.type(editor, "study other { method nearest }", "study quick {\nmethod nearest\n}");
        Desk.awaitSnapshot(editor);

        Tree tree = (Tree) outline.getCurrentPage().getControl();
        TreeItem study = tree.getItem(1).getItem(1);
        assertEquals("quick  study, nearest", study.getText());
        Event click = new Event();
        click.item = study;
        tree.setSelection(study);
        tree.notifyListeners(SWT.Selection, click);
        Bench.await(
                "the study to be selected",
                () -> Desk.viewer(editor).getTextWidget().getSelectionText().equals("quick"));
        List<Annotation> folds = new ArrayList<>();
        Desk.viewer(editor)
                .getProjectionAnnotationModel()
                .getAnnotationIterator()
                .forEachRemaining(folds::add);
        assertEquals(4, folds.size());
    }

    @Test
    void aFileTypedFromNothingLogsNothingAndEndsSound() throws Exception {
        ITextEditor editor = bench.open("new.windfarm", "");
        for (int end = 0; end < Bench.ROW.length(); end += 37) {
            Bench.document(editor).replace(end, 0, Bench.ROW.substring(end, Math.min(end + 37, Bench.ROW.length())));
            Desk.awaitSnapshot(editor);
        }
        assertEquals(List.of(), Desk.awaitSnapshot(editor).diagnostics());
    }

    private ITextEditor openLayout() throws CoreException {
        Desk.write(bench.file("cables.windfarm"), Desk.CABLES);
        Desk.write(bench.file("row.windfarm"), Desk.FARM);
        Desk.write(bench.file("plan.windfarm"), Desk.LAYOUT);
        return (ITextEditor) IDE.openEditor(Bench.page(), bench.file("plan.windfarm"));
    }

    /** Presses the default button of the next dialog, after filling in its text fields. */
    private static void confirm(String typed) {
        Display display = Display.getCurrent();
        display.timerExec(
                20,
                () -> Stream.of(display.getShells())
                        .filter(shell -> shell.isVisible()
                                && (shell.getData() instanceof InputDialog || shell.getData() instanceof MessageDialog))
                        .findFirst()
                        .ifPresentOrElse(
                                shell -> {
                                    Bench.all(shell, Text.class).stream()
                                            .filter(Text::getEditable)
                                            .forEach(field -> field.setText(typed));
                                    shell.getDefaultButton().notifyListeners(SWT.Selection, new Event());
                                },
                                () -> confirm(typed)));
    }
}
