package org.cofail.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** SCRAM, the peer engine, run as a program (Debian package scram). */
public final class Scram {
  /** It prints six digits, so half a unit of the sixth is at most this share of the value. */
  public static final double PRINTED_ACCURACY = 5.01e-6;

  private Scram() {}

  /** The probability of one top, with CCF groups applied. */
  public static double probability(Path model, String top, double missionTime) {
    String report =
        run(
            "scram",
            "--bdd",
            "--ccf",
            "true",
            "--probability",
            "true",
            "--limit-order",
            "1",
            "--mission-time",
            Double.toString(missionTime),
            model.toString());
    Matcher found =
        Pattern.compile(
                "<sum-of-products name=\""
                    + Pattern.quote(top)
                    + "\"[^>]* probability=\"([^\"]+)\"")
            .matcher(report);
    assertThat(found.find()).as("SCRAM reports %s:%n%s", top, report).isTrue();
    return Double.parseDouble(found.group(1));
  }

  /** Of the one top, by SCRAM's own Monte Carlo. */
  public static double[] meanAndSd(Path model, int trials) {
    String report =
        run(
            "scram",
            "--bdd",
            "--ccf",
            "true",
            "--uncertainty",
            "true",
            "--seed",
            "1",
            "--num-trials",
            Integer.toString(trials),
            model.toString());
    Matcher found =
        Pattern.compile("<mean value=\"([^\"]+)\"/>\\s*<standard-deviation value=\"([^\"]+)\"")
            .matcher(report);
    assertThat(found.find()).as(report).isTrue();
    return new double[] {Double.parseDouble(found.group(1)), Double.parseDouble(found.group(2))};
  }

  /** Our probability, rounded to six digits, is the one that SCRAM prints. */
  public static void assertAgrees(double ours, Path model, String top, double missionTime) {
    assertThat(BigDecimal.valueOf(ours).round(new MathContext(6)).doubleValue())
        .as("%s at %s hours", top, missionTime)
        .isEqualTo(probability(model, top, missionTime));
  }

  private static String run(String... command) {
    try {
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertThat(process.onExit().join().exitValue()).as(output).isZero();
      return output;
    } catch (IOException missing) {
      throw new AssertionError("SCRAM cannot be run; releng/verify installs it", missing);
    }
  }
}
