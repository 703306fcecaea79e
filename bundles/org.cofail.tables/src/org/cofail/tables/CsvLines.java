package org.cofail.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.cofail.estimation.InvalidInputException;

/** Splits comma-separated text into rows. */
final class CsvLines {
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180.builder().setIgnoreSurroundingSpaces(true).get();

  private CsvLines() {}

  /** The rows that are not blank. */
  static List<Line> of(Path path, String text) {
    List<Line> lines = new ArrayList<>();
    int number = 1;
    try (CSVParser parser = CSVParser.parse(text, FORMAT)) {
      for (CSVRecord record : parser) {
        Line line = new Line(number, List.of(record.values()));
        if (!line.isBlank()) {
          lines.add(line);
        }
        number = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException malformed) {
      throw new InvalidInputException(
          path
              + ":"
              + number
              + ": a quoted cell is not closed, or is not followed by a comma; a quote inside it is written twice");
    }
    return lines;
  }
}
