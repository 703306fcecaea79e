package org.cofail.estimation.fill;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Messages;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Progress;
import org.cofail.estimation.RefusalException;
import org.cofail.estimation.handover.Basis;
import org.cofail.estimation.handover.GroupFactors;
import org.cofail.estimation.handover.GroupRates;
import org.cofail.estimation.handover.HandOver;
import org.cofail.estimation.handover.Law;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.handover.Testing;
import org.cofail.estimation.handover.Window;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.TimeUnit;
import org.cofail.estimation.table.UnitRecords;

/**
 * The checked wish to fill a target from records. The command line and the wizard both go through
 * it, so they follow the same rules.
 *
 * <p>The estimator works in the table's own time unit, so a prior means what it means in a plain
 * estimate. Only {@code mission_time} and {@code test_interval} are typed in hours.
 */
public final class FillRequest {
  private static final Option<Double> MISSION_HOURS =
      CommonOptions.MISSION_TIME.withHelp(
          "Fixed time without repair, in hours. Unset, rates follow the model's mission time.");
  private static final Option<Double> INTERVAL_HOURS =
      CommonOptions.TEST_INTERVAL.withHelp(
          "Hours between tests of standby equipment; rates then become mean unavailabilities.");

  private final FillTarget target;
  private final Estimator estimator;
  private final Table table;
  private final DataFile data;
  private final Options options;
  private final Optional<String> subject;

  private FillRequest(
      FillTarget target,
      Estimator estimator,
      Table table,
      DataFile data,
      Options options,
      Optional<String> subject) {
    this.target = target;
    this.estimator = estimator;
    this.table = table;
    this.data = data;
    this.options = options;
    this.subject = subject;
  }

  /**
   * The options that a user can set when this estimator fills this target: its own, less the
   * group's size, and those that say how its numbers enter the model.
   */
  public static List<Option<?>> options(FillTarget target, Description estimator) {
    Map<String, Option<?>> options = new LinkedHashMap<>();
    estimator.options().forEach(option -> options.put(option.key(), option));
    if (target.groupSize().isPresent()) {
      options.remove(CommonOptions.TARGET_SIZE.key());
    }
    options.put(MISSION_HOURS.key(), MISSION_HOURS);
    options.put(INTERVAL_HOURS.key(), INTERVAL_HOURS);
    if (target.roles().contains(Role.CCF_GROUP) && estimator.fills().contains(Role.CCF_GROUP)) {
      // Without a default, so that setting it can be told from leaving it to the group.
      options.putIfAbsent(CommonOptions.TESTING.key(), unset(CommonOptions.TESTING));
      options.putIfAbsent(
          CommonOptions.TOTAL_PROBABILITY.key(), unset(CommonOptions.TOTAL_PROBABILITY));
      if (target.testing().isPresent() && estimator.takes(CommonOptions.TESTING.key())) {
        options.put(
            CommonOptions.TESTING.key(),
            CommonOptions.TESTING.withDefault(ValueType.spelling(target.testing().get())));
      }
    }
    return List.copyOf(options.values());
  }

  private static Option<?> unset(Option<?> option) {
    String help =
        option.help() + " Only for estimators of factors; unset, the group keeps its own.";
    return Option.of(option.key(), option.type(), option.label(), help).advanced();
  }

  /**
   * Checks a request.
   *
   * @param table with its time unit where that is known; otherwise hours are assumed
   * @param settings values for {@link #options(FillTarget, Description)}, as typed
   * @throws InvalidInputException if the estimator cannot fill the target or a setting is wrong
   */
  public static FillRequest of(
      FillTarget target,
      Estimator estimator,
      Table table,
      DataFile data,
      Map<String, String> settings) {
    Description description = estimator.description();
    if (Collections.disjoint(description.fills(), target.roles())) {
      throw new InvalidInputException(
          description.id() + " gives nothing that can fill " + target.label());
    }
    Map<String, String> typed = new HashMap<>(target.settings(description, table, settings));
    String sizeKey = CommonOptions.TARGET_SIZE.key();
    if (target.groupSize().isPresent() && typed.containsKey(sizeKey)) {
      int size = target.groupSize().getAsInt();
      if (!CommonOptions.TARGET_SIZE
          .type()
          .parse(typed.remove(sizeKey))
          .equals(Optional.of(size))) {
        throw new InvalidInputException(
            "option target_size: "
                + target.label()
                + " has "
                + size
                + " members; leave the option out");
      }
    }
    Options options = Options.parse(options(target, description), typed);
    Window.of(options, Basis.of(table)); // refuses two windows before any work is done
    return new FillRequest(target, estimator, table, data, options, Optional.empty());
  }

  /** The same request for one plant or unit of the table. */
  public FillRequest about(String unit) {
    return new FillRequest(target, estimator, table, data, options, Optional.of(unit));
  }

  /** The estimator's description. */
  public Description estimator() {
    return estimator.description();
  }

  /** The records. */
  public Table table() {
    return table;
  }

  /** Where they came from. */
  public DataFile data() {
    return data;
  }

  /** Every option's value, defaults included. Given again as settings, they repeat this request. */
  public Map<String, String> settings() {
    return options.asText();
  }

  /** The plant or unit that was asked for. */
  public Optional<String> subject() {
    return subject;
  }

  /**
   * Estimates, and makes the result ready for the target. Nothing is applied yet.
   *
   * @throws RefusalException if there is no estimate, or none that suits the target
   */
  public Fill run(Progress progress) {
    return ready(estimate(progress));
  }

  /** The same, but options that turn out to have no effect are dropped, where they were refused. */
  Fill runWithoutIdleOptions(Progress progress) {
    Result result = estimate(progress);
    Map<String, String> kept = new HashMap<>(options.asText());
    idle(chosen(result)).forEach(option -> kept.remove(option.key()));
    Options fewer = Options.parse(options(target, estimator()), kept);
    return new FillRequest(target, estimator, table, data, fewer, subject).ready(result);
  }

  /** Hours that are assumed give the same result as hours that are stated. */
  private Result estimate(Progress progress) {
    Table timed = table.hasTime() ? table.withTimeUnit(unit()) : table;
    return estimator.estimate(timed, estimatorOptions(unit()), progress);
  }

  private TimeUnit unit() {
    return table.timeUnit().orElse(TimeUnit.HOURS);
  }

  private Fill ready(Result result) {
    HandOver handOver = completed(chosen(result).perHour(unit()));
    List<String> warnings = new ArrayList<>(table.notes());
    if (Fill.isTimed(table, handOver) && table.timeUnit().isEmpty()) {
      warnings.add(
          table.origin()
              + " does not give the unit of its time, so hours are assumed."
              + " Set the time unit, or use a header such as \"time (months)\".");
    }
    warnings.addAll(result.warnings());
    return new Fill(
        this,
        result,
        handOver,
        handOver.rateBasis().flatMap(basis -> Window.of(options, basis)),
        warnings);
  }

  private Options estimatorOptions(TimeUnit unit) {
    Map<String, String> values = new HashMap<>();
    for (Map.Entry<String, String> entry : options.asText().entrySet()) {
      if (!isUntouchedDefault(entry.getKey(), entry.getValue())) {
        values.put(entry.getKey(), entry.getValue());
      }
    }
    target
        .groupSize()
        .ifPresent(size -> values.put(CommonOptions.TARGET_SIZE.key(), Integer.toString(size)));
    for (Option<Double> span :
        table.hasTime() ? List.of(MISSION_HOURS, INTERVAL_HOURS) : List.<Option<Double>>of()) {
      options
          .find(span)
          .ifPresent(hours -> values.put(span.key(), Double.toString(hours / unit.hours())));
    }
    values.keySet().removeIf(key -> !estimator().takes(key));
    return Options.parse(estimator().options(), values);
  }

  /** Estimators may refuse an option that does not suit the method, but never its default. */
  private boolean isUntouchedDefault(String key, String value) {
    return estimator().options().stream()
        .anyMatch(
            option -> option.key().equals(key) && option.defaultText().equals(Optional.of(value)));
  }

  private HandOver chosen(Result result) {
    List<HandOver> suitable =
        target.roles().stream()
            .flatMap(role -> result.handOvers().stream().filter(each -> each.role() == role))
            .toList();
    for (HandOver handOver : suitable) {
      if (handOver.subject().equals(subject)) {
        return handOver;
      }
    }
    if (subject.isPresent()
        && table.rows().stream()
            .anyMatch(row -> row.text(UnitRecords.UNIT.name()).equals(subject.get()))) {
      throw new NoEstimateException(
          estimator().id()
              + " gives no value for the unit "
              + Messages.quote(subject.get())
              + " alone; a unit without failures needs a Bayesian estimator, and one for the whole population takes no subject");
    }
    if (subject.isPresent()) {
      List<String> units = suitable.stream().flatMap(each -> each.subject().stream()).toList();
      throw new InvalidInputException(Messages.unknown("subject", subject.get(), units));
    }
    throw new NoEstimateException(
        (estimator().id()
                + " gives nothing for "
                + target.label()
                + " from "
                + table.origin()
                + " with these options. "
                + lossHint()
                + String.join(" ", result.warnings()))
            .strip());
  }

  private String lossHint() {
    boolean wantsLoss =
        estimator().fills().contains(Role.GROUP_LOSS) && target.roles().contains(Role.GROUP_LOSS);
    Option<?> needed =
        estimator().takes(MISSION_HOURS.key()) ? MISSION_HOURS : CommonOptions.TOTAL_PROBABILITY;
    return wantsLoss && estimator().takes(CommonOptions.FAIL_AT.key())
        ? "The loss of a group needs fail_at and " + needed.key() + ". "
        : "";
  }

  /** Adds what the estimator left to the model, and refuses settings that would have no effect. */
  private HandOver completed(HandOver handOver) {
    if (handOver.rateBasis().equals(Optional.of(Basis.DEMAND))
        && (options.isSet(MISSION_HOURS) || options.isSet(INTERVAL_HOURS))) {
      throw new InvalidInputException(
          "the rates are per demand, so hours do not apply; leave out mission_time and test_interval");
    }
    refuseIdle(handOver);
    if (handOver instanceof GroupRates rates) {
      requireSize(rates.size());
    } else if (handOver instanceof GroupFactors factors) {
      requireSize(factors.size());
      Testing testing =
          factors
              .testing()
              .or(() -> options.find(CommonOptions.TESTING))
              .or(target::testing)
              .orElse(Testing.NON_STAGGERED);
      Optional<Double> total = options.find(CommonOptions.TOTAL_PROBABILITY);
      GroupFactors complete = factors.withTesting(testing);
      return total.isPresent() ? complete.withTotal(new Law.Point(total.get())) : complete;
    }
    return handOver;
  }

  private void requireSize(int size) {
    if (target.groupSize().orElse(size) != size) {
      throw new InvalidInputException(
          estimator().id()
              + " gives numbers for "
              + size
              + " members, but "
              + target.label()
              + " has "
              + target.groupSize().getAsInt());
    }
  }

  /** The options that are set, and that neither the estimator nor such a hand-over uses. */
  private List<Option<?>> idle(HandOver handOver) {
    List<Option<?>> idle = new ArrayList<>();
    if (!(handOver instanceof GroupFactors)) {
      idle.addAll(List.of(CommonOptions.TESTING, CommonOptions.TOTAL_PROBABILITY));
    }
    if (handOver.rateBasis().isEmpty()) {
      idle.addAll(List.of(MISSION_HOURS, INTERVAL_HOURS));
    }
    idle.removeIf(option -> !options.isSet(option) || estimator().takes(option.key()));
    return idle;
  }

  private void refuseIdle(HandOver handOver) {
    List<Option<?>> idle = idle(handOver);
    if (!idle.isEmpty()) {
      String given =
          handOver instanceof GroupFactors
              ? "factors"
              : handOver.rateBasis().isPresent() ? "rates" : "a probability";
      throw new InvalidInputException(
          "option "
              + idle.get(0).key()
              + " has no effect, since "
              + estimator().id()
              + " gives "
              + given
              + "; leave it out");
    }
  }
}
