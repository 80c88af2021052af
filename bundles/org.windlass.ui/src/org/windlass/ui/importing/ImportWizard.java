package org.windlass.ui.importing;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.windlass.ui.widgets.Icons;
import org.windlass.ui.workspace.Opening;

/** Makes a design of another tool's file, as the {@code import} command does, and opens it. */
public final class ImportWizard extends Wizard implements IImportWizard {
    private final ImportPage page = new ImportPage();

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("Import");
        setDefaultPageImageDescriptor(Icons.named("banner"));
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        if (!page.write()) {
            return false;
        }
        Opening.inPlace(page.target());
        return true;
    }

    /** File > Import Wind Farm. */
    public static final class Handler extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) {
            Opening.wizard(new ImportWizard());
            return null;
        }
    }
}
