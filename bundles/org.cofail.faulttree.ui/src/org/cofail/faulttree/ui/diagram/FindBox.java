package org.cofail.faulttree.ui.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Model;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Finds events by a part of their name or label. Enter goes to the next. */
final class FindBox {
  final Text text;
  private final Diagram diagram;
  private final Consumer<String> status;
  private int shown = -1;

  FindBox(Composite parent, Diagram diagram, Consumer<String> status) {
    this.diagram = diagram;
    this.status = status;
    text = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH);
    text.setData("id", "find");
    text.setMessage("Find name or label");
    GridDataFactory.swtDefaults().hint(170, SWT.DEFAULT).applyTo(text);
    text.addListener(SWT.Modify, event -> shown = -1);
    text.addListener(SWT.DefaultSelection, event -> next());
    text.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ESC) {
            diagram.viewport.canvas.setFocus();
          }
        });
  }

  private void next() {
    String wanted = text.getText().strip().toLowerCase(Locale.ROOT);
    if (wanted.isEmpty() || diagram.session.snapshot().isEmpty()) {
      return;
    }
    Model model = diagram.session.snapshot().get().model();
    List<String> found =
        model.events().values().stream()
            .filter(
                event ->
                    (event.id() + "\n" + model.labelOf(event))
                        .toLowerCase(Locale.ROOT)
                        .contains(wanted))
            .map(Event::id)
            .sorted(Comparator.comparing(id -> !id.equalsIgnoreCase(wanted)))
            .toList();
    if (found.isEmpty()) {
      status.accept("Nothing matches.");
      return;
    }
    shown = (shown + 1) % found.size();
    boolean drawn = diagram.reveal(found.get(shown));
    status.accept(
        (diagram.isDrilled() ? "Not at the top event. " : "")
            + (shown + 1)
            + " of "
            + found.size()
            + ": "
            + found.get(shown)
            + (drawn ? "" : ", which no gate uses"));
  }
}
