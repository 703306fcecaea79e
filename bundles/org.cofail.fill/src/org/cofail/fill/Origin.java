package org.cofail.fill;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.EstimatorRegistry;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Progress;
import org.cofail.estimation.fill.Fill;
import org.cofail.estimation.fill.FillRequest;
import org.cofail.estimation.handover.Testing;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.table.TimeUnit;
import org.cofail.faulttree.CcfGroup;
import org.cofail.faulttree.Declaration;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.Parameter;
import org.cofail.faulttree.PointValues;
import org.cofail.faulttree.xml.ModelException;
import org.cofail.faulttree.xml.XmlFile;

/** Where some of a model's numbers came from: one fill, read back from its attributes. */
public final class Origin {
  /** What was filled. */
  public enum Kind {
    /** A group's factors and its total, from one estimate. */
    GROUP,
    /** A group's factors alone. */
    FACTORS,
    /** A group's total, left from an estimate whose factors have been replaced. */
    TOTAL,
    /** A probability or a rate, which basic events and groups' totals use. */
    PARAMETER,
    /** A confidence bound on a gate. */
    BOUND
  }

  final Model model;
  private final Kind kind;
  private final Declaration declaration;
  private final Map<String, String> attributes;
  private final List<String> events;

  private Origin(Model model, Kind kind, Declaration declaration, List<String> events) {
    this.model = model;
    this.kind = kind;
    this.declaration = declaration;
    this.events = List.copyOf(events);
    attributes =
        kind == Kind.TOTAL
            ? Provenance.ofTotal(declaration.attributes())
            : declaration.attributes();
  }

  /** Every fill in a model: of groups, then of parameters, then of gates. It reads no file. */
  public static List<Origin> all(Model model) {
    List<Origin> all = new ArrayList<>();
    model.groups().values().forEach(group -> all.addAll(ofGroup(model, group)));
    List<Declaration> filled =
        model.parameters().values().stream()
            .map(Parameter::declaration)
            .filter(Provenance::isFilled)
            .toList();
    Map<String, List<String>> users = filled.isEmpty() ? Map.of() : users(model);
    filled.forEach(
        each ->
            all.add(
                new Origin(model, Kind.PARAMETER, each, users.getOrDefault(each.id(), List.of()))));
    model.gates().stream()
        .map(Event.Gate::declaration)
        .filter(Provenance::isFilled)
        .forEach(each -> all.add(new Origin(model, Kind.BOUND, each, List.of(each.id()))));
    return List.copyOf(all);
  }

  /** All that a model's numbers rest on: its own files, and the records of its fills. */
  public static List<Path> inputsOf(Model model) {
    return Stream.concat(
            model.files().stream().map(XmlFile::path),
            all(model).stream().flatMap(origin -> origin.dataPath().stream()))
        .toList();
  }

  /** Some fills, by the id of each event or gate that they give numbers to. */
  public static Map<String, List<Origin>> byEvent(List<Origin> fills) {
    Map<String, List<Origin>> found = new LinkedHashMap<>();
    for (Origin origin : fills) {
      origin.events.forEach(
          id -> found.computeIfAbsent(id, unused -> new ArrayList<>()).add(origin));
    }
    return found;
  }

  /** Those that stand on the group itself. */
  static List<Origin> ofGroup(Model model, CcfGroup group) {
    Declaration own = group.declaration();
    boolean totalApart = Provenance.ofTotal(own.attributes()).containsKey(Provenance.ESTIMATOR);
    List<Origin> found = new ArrayList<>();
    if (Provenance.isFilled(own)) {
      boolean both = !totalApart && own.attributes().containsKey(Provenance.TOTAL_WRITTEN);
      found.add(new Origin(model, both ? Kind.GROUP : Kind.FACTORS, own, group.members()));
    }
    if (totalApart) {
      found.add(new Origin(model, Kind.TOTAL, own, group.members()));
    }
    return found;
  }

  /** For each parameter, the events whose probabilities depend on it. */
  private static Map<String, List<String>> users(Model model) {
    Map<String, List<String>> users = new HashMap<>();
    BiConsumer<List<Expression>, List<String>> note =
        (expressions, ids) ->
            Expressions.reached(model, expressions)
                .forEach(
                    used ->
                        users
                            .computeIfAbsent(used.declaration().id(), unused -> new ArrayList<>())
                            .addAll(ids));
    for (Event event : model.events().values()) {
      if (event instanceof Event.Basic basic) {
        note.accept(basic.probability().stream().toList(), List.of(basic.id()));
      }
    }
    model.groups().values().forEach(group -> note.accept(Expressions.of(group), group.members()));
    return users;
  }

  /** What was filled. */
  public Kind kind() {
    return kind;
  }

  /** The group, parameter or gate that carries the attributes. */
  public Declaration declaration() {
    return declaration;
  }

  /** The ids of the basic events and members whose numbers it gives; for a bound, of its gate. */
  public List<String> events() {
    return events;
  }

  /** The estimator's id. */
  public String estimator() {
    return attribute(Provenance.ESTIMATOR);
  }

  /** The version of its calculation. */
  public String estimatorVersion() {
    return attribute(Provenance.VERSION);
  }

  /** The records' path as it is stored, from the model's folder. */
  public String data() {
    return attribute(Provenance.DATA);
  }

  /** Where that leads; nothing if it is not a path on this system. */
  public Optional<Path> dataPath() {
    return Provenance.dataPath(attributes, declaration.place().file());
  }

  /** The hash that the records had. */
  public String dataSha256() {
    return attribute(Provenance.DATA_HASH);
  }

  /** The choices in reading them. */
  public Map<String, String> reading() {
    return Provenance.under(Provenance.READ, attributes);
  }

  /** The unit of their time, if they have any. */
  public Optional<TimeUnit> timeUnit() {
    return ValueType.choice(TimeUnit.class).parse(attribute(Provenance.TIME_UNIT));
  }

  /** The plant or unit that was taken. */
  public Optional<String> subject() {
    return Optional.of(attribute(Provenance.SUBJECT)).filter(text -> !text.isEmpty());
  }

  /** Every option, defaults and seed included. */
  public Map<String, String> options() {
    return Provenance.under(Provenance.OPTION, attributes);
  }

  /** The p-value of each test that the estimator made of the whole table, as it is stored. */
  public Map<String, String> pValues() {
    return Provenance.under(Provenance.P_VALUE, attributes);
  }

  /** The testing scheme of a group's factors, if they have one. */
  public Optional<Testing> testing() {
    return ValueType.choice(Testing.class).parse(attribute(Provenance.TESTING));
  }

  /** Whether the model's deviates only approximate the posterior; see {@link JointSampling}. */
  public boolean holdsOnlyMarginals() {
    return attribute(Provenance.UNCERTAINTY).equals(Provenance.MARGINALS);
  }

  /** What was filled, for people: "factors of CCF group diesels". */
  public String label() {
    return switch (kind) {
          case GROUP -> "CCF group ";
          case FACTORS -> "factors of CCF group ";
          case TOTAL -> "total of CCF group ";
          case PARAMETER -> "parameter ";
          case BOUND -> "bound on gate ";
        }
        + declaration.id();
  }

  /** Where it came from, for people: "eb.beta on starts.csv, for Yankee". */
  public String summary() {
    return estimator()
        + " on "
        + (data().isEmpty() ? "unknown records" : data())
        + subject().map(unit -> ", for " + unit).orElse("")
        + testing().map(scheme -> ", " + ValueType.spelling(scheme) + " testing").orElse("");
  }

  /**
   * Estimates again with the stored options, from the records as they are now. The result is that
   * of the model's numbers only if {@link Staleness#of} finds nothing.
   *
   * @throws RefusalException if the records or the estimator are not there, or it refuses
   */
  public Fill rerun(EstimatorRegistry registry, Progress progress) {
    return rerun(registry, new Records(), progress);
  }

  Fill rerun(EstimatorRegistry registry, Records records, Progress progress) {
    if (!Provenance.isKnownFormat(attributes)) {
      throw new InvalidInputException(label() + " was filled by a newer Cofail");
    }
    Estimator estimator = registry.get(estimator());
    Map<String, String> settings = new HashMap<>(options());
    if (kind == Kind.BOUND) {
      settings.remove(GateTarget.GATE_OPTION);
    }
    try {
      FillRequest request =
          FillRequest.of(
              target(),
              estimator,
              records.table(this, estimator),
              records.file(this).source(),
              settings);
      return subject().map(request::about).orElse(request).run(progress);
    } catch (ModelException refusal) {
      throw new InvalidInputException(String.valueOf(refusal.getMessage()));
    }
  }

  /** What takes a new estimate in place of this one, and leaves all else. */
  ModelTarget target() {
    ModelTarget.Context context =
        new ModelTarget.Context(model, PointValues.DEFAULT_MISSION_TIME, edit -> {});
    return switch (kind) {
      case GROUP, FACTORS, TOTAL -> new GroupTarget(context, group(), kind);
      case PARAMETER ->
          new ParameterTarget(context, model.parameters().get(declaration.id()), events);
      case BOUND -> new GateTarget(context, model.gate(declaration.id()));
    };
  }

  /** The expressions that were written, as they stand now. */
  List<Expression> expressions() {
    return switch (kind) {
      case GROUP -> Expressions.of(group());
      case FACTORS -> group().factors();
      case TOTAL -> group().total().stream().toList();
      case PARAMETER -> List.of(Expression.parameter(declaration.id()));
      case BOUND -> List.of();
    };
  }

  CcfGroup group() {
    return model.groups().get(declaration.id());
  }

  Map<String, String> attributes() {
    return attributes;
  }

  String attribute(String name) {
    return attributes.getOrDefault(name, "");
  }

  /** The same fill in a later state of the model. */
  Optional<Origin> in(Model later) {
    return later == model
        ? Optional.of(this)
        : all(later).stream()
            .filter(each -> each.kind == kind && each.declaration.id().equals(declaration.id()))
            .findFirst();
  }
}
