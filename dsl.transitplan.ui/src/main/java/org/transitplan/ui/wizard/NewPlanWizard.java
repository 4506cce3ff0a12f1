package org.transitplan.ui.wizard;

import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.transitplan.ui.shared.Editors;

/** File, New, Plan File. */
public final class NewPlanWizard extends Wizard implements INewWizard {
  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("New Plan File");
    addPage(new NewPlanPage(selection));
  }

  @Override
  public boolean performFinish() {
    IFile file = ((NewPlanPage) getStartingPage()).createNewFile();
    if (file != null && file.getLocation() != null) {
      Editors.open(
          PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(),
          file.getLocation().toFile().toPath());
    }
    return file != null;
  }
}
