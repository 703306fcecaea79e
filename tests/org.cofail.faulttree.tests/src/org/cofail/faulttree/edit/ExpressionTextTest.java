package org.cofail.faulttree.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.Operator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpressionTextTest {
  private static final List<String> NAMES =
      List.of("q", "q-pump", "T.C.a", "pi", "mission-time", "exp", "e5", "it's odd", "λ", "bin");

  private static Expression random(Random random, int depth) {
    return switch (random.nextInt(depth == 0 ? 4 : 12)) {
      case 0 -> Expression.of(random.nextGaussian() * Math.pow(10, random.nextInt(40) - 20));
      case 1 ->
          Expression.of(
              List.of(0.0, -0.0, 1.0, -2.0, 1e7, Math.PI, -Math.PI, Double.MIN_VALUE)
                  .get(random.nextInt(8)));
      case 2 -> Expression.parameter(NAMES.get(random.nextInt(NAMES.size())));
      case 3 -> Expression.MISSION_TIME;
      case 4, 5, 6, 7 ->
          operation(
              List.of(
                      Operator.NEG,
                      Operator.ADD,
                      Operator.SUB,
                      Operator.MUL,
                      Operator.DIV,
                      Operator.POW,
                      Operator.LT)
                  .get(random.nextInt(7)),
              random,
              depth);
      default ->
          operation(Operator.values()[random.nextInt(Operator.BIN.ordinal())], random, depth);
    };
  }

  private static Expression operation(Operator operator, Random random, int depth) {
    int count =
        random
            .ints(1, 6)
            .filter(n -> operator.takes(n) && (operator != Operator.SWITCH || n % 2 == 1))
            .findFirst()
            .orElseThrow();
    return operator.of(
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    operator == Operator.HISTOGRAM && i > 0
                        ? operation(Operator.BIN, random, depth)
                        : random(random, depth - 1))
            .toList());
  }

  @Test
  void everyExpressionReadsBack() {
    Random random = new Random(1);
    for (int i = 0; i < 10_000; i++) {
      Expression expression = random(random, 1 + i % 4);
      String text = ExpressionText.format(expression);
      assertThat(ExpressionText.parse(text)).as(text).isEqualTo(expression);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exponential(lambda, mission-time)",
        "lognormal-deviate(1e-3, 3, 0.95)",
        "2 * q-pump",
        "(a - b + c) / 8760",
        "histogram(0, bin(1, 2.5e-7))"
      })
  void usualFormsAreWrittenAsTyped(String text) {
    assertThat(ExpressionText.format(ExpressionText.parse(text))).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1+2*3|7",
        "-2^2|-4",
        "2^3^2|512",
        "8/4/2|1",
        "8/4*2|4",
        "1-2-3+4|0",
        "2^-1|0.5",
        "ite(1+1 >= 2, .5, 3)|0.5",
        "1E\u22122|0.01"
      })
  void precedenceIsThatOfMathematics(String text, double value) {
    assertThat(Entries.value(Texts.model(""), ExpressionText.parse(text), 1)).hasValue(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "\"\"|column 1: expected a number, a name or '(', found the end",
        "0,01|column 2: expected a decimal point or an operator",
        "min(0,01)|column 7: '01' starts with a needless 0",
        "2 q|column 3: expected an operator, found 'q'",
        "(1 + 2|column 7: expected ')'",
        "1 + expo(2)|column 5: there is no function 'expo'",
        "periodic-test(1, 2)|column 1: periodic-test takes 4 or 5 or 11 arguments, not 2",
        "histogram(0, 1)|column 14: expected bin(upper end, weight)",
        "1e999|column 1: '1e999' is too large"
      })
  void anErrorNamesItsColumn(String text, String message) {
    Texts.assertRefused(() -> ExpressionText.parse(text), message);
  }

  @Test
  void endlessNestingIsRefused() {
    Texts.assertRefused(() -> ExpressionText.parse("(".repeat(100_000)), "nested too deeply");
    Texts.assertRefused(
        () -> ExpressionText.parse("1" + "+1-1".repeat(100_000)), "nested too deeply");
  }
}
