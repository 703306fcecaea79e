package org.cofail.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cofail.estimation.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFormsTest extends ReaderFixture {
  private static final String CLEAN = "unit,failures,time\nSüd,3,1200.5\nNord,0,800\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "unit;failures;time~Süd;3;1200,5~Nord;0;800",
        "unit\tfailures\ttime~Süd\t3\t1200.5~Nord\t0\t800",
        "\tunit\tfailures\t\ttime~\tSüd\t3\t\t1200.5~\t\"Nord\"\t\"0\"\t\t800",
        "sep=;~unit;failures;time~Süd;3;1200.5~Nord;0;800",
        "sep=:~unit:failures:time~Süd:3:1200.5~Nord:0:800",
        "\"unit\";\"failures\";\"time\"~\"Süd\";\"3\";\"1.200,5\"~\"Nord\";\"0\";\"800\"",
        "Pumps, valves, fans, and so on~~unit;failures;time~Süd;3;1200,5~Nord;0;800",
        "a;b;c;d;e~# Exported: today~unit,failures,time~Süd,3,1200.5~~,,~Nord,0,800~,,",
        ",,,,~,unit,,failures,time,~,Su\u0308d\u00a0,,3.0,1.2005E+03,~,Nord,,0,800,",
        "Details,Values,~unit,failures,time~,-,-~Süd,３,1200.5~Nord,0,800",
        "unit,failures,time,note,note~Süd,3,1200.5,\"a, b~c\",d~Nord,0,800"
      })
  void readsAsTheCleanFileWithoutANote(String text) {
    Table table = table(text);
    assertSame(table, CLEAN);
    assertThat(table.notes()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "x-UTF-32LE-BOM", "windows-1252"})
  void anEncodingChangesNeitherTheTableNorItsHash(String encoding) {
    TableFile file = file(CLEAN.replace("\n", "\r\n").getBytes(Charset.forName(encoding)));
    assertSame(file.as(ALL), CLEAN);
    assertThat(file.source()).isEqualTo(file(CLEAN).source());
    assertThat(notes(file.as(ALL)).contains("read as Windows-1252"))
        .isEqualTo(encoding.startsWith("windows"));
  }

  @Test
  void anotherEncodingCanBeNamed() {
    String russian = CLEAN.replace("Süd", "Кола");
    assertSame(
        file(russian.getBytes(Charset.forName("windows-1251")), "encoding=cp1251").as(ALL),
        russian);
  }

  @Test
  void twoEncodingsInOneFileAreRefused() {
    byte[] mixed = (CLEAN + "S?d,1,1\n").getBytes(StandardCharsets.UTF_8);
    mixed[mixed.length - 7] = (byte) 0xFC;
    assertThatThrownBy(() -> file(mixed))
        .hasMessageContaining("t.csv:4: the text is not valid UTF-8");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Source: plant logs",
        "* estimated",
        "Source: NRC, 1987",
        "~Compiled by J. Smith",
        "~Prepared by,J. Smith",
        "a) without tests~more text",
        "Hours are taken from the logs"
      })
  void footnotesAreLeftOutWithANote(String footnote) {
    Table table = table(CLEAN + footnote);
    assertSame(table, CLEAN);
    assertThat(notes(table)).contains("left out", "footnote");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Total,3,2000.5",
        "TOTAL:,3,2001",
        "~Grand total,3,",
        "Sum,3,2000.5~Checked",
        "All plants,3,2000.5",
        "Plant totals,3,2000.5",
        ",3,2000.5",
        "Total (2 plants),3,2000.5"
      })
  void aClosingTotalIsLeftOutWithANote(String total) {
    Table table = table(CLEAN + total);
    assertSame(table, CLEAN);
    assertThat(notes(table)).contains("holds the totals");
  }

  @Test
  void aLastUnitThatHappensToEqualTheSumsIsKeptAndPointedOut() {
    Table table = table(CLEAN + "West,3,2000.5");
    assertThat(table.rows()).hasSize(3);
    assertThat(notes(table)).startsWith("t.csv:4: the last row equals the sums");
    assertThat(notes(table(CLEAN + "All plants,4,2000.5")))
        .contains("'All plants', was counted as a record");
    assertThat(table(CLEAN + "Total Energies 2,1,5").rows()).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "Total,4,2000.5|t.csv:4: column failures: found '4', expected the sum of the rows above, 3,",
        "Subtotal,3,2000.5~West,1,1|t.csv:4: found a row called 'Subtotal'",
        "Average,1,1000|t.csv:4: found a row called 'Average'",
        "West|t.csv:4: column failures: found an empty cell",
        "Arkansas Nuclear One Unit 2,,|t.csv:4: column failures: found an empty cell",
        "~West,1,|t.csv:5: column time: found an empty cell",
        "~West,n/a,|t.csv:5: column failures: found 'n/a'",
        "~West,one,ten|t.csv:5: column failures: found 'one'",
        "#3,2|t.csv:4: column time: found an empty cell",
        "#REF!,2,5|t.csv:4: column unit: found '#REF!'",
        "West,1,10³|t.csv:4: column time: found '10³'",
        "West,1,1,234|t.csv:4: found 4 cells, expected 3",
        "unit,failures,time~West,1,1|t.csv:4: the header appears again",
        "\",1,5~\",2,6|t.csv:4: the quoted cell",
        "We\0st,1,1|t.csv:4: found a NUL character"
      })
  void whatMayBeARecordIsNeverDroppedOrShifted(String more, String message) {
    assertRefused(CLEAN + more, message);
  }

  @Test
  void aSplitNumberDoesNotHideInAnExtraColumn() {
    assertRefused(
        "unit,failures,time,note~A,1,1,234,~B,1,50,", "t.csv:2: found 5 cells, expected 4");
    assertRefused(
        "unit,failures,time,note~A,1,1,234~B,1,50",
        "t.csv:2: found 4 cells, expected 3 as in other rows");
  }

  @Test
  void aTotalMayCountTheUnits() {
    assertSame(table("Row,unit,failures,time~1,Süd,3,1200.5~2,Nord,0,800~Total,2,3,2000.5"), CLEAN);
  }

  @Test
  void aRecordAboveTheHeaderIsRefused() {
    assertRefused("West,1,5~" + CLEAN, "t.csv:1: this looks like a record");
  }

  @Test
  void aScaleInATitleIsPointedOut() {
    assertThat(notes(table("Time in thousands of hours~" + CLEAN)))
        .startsWith("t.csv:1: 'Time in thousands of hours' may speak of a scale");
  }

  @Test
  void namesStayText() {
    Table table =
        table("unit;failures;time~007;1;2,5~1-2;1;1~1,50;1;1~'=A1;1;1~=\"08\";1;1~'t Zand;1;1");
    assertThat(table.rows())
        .extracting(row -> row.text("unit"))
        .containsExactly("007", "1-2", "1,50", "=A1", "08", "'t Zand");
  }

  @Test
  void badRowsAreReportedTogetherAsTheyWereWritten() {
    assertThatThrownBy(
            () -> table("Plant;No. of failures;time~A;1,5;2~B;1;~" + "C;x;1~".repeat(11)))
        .hasMessageContainingAll(
            "t.csv:2: column failures ('No. of failures'): found '1,5', expected a whole number, 0 or more\n",
            "t.csv:3: column time: found an empty cell, expected a number above 0\n")
        .hasMessageEndingWith("... and 3 more");
  }

  @Test
  void aPathMayHaveSpacesAndAccents() throws IOException {
    boolean unicodeNames =
        Charset.forName(System.getProperty("sun.jnu.encoding")).newEncoder().canEncode('é');
    Path path =
        Files.writeString(
            folder.resolve(unicodeNames ? "relevé (2).CSV" : "releve (2).CSV"), CLEAN);
    assertSame(TableFile.read(path).as(ALL), CLEAN);
  }
}
