package org.windlass.ui.editor.adapters;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.SourceViewer;
import org.windlass.ui.editor.Editors;

/** Changes what the Generic Editor has set up in a viewer. Attachments are installed too early for that, so this waits. */
abstract class ViewerTuning extends ViewerAttachment {

    abstract void tune(SourceViewer configured);

    @Override
    public final void install(ITextViewer viewer) {
        Editors.later(() -> {
            if (viewer.getTextWidget() != null && viewer instanceof SourceViewer configured) {
                tune(configured);
            }
        });
    }

    @Override
    public final void uninstall() {
        // The changes end with the viewer.
    }
}
