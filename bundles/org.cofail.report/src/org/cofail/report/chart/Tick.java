package org.cofail.report.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.cofail.estimation.Messages;

/** A labelled place on an axis. */
record Tick(double position, String label) {
  private static final List<Integer> NICE = List.of(1, 2, 5, 10);

  /** Round values, no more than about so many. */
  static List<Tick> along(Extent extent, int most) {
    double from = extent.from();
    double to = extent.to();
    if (extent.isCategorical()) {
      List<String> names = extent.axis().categories();
      int stride = (names.size() + most - 1) / most;
      return IntStream.range(0, names.size())
          .filter(i -> i % stride == 0)
          .mapToObj(i -> new Tick(i, names.get(i)))
          .toList();
    }
    List<BigDecimal> values =
        extent.isLog() ? logarithmic(from, to, most) : multiples(from, to, most, extent.isWhole());
    boolean plain =
        values.stream()
            .map(value -> value.abs().doubleValue())
            .allMatch(size -> size == 0 || size >= 0.001 && size < 1e6);
    return values.stream()
        .map(
            value ->
                new Tick(
                    extent.isLog() ? Math.log10(value.doubleValue()) : value.doubleValue(),
                    label(value, plain)))
        .toList();
  }

  /** The multiples of 1, 2 or 5 times a power of ten, in decimal so that 0.3 stays 0.3. */
  static List<BigDecimal> multiples(double from, double to, int most, boolean whole) {
    double least = Math.max((to - from) / most, whole ? 1 : Double.MIN_NORMAL);
    BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(least)));
    List<BigDecimal> steps = NICE.stream().map(BigDecimal::valueOf).map(power::multiply).toList();
    int index = 0;
    while (index < steps.size() - 1 && steps.get(index).doubleValue() < least * (1 - 1e-9)) {
      index++;
    }
    List<BigDecimal> values = multiples(from, to, steps.get(index));
    // One tick alone gives no scale.
    return values.size() < 2 && index > 0 ? multiples(from, to, steps.get(index - 1)) : values;
  }

  private static List<BigDecimal> multiples(double from, double to, BigDecimal step) {
    List<BigDecimal> values = new ArrayList<>();
    double slack = (to - from) * 1e-9;
    BigDecimal value =
        BigDecimal.valueOf(from - slack).divide(step, 0, RoundingMode.CEILING).multiply(step);
    for (; value.compareTo(BigDecimal.valueOf(to + slack)) <= 0; value = value.add(step)) {
      values.add(value);
    }
    return values;
  }

  private static List<BigDecimal> logarithmic(double from, double to, int most) {
    if (to - from < 1 && Math.abs(from) < 300) {
      return multiples(Math.pow(10, from), Math.pow(10, to), Math.max(2, most * 2 / 3), false);
    }
    List<BigDecimal> values = new ArrayList<>();
    if (to - from < 2 || 3 * (to - from) <= most) {
      for (int decade = (int) Math.floor(from); decade <= to; decade++) {
        for (int digit : 3 * (to - from) <= most + 1 ? List.of(1, 2, 5) : List.of(1, 3)) {
          values.add(BigDecimal.valueOf(digit).scaleByPowerOfTen(decade));
        }
      }
    } else {
      multiples(from, to, most, true)
          .forEach(decade -> values.add(BigDecimal.ONE.scaleByPowerOfTen(decade.intValue())));
    }
    return values.stream()
        .filter(
            value -> {
              double position = Math.log10(value.doubleValue());
              return position >= from - 1e-9 && position <= to + 1e-9;
            })
        .toList();
  }

  /** As the tables write numbers: 0.25, or 2.5e-07. */
  static String label(BigDecimal value, boolean plain) {
    BigDecimal bare = value.stripTrailingZeros();
    return plain || bare.signum() == 0
        ? bare.toPlainString()
        : String.format(Locale.ROOT, "%." + (bare.precision() - 1) + "e", bare);
  }

  /** A value to three digits. */
  static String label(double value) {
    return Messages.number(BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue());
  }
}
