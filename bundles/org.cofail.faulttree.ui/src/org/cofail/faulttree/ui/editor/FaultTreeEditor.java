package org.cofail.faulttree.ui.editor;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.eclipse.ui.texteditor.ITextEditor;

/** Two pages on one document: the tree with its groups, and the XML. */
public final class FaultTreeEditor extends MultiPageEditorPart {
  private final TextEditor source = new TextEditor();
  private Optional<TreePage> treePage = Optional.empty();

  @Override
  public void init(@Nullable IEditorSite site, @Nullable IEditorInput input)
      throws PartInitException {
    if (!(input instanceof IURIEditorInput located
        && located.getURI() != null
        && "file".equals(located.getURI().getScheme()))) {
      throw new PartInitException("The fault tree editor opens local files only.");
    }
    super.init(site, input);
    setPartName(located.getName());
  }

  @Override
  protected void createPages() {
    try {
      setPageText(addPage(source, getEditorInput()), "Source");
    } catch (PartInitException fault) {
      throw new IllegalStateException(fault);
    }
    TreePage page = new TreePage(getContainer(), getSite(), this::reveal);
    treePage = Optional.of(page);
    addPage(0, page.control());
    setPageText(0, "Tree");
    setActivePage(0);
    follow();
    // Save As, or a move in the workspace.
    source.addPropertyListener(
        (part, property) -> {
          if (property == PROP_INPUT) {
            setInputWithNotify(source.getEditorInput());
            setPartName(source.getEditorInput().getName());
            follow();
          }
        });
  }

  private void follow() {
    IURIEditorInput input = (IURIEditorInput) source.getEditorInput();
    treePage
        .orElseThrow()
        .follow(new ModelDocument(Path.of(input.getURI()), document()), new MissionTimes(input));
  }

  private void reveal(int line) {
    setActivePage(1);
    try {
      source.selectAndReveal(document().getLineOffset(line - 1), 0);
    } catch (BadLocationException pastTheEnd) {
      source.selectAndReveal(document().getLength(), 0);
    }
  }

  private IDocument document() {
    return source.getDocumentProvider().getDocument(source.getEditorInput());
  }

  TextEditor source() {
    return source;
  }

  @Override
  public void doSave(@Nullable IProgressMonitor monitor) {
    source.doSave(monitor);
  }

  @Override
  public void doSaveAs() {
    source.doSaveAs();
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  /** Search results and other text tools reach the source, whichever page is shown. */
  @Override
  @NonNullByDefault({})
  public <T> T getAdapter(Class<T> type) {
    return type == ITextEditor.class ? type.cast(source) : super.getAdapter(type);
  }
}
