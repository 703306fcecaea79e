package org.cofail.estimators.factors;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.Progress;
import org.cofail.estimation.fill.DataFile;
import org.cofail.estimation.fill.Fill;
import org.cofail.estimation.fill.FillRequest;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.mef.MefReader;
import org.cofail.fill.GroupTarget;
import org.cofail.fill.ModelTarget;
import org.cofail.testkit.Checkout;
import org.cofail.testkit.Scram;
import org.cofail.testkit.Typed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilledGroupTest {
  private static final String MODEL =
      """
      <opsa-mef>
        <define-fault-tree name='T'>
          <define-gate name='top'><atleast min='3'>MEMBERS</atleast></define-gate>
        </define-fault-tree>
        <define-CCF-group name='G' model='beta-factor'>
          <members>MEMBERS</members>
          <distribution><float value='0.02'/></distribution>
          <factor><float value='0.1'/></factor>
        </define-CCF-group>
      </opsa-mef>
      """
          .replace(
              "MEMBERS",
              Stream.of("a", "b", "c", "d")
                  .map(name -> "<basic-event name='" + name + "'/>")
                  .collect(Collectors.joining()));

  @TempDir Path folder;

  @Test
  void scramGivesAFilledGroupTheLossProbabilityOfOurFactors() {
    Table events = Inputs.counts(30, 2, 1);
    for (String testing : List.of("testing=staggered", "testing=non-staggered")) {
      check(new AlphaFactorMle(), events, testing, "fraction");
      check(new AlphaFactorBayes(), events, testing, "alpha");
      check(new MglBayes(), events, testing, "fraction");
      check(
          new AlphaFactorConvert(),
          Inputs.factors("alpha,4,1,0.9", "alpha,4,2,0.07", "alpha,4,4,0.03"),
          testing,
          "fraction");
      check(
          new AlphaFactorConvert(),
          Inputs.factors("mgl,4,2,0.1", "mgl,4,3,0.2"),
          testing,
          "fraction");
      check(new AlphaFactorConvert(), Inputs.factors("beta,4,4,0.05"), testing, "fraction");
    }
  }

  /** The model's point values are to be those of the result's rows of this name. */
  private void check(Estimator estimator, Table table, String testing, String name) {
    Model model = MefReader.load(List.of(Checkout.write(folder.resolve("model.xml"), MODEL)));
    Path filled = folder.resolve("filled.xml");
    GroupTarget target =
        new GroupTarget(
            new ModelTarget.Context(model, 24, edit -> Checkout.write(filled, edit.file().text())),
            model.group("G"));
    Fill fill =
        FillRequest.of(
                target,
                estimator,
                table,
                new DataFile(folder.resolve("t.csv"), "0"),
                Typed.settings(testing))
            .run(Progress.NONE);
    target.apply(fill);
    boolean alphas = name.equals("alpha");
    Table factors =
        Inputs.factors(
            alphas ? "alpha" : "basic",
            4,
            1,
            k -> Inputs.at(fill.result(), name, k) * (alphas ? 1 : 0.02));
    Result exact =
        Inputs.run(
            new AlphaFactorConditional(),
            factors,
            testing + " fail_at=3" + (alphas ? " total_probability=0.02" : ""));
    Scram.assertAgrees(Inputs.at(exact, "nominal"), filled, "top", 24);
  }
}
