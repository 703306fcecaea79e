package org.cofail.faulttree.report;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofail.estimation.Messages;
import org.cofail.estimation.plot.Plot;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.analysis.Analysis;
import org.cofail.faulttree.analysis.CutSets;
import org.cofail.faulttree.analysis.GroupImportance;
import org.cofail.faulttree.analysis.Importance;
import org.cofail.faulttree.analysis.Importances;
import org.cofail.faulttree.analysis.Uncertainty;
import org.cofail.fill.Origin;
import org.cofail.report.Cell;
import org.cofail.report.Html;
import org.cofail.report.Sheet;

/** The table of all top events, and the chapter on one of them. */
final class TopSections {
  private final Model model;
  private final ReportPlan plan;
  private final TopAnalysis tops;
  private final List<Origin> stale;

  TopSections(Model model, ReportPlan plan, TopAnalysis tops, List<Origin> stale) {
    this.model = model;
    this.plan = plan;
    this.tops = tops;
    this.stale = stale;
  }

  String summary() {
    List<List<Cell>> rows = new ArrayList<>();
    for (TopResult top : tops.all) {
      Optional<Uncertainty> spread = top.spread();
      rows.add(
          List.of(
              Cell.of(top.gate().id()),
              Cell.of(top.gate().declaration().label()),
              top.analysis().map(found -> Cell.of(found.probability())).orElse(Cell.EMPTY),
              Cell.of(
                  top.analysis()
                      .map(found -> found.exact() ? "exact" : "upper bound")
                      .orElse("not quantified")),
              top.analysis()
                  .flatMap(Analysis::bounds)
                  .map(bounds -> Cell.of(bounds.lower()))
                  .orElse(Cell.EMPTY),
              spread.map(trials -> Cell.of(trials.mean())).orElse(Cell.EMPTY),
              spread.map(trials -> Cell.of(trials.quantile(0.05))).orElse(Cell.EMPTY),
              spread.map(trials -> Cell.of(trials.quantile(0.95))).orElse(Cell.EMPTY),
              Layout.percent(top.commonCauseShare().orElse(Double.NaN)),
              Cell.of(stale.stream().anyMatch(top::restsOn) ? "STALE" : "")));
    }
    String limit =
        tops.all.size() > TopAnalysis.MOST_DETAILED && plan.gates().isEmpty()
            ? Html.note(
                "Only the "
                    + tops.detailed.size()
                    + " largest of these "
                    + tops.all.size()
                    + " are studied further. Name other gates to get a report on them.")
            : "";
    return Layout.table(
            List.of(
                "top event",
                "label",
                "probability",
                "method",
                "lower bound",
                "mean",
                "5%",
                "95%",
                "common cause",
                "inputs"),
            rows)
        + Html.note(
            "The probability is a point value, with each uncertain input at its mean."
                + (tops.all.stream().anyMatch(top -> top.spread().isPresent())
                    ? " The mean and the percentiles are those of the uncertainty analysis."
                    : "")
                + (tops.all.stream().anyMatch(top -> top.commonCauseShare().isPresent())
                    ? " Common cause is the share of the probability that goes when no event fails two or more members of a group."
                    : ""))
        + limit
        + (model.files().stream()
                .anyMatch(file -> file.root().child("define-event-tree").isPresent())
            ? Html.note(
                "The model's event trees are not quantified. Each gate is taken by itself, with house events as they are defined.")
            : "");
  }

  String chapter(TopResult top) {
    Analysis analysis = top.analysis().orElseThrow();
    Map<String, String> facts = new LinkedHashMap<>();
    if (!top.gate().declaration().label().isEmpty()) {
      facts.put("Event", top.gate().declaration().label());
    }
    facts.put(
        "Probability",
        analysis
            .bounds()
            .map(
                bounds ->
                    "between "
                        + Messages.number(bounds.lower())
                        + " and "
                        + Messages.number(bounds.upper())
                        + ", not exact")
            .orElse(Messages.number(analysis.probability()) + ", exact"));
    facts.put("Mission time", Messages.number(plan.missionTime()) + " hours");
    String outdated =
        stale.stream().filter(top::restsOn).map(Origin::label).collect(Collectors.joining("; "));
    return (outdated.isEmpty()
            ? ""
            : Layout.stale("These results rest on numbers that are not current: " + outdated + "."))
        + Html.facts(facts)
        + Html.warnings(
            top.warnings().stream().filter(warning -> !model.warnings().contains(warning)).toList())
        + Layout.part(
            3,
            "Minimal cut sets",
            analysis.cutSets().map(found -> cutSets(found, analysis.probability())).orElse(""))
        + Layout.part(3, "Importance", analysis.importance().map(this::importance).orElse(""))
        + Layout.part(
            3,
            "Common cause",
            analysis.importance().map(found -> commonCause(top, found.groups())).orElse(""))
        + Layout.part(3, "Uncertainty", analysis.exact() ? uncertainty(top) : "")
        + Layout.part(3, "Plots", Html.figures(plots(top, analysis)));
  }

  /** The events that a chapter names. */
  Set<String> named(TopResult top) {
    Analysis analysis = top.analysis().orElseThrow();
    Set<String> ids = new HashSet<>();
    analysis
        .cutSets()
        .ifPresent(found -> found.mostProbable().forEach(set -> ids.addAll(set.events())));
    analysis.importance().ifPresent(found -> leading(found).forEach(each -> ids.add(each.id())));
    return ids;
  }

  private String cutSets(CutSets found, double probability) {
    List<List<Cell>> rows = new ArrayList<>();
    for (CutSets.CutSet set : found.mostProbable()) {
      rows.add(
          List.of(
              Cell.of(rows.size() + 1),
              Cell.of(set.probability()),
              Layout.percent(set.probability() / probability),
              Cell.of(
                  ResultSheets.events(
                      new CutSets.CutSet(
                          set.events().stream().map(id -> Layout.withLabel(model, id)).toList(),
                          set.probability())))));
    }
    String orders =
        ResultSheets.orders(found).rows().stream()
            .map(row -> row.get(1).text() + " of order " + row.get(0).text())
            .collect(Collectors.joining(", "));
    boolean common =
        found.mostProbable().stream()
            .flatMap(set -> set.events().stream())
            .anyMatch(event -> event.startsWith("["));
    return Html.element(
            "p",
            found.count()
                + (found.count().equals(BigInteger.ONE) ? " cut set" : " cut sets")
                + (orders.isEmpty() ? "" : ": " + orders)
                + "."
                + (found.count().compareTo(BigInteger.valueOf(rows.size())) > 0
                    ? " The " + rows.size() + " most probable follow."
                    : ""))
        + Layout.table(List.of("rank", "probability", "of the top", "events"), rows)
        + (rows.size() < 2 && !common
            ? ""
            : Html.note(
                "Cut sets overlap, so their shares can add up to more than 100%."
                    + (common
                        ? " [a b] is the event of a CCF group that fails just those members."
                        : "")));
  }

  private List<Importance> leading(Importances found) {
    return found.events().stream().limit(plan.listed()).toList();
  }

  private String importance(Importances found) {
    List<Importance> leading = leading(found);
    if (leading.isEmpty()) {
      return "";
    }
    String scope =
        leading.size() < found.events().size()
            ? "The first " + leading.size() + " of " + found.events().size() + " events"
            : "All events";
    Sheet sheet = ResultSheets.importance("event", leading);
    List<List<Cell>> rows =
        sheet.rows().stream()
            .map(
                row ->
                    Stream.concat(
                            Stream.of(Cell.of(Layout.withLabel(model, row.get(0).text()))),
                            row.stream().skip(1))
                        .toList())
            .toList();
    return Html.element("p", scope + ", by falling criticality.")
        + Layout.table(sheet.headers(), rows)
        + Html.note(ResultSheets.FORMULAS);
  }

  private static String commonCause(TopResult top, List<GroupImportance> groups) {
    if (groups.isEmpty()) {
      return "";
    }
    Sheet shares = ResultSheets.shares(groups);
    List<List<Cell>> rows =
        shares.rows().stream()
            .map(
                row ->
                    List.of(
                        row.get(0),
                        row.get(1),
                        Layout.percent(row.get(2).number().orElse(Double.NaN))))
            .toList();
    return top.commonCauseShare().stream()
            .mapToObj(
                share ->
                    Html.element(
                        "p",
                        "Events that fail two or more members of a group make up "
                            + Layout.percent(share).text()
                            + " of the probability."))
            .collect(Collectors.joining())
        + Layout.table(ResultSheets.groups(groups))
        + Layout.table(shares.headers(), rows)
        + Html.note(ResultSheets.GROUP_FORMULAS);
  }

  private String uncertainty(TopResult top) {
    if (top.spread().isEmpty()) {
      return Html.element(
          "p",
          plan.trials() == 0
              ? "Not analysed."
              : "No input under this gate has a distribution, so the model says nothing about how sure its probability is.");
    }
    String joint =
        tops.posteriors.joint().stream()
            .filter(top::restsOn)
            .map(Origin::label)
            .collect(Collectors.joining("; "));
    return Html.element(
            "p",
            plan.trials()
                + " Monte Carlo trials from seed "
                + plan.seed()
                + ". Inputs without a distribution are taken as certain."
                + (joint.isEmpty()
                    ? ""
                    : " Drawn from their estimators' own posteriors: " + joint + "."))
        + Layout.table(ResultSheets.uncertainty(top.spread().get()));
  }

  private static List<Plot> plots(TopResult top, Analysis analysis) {
    List<Plot> plots = new ArrayList<>();
    top.spread().ifPresent(trials -> plots.add(ResultPlots.histogram(top.gate().id(), trials)));
    if (!analysis.curve().isEmpty()) {
      plots.add(ResultPlots.overTime(top.gate().id(), analysis.curve()));
    }
    return plots;
  }
}
