package org.cofail.verification;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.EstimatorRegistry;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Progress;
import org.cofail.estimation.internal.PublishedEstimator;
import org.osgi.framework.Bundle;

/**
 * The reference cases of an installation, run. Whatever keeps an estimator from being verified
 * counts as a failure: that it has no cases, that they cannot be read, or that it is not offered.
 */
public record Verification(Installation installation, List<Verdict> verdicts) {
  private record Run(ReferenceCase reference, Estimator estimator) {}

  /**
   * Runs the cases in each estimator's own bundle.
   *
   * @param ids the estimators to verify; none for the whole installation
   * @throws InvalidInputException if an id is unknown
   */
  public static Verification run(EstimatorRegistry registry, List<String> ids, Progress progress) {
    List<PublishedEstimator> estimators =
        (ids.isEmpty()
                ? registry.all().stream()
                : ids.stream().distinct().sorted().map(registry::get))
            .map(PublishedEstimator.class::cast)
            .toList();
    List<Verdict> verdicts = new ArrayList<>();
    if (ids.isEmpty()) {
      registry.problems().forEach(problem -> verdicts.add(Verdict.notRun("", "registry", problem)));
    }
    if (estimators.isEmpty()) {
      verdicts.add(Verdict.notRun("", "registry", "no estimator is installed"));
    }
    Installation installation = Installation.of(estimators);
    try (UnpackedCases unpacked = new UnpackedCases()) {
      List<Run> runs = new ArrayList<>();
      for (Bundle bundle :
          estimators.stream().map(PublishedEstimator::bundle).distinct().toList()) {
        List<PublishedEstimator> family =
            estimators.stream().filter(each -> each.bundle().equals(bundle)).toList();
        try {
          List<ReferenceCase> cases = unpacked.of(bundle);
          family.forEach(each -> plan(each, cases, runs, verdicts));
          if (ids.isEmpty()) {
            verdicts.addAll(strays(cases, family));
          }
        } catch (InvalidInputException wrong) {
          String reason = bundle.getSymbolicName() + ": " + wrong.getMessage();
          family.forEach(each -> verdicts.add(Verdict.notRun(each.description().id(), "", reason)));
        }
      }
      double count = runs.size();
      for (int i = 0; i < count; i++) {
        progress.report(i / count);
        verdicts.add(
            Verdict.of(
                runs.get(i).reference(),
                runs.get(i).estimator(),
                progress.part(i / count, (i + 1) / count)));
      }
    } catch (IOException fault) {
      throw new InvalidInputException(
          "the reference cases cannot be unpacked into "
              + System.getProperty("java.io.tmpdir")
              + ": "
              + fault);
    }
    verdicts.sort(Comparator.comparing(Verdict::estimator));
    return new Verification(installation, List.copyOf(verdicts));
  }

  private static void plan(
      PublishedEstimator estimator,
      List<ReferenceCase> cases,
      List<Run> runs,
      List<Verdict> verdicts) {
    String id = estimator.description().id();
    List<ReferenceCase> own = cases.stream().filter(each -> each.estimator().equals(id)).toList();
    own.forEach(each -> runs.add(new Run(each, estimator)));
    if (own.stream().allMatch(each -> each.expected().isEmpty())) {
      verdicts.add(
          Verdict.notRun(
              id,
              "",
              estimator.bundle().getSymbolicName()
                  + " has no reference values for it in cases/cases.json"));
    }
  }

  /** Cases for an estimator that their bundle does not offer. */
  private static List<Verdict> strays(List<ReferenceCase> cases, List<PublishedEstimator> family) {
    String reason =
        family.get(0).bundle().getSymbolicName()
            + " has this case, but its estimator is not offered";
    return cases.stream()
        .filter(
            each ->
                family.stream()
                    .noneMatch(member -> member.description().id().equals(each.estimator())))
        .map(each -> Verdict.notRun(each.estimator(), each.name(), reason))
        .toList();
  }

  /** The cases that failed. */
  public List<Verdict> failures() {
    return verdicts.stream().filter(each -> !each.passed()).toList();
  }

  /** "N passed, N failed". */
  public String tally() {
    return (verdicts.size() - failures().size()) + " passed, " + failures().size() + " failed";
  }
}
