package org.cofail.estimation.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cofail.estimation.EstimatorRegistry;
import org.cofail.estimation.Progress;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;
import org.cofail.testkit.ScratchBundle;
import org.cofail.verification.Verdict;
import org.cofail.verification.Verification;
import org.cofail.verification.VerificationReport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/** Verifies an installation that has only someone else's bundle. */
class VerificationTest {
  private static final String RECORDS = "source,group_size,time,failed,events\nA,2,10,2,1\n";

  private final BundleContext context = FrameworkUtil.getBundle(getClass()).getBundleContext();
  private final EstimatorRegistry registry =
      context.getService(context.getServiceReference(EstimatorRegistry.class));
  private final Bundle ours =
      Stream.of(context.getBundles())
          .filter(each -> each.getSymbolicName().endsWith(".bfr"))
          .findFirst()
          .orElseThrow();

  @BeforeEach
  void stopOurs() throws BundleException {
    ours.stop();
  }

  @AfterEach
  void startOurs() throws BundleException {
    ours.start();
  }

  private Verification verify(String cases) throws BundleException {
    Map<String, String> files = new HashMap<>(Map.of("cases/data/Süd #1.csv", RECORDS));
    if (cases != null) {
      files.put("cases/cases.json", cases.replace('\'', '"'));
    }
    try (ScratchBundle other = ScratchBundle.started("com.example.other", files)) {
      other.publishing(
          "other.method",
          progress ->
              Result.builder()
                  .add(
                      Quantity.of("p")
                          .estimate(0.25)
                          .with(Quantity.Field.UPPER, Double.POSITIVE_INFINITY))
                  .build());
      return Verification.run(registry, List.of(), Progress.NONE);
    }
  }

  private static String one(String rest) {
    return "{'name': '<b>', 'estimator': 'other.method', 'data': 'data/Süd #1.csv', " + rest + "}";
  }

  private static String expecting(String value) {
    return one("'expect': [{" + value + "}]");
  }

  @Test
  void theReportShowsVersionsAndEachValue() throws BundleException {
    VerificationReport report =
        new VerificationReport(
            verify(
                "["
                    + expecting(
                        "'at': 'p.estimate', 'value': 0.2501, 'rel': 1e-3, 'printed': '.25, Table 1'")
                    + "]"));
    assertThat(report.text())
        .containsPattern("com.example.other +2.5.0")
        .containsPattern("p.estimate +0.250000000 +0.250100000 +0.00025 +ok +.25, Table 1")
        .endsWith("\n1 passed, 0 failed\n");
    assertThat(report.html()).contains("other.method &lt;b&gt;: ok").doesNotContain("<b>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      "'at': 'p.estimate', 'value': 0.25"                 | true
      "'at': 'p.estimate', 'value': 0.26, 'abs': 0.011"   | true
      "'at': 'p.estimate', 'value': 0.26, 'abs': 0.009"   | false
      "'at': 'p.estimate', 'value': 0.26, 'rel': 0.03"    | false
      "'at': 'p.estimate', 'value': 'Infinity', 'rel': 1" | false
      "'at': 'p.upper', 'value': 'Infinity', 'rel': 1"    | true
      "'at': 'p.upper', 'value': 1, 'rel': 1"             | false
      "'at': 'p.lower', 'value': 0, 'abs': 1"             | false
      """)
  void aValuePassesOnlyWithinItsTolerance(String value, boolean passes) throws BundleException {
    assertThat(verify("[" + expecting(value) + "]").tally())
        .isEqualTo(passes ? "1 passed, 0 failed" : "0 passed, 1 failed");
  }

  static Stream<Arguments> unverifiable() {
    String right = expecting("'at': 'p.estimate', 'value': 0.25");
    return Stream.of(
        Arguments.of(null, "com.example.other has no reference values"),
        Arguments.of("[" + right, "com.example.other: cases.json is not valid JSON at line 1"),
        Arguments.of("[" + one("'expect': []") + "]", "case 1: it needs either values"),
        Arguments.of(
            "[" + expecting("'at': 'p.estimate', 'value': 'NaN'") + "]", "value: found 'NaN'"),
        Arguments.of(
            "[" + right + "," + one("'refuse': 'x'").replace("#1", "2") + "]", "case 2: data:"),
        Arguments.of("[" + right + "," + one("'refuse': 'too few'") + "]", "must refuse: too few"),
        Arguments.of(
            "[" + right + "," + right.replace("other.method", "other.typo") + "]",
            "is not offered"),
        Arguments.of(
            "[" + right.replace("'expect'", "'options': {'a': '1'}, 'expect'") + "]",
            "refused: unknown option"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("unverifiable")
  void whatCannotBeVerifiedFails(String cases, String reason) throws BundleException {
    assertThat(verify(cases).failures())
        .hasSize(1)
        .allSatisfy(each -> assertThat(each.summary()).contains(reason));
  }

  @Test
  void aFaultIsNotTheRefusalThatACaseExpects() throws BundleException {
    Map<String, String> files =
        Map.of(
            "cases/data/Süd #1.csv",
            RECORDS,
            "cases/cases.json",
            "[" + one("'refuse': 'x'").replace('\'', '"') + "]");
    try (ScratchBundle other = ScratchBundle.started("com.example.other", files)) {
      other.publishing("other.method", progress -> null);
      assertThat(Verification.run(registry, List.of(), Progress.NONE).verdicts())
          .noneMatch(Verdict::passed)
          .anyMatch(each -> each.summary().contains("a fault in its bundle com.example.other"));
    }
  }

  @Test
  void anInstallationWithoutEstimatorsFails() {
    assertThat(Verification.run(registry, List.of(), Progress.NONE).tally())
        .isEqualTo("0 passed, 1 failed");
  }
}
