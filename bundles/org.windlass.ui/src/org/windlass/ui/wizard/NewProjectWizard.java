package org.windlass.ui.wizard;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.windlass.ui.widgets.Icons;
import org.windlass.ui.workspace.Opening;

/** Makes a project with a first farm in it. */
public final class NewProjectWizard extends Wizard implements INewWizard {
    private final WizardNewProjectCreationPage place = new WizardNewProjectCreationPage("place");
    private final FarmPage farm = new FarmPage();

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Windlass Project");
        setDefaultPageImageDescriptor(Icons.named("banner"));
        place.setTitle("Windlass Project");
        place.setDescription(
                "A folder for a farm, its catalogs and its results. It starts with a farm that is ready to run.");
    }

    @Override
    public void addPages() {
        addPage(place);
        addPage(farm);
    }

    @Override
    public boolean performFinish() {
        IProject project = place.getProjectHandle();
        IProjectDescription description = project.getWorkspace().newProjectDescription(project.getName());
        description.setLocationURI(place.useDefaults() ? null : place.getLocationURI());
        Opening.after("Creating " + project.getName(), monitor -> {
            project.create(description, monitor);
            project.open(monitor);
            IFile file = project.getFile(project.getName() + ".windfarm");
            if (!file.exists()) {
                file.create(farm.content(project.getName()), false, monitor);
            }
            return file.getLocation().toPath();
        });
        return true;
    }
}
