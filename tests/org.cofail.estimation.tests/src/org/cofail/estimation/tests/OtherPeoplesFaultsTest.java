package org.cofail.estimation.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.EstimatorFaultException;
import org.cofail.estimation.EstimatorRegistry;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Progress;
import org.cofail.estimation.handover.GateBound;
import org.cofail.estimation.handover.GroupFactors;
import org.cofail.estimation.handover.JointSampler;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.table.Table;
import org.cofail.testkit.ScratchBundle;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceFactory;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.wiring.FrameworkWiring;

class OtherPeoplesFaultsTest {
  private static final String BLAME =
      "other.method failed through a fault in its bundle com.example.other 2.5.0, not in your input: ";

  private final BundleContext context = FrameworkUtil.getBundle(getClass()).getBundleContext();
  private final EstimatorRegistry registry =
      context.getService(context.getServiceReference(EstimatorRegistry.class));
  private final ScratchBundle other = ScratchBundle.started("com.example.other", Map.of());
  private final Table table =
      Table.builder(
              CcfEvents.KIND, "events", List.of("source", "group_size", "time", "failed", "events"))
          .add("A", "4", "100", "1", "5")
          .add("A", "4", "100", "2", "2")
          .add("A", "4", "100", "3", "1")
          .build();

  @AfterEach
  void theRestKeepsWorking() throws BundleException {
    assertThat(registry.get("bfr.mle").estimate(table, Map.of()).quantity("p")).isPresent();
    other.close();
    assertThat(registry.problems()).isEmpty();
  }

  private Result run(Function<Progress, Result> work) {
    other.publishing("other.method", work);
    return registry.get("other.method").estimate(table, Map.of());
  }

  static Stream<Arguments> faults() {
    OptionalDouble nan = OptionalDouble.of(Double.NaN);
    Coverage coverage = new Coverage(0.9, Coverage.Sided.TWO);
    return Stream.of(
        fault(
            "ArithmeticException: oops",
            progress -> {
              throw new ArithmeticException("oops");
            }),
        fault(
            "NoClassDefFoundError: Gone",
            progress -> {
              throw new NoClassDefFoundError("Gone");
            }),
        fault(
            "StackOverflowError",
            progress -> {
              throw new StackOverflowError();
            }),
        fault(
            "CancellationException",
            progress -> {
              throw new CancellationException();
            }),
        fault("its result is null", progress -> null),
        fault(
            "p has no number for its estimate",
            progress -> Result.builder().add(Quantity.of("p").estimate(Double.NaN)).build()),
        fault(
            "NaN",
            progress -> Result.builder().handOver(GroupFactors.ofAlphas(1, Double.NaN)).build()),
        fault(
            "NaN",
            progress ->
                Result.builder().handOver(new GateBound(nan, nan, nan, coverage, "", "")).build()));
  }

  private static Arguments fault(String words, Function<Progress, Result> work) {
    return Arguments.of(words, work);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faults")
  void aFaultNamesTheBundle(String words, Function<Progress, Result> work) {
    assertThatThrownBy(() -> run(work))
        .isInstanceOf(EstimatorFaultException.class)
        .hasMessageStartingWith(BLAME)
        .hasMessageContaining(words);
  }

  @Test
  void soDoesALaterOneInAPlotOrASampler() {
    JointSampler sampler = random -> new double[] {Double.NaN};
    Result result =
        run(
            progress ->
                Result.builder()
                    .plots(
                        unused -> {
                          throw new ArithmeticException();
                        })
                    .handOver(GroupFactors.ofAlphas(1, 1).withSampler(sampler))
                    .build());
    assertThatThrownBy(() -> result.plots(Progress.NONE)).hasMessageStartingWith(BLAME);
    JointSampler guarded = ((GroupFactors) result.handOvers().get(0)).sampler().orElseThrow();
    assertThatThrownBy(() -> guarded.draw(new Random(1)))
        .hasMessageStartingWith(BLAME)
        .hasMessageEndingWith("drew NaN");
  }

  @Test
  void refusalsAndCancellingPassAsTheyAre() {
    NoEstimateException refusal = new NoEstimateException("none");
    assertThatThrownBy(
            () ->
                run(
                    progress -> {
                      throw refusal;
                    }))
        .isSameAs(refusal);
    Estimator own = registry.get("bfr.mle");
    Options defaults = Options.parse(own.description().options(), Map.of());
    assertThatThrownBy(
            () ->
                own.estimate(
                    table,
                    defaults,
                    fraction -> {
                      throw new CancellationException();
                    }))
        .isInstanceOf(CancellationException.class);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aBundleThatStopsInMidRunGivesNoResult(boolean reportsProgress) {
    List<String> steps = new ArrayList<>();
    assertThatThrownBy(
            () ->
                run(
                    progress -> {
                      try {
                        other.bundle().stop();
                      } catch (BundleException fault) {
                        throw new IllegalStateException(fault);
                      }
                      if (reportsProgress) {
                        progress.report(0.5);
                      }
                      steps.add("finished");
                      return Result.builder().build();
                    }))
        .isInstanceOf(EstimatorFaultException.class)
        .hasMessageStartingWith(
            "other.method gives no result, because its bundle com.example.other was stopped");
    assertThat(steps).hasSize(reportsProgress ? 0 : 1);
  }

  @Test
  void anEstimatorThatCannotBeCreatedOrDescribedIsNamed() {
    BundleContext theirs = other.bundle().getBundleContext();
    theirs.registerService(
        Estimator.class,
        new ServiceFactory<Estimator>() {
          @Override
          public Estimator getService(Bundle user, ServiceRegistration<Estimator> registration) {
            return null;
          }

          @Override
          public void ungetService(
              Bundle user, ServiceRegistration<Estimator> registration, Estimator service) {}
        },
        null);
    theirs.registerService(
        Estimator.class,
        new Estimator() {
          @Override
          public Description description() {
            throw new IllegalStateException("oops");
          }

          @Override
          public Result estimate(Table records, Options options, Progress progress) {
            return null;
          }
        },
        null);
    assertThat(registry.problems())
        .containsExactly(
            "com.example.other has an estimator that cannot be created",
            "com.example.other has an estimator that cannot describe itself: java.lang.IllegalStateException: oops");
  }

  @ParameterizedTest
  @CsvSource({
    "1.0.0, lacks 'Bundle-ActivationPolicy: lazy'",
    "99.0.0, something that it requires is missing"
  })
  void aBundleThatCannotPublishIsNamed(String version, String reason) throws BundleException {
    Map<String, String> headers =
        Map.of(
            "Import-Package",
            "org.cofail.estimation;version=" + version,
            "Service-Component",
            "OSGI-INF/*.xml");
    try (ScratchBundle silent = ScratchBundle.installed("com.example.silent", headers, Map.of())) {
      context.getBundle(0).adapt(FrameworkWiring.class).resolveBundles(List.of(silent.bundle()));
      assertThat(registry.problems())
          .hasSize(1)
          .allMatch(
              line -> line.startsWith("com.example.silent offers no") && line.endsWith(reason));
    }
  }
}
