package org.cofail.estimation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.stream.Collectors;

/** Wording that messages to the user share. None of it depends on the machine's locale. */
public final class Messages {
  private static final int MOST_LISTED = 30;
  private static final int LONGEST_QUOTE = 60;

  private Messages() {}

  /** A user's text in quotes, on one line, and shortened if it is long. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cntrl}", " ") + "'";
  }

  /** Says that there is no such thing, and names those that there are. */
  public static String unknown(String what, String name, Collection<String> known) {
    String start = "unknown " + what + " " + quote(name);
    if (known.isEmpty()) {
      return start + "; there are none";
    }
    String listed = known.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
    return start + "; expected one of: " + listed + (known.size() > MOST_LISTED ? ", ..." : "");
  }

  /** A number to six significant digits, without trailing zeros: 24, 0.0125, 1.5e-07. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(6)).stripTrailingZeros();
    double size = Math.abs(value);
    if (size == 0 || size >= 0.01 && size < 1e7) {
      return rounded.toPlainString();
    }
    // As %e gives it, at a fraction of the cost.
    int exponent = rounded.precision() - rounded.scale() - 1;
    return rounded.scaleByPowerOfTen(-exponent).toPlainString()
        + (exponent < 0 ? "e-" : "e+")
        + (Math.abs(exponent) < 10 ? "0" : "")
        + Math.abs(exponent);
  }
}
