package org.cofail.faulttree;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofail.faulttree.mef.MefReader;
import org.cofail.testkit.Checkout;
import org.cofail.testkit.Numbers;
import org.cofail.testkit.Scram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PeriodicTestTest {
  private static double value(double... arguments) {
    return Operator.PERIODIC_TEST.apply(arguments);
  }

  private static double[] parse(String arguments) {
    return Stream.of(arguments.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1e-4 0.05 720 100 8760",
        "1e-3 1e-3 100 50 777",
        "1e-3 0.002 100 50 20",
        "1e-4 2e-4 0.05 720 100 0.01 4 1 0.9 0.02 8760",
        "1e-3 5e-3 0.01 100 10 0.1 20 0 0.5 0.3 460",
        "1e-3 5e-3 0.01 100 10 0.1 20 0 0.5 0.3 415",
        "1e-3 5e-3 0.01 100 10 0.1 20 1 0.5 0.3 415"
      })
  void theLongFormsMeetScram(String arguments, @TempDir Path folder) {
    double[] x = parse(arguments);
    String floats =
        Arrays.stream(x)
            .mapToObj(each -> "<float value='" + each + "'/>")
            .collect(Collectors.joining());
    Path file =
        Checkout.write(
            folder.resolve("m.xml"),
            "<opsa-mef><define-fault-tree name='T'><define-gate name='top'><event name='e'/></define-gate>"
                + "<define-basic-event name='e'><periodic-test>"
                + floats
                + "</periodic-test></define-basic-event></define-fault-tree></opsa-mef>");
    Model model = MefReader.load(List.of(file));
    double ours = new PointValues(model, 1).probability((Event.Basic) model.events().get("e"));
    Numbers.assertClose(arguments, ours, Scram.probability(file, "top", 1), Scram.PRINTED_ACCURACY);
  }

  @Test
  void anInstantRepairGivesTheShortFormEvenForTinyRates() {
    for (double time : new double[] {30, 250, 260, 1e9 + 7}) {
      Numbers.assertClose(
          "at " + time, value(1e-7, 1e12, 100, 50, time), value(1e-7, 100, 50, time), 1e-6);
    }
    Numbers.assertClose("tiny", value(1e-18, 1e12, 100, 50, 260), 1e-17, 1e-9);
  }

  @Test
  void argumentsOutOfRangeHaveNoValue() {
    assertThat(value(1e-3, -1, 100, 50, 260)).isNaN();
    assertThat(value(parse("1e-3 5e-3 0.01 100 10 0.1 200 1 0.5 0.3 415"))).isNaN();
    assertThat(Operator.PERIODIC_TEST.takes(6)).isFalse();
  }
}
