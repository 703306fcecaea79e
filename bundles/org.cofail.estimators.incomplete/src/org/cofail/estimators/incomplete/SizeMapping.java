package org.cofail.estimators.incomplete;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Messages;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Progress;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.numerics.ShockMapping;

/** Each source's counts, and what a group of the target size would have seen (section 5.3). */
final class SizeMapping {
  /** The rules for mapping to a larger group. */
  enum Rule {
    BFR_MAP,
    BFR_INDIR,
    RATIO
  }

  /** A source's counts before and after mapping, with order k at index k. */
  record Mapped(CcfEvents.Source source, double[] counts, double[] mapped) {
    int size() {
      return source.size();
    }
  }

  static final Option<Rule> UP =
      Option.of(
              "up",
              ValueType.choice(Rule.class),
              "Mapping up",
              "How to map to a larger group: as binomial shocks, with the unseen ones by Kvam's rule (bfr-map)"
                  + " or from the single failures (bfr-indir); or by Vaurio's ratios.")
          .withDefault("bfr-map");
  static final Option<Double> RHO =
      Option.of(
              "rho",
              ValueType.number("a number above 0, at most 1", x -> x > 0 && x <= 1),
              "Chance for an added member",
              "The chance that a shock fails each added member; rho_2 is for sources of size 2, and so on."
                  + " Needed to map up by a bfr rule.")
          .numbered();
  static final Option<Double> ETA =
      Option.of(
              "eta",
              ValueType.PROBABILITY,
              "Ratio of losses",
              "The share of a group's total losses that would also fail one more member; eta_2 is for the step"
                  + " from 2 to 3, and so on. Needed to map up by ratio.")
          .numbered();

  static final List<Option<?>> OPTIONS =
      List.of(
          CommonOptions.TARGET_SIZE.withHelp(
              "Size of the group that the results are for. Unset, all sources must have one size."),
          UP,
          RHO,
          ETA);

  private static final double ROUNDING = 1e-12;

  final int target;
  final Rule rule;
  final List<Mapped> sources = new ArrayList<>();
  private final Options options;
  private final boolean unseenShocks;

  SizeMapping(CcfEvents records, Options options, Progress progress) {
    this.options = options;
    rule = options.get(UP);
    target = options.find(CommonOptions.TARGET_SIZE).orElseGet(() -> commonSize(records));
    Limits.events(records.counts().stream().mapToDouble(CcfEvents.Count::events).sum());
    unseenShocks =
        records.counts().stream().anyMatch(count -> count.failed() == 0 && count.events() > 0);
    Map<CcfEvents.Source, double[]> bySource = new LinkedHashMap<>();
    for (CcfEvents.Count count : records.counts()) {
      double[] counts =
          bySource.computeIfAbsent(count.source(), source -> new double[source.size() + 1]);
      counts[count.failed()] += count.failed() == 0 ? 0 : count.events();
    }
    bySource.forEach(
        (source, counts) -> {
          progress.report(sources.size() / (double) bySource.size());
          sources.add(new Mapped(source, counts, map(source, counts)));
        });
  }

  private static int commonSize(CcfEvents records) {
    int size = records.sources().get(0).size();
    if (records.sources().stream().anyMatch(source -> source.size() != size)) {
      throw new InvalidInputException(
          "option target_size must be set, since the sources have different group sizes");
    }
    return size;
  }

  private double[] map(CcfEvents.Source source, double[] counts) {
    if (source.size() >= target) {
      return ShockMapping.down(counts, target);
    }
    return switch (rule) {
      case BFR_MAP -> byKvam(counts, needed(RHO, source.size()));
      case BFR_INDIR -> ShockMapping.up(counts, target, needed(RHO, source.size()));
      case RATIO -> byRatios(source, counts);
    };
  }

  /** There is no default: counts from groups of 2 or 3 do not determine these chances. */
  private double needed(Option<Double> option, int size) {
    return options
        .find(option, size)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "option "
                        + option.key()
                        + "_"
                        + size
                        + " or "
                        + option.key()
                        + " must be set to map up from "
                        + size
                        + " members; expected "
                        + option.type().expected()));
  }

  /** (5.3.5), a member at a time, with N_0 = (q^s / p) sum (i / s) N_i unseen shocks (5.3.4). */
  private double[] byKvam(double[] counts, double p) {
    int size = counts.length - 1;
    // Held as p N_0, the number that the next member makes visible.
    double appearing = Math.pow(1 - p, size) * Vectors.meanIndex(counts) / size;
    double[] mapped = Arrays.copyOf(counts, target + 1);
    for (int members = size + 1; members <= target; members++) {
      for (int k = members; k >= 1; k--) {
        mapped[k] = p * mapped[k - 1] + (1 - p) * mapped[k];
      }
      mapped[1] += appearing;
      appearing *= 1 - p;
    }
    return mapped;
  }

  /** (5.3.6): eta fixes the total losses, and mapping down must give the counts back (5.3.1). */
  private double[] byRatios(CcfEvents.Source source, double[] counts) {
    double[] etas = Vectors.of(target - source.size(), step -> needed(ETA, source.size() + step));
    double[] mapped = Arrays.copyOf(counts, target + 1);
    for (int s = source.size(); s < target; s++) {
      mapped[s + 1] = etas[s - source.size()] * mapped[s];
      for (int i = s; i >= 1; i--) {
        double seen = (s + 1) * mapped[i];
        double left = seen - (i + 1) * mapped[i + 1];
        if (left < -ROUNDING * seen) {
          throw new NoEstimateException(
              "mapping "
                  + Messages.quote(source.name())
                  + " to "
                  + (s + 1)
                  + " members by ratio leaves a negative"
                  + " count of order "
                  + i
                  + "; choose another eta, or set up=bfr-map");
        }
        // Rounding must not leave a trace, which an empty order below would see as negative.
        mapped[i] = left <= ROUNDING * seen ? 0 : left / (s + 1 - i);
      }
    }
    return mapped;
  }

  /** The mapped events of one order, from all sources. */
  double events(int order) {
    return sources.stream().mapToDouble(each -> each.mapped[order]).sum();
  }

  double exposure() {
    return Limits.exposure(
        sources.stream().mapToDouble(each -> each.source.exposure().orElseThrow()).sum(),
        "the exposure");
  }

  /**
   * How much one event of this order, in a group of this size, adds to the target's total losses.
   */
  double lossCoefficient(int size, int order) {
    if (order < Math.min(size, target)) {
      return 0;
    }
    double product = 1;
    for (int s = size; s < target; s++) {
      product *= rule == Rule.RATIO ? needed(ETA, s) : needed(RHO, size);
    }
    for (int i = 0; size > target && i < target; i++) {
      product *= (order - i) / (double) (size - i);
    }
    return product;
  }

  boolean mapsUp() {
    return sources.stream().anyMatch(each -> each.size() < target);
  }

  boolean mapsDown() {
    return sources.stream().anyMatch(each -> each.size() > target);
  }

  void describe(Result.Builder result) {
    result.condition("Group size", Integer.toString(target));
    if (mapsUp()) {
      result.condition("Mapping up", ValueType.spelling(rule));
    }
    if (mapsUp() && rule != Rule.RATIO) {
      result.warn(
          "Mapping up treats every event as a non-lethal shock: it turns some independent failures into multiple"
              + " ones, and thins out lethal ones. For events coded with their cause, use impact-vector.map.");
    }
    if (unseenShocks) {
      result.warn("Events that failed no member are left out.");
    }
  }
}
