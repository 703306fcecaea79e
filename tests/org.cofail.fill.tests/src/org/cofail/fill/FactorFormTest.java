package org.cofail.fill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.cofail.estimation.handover.Testing;
import org.cofail.faulttree.CcfGroup;
import org.cofail.faulttree.CcfModel;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.PointValues;
import org.cofail.faulttree.edit.ExpressionText;
import org.cofail.faulttree.mef.MefReader;
import org.cofail.testkit.Checkout;
import org.junit.jupiter.api.Test;

class FactorFormTest {
  private static final List<String> ALPHAS = List.of("0.9", "0.06", "0.03", "0.01");
  private static final String GROUP = "diesels";

  private final Model example = MefReader.load(List.of(Checkout.example("emergency-power.xml")));

  private static double[] orders(Model model) {
    PointValues numbers = new PointValues(model, 24);
    double total = numbers.total(model.group(GROUP));
    return Arrays.stream(numbers.basicProbabilities(model.group(GROUP)))
        .map(each -> each / total)
        .toArray();
  }

  @Test
  void staggeredAlphasComeBackAsTypedAndGiveTheStaggeredProbabilities() {
    Model model = FactorForm.STAGGERED_ALPHA.write(example, GROUP, ALPHAS);
    CcfGroup group = model.group(GROUP);
    assertThat(group.model()).isEqualTo(CcfModel.MGL);
    assertThat(FactorForm.of(group).factors(group))
        .containsExactly(ALPHAS.stream().map(ExpressionText::parse).toArray(Expression[]::new));
    assertThat(orders(model))
        .containsExactly(new double[] {0.9, 0.06 / 3, 0.03 / 3, 0.01}, within(1e-15));
  }

  @Test
  void anotherSchemeKeepsTheAlphasAndAnotherModelTheProbabilities() {
    Model plain = FactorForm.ALPHA.write(example, GROUP, ALPHAS);
    Model staggered = FactorForm.retest(plain, GROUP, Testing.STAGGERED);
    assertThat(FactorForm.testing(staggered.group(GROUP))).contains(Testing.STAGGERED);
    Model back = FactorForm.retest(staggered, GROUP, Testing.NON_STAGGERED);
    assertThat(orders(back)).containsExactly(orders(plain));
    assertThat(back.files().get(0).text()).doesNotContain("cofail-testing");

    Model letters = FactorForm.convert(staggered, GROUP, CcfModel.MGL, 24);
    assertThat(FactorForm.of(letters.group(GROUP))).isEqualTo(FactorForm.MGL);
    assertThat(orders(letters)).containsExactly(orders(staggered));
  }

  @Test
  void whatCannotBeHeldIsRefused() {
    assertThatThrownBy(
            () ->
                FactorForm.STAGGERED_ALPHA.write(
                    example, GROUP, List.of("0.9", "beta-deviate(1, 9)", "0", "0")))
        .hasMessageContaining("plain numbers");
    assertThatThrownBy(() -> FactorForm.retest(example, GROUP, Testing.STAGGERED))
        .hasMessageContaining("not typed alpha factors");
  }
}
