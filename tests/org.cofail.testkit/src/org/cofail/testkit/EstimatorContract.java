package org.cofail.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.EstimatorRegistry;
import org.cofail.estimation.Output;
import org.cofail.estimation.Progress;
import org.cofail.estimation.RefusalException;
import org.cofail.estimation.handover.HandOver;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.result.HypothesisTest;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;
import org.cofail.verification.CaseFile;
import org.cofail.verification.ReferenceCase;
import org.cofail.verification.Verdict;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** What every estimator must do, checked on each of its reference cases. A family inherits it. */
public abstract class EstimatorContract {
  private static final Map<ReferenceCase, Result> RESULTS = new ConcurrentHashMap<>();

  /** The estimators of the family. */
  protected abstract List<Estimator> estimators();

  /** Overridden where the method itself depends on the order of the rows. */
  protected boolean rowOrderMatters(Estimator estimator, ReferenceCase reference) {
    return false;
  }

  /** Overridden where the method refuses this kind of interval. */
  protected boolean allowsOneSided(Estimator estimator, ReferenceCase reference, String sided) {
    return estimator.description().takes("sided");
  }

  /** The cases in an estimator's own bundle, which is named after its package. */
  private static List<ReferenceCase> casesOf(Estimator estimator) {
    Path bundle = Checkout.root().resolve("bundles").resolve(estimator.getClass().getPackageName());
    return CaseFile.read(bundle.resolve("cases")).stream()
        .filter(each -> each.estimator().equals(estimator.description().id()))
        .toList();
  }

  private record Run(Estimator estimator, ReferenceCase reference) {
    Result result() {
      return RESULTS.computeIfAbsent(reference, unused -> again());
    }

    Result again() {
      return estimator.estimate(reference.table(estimator), reference.settings());
    }
  }

  private Stream<DynamicTest> forEach(boolean refused, ThrowingConsumer<Run> check) {
    return estimators().stream()
        .flatMap(
            estimator ->
                casesOf(estimator).stream().map(reference -> new Run(estimator, reference)))
        .filter(run -> run.reference().refusal().isPresent() == refused)
        .map(
            run ->
                DynamicTest.dynamicTest(
                    run.reference().name(),
                    () -> {
                      try {
                        check.accept(run);
                      } catch (AssertionError | RuntimeException failure) {
                        throw new AssertionError(
                            "case " + run.reference().name() + ": " + failure, failure);
                      }
                    }));
  }

  @Test
  protected void eachEstimatorIsAServiceWithCases() {
    Bundle family = FrameworkUtil.getBundle(estimators().get(0).getClass());
    assertThat(family.getEntry("cases/cases.json")).as("the cases ship in the bundle").isNotNull();
    BundleContext context = family.getBundleContext();
    EstimatorRegistry registry =
        context.getService(context.getServiceReference(EstimatorRegistry.class));
    for (Estimator estimator : estimators()) {
      assertThat(registry.find(estimator.description().id())).isPresent();
      assertThat(casesOf(estimator))
          .as(estimator.description().id())
          .anyMatch(reference -> reference.refusal().isEmpty());
    }
  }

  @TestFactory
  protected Stream<DynamicTest> meetsItsReferenceValues() {
    return forEach(
        false,
        run -> {
          Verdict verdict = Verdict.of(run.reference(), run.result());
          assertThat(verdict.passed())
              .as("%s", verdict.checks().stream().filter(check -> !check.passed()).toList())
              .isTrue();
        });
  }

  @TestFactory
  protected Stream<DynamicTest> refusesWhatHasNoAnswer() {
    return forEach(
        true, run -> assertThatThrownBy(run::again).isInstanceOf(RefusalException.class));
  }

  @TestFactory
  protected Stream<DynamicTest> describesAllThatItReturns() {
    return forEach(
        false,
        run -> {
          Description description = run.estimator().description();
          List<String> described = description.outputs().stream().map(Output::name).toList();
          assertThat(run.result().quantities()).extracting(Quantity::name).isSubsetOf(described);
          assertThat(run.result().tests()).extracting(HypothesisTest::name).isSubsetOf(described);
          assertThat(run.result().handOvers())
              .extracting(HandOver::role)
              .isSubsetOf(description.fills());
          assertThat(run.result().plots(Progress.NONE))
              .allSatisfy(plot -> assertThat(plot.series()).as(plot.title()).isNotEmpty());
        });
  }

  @TestFactory
  protected Stream<DynamicTest> givesTheSameDigitsAgain() {
    return forEach(
        false, run -> assertThat(Numbers.of(run.again())).isEqualTo(Numbers.of(run.result())));
  }

  @TestFactory
  protected Stream<DynamicTest> ignoresTheOrderOfRows() {
    return forEach(
        false,
        run -> {
          if (!rowOrderMatters(run.estimator(), run.reference())) {
            Table table = run.reference().table(run.estimator());
            Table.Builder reversed = Table.builder(table.kind(), table.origin(), table.headers());
            for (int i = table.rows().size() - 1; i >= 0; i--) {
              reversed.add(table.rows().get(i).cells().toArray(String[]::new));
            }
            Map<String, Double> found =
                Numbers.of(run.estimator().estimate(reversed.build(), run.reference().settings()));
            Numbers.of(run.result())
                .forEach((at, value) -> Numbers.assertClose(at, found.get(at), value, 1e-7));
          }
        });
  }

  @TestFactory
  protected Stream<DynamicTest> leavesOutTheOpenSide() {
    return forEach(
        false,
        run ->
            Map.of("upper", ".lower", "lower", ".upper")
                .forEach(
                    (sided, open) -> {
                      if (allowsOneSided(run.estimator(), run.reference(), sided)) {
                        Result result =
                            new Run(run.estimator(), withFewDraws(run).with("sided", sided))
                                .again();
                        assertThat(Numbers.of(result).keySet()).noneMatch(at -> at.endsWith(open));
                      }
                    }));
  }

  private static ReferenceCase withFewDraws(Run run) {
    int draws = Integer.parseInt(run.reference().settings().getOrDefault("draws", "0"));
    return draws > 200 ? run.reference().with("draws", "200") : run.reference();
  }

  @TestFactory
  protected Stream<DynamicTest> stopsWhenCancelled() {
    return forEach(
        false,
        run -> {
          Options options =
              Options.parse(run.estimator().description().options(), run.reference().settings());
          Progress cancelled =
              fraction -> {
                throw new CancellationException();
              };
          assertThatThrownBy(
                  () ->
                      run.estimator()
                          .estimate(run.reference().table(run.estimator()), options, cancelled))
              .isInstanceOf(CancellationException.class);
        });
  }
}
