package org.cofail.estimators.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.NoEstimateException;
import org.cofail.testkit.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GateFunctionTest {
  private static final List<String> UNITS = List.of("a", "b", "c");

  /** An expression, and whether it fails for a set of failed components. */
  private record Tree(String text, Predicate<Integer> fails) {}

  @Test
  void agreesWithATruthTable() {
    SplittableRandom random = new SplittableRandom(5);
    for (int sample = 0; sample < 200; sample++) {
      Tree tree = vote(random, 2, new ArrayList<>(List.of(leaf(0), leaf(1), leaf(2))));
      double[] q = random.doubles(3).map(draw -> Math.pow(draw, 8)).toArray();
      double expected = 0;
      for (int state = 0; state < 1 << 9; state++) {
        double chance = tree.fails().test(state) ? 1 : 0;
        for (int component = 0; component < 9; component++) {
          chance *= (state >> component & 1) == 1 ? q[component % 3] : 1 - q[component % 3];
        }
        expected += chance;
      }
      Numbers.assertClose(tree.text(), new GateFunction(tree.text(), UNITS).at(q), expected, 1e-12);
    }
  }

  private static Tree leaf(int component) {
    return new Tree(
        UNITS.get(component % 3) + "#" + component / 3, state -> (state >> component & 1) == 1);
  }

  private static Tree vote(SplittableRandom random, int depth, List<Tree> inputs) {
    for (int i = random.nextInt(2, 4); i > 0; i--) {
      inputs.add(
          depth > 0 && random.nextBoolean()
              ? vote(random, depth - 1, new ArrayList<>())
              : leaf(random.nextInt(9)));
    }
    int needed = random.nextInt(inputs.size()) + 1;
    String start =
        needed == 1 ? "or(" : needed == inputs.size() ? "AND (" : "atleast(" + needed + ", ";
    return new Tree(
        inputs.stream().map(Tree::text).collect(Collectors.joining(", ", start, ")")),
        state -> inputs.stream().filter(input -> input.fails().test(state)).count() >= needed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "a;0.1",
        "and(a,a);0.01",
        "and(a#x,a#x);0.1",
        "and(a#x,a#y);0.01",
        "and(a#x,a,a#x);0.01"
      })
  void onlyEqualTagsAreOneComponent(String expression, double expected) {
    assertThat(new GateFunction(expression, List.of("a")).at(new double[] {0.1}))
        .isCloseTo(expected, within(1e-16));
  }

  @Test
  void readsQuotedNames() {
    List<String> units = List.of("pump #1, (east)", "2\" valve", "or");
    String expression =
        "and(\"pump #1, (east)\"#\"x y\", \"2\"\" valve\", or, \"pump #1, (east)\"#\"x y\")";
    assertThat(new GateFunction(expression, units).at(new double[] {0.5, 0.25, 0.125}))
        .isEqualTo(1.0 / 64);
  }

  @Test
  void keepsATinyOrAccurate() {
    Numbers.assertClose(
        "or", new GateFunction("or", UNITS).at(new double[] {1e-30, 2e-30, 0}), 3e-30, 1e-15);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "or(a,b);'c' is in the table but not in the gate",
        "or(a,b,c,d);unknown unit 'd'",
        "xor(a,b,c);unknown operator 'xor'",
        "or(a,b,not(c));unknown operator 'not'",
        "atleast(4,a,b,c);from 1 to 3",
        "atleast(0,a,b,c);from 1 to 3",
        "atleast(a,b,c);starts with 'a'",
        "or(a,b,c;found the end",
        "or(a,b,c));expected the end",
        "or(a,,b,c);at character 6",
        "or(a#,b,c);expected a name",
        "or(a,b,\"c);closing double quote"
      },
      quoteCharacter = '`')
  void refusesWhatItCannotRead(String expression, String message) {
    assertThatThrownBy(() -> new GateFunction(expression, UNITS))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void limitsOnlyTheRepeatsThatOverlap() {
    String apart = join(100, i -> "and(a#" + i + ",a#" + i + ")");
    assertThat(new GateFunction(apart, List.of("a")).at(new double[] {0.01}))
        .isCloseTo(1 - Math.pow(0.99, 100), within(1e-13));
    String most = join(GateFunction.MOST_OPEN, i -> "a#" + i);
    assertThat(
            new GateFunction("and(" + most + "," + most + ")", List.of("a"))
                .at(new double[] {0.01}))
        .isCloseTo(1 - Math.pow(0.99, GateFunction.MOST_OPEN), within(1e-13));
    String more = join(GateFunction.MOST_OPEN + 1, i -> "a#" + i);
    assertThatThrownBy(() -> new GateFunction("and(" + more + "," + more + ")", List.of("a")))
        .isInstanceOf(NoEstimateException.class)
        .hasMessageContaining("the limit is 16");
  }

  @Test
  void limitsTheDepth() {
    assertThatThrownBy(
            () -> new GateFunction("or(".repeat(9999) + "a" + ")".repeat(9999), List.of("a")))
        .isInstanceOf(NoEstimateException.class);
  }

  private static String join(int count, IntFunction<String> input) {
    return IntStream.range(0, count).mapToObj(input).collect(Collectors.joining(",", "or(", ")"));
  }
}
