package org.windlass.ui.tests.editor;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.windlass.dsl.ide.Snapshot;
import org.windlass.ui.editor.Editors;
import org.windlass.ui.editor.LiveDesign;
import org.windlass.ui.tests.Bench;

/** What the editor's tests do as a user would, and what they look at. */
final class Desk {
    static final String CABLES = Bench.ROW.substring(0, Bench.ROW.indexOf("farm"));
    static final String FARM = "import \"cables.windfarm\"\n" + Bench.ROW.substring(CABLES.length());
    static final String LAYOUT =
            "import \"row.windfarm\"\nlayout plan of Row {\n    A -> S : Large\n    B -> A : Small\n    C -> B : Small\n}\n";

    private Desk() {}

    static void write(IFile file, String text) throws CoreException {
        file.write(text.getBytes(StandardCharsets.UTF_8), true, false, false, null);
    }

    /** The messages of a file's markers, once it has this many. */
    static List<String> awaitMarkers(IFile file, int count) {
        Bench.await(count + " markers on " + file.getName(), () -> markers(file).size() == count);
        return markers(file).stream()
                .map(marker -> marker.getAttribute(IMarker.MESSAGE, ""))
                .toList();
    }

    static List<IMarker> markers(IFile file) {
        try {
            return List.of(file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO));
        } catch (CoreException e) {
            throw new IllegalStateException(e);
        }
    }

    static Snapshot awaitSnapshot(ITextEditor editor) {
        LiveDesign design = LiveDesign.of(editor).orElseThrow();
        Bench.await(
                "a snapshot of the text",
                () -> design.latest().filter(design::isCurrent).isPresent());
        AtomicBoolean delivered = new AtomicBoolean();
        Editors.later(() -> delivered.set(true));
        Bench.await("the snapshot's listeners", delivered::get);
        return design.latest().orElseThrow();
    }

    static String text(ITextEditor editor) {
        return Bench.document(editor).get();
    }

    static ProjectionViewer viewer(ITextEditor editor) {
        return (ProjectionViewer) editor.getAdapter(ITextViewer.class);
    }

    static void caretAfter(ITextEditor editor, String piece) {
        Bench.page().activate(editor);
        editor.selectAndReveal(text(editor).indexOf(piece) + piece.length(), 0);
    }

    static void press(ITextEditor editor, char key) {
        Event event = new Event();
        event.character = key;
        event.keyCode = key;
        viewer(editor).getTextWidget().notifyListeners(SWT.KeyDown, event);
    }

    static void command(ITextEditor editor, String id) throws Exception {
        editor.getSite().getService(IHandlerService.class).executeCommand(id, null);
    }

    /** Opens the completion or quick fix list, and double-clicks the entry that starts with a text. */
    static void choose(ITextEditor editor, int operation, String entry) {
        viewer(editor).doOperation(operation);
        Bench.await("the entry " + entry, () -> listed(entry).isPresent());
        TableItem item = listed(entry).orElseThrow();
        item.getParent().setSelection(item);
        item.getParent().notifyListeners(SWT.DefaultSelection, new Event());
    }

    private static Optional<TableItem> listed(String entry) {
        return Stream.of(Bench.page().getWorkbenchWindow().getShell().getShells())
                .flatMap(shell -> Bench.all(shell, Table.class).stream())
                .flatMap(table -> Stream.of(table.getItems()))
                .filter(item -> item.getText().startsWith(entry))
                .findFirst();
    }
}
