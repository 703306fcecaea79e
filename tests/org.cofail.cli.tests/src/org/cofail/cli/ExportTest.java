package org.cofail.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofail.estimation.Messages;
import org.cofail.testkit.Checkout;
import org.cofail.testkit.Numbers;
import org.cofail.testkit.Scram;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportTest {
  private static final String MEMBERS =
      "<basic-event name='a'/><basic-event name='b'/><basic-event name='c'/><basic-event name='d'/>";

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

  private double top(String models, double hours) {
    Run run = run("quantify " + models + " --format json --mission-time " + hours);
    assertThat(run.json().getAsJsonArray("tops")).hasSize(1);
    return run.top("probability");
  }

  private static String group(String model, String factors, String role) {
    return "<define-CCF-group name='G' model='"
        + model
        + "'"
        + role
        + "><members>"
        + MEMBERS
        + "</members><distribution><exponential><gamma-deviate><float value='2'/><float value='1e-5'/></gamma-deviate><system-mission-time/></exponential></distribution><factors>"
        + Stream.of(factors.split(" "))
            .map(value -> "<factor><float value='" + value + "'/></factor>")
            .collect(Collectors.joining())
        + "</factors></define-CCF-group>";
  }

  /** Member d is not used, and the name that the export would first choose is taken. */
  @ParameterizedTest
  @CsvSource({
    "beta-factor,0.1,5",
    "MGL,0.1 0.2 0.3,15",
    "MGL,0.1 1 1,5",
    "MGL,0.1,10",
    "alpha-factor,0.9 0.05 0.03 0.02,15",
    "alpha-factor,0.9 0 0.1,8",
    "phi-factor,0.9 0.05 0.03 0.02,15"
  })
  void eachModelGivesTheSameTopAtEveryMissionTimeInScramToo(
      String model, String factors, int events) {
    Checkout.write(
        folder.resolve("m.xml"),
        "<opsa-mef><!-- kept --><define-fault-tree name='T'><define-gate name='top'><atleast min='2'><basic-event name='a'/><event name='b'/>"
            + "<event name='c' type='basic-event'/><event name='G-ccf-1'/></atleast></define-gate><define-basic-event name='G-ccf-1'><float value='1E-3'/></define-basic-event></define-fault-tree>"
            + group(model, factors, "")
            + "</opsa-mef>");
    String exported = run("export @m.xml --expand-ccf").out();
    assertThat(exported)
        .doesNotContain("define-CCF-group")
        .contains("<!-- kept -->")
        .containsOnlyOnce("<gamma-deviate>");
    Path file = Checkout.write(folder.resolve("x.xml"), exported);
    for (double hours : new double[] {24, 5000}) {
      Numbers.assertClose("top", top("@x.xml", hours), top("@m.xml", hours), 1e-12);
    }
    Scram.assertAgrees(top("@m.xml", 24), file, "top", 24);
    assertThat(run("export @m.xml --format csv").out().lines()).hasSize(1 + events);
  }

  @Test
  void aFilledGroupIsListedAndWrittenWithItsLabels() {
    Run fill =
        run(
            "fill @emergency-power.xml --group diesels --data @diesels.csv --estimator bfr.bayes --in-place --mission-time 24 --format json");
    assertThat(
            run("export @emergency-power.xml --expand-ccf --format csv --mission-time 24")
                .out()
                .lines())
        .hasSize(1 + 15 + 5)
        .contains(
            "group,event,order,members,count,probability,mission_time",
            "diesels,diesels-ccf-2,1,diesel-B,1,"
                + fill.field("basic_probability", "after")
                + ",24");
    assertThat(
            run("export @emergency-power.xml --expand-ccf --output @x.xml --mission-time 24").err())
        .contains("only the marginals");
    assertThat(Checkout.read(folder.resolve("x.xml")))
        .contains("<label>Diesel A fails</label>", "bfr.bayes on diesels.csv");
    Scram.assertAgrees(fill.top("after"), folder.resolve("x.xml"), "no-emergency-power", 24);
    assertThat(
            Run.of(folder, "export @emergency-power.xml --expand-ccf --output @emergency-power.xml")
                .err())
        .contains("must not replace");
    assertThat(
            Run.of(folder, "export @emergency-power.xml --format csv --output @diesels.csv").err())
        .contains("must not replace");
  }

  @Test
  void severalFilesAndPrivateNamesKeepTheirMeaning() {
    Checkout.write(
        folder.resolve("in/m.xml"),
        "<opsa-mef><include file='sub/g.xml'/><define-fault-tree name='T'><define-gate name='top'><or><gate name='C.both'/><gate name='U.own'/></or></define-gate>"
            + "<define-component name='C' role='private'><define-gate name='both'><and><basic-event name='a'/><basic-event name='b'/></and></define-gate></define-component></define-fault-tree>"
            + "<define-fault-tree name='U'><define-gate name='own' role='private'><and>"
            + MEMBERS
            + "</and></define-gate>"
            + group("MGL", "0.3 0.4 0.5", " role='private'")
            + "</define-fault-tree></opsa-mef>");
    Checkout.write(
        folder.resolve("in/sub/g.xml"),
        "<opsa-mef>" + group("beta-factor", "0.1", "") + "</opsa-mef>");
    assertThat(Run.of(folder, "export @in/m.xml --expand-ccf").err()).contains("name a folder");
    run("export @in/m.xml --expand-ccf --output @out");
    Numbers.assertClose("top", top("@out/m.xml", 900), top("@in/m.xml", 900), 1e-12);
    assertThat(Checkout.read(folder.resolve("out/sub/g.xml"))).doesNotContain("define-CCF-group");
  }

  @Test
  void aLargeGroupGoesOutAsOneEventOrAsShocksOrNotAtAll() {
    Path rods = folder.resolve("control-rods.xml");
    String fill =
        "fill @control-rods.xml --group rods --data @rods.csv --in-place --mission-time 720 --format json --estimator ";
    String export = "export @control-rods.xml --expand-ccf --output @x.xml --mission-time 720";
    double bayes = run(fill + "bfr.bayes").top("after");
    assertThat(run(export).err()).contains("became one event", "720 hours only");
    assertThat(Checkout.read(folder.resolve("x.xml"))).doesNotContain("define-parameter");
    Scram.assertAgrees(bayes, folder.resolve("x.xml"), "shutdown-impaired", 720);
    assertThat(run("export @control-rods.xml --format csv --mission-time 720").out())
        .contains("\nrods,,2,,15576,");

    Checkout.write(
        rods,
        Checkout.read(rods)
            .replace("<atleast min=\"5\">", "<atleast min=\"5\"><event name='drive'/>")
            .replace(
                "</define-fault-tree>",
                "<define-basic-event name='drive'><float value='0.01'/></define-basic-event></define-fault-tree>"));
    assertThat(Run.of(folder, export).code()).isEqualTo(3);
    double mle = run(fill + "bfr.mle").top("after");
    assertThat(run(export).err())
        .contains(
            "written as shocks",
            "too low",
            Messages.number(mle) + " in the model, and " + Messages.number(top("@x.xml", 720)));
    // The forms differ only in missions with two shocks, whose share falls with the mission time.
    run(export.replace("720", "0.1"));
    assertThat(top("@x.xml", 0.1) / top("@control-rods.xml", 0.1)).isBetween(0.9999, 1.0);
  }
}
