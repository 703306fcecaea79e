package org.cofail.faulttree.ui.session;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;

/** The editor's one selection, which its pages and the outline set, and the workbench follows. */
public final class Selection implements ISelectionProvider {
  private final Set<ISelectionChangedListener> listeners = new LinkedHashSet<>();
  private List<Item> items = List.of();

  /** What is selected. */
  public List<Item> items() {
    return items;
  }

  /** The selected item, if there is just one. */
  public Optional<Item> single() {
    return items.size() == 1 ? Optional.of(items.get(0)) : Optional.empty();
  }

  /** Selects these, and tells the listeners even if they were selected before. */
  public void set(List<Item> selected) {
    items = List.copyOf(selected);
    SelectionChangedEvent event = new SelectionChangedEvent(this, getSelection());
    List.copyOf(listeners).forEach(listener -> listener.selectionChanged(event));
  }

  @Override
  public ISelection getSelection() {
    return new StructuredSelection(items);
  }

  @Override
  public void setSelection(@Nullable ISelection selection) {
    if (selection instanceof IStructuredSelection structured) {
      set(
          Stream.of(structured.toArray())
              .filter(Item.class::isInstance)
              .map(Item.class::cast)
              .toList());
    }
  }

  @Override
  public void addSelectionChangedListener(@Nullable ISelectionChangedListener listener) {
    listeners.add(Objects.requireNonNull(listener));
  }

  @Override
  public void removeSelectionChangedListener(@Nullable ISelectionChangedListener listener) {
    listeners.remove(listener);
  }
}
