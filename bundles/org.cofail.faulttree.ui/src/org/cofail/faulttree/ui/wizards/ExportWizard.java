package org.cofail.faulttree.ui.wizards;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Progress;
import org.cofail.estimation.RefusalException;
import org.cofail.estimation.ui.widgets.MonitorProgress;
import org.cofail.faulttree.analysis.LimitException;
import org.cofail.faulttree.ui.editor.FaultTreeEditor;
import org.cofail.faulttree.ui.session.Snapshot;
import org.cofail.faulttree.xml.ModelException;
import org.cofail.faulttree.xml.SafeWriter;
import org.cofail.fill.Origin;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;

/** Writes a report, a picture or the CCF events of the model in an editor, saved or not. */
public final class ExportWizard extends Wizard implements IExportWizard {
  private Optional<FaultTreeEditor> editor = Optional.empty();

  /** Opens the wizard for an editor. */
  public static void open(FaultTreeEditor editor) {
    ExportWizard wizard = new ExportWizard();
    wizard.editor = Optional.of(editor);
    new WizardDialog(editor.getSite().getShell(), wizard).open();
  }

  @Override
  public void init(@Nullable IWorkbench workbench, @Nullable IStructuredSelection selection) {
    if (PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage().getActiveEditor()
        instanceof FaultTreeEditor active) {
      editor = Optional.of(active);
    }
  }

  @Override
  public void addPages() {
    setWindowTitle("Export");
    setNeedsProgressMonitor(true);
    addPage(new ExportPage(editor.map(open -> open.session().source().path())));
  }

  @Override
  public boolean performFinish() {
    ExportPage page = (ExportPage) getStartingPage();
    try {
      return export(page.kind(), page.file(), editor.orElseThrow());
    } catch (InterruptedException | CancellationException cancelled) {
      return false;
    } catch (InvocationTargetException wrapped) {
      return explain(page, wrapped.getTargetException());
    } catch (RefusalException | InvalidPathException refusal) {
      return explain(page, refusal);
    }
  }

  private boolean export(ExportKind kind, Path file, FaultTreeEditor from)
      throws InvocationTargetException, InterruptedException {
    Snapshot read =
        from.session()
            .current()
            .orElseThrow(
                () -> new InvalidInputException("The model cannot be read, or is being read."));
    if (Origin.inputsOf(read.model()).stream()
        .anyMatch(used -> SafeWriter.isSameFile(used, file))) {
      throw new InvalidInputException(
          "That file is a part of the model, or holds its records. Choose another name.");
    }
    if (Files.exists(file)
        && !MessageDialog.openQuestion(
            getShell(), "Export", ("Replace " + file + "?").replace("&", "&&"))) {
      return false;
    }
    Function<Progress, ExportKind.Output> work = kind.prepare(from, read, file);
    List<String> warnings = new ArrayList<>();
    getContainer()
        .run(
            true,
            true,
            monitor -> {
              ExportKind.Output output =
                  work.apply(new MonitorProgress(SubMonitor.convert(monitor), "Exporting"));
              SafeWriter.save(output.bytes(), file);
              warnings.addAll(output.warnings());
              showInWorkspace(file);
            });
    if (!warnings.isEmpty()) {
      MessageDialog.openWarning(
          getShell(),
          "Exported, with Warnings",
          from.session().source().shortened(String.join("\n\n", warnings)).replace("&", "&&"));
    }
    return true;
  }

  private static void showInWorkspace(Path file) throws InvocationTargetException {
    for (IFile twin :
        ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri())) {
      try {
        twin.refreshLocal(IResource.DEPTH_ZERO, null);
      } catch (CoreException fault) {
        throw new InvocationTargetException(fault);
      }
    }
  }

  private static boolean explain(ExportPage page, Throwable cause) {
    if (cause instanceof RefusalException
        || cause instanceof ModelException
        || cause instanceof LimitException
        || cause instanceof InvalidPathException) {
      page.setErrorMessage(cause.getMessage());
    } else if (!(cause instanceof CancellationException)) {
      StatusManager.getManager()
          .handle(Status.error("The export failed", cause), StatusManager.SHOW | StatusManager.LOG);
    }
    return false;
  }
}
