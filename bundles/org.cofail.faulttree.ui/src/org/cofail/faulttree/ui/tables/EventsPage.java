package org.cofail.faulttree.ui.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.ui.edit.EditActions;
import org.cofail.faulttree.ui.edit.Forms;
import org.cofail.faulttree.ui.parts.Grid;
import org.cofail.faulttree.ui.parts.Layouts;
import org.cofail.faulttree.ui.parts.Navigator;
import org.cofail.faulttree.ui.parts.Page;
import org.cofail.faulttree.ui.parts.Verb;
import org.cofail.faulttree.ui.parts.Verbs;
import org.cofail.faulttree.ui.session.Finding;
import org.cofail.faulttree.ui.session.Item;
import org.cofail.faulttree.ui.session.ItemText;
import org.cofail.faulttree.ui.session.Session;
import org.cofail.faulttree.ui.session.Snapshot;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;

/** Every basic event, house event and parameter, with its value and where that comes from. */
public final class EventsPage implements Page {

  private final Session session;
  private final Composite page;
  private final Text filter;
  private final Label count;
  private final Grid<Item> grid;
  private final SelectionLink link;
  private final Map<Item, ItemText> texts = new HashMap<>();
  private Optional<Snapshot> listed = Optional.empty();
  private List<Item> all = List.of();
  private Set<String> stale = Set.of();

  /** Builds the page. */
  public EventsPage(Composite parent, Session session, Navigator navigator) {
    this.session = session;
    page = Layouts.page(parent);
    Composite strip = Layouts.row(page, 6);
    filter = new Text(strip, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    filter.setData("id", "filter");
    filter.setMessage("Filter");
    GridDataFactory.swtDefaults().hint(200, SWT.DEFAULT).applyTo(filter);
    filter.addListener(SWT.Modify, event -> list());
    count = Layouts.stretchingLabel(strip, "event-count");

    grid = new Grid<>(page, "events", item -> item);
    grid.text("Name", 14, Item::id);
    grid.text("Kind", 9, item -> text(item).kind());
    grid.number("Value", item -> session.isReading() ? Optional.empty() : text(item).value());
    grid.text(
        "Origin",
        26,
        item ->
            (item.sort() == Item.Sort.EVENT && stale.contains(item.id()) ? "STALE: " : "")
                + text(item).origin());
    grid.text("Label", 24, item -> text(item).label());
    grid.text("Expression", 32, item -> text(item).expression());
    link = new SelectionLink(grid, session.selection(), () -> {});

    Verbs verbs = new Verbs(session);
    EditActions edits = new EditActions(session, verbs, navigator, gate -> {});
    grid.onOpen(item -> edits.edit.run());
    edits.bindKeys(grid.table());
    verbs.bind(
        grid.table(),
        IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE,
        verbs.add("Filter", () -> true, filter::setFocus));
    Verb inDiagram =
        verbs.add(
            "Show in Diagram",
            () -> session.selection().single().flatMap(Item::event).isPresent(),
            () -> navigator.show(session.selection().items().get(0)));
    verbs.attachMenu(
        grid.table(),
        "events",
        menu -> {
          grid.fillMenu(menu);
          edits.fillItemMenu(menu);
          menu.add(inDiagram);
        });
    grid.enableCopy();
    edits.edit.button(strip);
    verbs
        .add(
            "New Parameter...",
            session::isSettled,
            () ->
                new Forms(session)
                    .addParameter(name -> reveal(Item.of(session, Item.Sort.PARAMETER, name))))
        .button(strip);
    edits.newGroup.button(strip);
    edits.estimate.button(strip);
  }

  private ItemText text(Item item) {
    return texts.computeIfAbsent(item, ItemText::of);
  }

  @Override
  public Control control() {
    return page;
  }

  @Override
  public void setFocus() {
    grid.table().setFocus();
    session.selection().set(grid.selected());
  }

  @Override
  public void update() {
    if (!listed.equals(session.snapshot())) {
      listed = session.snapshot();
      texts.clear();
      all = listed.map(read -> items(read.model())).orElse(List.of());
    }
    stale = Finding.staleEvents(session);
    list();
  }

  private List<Item> items(Model model) {
    return Stream.concat(
            model.events().values().stream()
                .filter(event -> !(event instanceof Event.Gate))
                .map(event -> Item.of(session, Item.Sort.EVENT, event.id())),
            model.parameters().keySet().stream()
                .map(id -> Item.of(session, Item.Sort.PARAMETER, id)))
        .toList();
  }

  private void list() {
    String wanted = filter.getText().strip().toLowerCase(Locale.ROOT);
    List<Item> shown =
        wanted.isEmpty() ? all : all.stream().filter(item -> words(item).contains(wanted)).toList();
    grid.show(shown);
    link.rowsChanged();
    Layouts.setText(
        count, wanted.isEmpty() ? all.size() + " in all" : shown.size() + " of " + all.size());
  }

  private String words(Item item) {
    ItemText text = text(item);
    return String.join("\n", item.id(), text.kind(), text.label(), text.expression(), text.origin())
        .toLowerCase(Locale.ROOT);
  }

  /** Selects an item's row. */
  public void reveal(Item item) {
    filter.setText("");
    grid.select(Item.of(session, item.sort(), item.id()));
  }
}
