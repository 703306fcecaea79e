package org.cofail.faulttree.ui.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.cofail.faulttree.analysis.Analysis;
import org.cofail.faulttree.analysis.Importance;
import org.cofail.faulttree.ui.parts.Grid;
import org.cofail.faulttree.ui.parts.Navigator;
import org.cofail.faulttree.ui.session.Item;
import org.cofail.faulttree.ui.session.ItemText;
import org.cofail.faulttree.ui.session.Session;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableColumn;

/** How much the top event depends on each event and group. */
final class ImportanceTab extends ResultTab {
  private record Row(Item item, Importance importance) {}

  private final Grid<Row> grid;

  ImportanceTab(Composite parent, Session session, Navigator navigator) {
    super(parent, session, session.results().importance());
    grid = new Grid<>(area, "importance", Row::item);
    grid.text("Name", 14, row -> row.item().id());
    grid.text("Kind", 9, row -> ItemText.of(row.item()).kind());
    measure("p", Importance::probability)
        .setToolTipText(
            "For a member, that any of its CCF events occurs; for a group, that any member fails");
    measure("Criticality", Importance::criticality);
    measure("Diagnostic", Importance::diagnostic);
    measure("Birnbaum", Importance::birnbaum);
    measure("RAW", Importance::raw);
    measure("RRW", Importance::rrw);
    grid.onSelect(rows -> session.selection().set(rows.stream().map(Row::item).toList()));
    grid.onOpen(row -> navigator.show(row.item()));
    grid.enableCopy();
  }

  private TableColumn measure(String name, ToDoubleFunction<Importance> measure) {
    return grid.number(name, row -> Optional.of(measure.applyAsDouble(row.importance())))
        .getColumn();
  }

  @Override
  void show(Optional<Analysis> analysis) {
    List<Row> rows = new ArrayList<>();
    analysis
        .flatMap(Analysis::importance)
        .ifPresent(
            all -> {
              all.groups().forEach(group -> rows.add(row(Item.Sort.GROUP, group.importance())));
              all.events().forEach(event -> rows.add(row(Item.Sort.EVENT, event)));
            });
    rows.sort(Comparator.comparingDouble(row -> -row.importance().criticality()));
    grid.show(rows);
  }

  private Row row(Item.Sort sort, Importance importance) {
    return new Row(Item.of(session, sort, importance.id()), importance);
  }

  @Override
  String summary(Analysis analysis) {
    return "P is the top event's probability; P1 and P0 are the same with the event failed and working. Criticality = (P - P0) / P."
        + " Diagnostic = the chance of the event given the top. Birnbaum = P1 - P0. RAW = P1 / P. RRW = P / P0.";
  }
}
