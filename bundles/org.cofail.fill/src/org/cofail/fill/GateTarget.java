package org.cofail.fill;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cofail.estimation.Description;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Messages;
import org.cofail.estimation.Progress;
import org.cofail.estimation.fill.Fill;
import org.cofail.estimation.fill.Outcome;
import org.cofail.estimation.handover.GateBound;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.table.Table;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.PointValues;

/** A gate, on which a confidence bound is noted. The bound changes no probability in the tree. */
public final class GateTarget extends ModelTarget {
  static final String GATE_OPTION = "gate";
  private static final String METHOD_OPTION = "method";
  private static final String BOUND = "cofail-bound-";

  /** The most tested types for which the smallest valid bound can be searched for. */
  private static final int MOST_FOR_OPTIMAL = 3;

  private final Event.Gate gate;

  /** One of the model's gates. If a bound cannot follow its logic, the fill is refused. */
  public GateTarget(Context context, Event.Gate gate) {
    super(context, gate.declaration());
    this.gate = gate;
  }

  @Override
  public String label() {
    return "gate " + gate.id();
  }

  @Override
  public List<Role> roles() {
    return List.of(Role.GATE);
  }

  /** The gate's logic comes from the tree. The method is fixed before any bound is seen. */
  @Override
  public Map<String, String> settings(
      Description estimator, Table table, Map<String, String> typed) {
    if (!estimator.takes(GATE_OPTION)) {
      return typed;
    }
    String expression = new GateLogic(model, gate).expression(table);
    if (!typed.getOrDefault(GATE_OPTION, expression).equals(expression)) {
      throw new InvalidInputException(
          "option gate: in the tree, "
              + label()
              + " is "
              + Messages.quote(expression)
              + "; leave the option out");
    }
    Map<String, String> settings = new HashMap<>(typed);
    settings.put(GATE_OPTION, expression);
    if (table.hasTime() && estimator.takes(CommonOptions.MISSION_TIME.key())) {
      settings.putIfAbsent(CommonOptions.MISSION_TIME.key(), Double.toString(missionTime));
    }
    boolean hasBox =
        estimator.options().stream()
            .anyMatch(
                option ->
                    option.key().equals(METHOD_OPTION) && option.type().choices().contains("box"));
    if (hasBox && table.rows().size() > MOST_FOR_OPTIMAL) {
      settings.putIfAbsent(METHOD_OPTION, "box");
    }
    return settings;
  }

  @Override
  ModelEdit edit(Fill fill) {
    if (!(fill.handOver() instanceof GateBound bound)) {
      throw cannotTake(fill);
    }
    Map<String, String> noted = new LinkedHashMap<>();
    bound.estimate().ifPresent(value -> noted.put(BOUND + "estimate", Double.toString(value)));
    bound.lower().ifPresent(value -> noted.put(BOUND + "lower", Double.toString(value)));
    bound.upper().ifPresent(value -> noted.put(BOUND + "upper", Double.toString(value)));
    noted.put(BOUND + "level", Double.toString(bound.coverage().level()));
    noted.put(BOUND + "sided", ValueType.spelling(bound.coverage().sided()));
    noted.put(BOUND + "method", bound.method());
    noted.put(BOUND + "plan", bound.plan());
    DefinitionEdit edit = new DefinitionEdit(model, gate.declaration(), List.of());
    Map<String, String> attributes = Provenance.of(fill, edit.path(), List.of());
    attributes.putAll(noted);
    attributes.put(Provenance.WRITTEN, fingerprint(noted));
    edit.replaceAttributes(Provenance::isOurs, attributes);

    List<String> warnings = new ArrayList<>();
    if (new GateLogic(model, gate).hasRedundancy()
        && fill.warnings().stream()
            .noneMatch(warning -> warning.matches("(?is).*common.cause.*"))) {
      warnings.add(
          "The bound takes the components as independent. It leaves out common cause, which usually dominates"
              + " redundant trains: keep that in the tree as a separate input.");
    }
    if (!fill.request().estimator().takes(GATE_OPTION)) {
      warnings.add(
          "This estimator takes no logic from the tree, so nothing checks that the test's design matches "
              + label()
              + ".");
    }
    return edit.finish(List.of(), warnings);
  }

  /** Of the bound among a gate's attributes. The text that is hashed is a stored format. */
  static String fingerprint(Map<String, String> attributes) {
    return Fingerprint.ofLines(
        Stream.of("estimate", "lower", "upper", "level", "sided", "method", "plan")
            .map(field -> BOUND + field)
            .filter(key -> !attributes.getOrDefault(key, "").isBlank())
            .map(key -> key + "=" + attributes.get(key))
            .toList());
  }

  @Override
  public Outcome outcome(Fill fill, int trials, long seed, Progress progress) {
    Outcome found = super.outcome(fill, trials, seed, progress);
    return new Outcome(
        found.tops(),
        found.numbers(),
        found.warnings(),
        Map.of(
            "Caution", "a bound loses its level if its method is picked for giving the smallest"));
  }

  @Override
  List<Effect.Entry> ownNumbers(Model before, Model changed, PointValues after) {
    Event.Gate filled = changed.gate(gate.id());
    List<Effect.Entry> entries = new ArrayList<>();
    for (String field : List.of("estimate", "lower", "upper")) {
      if (noted(filled, field).isPresent() || noted(gate, field).isPresent()) {
        String label =
            field.equals("estimate") ? "Estimate from the tests" : "Confidence bound, " + field;
        entries.add(Effect.Entry.of("q", field, label, noted(gate, field), noted(filled, field)));
      }
    }
    return entries;
  }

  private static OptionalDouble noted(Event.Gate on, String field) {
    return ValueType.PROBABILITY
        .parse(on.declaration().attributes().getOrDefault(BOUND + field, ""))
        .stream()
        .mapToDouble(Double::doubleValue)
        .findFirst();
  }

  @Override
  List<Expression> written(Model filled, Fill fill) {
    return List.of();
  }

  @Override
  List<String> changedEvents() {
    return List.of();
  }
}
