package org.cofail.benchmarks;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.MathContext;

/** Prints tables in Markdown, and counts the targets that are missed. */
final class Report {
  private final PrintStream out;
  private int missed;

  Report(PrintStream out) {
    this.out = out;
  }

  void table(String title, String... headers) {
    out.println("\n## " + title + "\n");
    row(headers);
    out.println("|" + "---|".repeat(headers.length));
  }

  void row(String... cells) {
    out.println("| " + String.join(" | ", cells) + " |");
  }

  /** The figure, marked if it misses its target. */
  String judged(String figure, boolean met) {
    missed += met ? 0 : 1;
    return met ? figure : "**" + figure + ", missed**";
  }

  /** Whether every target was met. */
  boolean finish() {
    out.println("\nTargets missed: " + missed);
    return missed == 0;
  }

  static String time(double seconds) {
    return seconds < 1 ? rounded(1000 * seconds) + " ms" : rounded(seconds) + " s";
  }

  /** To two digits, which is all that a timing holds. */
  static String rounded(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(2)).stripTrailingZeros().toPlainString();
  }
}
