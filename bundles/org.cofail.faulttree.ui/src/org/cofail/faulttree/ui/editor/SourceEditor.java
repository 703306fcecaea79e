package org.cofail.faulttree.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cofail.faulttree.ui.session.Finding;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.editors.text.TextEditor;

/** The XML. It also does the editor's saving, reverting and watching of the file on disk. */
final class SourceEditor extends TextEditor {
  private static final String ERROR = "org.eclipse.ui.workbench.texteditor.error";
  private static final String WARNING = "org.eclipse.ui.workbench.texteditor.warning";

  private final IEditorPart outer;
  private Annotation[] annotations = {};

  SourceEditor(IEditorPart outer) {
    this.outer = outer;
  }

  IDocument document() {
    return getDocumentProvider().getDocument(getEditorInput());
  }

  /** The workbench knows only the outer editor. */
  @Override
  public void close(boolean save) {
    PlatformUI.getWorkbench()
        .getDisplay()
        .asyncExec(
            () -> {
              // Deleting a file also has the workbench close its editors.
              IWorkbenchPage page = outer.getSite().getPage();
              if (page != null) {
                page.closeEditor(outer, save);
              }
            });
  }

  private IRegion region(int line) {
    try {
      return document().getLineInformation(line - 1);
    } catch (BadLocationException pastTheEnd) {
      return new Region(document().getLength(), 0);
    }
  }

  void showLine(int line) {
    selectAndReveal(region(line).getOffset(), 0);
  }

  /** Marks lines of a file outside the workspace, which can have no markers. */
  void annotate(List<Finding> findings) {
    if (getDocumentProvider().getAnnotationModel(getEditorInput())
        instanceof IAnnotationModelExtension model) {
      Map<Annotation, Position> added = new HashMap<>();
      for (Finding finding : findings) {
        IRegion line = region(finding.place().line());
        added.put(
            new Annotation(finding.error() ? ERROR : WARNING, false, finding.message()),
            new Position(line.getOffset(), line.getLength()));
      }
      model.replaceAnnotations(annotations, added);
      annotations = added.keySet().toArray(Annotation[]::new);
    }
  }
}
