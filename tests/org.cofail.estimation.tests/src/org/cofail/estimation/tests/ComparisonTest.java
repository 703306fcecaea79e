package org.cofail.estimation.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import org.cofail.estimation.Progress;
import org.cofail.estimation.fill.Comparison;
import org.cofail.estimation.fill.ComparisonRequest;
import org.cofail.estimation.fill.DataFile;
import org.cofail.estimation.fill.Fill;
import org.cofail.estimation.fill.FillTarget;
import org.cofail.estimation.fill.Outcome;
import org.cofail.estimation.fill.Preview;
import org.cofail.estimation.handover.GroupFactors;
import org.cofail.estimation.handover.Law;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.handover.Testing;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.table.Table;
import org.cofail.testkit.FixedEstimator;
import org.cofail.testkit.Typed;
import org.junit.jupiter.api.Test;

/** With a host's target, which has nothing but a preview. */
class ComparisonTest {
  private static final Table TABLE =
      Typed.table(CcfEvents.KIND, "source,group_size,time,failed,events", "A,2,10,1,3");

  /** Its top event is alpha_2, halved under staggered testing. */
  private static final class Pair implements FillTarget {
    @Override
    public String label() {
      return "the pair";
    }

    @Override
    public List<Role> roles() {
      return List.of(Role.CCF_GROUP);
    }

    @Override
    public OptionalInt groupSize() {
      return OptionalInt.of(2);
    }

    @Override
    public Optional<Testing> testing() {
      return Optional.of(Testing.STAGGERED);
    }

    @Override
    public Preview preview(Fill fill, Progress progress) {
      GroupFactors factors = (GroupFactors) fill.handOver();
      double top =
          factors.parts()[1] / (factors.testing().orElseThrow() == Testing.STAGGERED ? 2 : 1);
      return new Preview(
          List.of(new Preview.Change("both fail", OptionalDouble.empty(), OptionalDouble.of(top))),
          List.of(),
          Map.of());
    }

    @Override
    public void apply(Fill fill) {
      throw new AssertionError("a comparison applies nothing");
    }
  }

  private static ComparisonRequest request() {
    return Comparison.of(
        new Pair(),
        List.of(
            new FixedEstimator("a.large", GroupFactors.ofAlphas(8, 1, 1)),
            new FixedEstimator("a.alpha", GroupFactors.ofAlphas(3, 1)),
            new FixedEstimator(
                "a.greek",
                GroupFactors.ofLetters(GroupFactors.Model.MGL, List.of(new Law.Point(0.5))))),
        estimator -> TABLE,
        new DataFile(Path.of("t.csv"), "0"));
  }

  @Test
  void schemesGetARowEachOnlyWhereTheyMatter() {
    List<Comparison.Row> rows = request().run(Progress.NONE).rows();
    assertThat(
            rows.stream()
                .map(
                    row ->
                        row.label()
                            + " "
                            + row.testing().map(Testing::name).orElse("-")
                            + " "
                            + row.top("both fail").map(Outcome.Top::probability).orElse(-1.0)))
        .containsExactly(
            "a.large - -1.0",
            "a.alpha NON_STAGGERED 0.25",
            "a.alpha STAGGERED 0.125",
            "a.greek - 0.25");
    assertThat(rows.get(0).refusal())
        .contains("a.large gives numbers for 3 members, but the pair has 2");
    assertThat(rows.get(2).alphas()).containsExactly(0.75, 0.25);
    assertThat(rows.get(3).fill().orElseThrow().request().settings())
        .containsEntry("testing", "staggered");
  }

  @Test
  void cancellingIsNotARefusal() {
    assertThatThrownBy(
            () ->
                request()
                    .run(
                        fraction -> {
                          if (fraction >= 0.5) {
                            throw new CancellationException();
                          }
                        }))
        .isInstanceOf(CancellationException.class);
  }
}
