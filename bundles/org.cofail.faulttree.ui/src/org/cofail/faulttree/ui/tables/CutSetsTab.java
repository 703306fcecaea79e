package org.cofail.faulttree.ui.tables;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofail.faulttree.analysis.Analysis;
import org.cofail.faulttree.analysis.CutSets;
import org.cofail.faulttree.ui.parts.Grid;
import org.cofail.faulttree.ui.parts.Navigator;
import org.cofail.faulttree.ui.session.Session;
import org.eclipse.swt.widgets.Composite;

/** The most probable minimal cut sets. The selected one is marked in the diagram. */
final class CutSetsTab extends ResultTab {
  private final Grid<CutSets.CutSet> grid;
  private double top;

  CutSetsTab(Composite parent, Session session, Navigator navigator) {
    super(parent, session, session.results().cutSets());
    grid = new Grid<>(area, "cut-sets", CutSets.CutSet::events);
    grid.number("Probability", set -> Optional.of(set.probability()));
    grid.number("Over top event", set -> Optional.of(set.probability() / top))
        .getColumn()
        .setToolTipText("Cut sets overlap, so these can sum to more than 1");
    grid.count("Order", set -> set.events().size());
    grid.text(
        "Events; [a b] is one common-cause failure of a and b",
        70,
        set -> String.join(", ", set.events()));
    grid.onSelect(
        sets ->
            session
                .results()
                .mark(sets.stream().flatMap(CutSetsTab::failed).collect(Collectors.toSet())));
    grid.onOpen(set -> navigator.showDiagram());
    grid.enableCopy();
  }

  private static Stream<String> failed(CutSets.CutSet set) {
    return set.events().stream()
        .flatMap(event -> Stream.of(event.split("[\\[\\] ]")))
        .filter(name -> !name.isEmpty());
  }

  @Override
  void show(Optional<Analysis> analysis) {
    top = analysis.map(Analysis::probability).orElse(Double.NaN);
    grid.show(analysis.flatMap(Analysis::cutSets).map(CutSets::mostProbable).orElse(List.of()));
  }

  @Override
  String summary(Analysis analysis) {
    return analysis.cutSets().map(CutSetsTab::counts).orElse("");
  }

  private static String counts(CutSets sets) {
    String orders =
        IntStream.range(0, sets.byOrder().size())
            .filter(i -> sets.byOrder().get(i).signum() > 0)
            .mapToObj(
                i -> String.format(Locale.ROOT, "%,d of order %d", sets.byOrder().get(i), i + 1))
            .collect(Collectors.joining("; "));
    boolean all = sets.count().equals(BigInteger.valueOf(sets.mostProbable().size()));
    return String.format(Locale.ROOT, "Minimal cut sets: %,d", sets.count())
        + (orders.isEmpty() ? "." : " (" + orders + ").")
        + (all ? "" : " The " + sets.mostProbable().size() + " most probable are listed.")
        + " Double-click one to see it in the diagram.";
  }
}
