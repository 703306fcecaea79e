package org.cofail.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cofail.testkit.ScratchBundle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.BundleException;

class VerifyTest {
  @TempDir private Path folder;

  @Test
  void eachValueStandsBesideItsReferenceAndThePrintedFigure() {
    Run run = Run.of(folder, "verify bfr.mle");
    assertThat(run.code()).as(run.err()).isZero();
    assertThat(run.out())
        .containsPattern("org.apache.commons.math3 +3\\.")
        .containsPattern("p.estimate +0.01221647\\d+ +0.0122164707 +1.2e-07 +ok +0.0122, Table 6")
        .containsPattern("\n[1-9]\\d* passed, 0 failed\n$");
    JsonObject json = Run.of(folder, "verify bfr.mle --format json").json();
    assertThat(json.get("passed").getAsInt()).isEqualTo(json.getAsJsonArray("cases").size());
    Run csv = Run.of(folder, "verify bfr.mle --format csv");
    assertThat(csv.out())
        .startsWith("estimator,case,value,found,reference,tolerance,outcome,printed,remark\n");
    assertThat(csv.err()).endsWith(" passed, 0 failed\n");
    assertThat(Run.of(folder, "verify bfr.none").code()).isEqualTo(2);
  }

  @Test
  void aFaultyBundleIsNamedAndTheMainJobGoesOn() throws BundleException {
    Run.copyExample(folder);
    try (ScratchBundle other = ScratchBundle.started("com.example.other", Map.of())) {
      other.publishing("other.method", progress -> null);
      Run verify = Run.of(folder, "verify other.method");
      assertThat(verify.code()).isEqualTo(1);
      assertThat(verify.out()).endsWith("0 passed, 1 failed\n");

      String blame = "other.method failed through a fault in its bundle com.example.other";
      Run estimate = Run.of(folder, "estimate other.method @diesels.csv");
      assertThat(estimate.code()).isEqualTo(70);
      assertThat(estimate.err()).startsWith("error: " + blame).doesNotContain("\tat ");
      for (String command : List.of("fill", "compare")) {
        Run run =
            Run.of(folder, command + " @emergency-power.xml --group diesels --data @diesels.csv");
        assertThat(run.code()).as(run.err()).isZero();
        assertThat((run.out() + run.err()).replaceAll("\\s+", " ")).contains(blame);
      }
    }
  }
}
