package org.windlass.ui.editor;

import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.windlass.dsl.Diagnostic;
import org.windlass.dsl.ide.Span;
import org.windlass.dsl.ide.fix.QuickFixes;

/** Shows diagnostics in the Problems view, and through it in the editors of workspace files. */
public final class ProblemMarkers {
    private static final String TYPE = "org.windlass.ui.editor.problem";
    private static final String CODE = "code";
    private static final String MENDABLE = "mendable";

    private ProblemMarkers() {}

    /** Whether a marker stands for a diagnostic. Its place may lag behind the text, so that is not compared. */
    public static boolean resembles(IMarker marker, Diagnostic diagnostic) {
        return diagnostic.code().equals(marker.getAttribute(CODE, ""))
                && diagnostic.message().equals(marker.getAttribute(IMarker.MESSAGE, ""));
    }

    /** Whether it is worth looking for a marker's quick fixes. */
    public static boolean mayBeMended(IMarker marker) {
        return marker.getAttribute(MENDABLE, false);
    }

    static void replace(IFile file, List<Diagnostic> diagnostics) {
        ICoreRunnable work = monitor -> {
            file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
            for (Diagnostic diagnostic : diagnostics) {
                file.createMarker(TYPE, attributes(diagnostic));
            }
        };
        try {
            if (!diagnostics.isEmpty() || file.findMarkers(TYPE, false, IResource.DEPTH_ZERO).length > 0) {
                file.getWorkspace().run(work, null, IWorkspace.AVOID_UPDATE, null);
            }
        } catch (CoreException e) {
            if (file.isAccessible()) {
                ILog.of(ProblemMarkers.class).log(e.getStatus());
            }
        }
    }

    /** The text to underline: at least a character, since an empty mark cannot be seen. */
    static Span marked(Diagnostic diagnostic) {
        return diagnostic.length() > 0 || diagnostic.offset() == 0
                ? new Span(diagnostic.offset(), diagnostic.length())
                : new Span(diagnostic.offset() - 1, 1);
    }

    private static int severity(Diagnostic diagnostic) {
        return switch (diagnostic.severity()) {
            case ERROR -> IMarker.SEVERITY_ERROR;
            case WARNING -> IMarker.SEVERITY_WARNING;
            case FINDING -> IMarker.SEVERITY_INFO;
        };
    }

    private static Map<String, Object> attributes(Diagnostic diagnostic) {
        return Map.of(
                IMarker.SEVERITY,
                severity(diagnostic),
                IMarker.MESSAGE,
                diagnostic.message(),
                IMarker.LINE_NUMBER,
                diagnostic.line(),
                IMarker.CHAR_START,
                marked(diagnostic).offset(),
                IMarker.CHAR_END,
                marked(diagnostic).end(),
                CODE,
                diagnostic.code(),
                MENDABLE,
                QuickFixes.mayMend(diagnostic));
    }
}
