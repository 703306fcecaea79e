package org.cofail.faulttree.ui.tables;

import java.util.Set;
import org.cofail.faulttree.ui.parts.Grid;
import org.cofail.faulttree.ui.session.Item;
import org.cofail.faulttree.ui.session.Selection;

/** Keeps a table's rows and the editor's selection alike, so that no action hits a hidden item. */
final class SelectionLink {
  private final Grid<Item> grid;
  private final Selection selection;

  /**
   * @param changed is told when other rows are selected
   */
  SelectionLink(Grid<Item> grid, Selection selection, Runnable changed) {
    this.grid = grid;
    this.selection = selection;
    grid.onSelect(
        items -> {
          selection.set(items);
          changed.run();
        });
    selection.addSelectionChangedListener(
        event -> {
          // A turn of the page empties the selection; the table keeps its rows for the way back.
          if (!selection.items().isEmpty() && differs() && grid.table().isVisible()) {
            grid.highlight(selection.items());
            changed.run();
          }
        });
  }

  private boolean differs() {
    return !Set.copyOf(grid.selected()).equals(Set.copyOf(selection.items()));
  }

  /** Follows a change of the rows, such as by a filter. */
  void rowsChanged() {
    if (differs()) {
      selection.set(grid.selected());
    }
  }
}
