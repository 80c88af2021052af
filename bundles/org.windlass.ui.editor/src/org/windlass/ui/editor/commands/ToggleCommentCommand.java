package org.windlass.ui.editor.commands;

import org.eclipse.ui.texteditor.ITextEditor;
import org.windlass.dsl.ide.Span;
import org.windlass.dsl.ide.text.LineComments;
import org.windlass.ui.editor.LiveDesign;
import org.windlass.ui.editor.TextChanges;

/** Turns the selected lines into comments, or back. */
public final class ToggleCommentCommand extends DesignCommand {

    @Override
    void run(ITextEditor editor, LiveDesign design, Span selection) {
        TextChanges.apply(
                design.document(), LineComments.toggle(design.document().get(), selection));
    }
}
