package org.windlass.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.windlass.ui.tests.Bench;

class FindingsTest {
    /** The link from C runs through B, on top of the link from B. */
    private static final String THROUGH_B = Desk.LAYOUT.replace("C -> B", "C -> A");

    @RegisterExtension
    final Bench bench = new Bench();

    private static String activeText() {
        return Desk.text((ITextEditor) Bench.page().getActiveEditor());
    }

    @Test
    void aFindingIsAnInfoWhoseMarkerIsAcceptedInTheFileOfTheFarm() throws Exception {
        IFile plan = bench.file("plan.windfarm");
        Desk.write(bench.file("row.windfarm"), Bench.ROW);
        Desk.write(plan, THROUGH_B);
        Desk.awaitMarkers(plan, 2);
        IMarker marker = Desk.markers(plan).stream()
                .filter(each -> each.getAttribute(IMarker.MESSAGE, "").startsWith("passesNode"))
                .findFirst()
                .orElseThrow();
        assertEquals(IMarker.SEVERITY_INFO, marker.getAttribute(IMarker.SEVERITY));

        IDE.getMarkerHelpRegistry().getResolutions(marker)[1].run(marker);

        assertTrue(activeText().contains("accept passesNode"));
        assertTrue(Desk.awaitMarkers(plan, 1).get(0).startsWith("cablesTooClose"));
    }

    @Test
    void aQuickFixInAResultOpensTheFarmAndAddsTheSetting() throws Exception {
        Desk.write(bench.file("row.windfarm"), Bench.ROW);
        ITextEditor plan = bench.open("plan.windfarm", THROUGH_B);
        Desk.awaitMarkers(bench.file("plan.windfarm"), 2);

        Desk.caretAfter(plan, "C -> ");
        Desk.choose(plan, ISourceViewer.QUICK_ASSIST, "Set 'turbineClearance 25 m' in row.windfarm");

        Bench.await("the setting in the farm", () -> activeText().contains("constraints { turbineClearance 25 m }"));
        assertEquals(THROUGH_B, Desk.text(plan));
    }
}
