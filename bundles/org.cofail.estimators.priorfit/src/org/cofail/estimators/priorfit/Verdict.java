package org.cofail.estimators.priorfit;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cofail.estimation.Messages;
import org.cofail.estimation.handover.Basis;
import org.cofail.estimation.handover.EventValue;
import org.cofail.estimation.handover.Law;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.result.Result;
import org.cofail.numerics.Family;
import org.cofail.numerics.Poolability;
import org.cofail.numerics.Population;
import org.cofail.numerics.UnitCounts;

/** What a test means: its warnings, and whether a model may take the population. */
record Verdict(
    UnitCounts counts, Settings settings, Outcome outcome, Optional<Bootstrap> bootstrap) {
  static final double SIGNIFICANCE = 0.05;

  /** Fewer replicates resolve 5% too coarsely, or cannot reject at all. */
  private static final int FEWEST_DECIDING_DRAWS = 99;

  void report(Result.Builder result) {
    result.condition(
        "Verdict",
        (isRejected() ? "rejected" : "not rejected")
            + " at 5% ("
            + evidence()
            + ")"
            + (isRejected()
                ? ""
                : "; the test has little power, so this does not show that the model is right, least of all in its upper tail"));
    warnOfFit(result);
    warnOfCells(result);
    Optional<String> obstacle = obstacle();
    if (obstacle.isPresent()) {
      result.warn("No population is offered to a model: " + obstacle.get() + ".");
    } else {
      Law law = outcome.first().population().spread().orElseThrow().law();
      result.handOver(
          counts.family() == Family.BETA
              ? EventValue.probability(Role.COMPONENT, law)
              : EventValue.rate(Role.COMPONENT, law, Basis.TIME));
    }
  }

  private Optional<Bootstrap> decidingBootstrap() {
    return bootstrap.filter(run -> run.replicates().length >= FEWEST_DECIDING_DRAWS);
  }

  /** Without a bootstrap, that of the first estimate: it is the one that a model would get. */
  private double decidingPValue() {
    return decidingBootstrap()
        .map(Bootstrap::pValue)
        .orElseGet(() -> outcome.test("goodness_of_fit", outcome.first()).pValue());
  }

  private boolean isRejected() {
    return decidingPValue() <= SIGNIFICANCE;
  }

  private String evidence() {
    String kind =
        decidingBootstrap().isPresent()
            ? "bootstrap"
            : settings.minimise() ? "maximum-likelihood chi-square" : "chi-square";
    return kind + " p-value " + Messages.number(decidingPValue());
  }

  private String empiricalBayes() {
    return counts.family() == Family.BETA ? "eb.beta" : "eb.gamma";
  }

  private Optional<String> obstacle() {
    if (isRejected()) {
      return Optional.of(
          "the records speak against this one ("
              + evidence()
              + "). "
              + (settings.mixed() ? "Look" : "Try model=mixed, or look")
              + " for subgroups with eb.compare, or for an outlying unit");
    }
    if (outcome.first().population().spread().isEmpty()) {
      return Optional.of(
          "one common value has no spread; use component.bayes on the pooled records");
    }
    if (settings.given().isPresent()) {
      return Optional.of(
          "only a maximum-likelihood fit is, and this one was given; use method=mle, or "
              + empiricalBayes());
    }
    return Optional.empty();
  }

  private void warnOfFit(Result.Builder result) {
    Population first = outcome.first().population();
    Population last = outcome.last().population();
    if (settings.mixed() && first.spread().isEmpty()) {
      result.warn(
          "No population is more likely than one common value, so a and b are infinite and the common model is tested instead.");
    } else if (settings.mixed() && last.spread().isEmpty()) {
      result.warn(
          "The statistic is least without any spread, so a and b are infinite; two parameters still count as fitted.");
    }
    if (LeastChiSquare.ranAway(first, last)) {
      result.warn(
          "The statistic has no minimum on these cells, so the reported parameters mean nothing; use method=mle.");
    }
    if (settings.fitted() > 0) {
      result.warn(
          "The p-value is rough unless the given parameters were fitted by an efficient method; moments are not one.");
    }
    Poolability.test(counts)
        .filter(test -> settings.mixed() && test.pValue() > SIGNIFICANCE)
        .ifPresent(
            test ->
                result.warn(
                    "The units do not differ significantly (poolability p-value "
                        + Messages.number(test.pValue())
                        + "); one common value may be enough."));
  }

  private void warnOfCells(Result.Builder result) {
    Cells cells = outcome.last();
    double units = counts.size();
    if (cells.size() < 3
        || units < 10
        || units * units / cells.size() < 10
        || Arrays.stream(cells.expected()).anyMatch(expected -> expected < 0.25)) {
      result.warn(
          "The chi-square law may be a poor guide here. The rule of Koehler and Larntz asks for 3 cells, 10 units, units^2/cells of 10, and 0.25 units expected in each cell. "
              + (bootstrap.isPresent() ? "Rely on the bootstrap." : "Set draws, say to 2000."));
    }
    double p = outcome.pValue();
    if (bootstrap.isEmpty() && p > 0.01 && p < 0.30) {
      result.warn(
          "With a p-value of "
              + Messages.number(p)
              + ", a bootstrap may change the verdict; set draws, say to 2000.");
    }
    if (bootstrap.isPresent() && decidingBootstrap().isEmpty()) {
      result.warn(
          "A bootstrap of fewer than "
              + FEWEST_DECIDING_DRAWS
              + " draws is too coarse to decide the verdict; set draws to 2000.");
    }
    if (settings.scale().kind() == Scale.Kind.COUNT && counts.family() == Family.BETA) {
      double lastBound = cells.bounds()[cells.size() - 2];
      long cutOff =
          IntStream.range(0, counts.size())
              .filter(
                  unit ->
                      counts.exposure(unit)
                          <= settings.scale().limit(lastBound, counts.exposure(unit)))
              .count();
      if (2 * cutOff > units) {
        result.warn(
            cutOff
                + " of the "
                + counts.size()
                + " units have too few demands to reach the last cell; prefer cells_by=rate.");
      }
    }
  }
}
