package org.cofail.fill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.table.UnitRecords;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.mef.MefReader;
import org.cofail.faulttree.xml.XmlFile;
import org.cofail.testkit.Typed;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GateLogicTest {
  /** Writes or(a b) and so on as a model; "p1" and "p2" are both of the tested type "pump A". */
  private static String expression(String logic, String units) {
    String formula =
        logic
            .replaceAll("\\b([a-dh]|p\\d)\\b", "<event name='$1'/>")
            .replaceAll("\\[(\\w+)", "<$1>")
            .replaceAll("(\\w+)]", "</$1>")
            .replace("<atleast>", "<atleast min='2'>");
    String events =
        Stream.of("a", "b", "c", "d")
                .map(name -> "<define-basic-event name='" + name + "'/>")
                .collect(Collectors.joining())
            + Stream.of("p1", "p2")
                .map(
                    name ->
                        "<define-basic-event name='"
                            + name
                            + "'><attributes><attribute name='cofail-unit' value='pump A'/></attributes></define-basic-event>")
                .collect(Collectors.joining());
    Model model =
        MefReader.read(
            List.of(
                XmlFile.of(
                    Path.of("m.xml"),
                    "<opsa-mef><define-gate name='top'>"
                        + formula
                        + "</define-gate><define-house-event name='h'/>"
                        + events
                        + "</opsa-mef>")));
    String[] rows = Stream.of(units.split(",")).map(unit -> unit + ",0,10").toArray(String[]::new);
    return new GateLogic(model, model.gate("top"))
        .expression(Typed.table(UnitRecords.DEMANDS_KIND, "unit,failures,demands", rows));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[or a [or b c a or] or]|a,b,c|or",
        "[and a [atleast b c atleast] and]|a,b,c|and",
        "[or [atleast a b c atleast] d or]|a,b,c,d|or(atleast(2,a,b,c),d)",
        "[and p1 p2 and]|pump A|and(\"pump A\",\"pump A\")",
        "[or [and a b and] [and a c and] or]|a,b,c|or(and(a#1,b),and(a#1,c))"
      })
  void theTreeGivesTheExpression(String logic, String units, String expected) {
    assertThat(expression(logic, units)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "[or a [not b not] or]|a,b|has logic other than and, or and atleast",
        "[or a h or]|a|depends on the house event 'h'",
        "[or a b or]|a|t.csv has no row for the unit 'b'",
        "[or a b or]|a,b,c|t.csv:4: column unit: found 'c', expected a component under the gate 'top'"
      })
  void whatABoundCannotFollowIsRefused(String logic, String units, String message) {
    assertThatThrownBy(() -> expression(logic, units))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}
