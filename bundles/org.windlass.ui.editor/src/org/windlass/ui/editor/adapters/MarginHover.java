package org.windlass.ui.editor.adapters;

import java.util.stream.Collectors;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationHover;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.texteditor.AbstractDecoratedTextEditorPreferenceConstants;
import org.eclipse.ui.texteditor.AnnotationPreference;

/** Shows the messages of a line's marks in both margins, wrapped. Eclipse's own hover runs off the screen. */
public final class MarginHover extends ViewerTuning implements IAnnotationHover {

    @Override
    void tune(SourceViewer configured) {
        configured.setAnnotationHover(this);
        configured.setOverviewRulerAnnotationHover(this);
        configured.setHoverControlCreator(TipControl.HOVERING);
        // A margin takes its hover at the moment when it is shown.
        configured.showAnnotations(false);
        configured.showAnnotations(true);
        configured.showAnnotationsOverview(false);
        configured.showAnnotationsOverview(EditorsUI.getPreferenceStore()
                .getBoolean(AbstractDecoratedTextEditorPreferenceConstants.EDITOR_OVERVIEW_RULER));
    }

    @Override
    public String getHoverInfo(ISourceViewer viewer, int line) {
        try {
            IRegion text = viewer.getDocument().getLineInformation(line);
            String messages = Tip.marks(viewer, text, AnnotationPreference::getVerticalRulerPreferenceKey).stream()
                    .map(Annotation::getText)
                    .collect(Collectors.joining("\n\n"));
            return messages.isEmpty() ? null : messages;
        } catch (BadLocationException pastTheEnd) {
            return null;
        }
    }
}
