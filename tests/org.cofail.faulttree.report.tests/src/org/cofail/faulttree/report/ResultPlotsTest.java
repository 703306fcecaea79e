package org.cofail.faulttree.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.cofail.estimation.plot.Axis;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.plot.Series;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.analysis.Analyser;
import org.cofail.faulttree.analysis.Analysis;
import org.cofail.faulttree.analysis.Request;
import org.cofail.faulttree.analysis.Sampling;
import org.cofail.faulttree.edit.DefinitionEdits;
import org.cofail.faulttree.edit.EventKind;
import org.cofail.faulttree.edit.NewModel;
import org.cofail.faulttree.edit.Slot;
import org.cofail.faulttree.edit.TreeEdits;
import org.cofail.faulttree.mef.MefReader;
import org.cofail.faulttree.xml.XmlFile;
import org.junit.jupiter.api.Test;

class ResultPlotsTest {
  private static Analysis analyse(String expression) {
    Model model = MefReader.read(List.of(XmlFile.of(Path.of("m.xml"), NewModel.text("t"))));
    model = TreeEdits.addNew(model, Slot.of("top"), EventKind.BASIC, "a");
    model = DefinitionEdits.setExpression(model, model.event("a").declaration(), expression);
    return new Analyser()
        .analyse(
            model,
            model.gate("top"),
            Request.at(10).withUncertainty(Sampling.of(100_000, 1)).withCurve(2),
            fraction -> {});
  }

  private static Plot histogram(String expression) {
    return ResultPlots.histogram("top", analyse(expression).uncertainty().orElseThrow());
  }

  @Test
  void aLawThatIsUniformOnTheAxisGivesEqualBins() {
    Plot narrow = histogram("uniform-deviate(0.1, 0.2)");
    Plot wide = histogram("10 ^ -uniform-deviate(2, 9)");
    assertThat(narrow.x().scale()).isEqualTo(Axis.Scale.LINEAR);
    assertThat(wide.x().scale()).isEqualTo(Axis.Scale.LOG);
    for (Plot plot : List.of(narrow, wide)) {
      double[] heights = plot.series().get(0).y();
      // A bin's share is 2%, with a standard error of 0.044%.
      assertThat(Arrays.stream(heights).allMatch(height -> Math.abs(height - 2) < 0.2)).isTrue();
      assertThat(Arrays.stream(heights).sum() / 2).isCloseTo(99.9, within(1e-6));
    }
  }

  @Test
  void aCertainValueIsOneLine() {
    assertThat(histogram("0.25").series().stream().map(series -> series.x()[0]))
        .containsExactly(0.25);
  }

  @Test
  void theCurveStartsAtTimeZero() {
    Series curve =
        ResultPlots.overTime("top", analyse("mission-time / 20").curve()).series().get(0);
    assertThat(curve.x()).containsExactly(0, 5, 10);
    assertThat(curve.y()).containsExactly(0, 0.25, 0.5);
  }
}
