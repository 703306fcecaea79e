package org.cofail.faulttree.ui.editor;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.MultiPageEditorActionBarContributor;
import org.eclipse.ui.texteditor.ITextEditor;

/** Connects the Edit and File menus. Undo, redo and revert work on every page. */
public final class MenuContributor extends MultiPageEditorActionBarContributor {
  private static final List<ActionFactory> OF_DOCUMENT =
      List.of(ActionFactory.UNDO, ActionFactory.REDO, ActionFactory.REVERT);
  private static final List<ActionFactory> OF_TEXT =
      List.of(
          ActionFactory.CUT,
          ActionFactory.COPY,
          ActionFactory.PASTE,
          ActionFactory.DELETE,
          ActionFactory.SELECT_ALL,
          ActionFactory.FIND);

  private @Nullable ITextEditor source;

  @Override
  public void setActiveEditor(@Nullable IEditorPart part) {
    source = part instanceof FaultTreeEditor editor ? editor.source() : null;
    super.setActiveEditor(part);
  }

  @Override
  public void setActivePage(@Nullable IEditorPart page) {
    connect(source, page);
  }

  /**
   * Changes what the menus act on, unless another editor has them by now.
   *
   * @param undoing whether undo, redo and revert are offered
   */
  void connect(FaultTreeEditor editor, boolean undoing, @Nullable IEditorPart page) {
    if (source == editor.source()) {
      connect(undoing ? source : null, page);
    }
  }

  private void connect(@Nullable ITextEditor document, @Nullable IEditorPart page) {
    setHandlers(OF_DOCUMENT, document);
    setHandlers(OF_TEXT, page instanceof ITextEditor text ? text : null);
    getActionBars().updateActionBars();
  }

  private void setHandlers(List<ActionFactory> actions, @Nullable ITextEditor editor) {
    for (ActionFactory action : actions) {
      getActionBars()
          .setGlobalActionHandler(
              action.getId(), editor == null ? null : editor.getAction(action.getId()));
    }
  }
}
