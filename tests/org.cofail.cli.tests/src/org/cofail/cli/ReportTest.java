package org.cofail.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.cofail.estimation.Messages;
import org.cofail.faulttree.Declaration;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.edit.DefinitionEdits;
import org.cofail.faulttree.edit.GroupEdits;
import org.cofail.faulttree.edit.Slot;
import org.cofail.faulttree.edit.TreeEdits;
import org.cofail.faulttree.mef.MefReader;
import org.cofail.testkit.Checkout;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  private static final String MODEL = " @emergency-power.xml --mission-time 24 ";

  @TempDir Path folder;

  @BeforeEach
  void copyExample() {
    Run.copyExample(folder);
  }

  private Run run(String line) {
    Run run = Run.of(folder, line);
    assertThat(run.code()).as(run.err()).isZero();
    return run;
  }

  private String report(String flags) {
    run("report" + MODEL + "--output @r.html " + flags);
    return Checkout.read(folder.resolve("r.html"));
  }

  private void change(String file, UnaryOperator<String> edit) {
    Checkout.write(folder.resolve(file), edit.apply(Checkout.read(folder.resolve(file))));
  }

  private void edit(UnaryOperator<Model> edit) {
    change(
        "emergency-power.xml",
        old ->
            edit.apply(MefReader.load(List.of(folder.resolve("emergency-power.xml"))))
                .files()
                .get(0)
                .text());
  }

  private void fillAll() {
    Checkout.write(
        folder.resolve("fuel.csv"), "unit,failures,demands\ntank-AB,0,2000\nfuel-pump-AB,1,500\n");
    for (String target :
        List.of(
            "--group diesels --data @diesels.csv --estimator bfr.bayes --set draws=2000",
            "--group breakers --data @diesel-starts.csv --subject Ginna",
            "--event fuel-pump-CD --data @diesel-starts.csv --subject Yankee",
            "--gate fuel-AB --data @fuel.csv")) {
      run("fill" + MODEL + "--in-place " + target);
    }
  }

  @Test
  void itGivesTheNumbersOfQuantifyAndEachOnesOrigin() {
    change("emergency-power.xml", text -> text.replace("All four trains fail", "&lt;b>&amp;\""));
    fillAll();
    String html = report("--uncertainty 500 --seed 7");
    JsonObject top =
        run("quantify" + MODEL + "--uncertainty 500 --seed 7 --format json")
            .json()
            .getAsJsonArray("tops")
            .get(0)
            .getAsJsonObject();
    assertThat(html)
        .contains(
            Messages.number(top.get("probability").getAsDouble()),
            Messages.number(top.getAsJsonObject("uncertainty").get("p95").getAsDouble()))
        .contains(
            "<td>&lt;b&gt;&amp;&quot;</td>",
            "[diesel-A diesel-B diesel-C diesel-D]",
            "own posteriors: CCF group diesels")
        .contains(
            "Atwood",
            "EDG-4",
            "<svg",
            "Origin of the bound on gate fuel-AB",
            "Origin of the factors</dt>\n<dd>entered by hand")
        .containsOnlyOnce("p[Monticello]")
        .doesNotContain("STALE", "<script", " src=", folder.toString());
  }

  @Test
  void theShareOfCommonCauseIsWhatGoesWithoutIt() {
    double with = run("quantify" + MODEL + "--format json").top("probability");
    String html = report("");
    edit(
        model -> {
          Model singles =
              GroupEdits.setTotal(model, "diesels", "0.95 * exponential(1e-4, mission-time)");
          singles = GroupEdits.setTotal(singles, "breakers", "0.97 * 8e-4");
          singles = GroupEdits.dissolve(singles, "diesels");
          return GroupEdits.dissolve(singles, "breakers");
        });
    double without = run("quantify" + MODEL + "--format json").top("probability");
    assertThat(html)
        .contains(
            String.format(Locale.ROOT, "make up %.1f%% of", 100 * (1 - without / with)),
            "No input under this gate has a distribution");
  }

  @Test
  void aStaleNumberIsMarkedAndGetsNoDiagnostics() {
    run("fill" + MODEL + "--in-place --group diesels --data @diesels.csv --estimator bfr.mle");
    change("diesels.csv", text -> text.replace("4,6", "4,60"));
    assertThat(run("report" + MODEL + "--output @r.html").err())
        .contains("CCF group diesels is stale: the records diesels.csv have changed");
    String html = Checkout.read(folder.resolve("r.html"));
    assertThat(html)
        .contains(
            "<td>STALE</td>",
            "These results rest on numbers that are not current: CCF group diesels",
            "STALE, was bfr.mle");
    assertThat(html.substring(html.lastIndexOf("<h2")))
        .contains("(STALE)", "interval=exact")
        .doesNotContain("<svg", "<table", "EDG-4");
    assertThat(report("--top fuel-AB"))
        .contains("<b>STALE.</b>")
        .doesNotContain("These results rest on");
  }

  @Test
  void ofManyTopsTheLargestGetAChapterAndAnUnfinishedOneARow() {
    edit(
        model -> {
          Model more = TreeEdits.addTop(model, "unfinished");
          for (int i = 0; i < 10; i++) {
            more =
                TreeEdits.addExisting(TreeEdits.addTop(more, "t" + i), Slot.of("t" + i), "train-A");
          }
          return more;
        });
    assertThat(report(""))
        .contains(
            "Results for no-emergency-power",
            "<td>t9</td>",
            "'unfinished' is not quantified",
            "10 largest of these 12")
        .doesNotContain("Results for t9", folder.toString());
    Run alone = Run.of(folder, "report" + MODEL + "--top unfinished --output @none.html");
    assertThat(alone.code()).isEqualTo(2);
    assertThat(folder.resolve("none.html")).doesNotExist();
  }

  @Test
  void aLawThatFailsAtEarlierTimesCostsOnlyTheCurve() {
    edit(
        model ->
            DefinitionEdits.setExpression(
                model, model.event("tank-AB").declaration(), "1e-5 * (mission-time - 10)"));
    assertThat(report(""))
        .contains("Minimal cut sets", "There is no curve against mission time")
        .doesNotContain("<svg");
  }

  @Test
  void itReplacesNoModelAndNoRecords() {
    for (String file : List.of("emergency-power.xml", "control-rods.xml", "rods.csv")) {
      assertThat(Run.of(folder, "report" + MODEL + "--output @" + file).code()).isEqualTo(2);
      assertThat(folder.resolve(file)).hasSameBinaryContentAs(Checkout.example(file));
    }
  }

  @Test
  void renamingMakesNothingStale() {
    fillAll();
    Checkout.write(
        folder.resolve("train.csv"),
        "unit,failures,demands\ndiesel-C,1,90\nbreakers,0,80\ntank-CD,0,70\nfuel-pump-CD,0,60\n");
    run(
        "fill"
            + MODEL
            + "--in-place --gate train-C --data @train.csv --estimator system-bounds.lindstrom-madden");
    edit(
        model -> {
          Model renamed = model;
          List<Declaration> all =
              new ArrayList<>(model.events().values().stream().map(Event::declaration).toList());
          model.groups().values().forEach(group -> all.add(group.declaration()));
          all.add(model.parameters().get("diesel-starts-Ginna-probability").declaration());
          for (Declaration each : all) {
            renamed = DefinitionEdits.rename(renamed, each, "new-" + each.name());
          }
          assertThatThrownBy(
                  () ->
                      DefinitionEdits.rename(
                          model, model.parameters().values().iterator().next().declaration(), "x"))
              .hasMessageContaining("part of a CCF group's estimate");
          return renamed;
        });
    Run check = Run.of(folder, "refresh @emergency-power.xml --check");
    assertThat(check.code()).as(check.out()).isZero();
  }

  @Test
  void aResizedGroupIsRefreshedAndAReplacedEstimateLeavesNoParameter() {
    fillAll();
    edit(
        model ->
            GroupEdits.setMembers(model, "diesels", List.of("diesel-A", "diesel-B", "diesel-C")));
    assertThat(Run.of(folder, "quantify" + MODEL).err()).contains("no factors for its 3 members");
    run("refresh @emergency-power.xml --force");
    run("quantify" + MODEL);
    edit(
        model ->
            DefinitionEdits.setExpression(
                model, model.event("fuel-pump-CD").declaration(), "0.01"));
    assertThat(Checkout.read(folder.resolve("emergency-power.xml")))
        .doesNotContain("Yankee")
        .contains("Ginna");
  }
}
