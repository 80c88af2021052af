package org.windlass.ui.editor.adapters;

import java.util.Comparator;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.windlass.dsl.ide.Snapshot;
import org.windlass.ui.editor.LiveDesign;
import org.windlass.ui.editor.ProblemMarkers;

/** Offers quick fixes for the markers of workspace files, open or closed. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {

    @Override
    public boolean hasResolutions(IMarker marker) {
        return ProblemMarkers.mayBeMended(marker);
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        if (marker.getResource().getLocation() == null) {
            return new IMarkerResolution[0];
        }
        Snapshot snapshot =
                LiveDesign.validated(marker.getResource().getLocation().toPath());
        int offset = marker.getAttribute(IMarker.CHAR_START, 0);
        return snapshot.withFindings().stream()
                .filter(diagnostic -> ProblemMarkers.resembles(marker, diagnostic))
                .min(Comparator.comparingInt(diagnostic -> Math.abs(diagnostic.offset() - offset)))
                .stream()
                .flatMap(diagnostic -> FixEntry.of(snapshot, diagnostic))
                .toArray(IMarkerResolution[]::new);
    }
}
