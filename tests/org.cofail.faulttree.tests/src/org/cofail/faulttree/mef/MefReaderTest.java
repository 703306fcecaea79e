package org.cofail.faulttree.mef;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Formula;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.xml.ModelException;
import org.cofail.faulttree.xml.XmlFile;
import org.cofail.testkit.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MefReaderTest {
  private static final String PAIR =
      "<members><basic-event name='x'/><basic-event name='y'/></members>";

  @TempDir Path folder;

  private static Model model(String body) {
    return MefReader.read(
        List.of(XmlFile.of(Path.of("m.xml"), "<opsa-mef>\n" + body + "</opsa-mef>")));
  }

  @Test
  void aNameMeansANeighbourThenAPublicEventThenAPath() {
    Model model =
        model(
            """
        <define-fault-tree name='T'>
          <define-gate name='top'><or><event name='a'/><event name='C.a'/><event name='U.b'/></or></define-gate>
          <define-component name='C' role='private'>
            <define-gate name='g'><event name='a'/></define-gate>
            <define-basic-event name='a'/>
          </define-component>
        </define-fault-tree>
        <define-fault-tree name='U'><define-basic-event name='a'/><define-basic-event name='b' role='private'/></define-fault-tree>
        """);
    assertThat(model.gate("top").formula().references())
        .extracting(Formula.Reference::id)
        .containsExactly("a", "T.C.a", "U.b");
    assertThat(model.gate("g").formula().references())
        .extracting(Formula.Reference::id)
        .containsExactly("T.C.a");
    assertThat(model.tops()).extracting(Event::id).containsExactly("top", "T.C.g");
  }

  @Test
  void bothKindsOfIncludeKeepTheirFiles() {
    Checkout.write(folder.resolve("sub/b c.xml"), "<opsa-mef><include file='d.xml'/></opsa-mef>");
    Path data =
        Checkout.write(
            folder.resolve("sub/d.xml"), "<model-data><define-basic-event name='e'/></model-data>");
    Path main =
        Checkout.write(
            folder.resolve("a.xml"),
            "<opsa-mef xmlns:xi='http://www.w3.org/2001/XInclude'><xi:include href='sub/b%20c.xml' xpointer='xpointer(/opsa-mef/*)'/></opsa-mef>");
    Model model = MefReader.load(List.of(main));
    assertThat(model.fileOf(model.events().get("e").declaration()).path()).isEqualTo(data);
    Checkout.write(data, "<opsa-mef><include file='../a.xml'/></opsa-mef>");
    assertThatThrownBy(() -> MefReader.load(List.of(main)))
        .hasMessageEndingWith("closes a cycle: a.xml -> b c.xml -> d.xml -> a.xml");
  }

  @Test
  void whatWouldChangeTheAnswerIsNamedInAWarning() {
    assertThat(
            model("<define-substitution/><define-event-tree name='E'/><define-ccf-group/>")
                .warnings())
        .satisfiesExactly(
            warning -> assertThat(warning).startsWith("m.xml:2: substitutions are not applied"),
            warning ->
                assertThat(warning)
                    .startsWith("m.xml:2: <define-ccf-group> is not part of Open-PSA"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "<define-basic-event name='a'/><define-house-event name='a'/>|'a' is defined twice",
        "<define-basic-event name='x'/><define-CCF-group name='G' model='MGL'>"
            + PAIR
            + "</define-CCF-group>|'x' is defined twice",
        "<define-gate name='g'><nandor/></define-gate>|<nandor> is not a formula",
        "<define-gate name='g'><cardinality min='2' max='1'><event name='a'/></cardinality></define-gate>|<cardinality> has min=2, expected at most 1",
        "<define-gate name='g'><gate name='a'/></define-gate><define-basic-event name='a'/>|<gate> names 'a', which is not a gate",
        "<define-basic-event name='a'><float value='0,1'/></define-basic-event>|<float> has value='0,1', expected a number",
        "<define-CCF-group name='G' model='gamma'>"
            + PAIR
            + "</define-CCF-group>|<define-CCF-group> has model='gamma'",
        "<define-CCF-group name='G' model='MGL'>"
            + PAIR
            + "<factor level='1'><pi/></factor></define-CCF-group>|<factor> has level 1",
        "<include file='file:b.xml'/>|<include> names 'file:b.xml'; only local files"
      })
  void aFaultIsNamedWithItsLine(String body, String message) {
    assertThatThrownBy(() -> model(body))
        .isInstanceOf(ModelException.class)
        .hasMessageStartingWith("m.xml:2: " + message);
  }
}
