package org.windlass.ui.editor.commands;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.windlass.dsl.ide.Span;
import org.windlass.ui.editor.Editors;
import org.windlass.ui.editor.LiveDesign;
import org.windlass.ui.editor.TextChanges;

/** A command on the design in the active editor. */
abstract class DesignCommand extends AbstractHandler {

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        Optional<ITextEditor> editor = Editors.textEditor(HandlerUtil.getActiveEditor(event));
        Optional<LiveDesign> design =
                editor.flatMap(found -> changesText() ? TextChanges.editable(found) : LiveDesign.of(found));
        if (design.isPresent()
                && editor.get().getSelectionProvider().getSelection() instanceof ITextSelection selection) {
            run(editor.get(), design.get(), new Span(selection.getOffset(), selection.getLength()));
        }
        return null;
    }

    boolean changesText() {
        return true;
    }

    abstract void run(ITextEditor editor, LiveDesign design, Span selection) throws ExecutionException;

    /** Says in the status line why nothing was done. */
    static void decline(ITextEditor editor, String reason) {
        Optional.ofNullable(editor.getAdapter(IEditorStatusLine.class))
                .ifPresent(line -> line.setMessage(true, reason, null));
    }

    /** Does slow work off the UI thread, and waits for it while the window stays alive. */
    static <T> T inBackground(Supplier<T> work) throws ExecutionException {
        AtomicReference<T> result = new AtomicReference<>();
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> result.set(work.get()));
            return result.get();
        } catch (InvocationTargetException | InterruptedException e) {
            throw new ExecutionException("The search through the files failed.", e);
        }
    }
}
