package org.windlass.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.windlass.dsl.Diagnostic;
import org.windlass.dsl.ide.Snapshot;
import org.windlass.dsl.ide.Span;

/** Underlines the problems of files outside the workspace, which cannot have markers. */
final class ProblemAnnotations {
    private static final String ERROR = "org.eclipse.ui.workbench.texteditor.error";
    private static final String WARNING = "org.eclipse.ui.workbench.texteditor.warning";
    private static final String INFO = "org.eclipse.ui.workbench.texteditor.info";

    private final Map<IDocument, Annotation[]> shown = new WeakHashMap<>();

    void show(LiveDesign design, Snapshot snapshot, List<Diagnostic> problems) {
        ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(design.document());
        if (buffer == null
                || !design.isCurrent(snapshot)
                || design.hasMarkers()
                || !(buffer.getAnnotationModel() instanceof IAnnotationModelExtension model)) {
            return;
        }
        Map<Annotation, Position> fresh = new HashMap<>();
        for (Diagnostic problem : problems) {
            Span span = ProblemMarkers.marked(problem);
            fresh.put(
                    new Annotation(type(problem), false, problem.message()),
                    new Position(span.offset(), span.length()));
        }
        model.replaceAnnotations(shown.put(design.document(), fresh.keySet().toArray(Annotation[]::new)), fresh);
    }

    private static String type(Diagnostic problem) {
        return switch (problem.severity()) {
            case ERROR -> ERROR;
            case WARNING -> WARNING;
            case FINDING -> INFO;
        };
    }
}
