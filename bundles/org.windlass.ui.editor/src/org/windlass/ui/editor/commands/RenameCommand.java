package org.windlass.ui.editor.commands;

import java.nio.file.Files;
import java.util.List;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.IInputValidator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.DocumentChange;
import org.eclipse.ltk.core.refactoring.PerformChangeOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextChange;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.texteditor.ITextEditor;
import org.windlass.dsl.ide.Snapshot;
import org.windlass.dsl.ide.Span;
import org.windlass.dsl.ide.navigation.Outline;
import org.windlass.dsl.ide.navigation.Rename;
import org.windlass.model.Named;
import org.windlass.ui.editor.Editors;
import org.windlass.ui.editor.LiveDesign;
import org.windlass.ui.editor.TextChanges;

/** Renames the element at the caret in all files, as one change that can be undone. */
public final class RenameCommand extends DesignCommand {
    private static final String TITLE = "Rename";
    private static final IInputValidator FILLED = name -> name.isBlank() ? "" : null;

    /** Either the changes, or why there are none. */
    private record Plan(List<Rename.FileChange> changes, String refusal) {}

    @Override
    void run(ITextEditor editor, LiveDesign design, Span selection) throws ExecutionException {
        Snapshot snapshot = design.current();
        Shell shell = editor.getSite().getShell();
        try {
            Named target = Rename.subject(snapshot, selection.offset()).target();
            String prompt = "New name for " + Outline.noun(target) + " " + target.getName() + ", in all files:";
            InputDialog dialog = new InputDialog(shell, TITLE, prompt, target.getName(), FILLED);
            while (dialog.open() == Window.OK && !dialog.getValue().equals(target.getName())) {
                String name = dialog.getValue();
                Plan plan = inBackground(() -> plan(snapshot, selection.offset(), name));
                if (plan.refusal == null) {
                    perform(editor, plan.changes);
                    return;
                }
                dialog = new InputDialog(shell, TITLE, plan.refusal + "\n\n" + prompt, name, FILLED);
            }
        } catch (Rename.Refusal refusal) {
            decline(editor, refusal.getMessage());
        } catch (CoreException e) {
            MessageDialog.openError(shell, TITLE, e.getMessage());
        }
    }

    private static Plan plan(Snapshot snapshot, int caret, String name) {
        try {
            return new Plan(Rename.plan(LiveDesign.sources(), snapshot, caret, name), null);
        } catch (Rename.Refusal refusal) {
            return new Plan(List.of(), refusal.getMessage());
        }
    }

    private static void perform(ITextEditor editor, List<Rename.FileChange> files) throws CoreException {
        IWorkbenchPage page = editor.getSite().getPage();
        CompositeChange all = new CompositeChange(TITLE);
        for (Rename.FileChange file : files) {
            all.add(change(page, file));
        }
        page.activate(editor);
        all.initializeValidationData(new NullProgressMonitor());
        PerformChangeOperation operation = new PerformChangeOperation(all);
        operation.setUndoManager(RefactoringCore.getUndoManager(), TITLE);
        ResourcesPlugin.getWorkspace().run(operation, null);
        if (!operation.changeExecuted()) {
            throw failure(operation.getValidationStatus().getMessageMatchingSeverity(RefactoringStatus.FATAL));
        }
    }

    /** A file of the workspace is saved unless it had unsaved changes. Any other is opened, and left for the engineer to save. */
    private static TextChange change(IWorkbenchPage page, Rename.FileChange file) throws CoreException {
        String name = file.file().getFileName().toString();
        if (!Files.isWritable(file.file())) {
            throw failure(name + " is read-only. Make it writable, and rename again.");
        }
        List<IFile> members = Editors.workspaceFiles(file.file());
        TextChange change;
        if (members.isEmpty()) {
            change = new DocumentChange(
                    name,
                    LiveDesign.of(Editors.open(page, file.file())).orElseThrow().document());
        } else {
            members.get(0).refreshLocal(IResource.DEPTH_ZERO, null);
            change = new TextFileChange(name, members.get(0));
        }
        if (!change.getCurrentContent(new NullProgressMonitor()).equals(file.text())) {
            throw failure(name + " has changed meanwhile. Rename again.");
        }
        change.setEdit(TextChanges.toTextEdit(file.edits()));
        return change;
    }

    private static CoreException failure(String reason) {
        return new CoreException(Status.error("Nothing was renamed. " + reason));
    }
}
