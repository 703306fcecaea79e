package org.cofail.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cofail.testkit.Checkout;
import org.cofail.testkit.Numbers;
import org.cofail.testkit.Scram;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On a copy of the model that is kept in format 1, which has one fill of each kind. */
class RefreshTest {
  private static final Path KEPT = Checkout.root().resolve("tests/org.cofail.cli.tests/format-1");
  private static final List<String> RECORDS =
      List.of("pumps", "pairs", "valves", "relays", "tests");

  @TempDir Path folder;

  @BeforeEach
  void copyFixture() {
    copyFixture("", UnaryOperator.identity());
  }

  private void copyFixture(String into, UnaryOperator<String> change) {
    Stream.concat(Stream.of("model.xml"), RECORDS.stream().map(name -> "records/" + name + ".csv"))
        .forEach(
            name ->
                Checkout.write(
                    folder.resolve(into + name), change.apply(Checkout.read(KEPT.resolve(name)))));
  }

  private String text() {
    return Checkout.read(folder.resolve("model.xml"));
  }

  private void edit(String file, String regex, String replacement) {
    String before = Checkout.read(folder.resolve(file));
    String after = before.replaceFirst(regex, replacement);
    assertThat(after).isNotEqualTo(before);
    Checkout.write(folder.resolve(file), after);
  }

  private Run run(String line) {
    return Run.of(folder, line);
  }

  private void fill(String flags) {
    run("fill @model.xml --in-place --format json " + flags).json();
  }

  private double top() {
    return run("quantify @model.xml --mission-time 24 --format json").top("probability");
  }

  /** "kind name: reason", for each finding of a check whose exit code agrees. */
  private List<String> findings(String models) {
    Run check = run("refresh --check --format json " + models);
    List<String> found = new ArrayList<>();
    for (JsonElement each :
        JsonParser.parseString(check.out()).getAsJsonObject().getAsJsonArray("fills")) {
      JsonObject fill = each.getAsJsonObject();
      fill.getAsJsonArray("reasons")
          .forEach(
              reason ->
                  found.add(
                      fill.get("kind").getAsString()
                          + " "
                          + fill.get("name").getAsString()
                          + ": "
                          + reason.getAsJsonObject().get("reason").getAsString()));
    }
    assertThat(check.code()).isEqualTo(found.isEmpty() ? 0 : 1);
    return found;
  }

  private List<String> findings() {
    return findings("@model.xml");
  }

  @Test
  void formatOneIsReadAsCurrentAndARefreshLeavesItsBytes() {
    String before = text();
    assertThat(
            run("refresh @model.xml --force --format csv")
                .out()
                .lines()
                .skip(1)
                .map(line -> line.replaceFirst(",@model.xml,\\d+", "")))
        .containsExactly(
            "group,pumps,bfr.bayes,records/pumps.csv,current,,,",
            "factors,valves,alpha-factor.bayes,records/pairs.csv,current,,,",
            "factors,fans,alpha-factor.mle,records/pairs.csv,current,,,",
            "total,fans,bfr-confounded.bayes,records/pairs.csv,current,,,",
            "parameter,relays-rate,component.bayes,records/relays.csv,current,,,",
            "parameter,valves-probability,component.bayes,records/valves.csv,current,,,",
            "bound,no-signal,system-bounds.buehler,records/tests.csv,current,,,");
    assertThat(text()).isEqualTo(before);
    Scram.assertAgrees(top(), folder.resolve("model.xml"), "top", 24);
  }

  @Test
  void movingReformattingAndOtherLineEndsMakeNothingStale() {
    copyFixture(
        "moved/",
        text -> text.replace("\n", "\r\n").replace("value=\"1\"/></min>", "value='1.0'/>  </min>"));
    assertThat(findings("@moved/model.xml")).isEmpty();
  }

  @Test
  void aLinkToTheModelAndACopyInAnotherFolderFindTheRecords() throws IOException {
    Files.createDirectory(folder.resolve("other"));
    Files.createSymbolicLink(folder.resolve("other/link.xml"), folder.resolve("model.xml"));
    assertThat(findings("@other/link.xml")).isEmpty();
    run("fill @model.xml --event relay-1 --data @records/relays.csv --output @other/copy.xml --format json")
        .json();
    assertThat(findings("@other/copy.xml")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pumps|3,400,3,1|3,400,3,2|group pumps",
        "pairs|30,2,1|30,2,4|factors valves;factors fans;total fans",
        "valves|North,2|North,7|parameter valves-probability",
        "relays|North,3|North,30|parameter relays-rate",
        "tests|relay-2,0|relay-2,3|bound no-signal"
      })
  void changedRecordsAreFoundAndEstimatedAgain(String name, String old, String now, String stale) {
    String before = text();
    double top = top();
    edit("records/" + name + ".csv", old, now);
    assertThat(findings())
        .isEqualTo(Stream.of(stale.split(";")).map(each -> each + ": data-changed").toList());
    assertThat(text()).isEqualTo(before);
    Run refresh = run("refresh @model.xml --mission-time 24 --format json");
    assertThat(refresh.json().getAsJsonArray("written")).hasSize(1);
    assertThat(findings()).isEmpty();
    if (name.equals("tests")) {
      assertThat(top()).isEqualTo(top);
    } else {
      assertThat(refresh.top("before")).isEqualTo(top);
      assertThat(refresh.top("after")).isEqualTo(top()).isGreaterThan(top);
    }
    // Back again, with nothing lost and nothing left behind.
    edit("records/" + name + ".csv", now, old);
    run("refresh @model.xml --format json").json();
    Numbers.assertClose("top", top(), top, 1e-9);
    assertThat(text().lines().filter(line -> line.contains("<define-parameter")).sorted())
        .isEqualTo(
            before.lines().filter(line -> line.contains("<define-parameter")).sorted().toList());
  }

  @Test
  void aRefreshGivesWhatFillingAgainGivesAndFillingTwiceTheSameBytes() {
    String flags =
        "--group pumps --data @records/pumps.csv --estimator bfr.bayes --time-unit months";
    String before = text();
    edit("records/pumps.csv", ",12", ",15");
    fill(flags);
    String filled = text();
    fill(flags);
    assertThat(text()).isEqualTo(filled);
    Checkout.write(folder.resolve("model.xml"), before);
    assertThat(run("refresh @model.xml").out())
        .contains("the records records/pumps.csv have changed", "6 current, 1 refreshed, 0 stale.");
    assertThat(text()).isEqualTo(filled);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(?s)(name=\"pumps-rate-2\">.*?<float value=\")|$11|group pumps",
        "(?s)(name=\"pumps\".*?<distribution>).*?</distribution>|$1<float value=\"0.1\"/></distribution>|group pumps",
        "(?s)(name=\"pumps-q-1\">.*?)pumps-rate-1|$1pumps-q-1|group pumps",
        "(?s)(name=\"valves-rho-2\">.*?<float value=\")|$11|factors valves",
        "(?s)(name=\"fans-rate-1\">.*?<float value=\")|$11|total fans",
        "(?s)(define-parameter name=\"relays-rate\">.*?<float value=\")|$11|parameter relays-rate",
        "(cofail-bound-upper\" value=\")[^\"]*|$10.5|bound no-signal"
      })
  void anEditByHandIsOverwrittenOnlyByForce(String regex, String replacement, String what) {
    double top = top();
    edit("model.xml", regex, replacement);
    String edited = text();
    assertThat(findings()).containsExactly(what + ": edited");
    Run refresh = run("refresh @model.xml");
    assertThat(refresh.code()).isEqualTo(1);
    assertThat(refresh.out()).contains("edited by hand", "--force");
    assertThat(text()).isEqualTo(edited);
    assertThat(run("refresh @model.xml --force").code()).isZero();
    assertThat(findings()).isEmpty();
    Numbers.assertClose("top", top(), top, 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(<basic-event name=\"pump-3\"/>)|$1<basic-event name=\"pump-4\"/>|group pumps: resized|true",
        "<basic-event name=\"pump-3\"/></members>|</members>|group pumps: resized|true",
        "<and>(<basic-event name=\"relay-1\"/>.*)</and>|<or>$1</or>|bound no-signal: logic-changed|true",
        "value=\"months\"|value=\"days\"|group pumps: settings-changed|true",
        "(value=\"bfr.bayes\"/>\\s*<[^>]*value=\")|$10.|group pumps: estimator-changed|true",
        "value=\"bfr.bayes\"|value=\"gone.away\"|group pumps: estimator-absent|false",
        "records/pumps.csv|pumps.csv|group pumps: data-missing|false",
        "records/pumps.csv|records|group pumps: data-unreadable|false",
        "(cofail-format\" value=\")1|$12|bound no-signal: newer-format|false"
      })
  void everyOtherKindIsNamedAndMendedIfItCanBe(
      String regex, String replacement, String finding, boolean mended) {
    edit("model.xml", regex, replacement);
    String stale = text();
    assertThat(findings()).contains(finding);
    assertThat(run("refresh @model.xml --force").code()).isEqualTo(mended ? 0 : 1);
    assertThat(findings().isEmpty()).isEqualTo(mended);
    assertThat(text().equals(stale)).isEqualTo(!mended);
  }

  @Test
  void aResizedGroupIsNeverQuantifiedInSilence() {
    edit("model.xml", "(<basic-event name=\"pump-3\"/>)", "$1<basic-event name=\"pump-4\"/>");
    assertThat(run("quantify @model.xml --mission-time 24").err())
        .contains("filled for 3 members, and now has 4");
    fill("--group pumps --data @records/pumps.csv");
    edit("model.xml", "<basic-event name=\"pump-1\"/>(<basic-event name=\"pump-2\"/>)", "$1");
    edit("model.xml", "<basic-event name=\"pump-4\"/>", "");
    edit("model.xml", "<atleast.*</atleast>", "<event name=\"pump-2\"/>");
    assertThat(run("quantify @model.xml").err())
        .contains("has 2 members, but factors up to level 4");
  }

  @Test
  void oneThatCannotBeRefreshedDoesNotStopTheOthers() {
    edit("records/pumps.csv", ",12", ",many");
    edit("records/relays.csv", "time \\(hours\\)", "demands");
    edit("records/valves.csv", "North,2", "North,3");
    Run refresh = run("refresh @model.xml --format csv");
    assertThat(refresh.code()).isEqualTo(1);
    assertThat(refresh.out())
        .contains(
            "'many'", "the parameter is a rate per hour, but the records now give a probability");
    assertThat(findings())
        .containsExactly("group pumps: data-changed", "parameter relays-rate: data-changed");
  }

  @Test
  void aNewTimeUnitInTheHeaderWinsWithAWarning() {
    double top = top();
    edit("records/relays.csv", "(?s)hours(.*)200000", "days$18333.333333333334");
    assertThat(run("refresh @model.xml").err()).contains("were in hours, and are now in days");
    Numbers.assertClose("top", top(), top, 1e-9);
  }

  @Test
  void newFactorsLeaveATotalThatCameFromElsewhere() {
    fill("--group pumps --data @records/relays.csv");
    edit("records/pumps.csv", ",12", ",20");
    assertThat(findings()).containsExactly("factors pumps: data-changed");
    run("refresh @model.xml --format json").json();
    assertThat(text())
        .containsPattern(
            "(?s)pump-3\"/></members>\\s*<distribution>\\s*<exponential>\\s*<parameter name=\"relays-rate\"/>");
  }

  @Test
  void anEventLeftWithOldRecordsJoinsTheOneThatWasFilledAgain() {
    edit("records/relays.csv", "North,3", "North,4");
    fill("--event relay-1 --data @records/relays.csv --estimator component.bayes");
    assertThat(findings()).containsExactly("parameter relays-rate: data-changed");
    String fills = run("refresh @model.xml --format json").json().toString();
    assertThat(fills).contains("\"events\":[\"relay-1\"]");
    assertThat(run("refresh @model.xml --check --format json").json().toString())
        .contains("\"events\":[\"relay-1\",\"relay-2\"]");
  }

  @Test
  void eachOfSeveralFilesIsSavedInItsPlace() {
    Checkout.write(
        folder.resolve("more/spare.xml"),
        "<opsa-mef><model-data><define-basic-event name='spare'/><define-basic-event name='relay-3'/></model-data></opsa-mef>");
    fill(
        "@more/spare.xml --event spare --data @records/valves.csv --column failures=stuck --estimator component.classical");
    fill("@more/spare.xml --event relay-3 --data @records/relays.csv --estimator component.bayes");
    assertThat(Checkout.read(folder.resolve("more/spare.xml")))
        .contains("../records/valves.csv", "<parameter name=\"relays-rate\"/>");
    edit("records/valves.csv", "North,2", "North,3");
    assertThat(
            run("refresh @model.xml @more/spare.xml --format json")
                .json()
                .getAsJsonArray("written"))
        .hasSize(2);
    assertThat(findings("@model.xml @more/spare.xml")).isEmpty();
  }

  @Test
  void aGroupThatLostItsFactorsInAResizeNeedsNoForce() {
    edit(
        "model.xml",
        "(?s)(<basic-event name=\"pump-3\"/>)(</members>.*?</distribution>).*?</factors>",
        "$1<basic-event name=\"pump-4\"/>$2");
    assertThat(findings()).containsExactly("group pumps: resized");
    assertThat(run("refresh @model.xml").code()).isZero();
  }
}
