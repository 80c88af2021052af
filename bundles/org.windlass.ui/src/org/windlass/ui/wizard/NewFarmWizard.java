package org.windlass.ui.wizard;

import java.io.InputStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.windlass.ui.widgets.Icons;
import org.windlass.ui.workspace.Folders;
import org.windlass.ui.workspace.Opening;

/** Adds a file with a farm to a project. */
public final class NewFarmWizard extends Wizard implements INewWizard {
    private final FarmPage farm = new FarmPage();
    private WizardNewFileCreationPage place;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Farm");
        setDefaultPageImageDescriptor(Icons.named("banner"));
        IResource near = Folders.placeForNew(selection);
        place = new WizardNewFileCreationPage("place", new StructuredSelection(near)) {
            @Override
            protected InputStream getInitialContents() {
                return farm.content(
                        IPath.forPosix(getFileName()).removeFileExtension().lastSegment());
            }
        };
        place.setTitle("Farm");
        place.setDescription("Choose the folder and the name of the farm's file.");
        place.setFileExtension("windfarm");
        place.setFileName("farm.windfarm");
    }

    @Override
    public void addPages() {
        addPage(place);
        addPage(farm);
    }

    @Override
    public boolean performFinish() {
        IFile file = place.createNewFile();
        if (file != null) {
            Opening.after(
                    "Opening " + file.getName(), monitor -> file.getLocation().toPath());
        }
        return file != null;
    }
}
