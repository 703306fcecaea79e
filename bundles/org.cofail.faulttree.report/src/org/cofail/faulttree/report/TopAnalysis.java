package org.cofail.faulttree.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.cofail.estimation.EstimatorRegistry;
import org.cofail.estimation.Progress;
import org.cofail.faulttree.CcfGroup;
import org.cofail.faulttree.CcfModel;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.PointValues;
import org.cofail.faulttree.analysis.Analyser;
import org.cofail.faulttree.analysis.Analysis;
import org.cofail.faulttree.analysis.GroupImportance;
import org.cofail.faulttree.analysis.Importances;
import org.cofail.faulttree.analysis.LimitException;
import org.cofail.faulttree.analysis.Quantification;
import org.cofail.faulttree.analysis.Request;
import org.cofail.faulttree.xml.ModelException;
import org.cofail.fill.JointSampling;

/**
 * Quantifies the gates of a report. Of many, only the largest are studied in full: in a plant
 * model, the most probable are mostly single events.
 */
final class TopAnalysis {
  static final int MOST_DETAILED = 10;
  private static final int CURVE_STEPS = 60;

  /** Those that are studied in full come first. */
  final List<TopResult> all = new ArrayList<>();

  final List<TopResult> detailed = new ArrayList<>();
  final JointSampling posteriors;

  private final Model model;
  private final ReportPlan plan;
  private final Analyser analyser = new Analyser();
  private final List<RuntimeException> refusals = new ArrayList<>();

  /** One gate's refusal is a row. If no gate can be quantified, the first refusal is thrown. */
  TopAnalysis(Model model, EstimatorRegistry registry, ReportPlan plan, Progress progress) {
    this.model = model;
    this.plan = plan;
    List<Event.Gate> gates =
        plan.gates().isEmpty()
            ? Quantification.tops(model)
            : plan.gates().stream().map(model::gate).distinct().toList();
    List<TopResult> screened = new ArrayList<>();
    if (plan.gates().isEmpty() && gates.size() > MOST_DETAILED) {
      for (int i = 0; i < gates.size(); i++) {
        screened.add(
            analyse(
                gates.get(i),
                Request.at(plan.missionTime()),
                step(progress.part(0, 0.3), i, gates.size())));
      }
      screened.sort(
          Comparator.comparing((TopResult top) -> top.probability() <= 0)
              .thenComparingInt(top -> -top.under().size()));
      gates = screened.subList(0, MOST_DETAILED).stream().map(TopResult::gate).toList();
      screened.subList(0, MOST_DETAILED).clear();
    }
    posteriors =
        plan.trials() == 0
            ? new JointSampling(List.of(), List.of(), List.of())
            : JointSampling.of(model, gates, () -> registry, progress.part(0.3, 0.4));
    for (int i = 0; i < gates.size(); i++) {
      all.add(
          analyse(
              gates.get(i), request(gates.get(i)), step(progress.part(0.4, 1), i, gates.size())));
    }
    all.stream().filter(top -> top.analysis().isPresent()).forEach(detailed::add);
    if (detailed.isEmpty()) {
      throw refusals.get(0);
    }
    all.addAll(screened);
  }

  static Progress step(Progress progress, int index, int count) {
    return progress.part((double) index / count, (index + 1.0) / count);
  }

  /** Trials and a curve are asked for only where they can show something. */
  private Request request(Event.Gate gate) {
    Request request = Request.at(plan.missionTime()).withCutSets(plan.listed()).withImportance();
    List<Expression> parts = Inventory.expressionsOf(model, model.eventsUnder(gate));
    if (plan.trials() > 0
        && parts.stream()
            .anyMatch(
                part ->
                    part instanceof Expression.Operation operation
                        && operation.operator().isDeviate())) {
      request = request.withUncertainty(posteriors.plan(plan.trials(), plan.seed()));
    }
    return plan.missionTime() > 0 && parts.contains(Expression.MISSION_TIME)
        ? request.withCurve(CURVE_STEPS)
        : request;
  }

  private TopResult analyse(Event.Gate gate, Request request, Progress progress) {
    Set<String> under = model.eventsUnder(gate);
    try {
      Analysis analysis = analyser.analyse(model, gate, request, progress::report);
      return new TopResult(
          gate, Optional.of(analysis), share(analysis, progress), under, analysis.warnings());
    } catch (ModelException | LimitException refusal) {
      // A law that holds at the mission time need not hold at every earlier time.
      if (request.curveSteps().isPresent()) {
        Request atOneTime =
            new Request(
                request.missionTime(),
                request.listedCutSets(),
                request.importance(),
                request.sampling(),
                OptionalInt.empty());
        TopResult rest = analyse(gate, atOneTime, progress);
        return rest.analysis().isEmpty()
            ? rest
            : rest.withWarning("There is no curve against mission time: " + refusal.getMessage());
      }
      refusals.add(refusal);
      return new TopResult(
          gate,
          Optional.empty(),
          OptionalDouble.empty(),
          under,
          List.of("'" + gate.id() + "' is not quantified: " + refusal.getMessage()));
    }
  }

  /** The shares of several groups overlap, so their joint share needs a calculation of its own. */
  private OptionalDouble share(Analysis analysis, Progress progress) {
    List<GroupImportance> groups = analysis.importance().map(Importances::groups).orElse(List.of());
    if (groups.isEmpty() || analysis.probability() == 0) {
      return OptionalDouble.empty();
    }
    if (groups.size() == 1) {
      return OptionalDouble.of(groups.get(0).commonCauseShare());
    }
    PointValues numbers = new PointValues(model, plan.missionTime());
    Map<String, CcfGroup> singles = new LinkedHashMap<>(model.groups());
    for (GroupImportance each : groups) {
      CcfGroup group = model.groups().get(each.importance().id());
      Expression single = Expression.of(numbers.basicProbabilities(group)[0]);
      singles.put(
          group.id(),
          new CcfGroup(
              group.declaration(),
              CcfModel.BETA_FACTOR,
              group.members(),
              Optional.of(single),
              List.of(Expression.of(0))));
    }
    Model independent =
        new Model(model.files(), model.events(), model.parameters(), singles, List.of());
    Analysis without =
        analyser.analyse(
            independent,
            analysis.gate(),
            Request.at(plan.missionTime()),
            fraction -> progress.report(1));
    double share = 1 - without.probability() / analysis.probability();
    return without.exact()
        ? OptionalDouble.of(Math.abs(share) < GroupImportance.RESOLUTION ? 0 : share)
        : OptionalDouble.empty();
  }
}
