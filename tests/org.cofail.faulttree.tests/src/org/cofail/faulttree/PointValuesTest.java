package org.cofail.faulttree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofail.faulttree.mef.MefReader;
import org.cofail.faulttree.xml.ModelException;
import org.cofail.faulttree.xml.XmlFile;
import org.cofail.testkit.Numbers;
import org.cofail.testkit.Scram;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PointValuesTest {
  private static Model model(String body) {
    return MefReader.read(
        List.of(XmlFile.of(Path.of("m.xml"), "<opsa-mef>" + body + "</opsa-mef>")));
  }

  private static String floats(String numbers) {
    return Stream.of(numbers.split(" "))
        .map(number -> "<float value='" + number + "'/>")
        .collect(Collectors.joining());
  }

  private static double probability(String expression, String parameters) {
    Model model =
        model("<define-basic-event name='e'>" + expression + "</define-basic-event>" + parameters);
    return new PointValues(model, 100).probability((Event.Basic) model.events().get("e"));
  }

  /** Q_k for four members and a total of 0.01, as SCRAM gives them. */
  @ParameterizedTest
  @CsvSource({
    "beta-factor, 0.1, 9e-3, 0, 0, 1e-3",
    "MGL, 0.1 0.2 0.3, 9e-3, 2.66667e-4, 4.66667e-5, 6e-5",
    "alpha-factor, 0.95 0.03 0.015 0.005, 8.83721e-3, 1.86047e-4, 1.39535e-4, 1.86047e-4",
    "phi-factor, 0.95 0.03 0.015 0.005, 9.5e-3, 3e-4, 1.5e-4, 5e-5",
    "MGL, 0.1, 9e-3, 3.33333e-4, 0, 0"
  })
  void theFourModelsGiveTheirBasicProbabilities(
      String kind, String factors, double q1, double q2, double q3, double q4) {
    String members =
        Stream.of("a", "b", "c", "d")
            .map(name -> "<basic-event name='" + name + "'/>")
            .collect(Collectors.joining());
    String levels =
        Stream.of(factors.split(" "))
            .map(factor -> "<factor>" + floats(factor) + "</factor>")
            .collect(Collectors.joining());
    Model model =
        model(
            "<define-CCF-group name='G' model='"
                + kind
                + "'><members>"
                + members
                + "</members><factors>"
                + levels
                + "</factors><distribution>"
                + floats("0.01")
                + "</distribution></define-CCF-group>");
    PointValues numbers = new PointValues(model, 1);
    double[] found = numbers.basicProbabilities(model.group("G"));
    double[] expected = {q1, q2, q3, q4};
    IntStream.range(0, 4)
        .forEach(k -> Numbers.assertClose("Q", found[k], expected[k], Scram.PRINTED_ACCURACY));
    assertThat(numbers.warnings()).hasSize(kind.equals("phi-factor") ? 1 : 0);
  }

  @ParameterizedTest
  @CsvSource({
    "exponential, 1e-17 1, 1e-17",
    "GLM, 0.1 0.01 0.04 10, 0.13934693402873666",
    "Weibull, 100 2 10 60, 0.22119921692859512",
    "Weibull, 100 2 10 5, 0",
    "periodic-test, 1e-3 100 50 250, 0.09516258196404043",
    "periodic-test, 1e-3 100 50 260, 0.009950166250831947",
    "lognormal-deviate, 0.01 3 0.95, 0.01",
    "lognormal-deviate, -5 2, 0.049787068367863944",
    "gamma-deviate, 2 0.1, 0.2",
    "beta-deviate, 1 3, 0.25",
    "sub, 1 0.5 0.25, 0.25",
    "div, 1 2 4, 0.125",
    "mod, 7 3, 1",
    "ite, 0 0.1 0.2, 0.2"
  })
  void expressionsHaveTheirPointValues(String tag, String arguments, double expected) {
    Numbers.assertClose(
        tag,
        probability("<" + tag + ">" + floats(arguments) + "</" + tag + ">", ""),
        expected,
        1e-14);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "<float value='1.5'/>|is 1.5, expected a number from 0 to 1",
        "<parameter name='q'/>|the parameter 'q' is not defined",
        "<parameter name='p'/>|parameters form a cycle: p -> r -> p",
        "<extern-function/>|<extern-function> cannot be evaluated",
        "<lt><log><float value='-1'/></log><pi/></lt>|has no value",
        "<label>none</label>|the probability of 'e' is not given"
      })
  void aGapStopsOnlyTheEvaluation(String expression, String message) {
    String cycle =
        "<define-parameter name='p'><parameter name='r'/></define-parameter><define-parameter name='r'><parameter name='p'/></define-parameter>";
    assertThatThrownBy(() -> probability(expression, cycle))
        .isInstanceOf(ModelException.class)
        .hasMessageContaining(message);
  }
}
