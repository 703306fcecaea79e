package org.cofail.faulttree.ui.tables;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.cofail.faulttree.CcfGroup;
import org.cofail.faulttree.analysis.Analysis;
import org.cofail.faulttree.analysis.GroupImportance;
import org.cofail.faulttree.analysis.Importances;
import org.cofail.faulttree.ui.edit.EditActions;
import org.cofail.faulttree.ui.edit.GroupForms;
import org.cofail.faulttree.ui.parts.Grid;
import org.cofail.faulttree.ui.parts.Layouts;
import org.cofail.faulttree.ui.parts.Navigator;
import org.cofail.faulttree.ui.parts.Page;
import org.cofail.faulttree.ui.parts.Verb;
import org.cofail.faulttree.ui.parts.Verbs;
import org.cofail.faulttree.ui.session.Finding;
import org.cofail.faulttree.ui.session.Item;
import org.cofail.faulttree.ui.session.ItemText;
import org.cofail.faulttree.ui.session.Results;
import org.cofail.faulttree.ui.session.Session;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The common-cause groups, and beside them the selected one in full. */
public final class GroupsPage implements Page {
  private final Session session;
  private final Composite page;
  private final Grid<Item> grid;
  private final SelectionLink link;
  private final GroupDetails details;
  private final Label note;
  private Map<String, GroupImportance> importance = Map.of();
  private Set<String> stale = Set.of();

  /** Builds the page. */
  public GroupsPage(Composite parent, Session session, Navigator navigator) {
    this.session = session;
    page = Layouts.page(parent);
    Composite strip = Layouts.row(page, 6);
    SashForm sash = new SashForm(page, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    grid = new Grid<>(sash, "groups", item -> item);
    grid.table().setLayoutData(null);
    grid.text("Group", 12, Item::id);
    grid.count("Size", item -> item.group().map(CcfGroup::size).orElse(0));
    grid.number(
            "CCF share",
            item ->
                Optional.ofNullable(importance.get(item.id()))
                    .map(GroupImportance::commonCauseShare))
        .getColumn()
        .setToolTipText("The part of the top event that goes if no two members can fail together");
    grid.text("Origin", 7, this::origin);
    details = new GroupDetails(sash, session);
    sash.setWeights(42, 58);
    link = new SelectionLink(grid, session.selection(), this::showDetails);

    Verbs verbs = new Verbs(session);
    EditActions edits = new EditActions(session, verbs, navigator, gate -> {});
    GroupForms forms = new GroupForms(session);
    BooleanSupplier oneGroup = () -> session.isSettled() && selected().isPresent();
    Verb members = verbs.add("Members...", oneGroup, () -> forms.members(selected().orElseThrow()));
    Verb factors = verbs.add("Factors...", oneGroup, () -> forms.factors(selected().orElseThrow()));
    edits.estimate.button(strip);
    factors.button(strip);
    members.button(strip);
    edits.newGroup.button(strip);
    note = Layouts.stretchingLabel(strip, "groups-note");
    grid.onOpen(item -> edits.estimate.run());
    edits.bindKeys(grid.table());
    verbs.attachMenu(
        grid.table(),
        "groups",
        menu -> {
          grid.fillMenu(menu);
          Verbs.group(menu, factors, members);
          edits.fillItemMenu(menu);
        });
    grid.enableCopy();
  }

  /** In a word; the details have the rest. */
  private String origin(Item item) {
    boolean old =
        item.group()
            .filter(group -> group.members().stream().anyMatch(stale::contains))
            .isPresent();
    return old ? "STALE" : ItemText.of(item).origin().equals("typed") ? "typed" : "estimated";
  }

  private Optional<CcfGroup> selected() {
    List<Item> items = grid.selected();
    return items.size() == 1 ? items.get(0).group() : Optional.empty();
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
    List<Item> groups =
        session.snapshot().stream()
            .flatMap(read -> read.model().groups().keySet().stream())
            .map(id -> Item.of(session, Item.Sort.GROUP, id))
            .toList();
    Results results = session.results();
    Optional<Importances> found =
        groups.isEmpty()
            ? Optional.empty()
            : results.importance().get().flatMap(Analysis::importance);
    importance =
        found.stream()
            .flatMap(all -> all.groups().stream())
            .collect(Collectors.toMap(group -> group.importance().id(), group -> group));
    stale = Finding.staleEvents(session);
    grid.show(groups);
    if (grid.selected().isEmpty() && !groups.isEmpty()) {
      grid.select(groups.get(0));
    }
    link.rowsChanged();
    Layouts.setText(
        note,
        groups.isEmpty()
            ? "The model has no CCF group."
            : found.isPresent() ? "" : "No shares yet: " + results.absence(results.importance()));
    showDetails();
  }

  private void showDetails() {
    details.show(
        selected(), selected().flatMap(group -> Optional.ofNullable(importance.get(group.id()))));
  }

  /** Selects a group's row. */
  public void reveal(Item group) {
    grid.select(group);
  }
}
