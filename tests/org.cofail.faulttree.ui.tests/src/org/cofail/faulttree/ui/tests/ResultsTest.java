package org.cofail.faulttree.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.cofail.testkit.Checkout;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;

/** The Results page, and calculations that take long. */
class ResultsTest extends InWorkbench {
  @Test
  void eachTabShowsItsAnalysis() {
    User.turnTo("CCF Groups");
    estimate("diesels.csv");
    User.turnTo("Results");
    User.turnTo("Importance");
    assertThat(User.waitForRows("importance", rows -> !rows.isEmpty()).get(0))
        .startsWith("diesels", "CCF group");
    User.turnTo("Uncertainty");
    List<List<String>> figures = User.waitForRows("uncertainty", rows -> !rows.isEmpty());
    assertThat(figures.get(0)).containsExactly("Point value", "3.74576e-04");
    assertThat(Double.parseDouble(figures.get(1).get(1)))
        .isCloseTo(3.74576e-04, withinPercentage(2));
    User.turnTo("Over Time");
    List<List<String>> curve = User.waitForRows("curve", rows -> !rows.isEmpty());
    assertThat(curve.get(curve.size() - 1)).containsExactly("24", "3.74576e-04");

    User.type("mission-time", "soon");
    User.waitForRows("curve", List::isEmpty);
    User.waitForText("probability", "none"::equals);
  }

  @Test
  void aLongCalculationCanBeCancelledWhileTheTreeIsUsed() {
    openOutside(Checkout.publicModels().resolve("aralia/nus9601.xml"));
    User.follow("stop", "Cancel");
    User.waitForText("message", "The calculation was cancelled."::equals);
    select("e100");
    User.follow("stop", "Calculate");
    User.waitForText("probability", "calculating..."::equals);
  }

  @Test
  void theCheckForLeaksSeesOne() {
    User.act(() -> User.page().closeAllEditors(false));
    Image leaked = User.ask(() -> new Image(Display.getCurrent(), 1, 1));
    assertThat(User.ask(InWorkbench::leaks)).hasSize(1);
    User.act(leaked::dispose);
  }
}
