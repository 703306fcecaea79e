package org.cofail.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.table.Table;
import org.junit.jupiter.api.Test;

/**
 * Writes random tables in random dialects. Each is read back exactly or, if it is ambiguous,
 * refused.
 */
class RandomDialectsTest extends ReaderFixture {
  private static final List<String> NAMES =
      List.of(
          "007",
          "1-2",
          "Süd",
          "a,b",
          "x;y",
          "the \"new\" one",
          "1,5",
          "Unit\t3",
          "two\nlines",
          "É 2.0",
          "#4");

  private record Source(String name, BigDecimal time, List<BigDecimal> counts) {}

  private static <T> T any(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static BigDecimal number(Random random) {
    return BigDecimal.valueOf(
        1 + random.nextInt(any(random, List.of(9, 9_999, 9_999_999))),
        any(random, List.of(0, 0, 0, 1, 3)));
  }

  private static List<Source> sources(Random random) {
    List<String> names = new ArrayList<>(NAMES);
    Collections.shuffle(names, random);
    return names.stream()
        .limit(1 + random.nextInt(4))
        .map(
            name ->
                new Source(
                    name,
                    number(random),
                    Stream.generate(() -> number(random)).limit(1 + random.nextInt(3)).toList()))
        .toList();
  }

  private static List<List<Object>> expected(List<Source> sources) {
    Table.Builder table =
        Table.builder(
            CcfEvents.KIND, "clean", List.of("source", "group_size", "time", "failed", "events"));
    for (Source source : sources) {
      for (int k = 1; k <= source.counts().size(); k++) {
        table.add(
            source.name(),
            "" + source.counts().size(),
            source.time().toString(),
            "" + k,
            source.counts().get(k - 1).toString());
      }
    }
    return values(table.build());
  }

  /** The sheet as an analyst might lay it out. Cells are texts, integers and decimals. */
  private static List<List<Object>> sheet(List<Source> sources, Random random) {
    boolean wide = random.nextBoolean();
    boolean merged = random.nextBoolean();
    List<Object> header =
        new ArrayList<>(
            List.of(
                any(random, List.of("source", "Plant", " SYSTEM ")),
                any(random, List.of("group_size", "Group Size", "m")),
                any(random, List.of("time", "Exposure time (h)", "Operating hours"))));
    header.addAll(
        wide
            ? List.of("N1", "n2", "N 3")
            : List.of("Failed", any(random, List.of("events", "Number of events"))));
    List<List<Object>> rows = new ArrayList<>(List.of(header));
    for (Source source : sources) {
      List<Object> start = List.of(source.name(), source.counts().size(), source.time());
      if (wide) {
        rows.add(Stream.<Object>concat(start.stream(), source.counts().stream()).toList());
      }
      for (int k = 1; !wide && k <= source.counts().size(); k++) {
        rows.add(
            Stream.<Object>concat(
                    (merged && k > 1 ? List.of("", "", "") : start).stream(),
                    Stream.of(k, source.counts().get(k - 1)))
                .toList());
      }
    }
    if (random.nextBoolean()) {
      rows.add(
          List.of(
              "Total",
              "",
              sources.stream().map(Source::time).reduce(BigDecimal.ZERO, BigDecimal::add)));
    }
    List<Integer> order =
        new ArrayList<>(IntStream.range(0, header.size() + random.nextInt(3)).boxed().toList());
    Collections.shuffle(order, random);
    rows.replaceAll(row -> order.stream().map(i -> i < row.size() ? row.get(i) : "").toList());
    if (random.nextBoolean()) {
      rows.addAll(0, List.of(List.of("Diesels; all sites, 1990 to 1999"), List.of()));
    }
    if (random.nextBoolean()) {
      rows.addAll(List.of(List.of(), List.of("Source: plant logs")));
    }
    return rows;
  }

  private static String written(Object cell, boolean comma, String separator) {
    if (!(cell instanceof BigDecimal number)) {
      return cell.toString();
    }
    String[] parts = number.toPlainString().split("\\.");
    return parts[0].replaceAll("(?<=\\d)(?=(\\d{3})+$)", separator)
        + (parts.length > 1 ? (comma ? "," : ".") + parts[1] : "");
  }

  @Test
  void textIsReadBackOrRefusedAsAmbiguous() {
    int refused = 0;
    for (int seed = 0; seed < 600; seed++) {
      Random random = new Random(seed * 7919L);
      List<Source> sources = sources(random);
      String delimiter = any(random, List.of(",", ";", "\t"));
      boolean comma = random.nextBoolean();
      // With commas between cells, a lone 1.234 has a decimal point by definition.
      String separator =
          any(
              random,
              List.of("", " ", "\u00a0", "'", comma ? delimiter.equals(",") ? "" : "." : ","));
      boolean quoteAll = random.nextBoolean();
      String text =
          (random.nextInt(5) == 0 ? "sep=" + delimiter + "\n" : "")
              + sheet(sources, random).stream()
                  .map(
                      row ->
                          row.stream()
                              .map(cell -> written(cell, comma, separator))
                              .map(
                                  cell ->
                                      quoteAll || cell.matches("(?s).*[\"\n" + delimiter + "].*")
                                          ? '"' + cell.replace("\"", "\"\"") + '"'
                                          : cell)
                              .collect(Collectors.joining(delimiter)))
                  .collect(Collectors.joining("\n"));
      byte[] bytes =
          text.replace("\n", any(random, List.of("\n", "\r\n", "\r")))
              .getBytes(
                  Charset.forName(
                      any(random, List.of("UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"))));
      try {
        assertThat(values(file(bytes).as(CCF))).as(text).isEqualTo(expected(sources));
      } catch (InvalidInputException refusal) {
        refused++;
        assertThat(refusal).as(text).hasMessageContaining("a number with one reading");
      }
      assertThat(values(file(bytes, "decimal=" + (comma ? "comma" : "point")).as(CCF)))
          .as(text)
          .isEqualTo(expected(sources));
    }
    assertThat(refused).isBetween(1, 60);
  }

  @Test
  void workbooksAreReadBack() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed * 7919L);
      List<Source> sources = sources(random);
      List<List<Object>> sheet = sheet(sources, random);
      assertThat(values(file(new Xlsx().sheet("Data", "visible", sheet).bytes()).as(CCF)))
          .as(sheet.toString())
          .isEqualTo(expected(sources));
    }
  }

  @Test
  void theMachinesLocaleChangesNothing() {
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      assertSame(table("UNIT;FAILURES;TIME~A;1;1.234,5"), "unit,failures,time~A,1,1234.5");
    } finally {
      Locale.setDefault(before);
    }
  }
}
