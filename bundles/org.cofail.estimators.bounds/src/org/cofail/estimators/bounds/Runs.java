package org.cofail.estimators.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.cofail.estimation.plot.Axis;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.plot.Series;
import org.cofail.estimation.table.Row;
import org.cofail.estimation.table.Table;

/** The recorded runs of each unit, and two ways to turn them into runs of the system. */
final class Runs {
  /** K runs of the system, with Y other outcomes in all. */
  record Count(long runs, long total) {}

  /** A unit's current run: where it ends, and when it was drawn. */
  private record Held(long end, int drawn, long[] lengths, int next) {}

  private static final long MOST_TRIALS = 1L << 53;

  private final Map<String, long[]> lengths = new LinkedHashMap<>();

  Runs(Table table) {
    Map<String, List<Long>> recorded = new LinkedHashMap<>();
    long trials = 0;
    for (Row row : table.rows()) {
      long length = row.get(Tables.LENGTH);
      trials += length + 1;
      if (trials > MOST_TRIALS) {
        throw row.invalid(Tables.LENGTH, "lengths that add up to less than 2^53");
      }
      recorded.computeIfAbsent(row.get(Tables.RUN_UNIT), unit -> new ArrayList<>()).add(length);
    }
    recorded.forEach(
        (unit, runs) -> lengths.put(unit, runs.stream().mapToLong(Long::longValue).toArray()));
  }

  /** The numbers of the trials that had the stopping outcome. */
  private static long[] stops(long[] runs) {
    long[] stops = new long[runs.length];
    long trials = 0;
    for (int i = 0; i < runs.length; i++) {
      trials += runs[i] + 1;
      stops[i] = trials;
    }
    return stops;
  }

  /** The length of the shortest sequence: the trials that every unit has. */
  long commonTrials() {
    return lengths.values().stream()
        .mapToLong(runs -> Arrays.stream(runs).sum() + runs.length)
        .min()
        .orElseThrow();
  }

  private long[] systemStops() {
    long common = commonTrials();
    return lengths.values().stream()
        .flatMapToLong(runs -> Arrays.stream(stops(runs)))
        .filter(trial -> trial <= common)
        .distinct()
        .sorted()
        .toArray();
  }

  /** With the sequences side by side, the system stops at each trial at which any unit does. */
  Count aligned() {
    int runs = systemStops().length;
    return new Count(runs, commonTrials() - runs);
  }

  /**
   * Hwang's sections 5.2 and 5.3 as printed: what is left of a longer run is used as a fresh one.
   * That is biased, since the leftover is one trial too long and a tie is counted twice.
   */
  Count printed() {
    PriorityQueue<Held> held =
        new PriorityQueue<>(
            (a, b) ->
                a.end() != b.end()
                    ? Long.compare(a.end(), b.end())
                    : Integer.compare(b.drawn(), a.drawn()));
    int drawn = 0;
    for (long[] runs : lengths.values()) {
      held.add(new Held(runs[0], drawn++, runs, 1));
    }
    for (long runs = 1; ; runs++) {
      Held least = held.remove();
      if (least.next() == least.lengths().length) {
        return new Count(runs, least.end());
      }
      held.add(
          new Held(
              least.end() + least.lengths()[least.next()],
              drawn++,
              least.lengths(),
              least.next() + 1));
    }
  }

  /** The limits of each unit's failure probability from all its runs. */
  Map<String, Bound> bounds(Stop stop) {
    Map<String, Bound> bounds = new LinkedHashMap<>();
    lengths.forEach(
        (unit, runs) ->
            bounds.put(unit, stop.failureProbability(runs.length, Arrays.stream(runs).sum())));
    return bounds;
  }

  /** The sequences side by side, with a mark at each stopping outcome. */
  Plot sequences(Stop stop) {
    List<String> lanes = new ArrayList<>(lengths.keySet());
    List<double[]> marks = new ArrayList<>();
    int lane = 0;
    for (long[] runs : lengths.values()) {
      marks.addAll(marks(stops(runs), lane++));
    }
    lanes.add("System");
    return new Plot(
        "sequences",
        "Trial sequences side by side",
        Axis.linear("Trial"),
        Axis.of("Unit", lanes),
        List.of(
            Plots.through("Units' " + stop.plural(), Series.Style.POINTS, marks),
            Plots.through(
                "System's " + stop.plural(), Series.Style.POINTS, marks(systemStops(), lane)),
            Plots.verticalRule("End of the shortest sequence", commonTrials())));
  }

  private static List<double[]> marks(long[] trials, int lane) {
    return Arrays.stream(trials).mapToObj(trial -> new double[] {trial, lane}).toList();
  }
}
