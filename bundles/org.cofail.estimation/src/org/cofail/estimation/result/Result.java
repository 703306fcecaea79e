package org.cofail.estimation.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.cofail.estimation.Progress;
import org.cofail.estimation.handover.HandOver;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.table.Table;

/** All that one run of an estimator found. Immutable. */
public final class Result {
  private final Map<String, String> conditions;
  private final List<Quantity> quantities;
  private final List<HypothesisTest> tests;
  private final List<String> warnings;
  private final List<Function<Progress, List<Plot>>> plotters;
  private final List<HandOver> handOvers;
  private final List<Table> tables;

  private Result(Builder builder) {
    conditions = Collections.unmodifiableMap(new LinkedHashMap<>(builder.conditions));
    quantities = List.copyOf(builder.quantities);
    tests = List.copyOf(builder.tests);
    warnings = List.copyOf(builder.warnings);
    plotters = List.copyOf(builder.plotters);
    handOvers = List.copyOf(builder.handOvers);
    tables = List.copyOf(builder.tables);
  }

  /** Starts an empty result. */
  public static Builder builder() {
    return new Builder();
  }

  static String address(String name, Optional<String> subject) {
    return subject.isPresent() ? name + "[" + subject.get() + "]" : name;
  }

  /**
   * What a reader must know to use the numbers, such as the interval's level, the testing scheme or
   * the sampling plan: a label and a text each, to be shown beside them.
   */
  public Map<String, String> conditions() {
    return conditions;
  }

  /** The rows, in the order in which to show them. */
  public List<Quantity> quantities() {
    return quantities;
  }

  /** The row at {@code name} or {@code name[subject]}. */
  public Optional<Quantity> quantity(String address) {
    return quantities.stream().filter(row -> row.address().equals(address)).findFirst();
  }

  /** The statistical tests. */
  public List<HypothesisTest> tests() {
    return tests;
  }

  /** What the analyst must read before using the numbers. */
  public List<String> warnings() {
    return warnings;
  }

  /** Works out the plots, which can take as long as the estimate did. */
  public List<Plot> plots(Progress progress) {
    List<Plot> plots = new ArrayList<>();
    double count = plotters.size();
    for (int i = 0; i < count; i++) {
      plots.addAll(plotters.get(i).apply(progress.part(i / count, (i + 1) / count)));
    }
    return plots;
  }

  /** What a model can take from this result, in the table's time unit. */
  public List<HandOver> handOvers() {
    return handOvers;
  }

  /** Tables that another estimator can read, such as counts mapped to another group size. */
  public List<Table> tables() {
    return tables;
  }

  /** Collects the parts of a result. */
  public static final class Builder {
    private final Map<String, String> conditions = new LinkedHashMap<>();
    private final Set<String> addresses = new HashSet<>();
    private final List<Quantity> quantities = new ArrayList<>();
    private final List<HypothesisTest> tests = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<Function<Progress, List<Plot>>> plotters = new ArrayList<>();
    private final List<HandOver> handOvers = new ArrayList<>();
    private final List<Table> tables = new ArrayList<>();

    private Builder() {}

    /** See {@link Result#conditions()}. */
    public Builder condition(String label, String text) {
      conditions.put(label, text);
      return this;
    }

    /** Adds a row, whose address must be new. */
    public Builder add(Quantity quantity) {
      claim(quantity.address());
      quantities.add(quantity);
      return this;
    }

    /** Adds a test, whose address must be new. */
    public Builder add(HypothesisTest test) {
      claim(test.address());
      tests.add(test);
      return this;
    }

    private void claim(String address) {
      if (!addresses.add(address)) {
        throw new IllegalArgumentException(address + " is in the result twice");
      }
    }

    /** Adds a warning in whole sentences, unless it is there already. */
    public Builder warn(String warning) {
      warnings.add(warning);
      return this;
    }

    /** Adds plots, which are worked out only when someone asks for them. */
    public Builder plots(Function<Progress, List<Plot>> plotter) {
      plotters.add(plotter);
      return this;
    }

    /** Adds something that a model can take. */
    public Builder handOver(HandOver handOver) {
      handOvers.add(handOver);
      return this;
    }

    /** Adds a table that another estimator can read. */
    public Builder table(Table table) {
      tables.add(table);
      return this;
    }

    /** The finished result. */
    public Result build() {
      return new Result(this);
    }
  }
}
