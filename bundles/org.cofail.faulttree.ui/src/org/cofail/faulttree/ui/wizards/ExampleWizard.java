package org.cofail.faulttree.ui.wizards;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cofail.faulttree.ui.ExampleProject;
import org.cofail.faulttree.ui.parts.Layouts;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** Copies the example project into the workspace, and opens its tree. */
public final class ExampleWizard extends BasicNewResourceWizard {
  @Override
  public void addPages() {
    setWindowTitle("New Example");
    setNeedsProgressMonitor(true);
    WizardPage page =
        new WizardPage("example", "Cofail Example", null) {
          @Override
          public void createControl(@Nullable Composite parent) {
            Composite area = new Composite(parent, SWT.NONE);
            GridLayoutFactory.swtDefaults().applyTo(area);
            Label text = Layouts.wrappingLabel(area, "example");
            GridDataFactory.fillDefaults().grab(true, false).hint(420, SWT.DEFAULT).applyTo(text);
            text.setText(
                "The project cofail-example has two made-up fault trees, for emergency power and for control rods, and"
                    + " published failure records to fill them from. Its README names the sources.\n\n"
                    + "If the project is there already, it is opened and left as it is.");
            setControl(area);
          }
        };
    page.setDescription("Fault trees with failure records.");
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    List<IFile> model = new ArrayList<>();
    try {
      getContainer()
          .run(
              true,
              false,
              monitor -> {
                try {
                  model.add(ExampleProject.install(SubMonitor.convert(monitor)));
                } catch (CoreException fault) {
                  throw new InvocationTargetException(fault);
                }
              });
    } catch (InvocationTargetException | InterruptedException fault) {
      ((WizardPage) getStartingPage())
          .setErrorMessage(Objects.requireNonNullElse(fault.getCause(), fault).getMessage());
      return false;
    }
    return NewModelWizard.open(model.get(0), getWorkbench().getActiveWorkbenchWindow());
  }
}
