package org.windlass.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windlass.core.text.TextFile;
import org.windlass.ui.editor.Editors;
import org.windlass.ui.tests.Bench;

class ProblemsTest {
    @RegisterExtension
    final Bench bench = new Bench();

    @Test
    void aMarkerComesAndGoesAsYouType() throws Exception {
        ITextEditor editor = bench.open("row.windfarm", Bench.ROW);
        Bench.type(editor, "100 EUR/m", "100 kV");
        assertTrue(Desk.awaitMarkers(bench.file("row.windfarm"), 1).get(0).contains("price per length"));
        IMarker marker = Desk.markers(bench.file("row.windfarm")).get(0);
        assertEquals(2, marker.getAttribute(IMarker.LINE_NUMBER));
        assertEquals(Desk.text(editor).indexOf("100 kV"), marker.getAttribute(IMarker.CHAR_START));

        Bench.type(editor, "100 kV", "100 EUR/m");
        Desk.awaitMarkers(bench.file("row.windfarm"), 0);
    }

    @Test
    void closedFilesFollowWhatTheyImportWhetherItIsSavedOrNot() throws Exception {
        IFile plan = bench.file("plan.windfarm");
        Desk.write(plan, Desk.LAYOUT);
        assertTrue(Desk.awaitMarkers(plan, 1).get(0).contains("does not exist"));
        Desk.write(bench.file("cables.windfarm"), Desk.CABLES);
        ITextEditor farm = bench.open("row.windfarm", Desk.FARM);
        Desk.awaitMarkers(plan, 0);

        Bench.type(farm, "B at", "Q at");
        assertTrue(Desk.awaitMarkers(plan, 2).get(0).contains("called B"));
        Bench.page().closeEditor(farm, false);
        Desk.awaitMarkers(plan, 0);

        Desk.write(bench.file("cables.windfarm"), Desk.CABLES.replace("EUR/m }\n}", "EUR/m }"));
        assertTrue(Desk.awaitMarkers(plan, 1).get(0).startsWith("cables.windfarm has an error"));
    }

    @Test
    void aQuickFixMendsTheTextFromAnywhereOnItsLine() throws Exception {
        ITextEditor editor = bench.open("row.windfarm", Bench.ROW.replace("150 EUR/m", "150"));
        Desk.awaitMarkers(bench.file("row.windfarm"), 1);
        Desk.caretAfter(editor, "cable Large");
        Desk.choose(editor, ISourceViewer.QUICK_ASSIST, "Change to 150 EUR/m");
        assertEquals(Bench.ROW, Desk.text(editor));
    }

    @Test
    void aFixElsewhereInTheFileLeavesTheCaretWhereItIs() throws Exception {
        ITextEditor editor = bench.open("row.windfarm", Bench.ROW.replace("cables C", "cables LXHIOV_18_30"));
        Desk.awaitMarkers(bench.file("row.windfarm"), 1);
        Desk.caretAfter(editor, "cables LXH");
        Desk.choose(editor, ISourceViewer.QUICK_ASSIST, "Add import");
        assertTrue(Desk.text(editor).startsWith("import LXHIOV_18_30\n"));
        assertEquals(
                Desk.text(editor).indexOf("cables LXH") + "cables LXH".length(),
                Desk.viewer(editor).getSelectedRange().x);
    }

    @Test
    void aHoverShowsAllOfALongMessageAndLinksToItsFix() throws Exception {
        ITextEditor editor = bench.open("row.windfarm", Bench.ROW.replace("cables C", "cables LXHIOV_18_30"));
        String message = Desk.awaitMarkers(bench.file("row.windfarm"), 1).get(0);
        Bench.await("an underline", () -> underlines(editor) == 1);
        Desk.caretAfter(editor, "cables LXH");
        Desk.command(editor, "org.eclipse.ui.edit.text.showInformation");
        StyledText hover = Stream.of(editor.getSite().getShell().getShells())
                .flatMap(shell -> Bench.all(shell, StyledText.class).stream())
                .filter(text -> text.getText().startsWith(message))
                .findFirst()
                .orElseThrow();
        Rectangle all = hover.getTextBounds(0, hover.getCharCount() - 1);
        assertEquals(all, all.intersection(hover.getClientArea()));

        Rectangle link = hover.getTextBounds(hover.getCharCount() - 3, hover.getCharCount() - 3);
        Event click = new Event();
        click.button = 1;
        click.x = link.x + 1;
        click.y = link.y + 1;
        hover.notifyListeners(SWT.MouseUp, click);
        Bench.await("the import", () -> Desk.text(editor).startsWith("import LXHIOV_18_30\n"));
    }

    @Test
    void aClosedFileIsMendedFromItsMarker() throws Exception {
        IFile file = bench.file("row.windfarm");
        Desk.write(bench.file("cables.windfarm"), Desk.CABLES);
        Desk.write(file, Bench.ROW.substring(Desk.CABLES.length()));
        Desk.awaitMarkers(file, 1);
        IMarker marker = Desk.markers(file).get(0);
        IDE.getMarkerHelpRegistry().getResolutions(marker)[0].run(marker);
        assertTrue(Desk.text((ITextEditor) Bench.page().getActiveEditor()).startsWith("import \"cables.windfarm\""));
        Desk.awaitMarkers(file, 0);
    }

    @Test
    void aFileOutsideTheWorkspaceIsUnderlinedMendedAndFollowsItsImports(@TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("cables.windfarm"), Desk.CABLES);
        Path farm = Files.writeString(folder.resolve("row.windfarm"), Desk.FARM.replace("exact", "exakt"));
        ITextEditor editor = Editors.open(Bench.page(), farm);
        Bench.await("an underline", () -> underlines(editor) == 1);
        Desk.caretAfter(editor, "exak");
        Desk.choose(editor, ISourceViewer.QUICK_ASSIST, "Change to exact");
        Bench.await("no underline", () -> underlines(editor) == 0);

        Files.delete(folder.resolve("cables.windfarm"));
        Bench.await("an underline at the import", () -> underlines(editor) == 1);
    }

    private static long underlines(ITextEditor editor) {
        List<Annotation> annotations = new ArrayList<>();
        Desk.viewer(editor).getAnnotationModel().getAnnotationIterator().forEachRemaining(annotations::add);
        return annotations.stream()
                .filter(annotation -> annotation.getType().endsWith(".error"))
                .count();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "windows-1252, false"
    })
    void everyEncodingIsShownAndSavedAsTheCommandLineReadsIt(String charset, boolean marked) throws Exception {
        String text = "// Rødsand, 5 €\r\n" + Bench.ROW.replace("\n", "\r\n");
        IFile file = bench.file("row.windfarm");
        file.write(((marked ? "\uFEFF" : "") + text).getBytes(charset), true, false, false, null);
        ITextEditor editor = (ITextEditor) IDE.openEditor(Bench.page(), file);
        assertEquals(text, Desk.text(editor));

        Bench.type(editor, "5 €", "5 Ω");
        editor.doSave(new NullProgressMonitor());
        assertEquals(
                text.replace("5 €", "5 Ω"),
                TextFile.read(file.getLocation().toPath()).text());
    }
}
