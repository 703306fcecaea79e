package org.cofail.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.cofail.estimation.InvalidInputException;

/** Splits text at each delimiter that it may have. The header later shows which is right. */
final class CsvPages {
  private static final String DELIMITERS = ",;\t|";
  private static final Pattern DECLARED =
      Pattern.compile("(?i)\"?sep=([^\"\n])\"?[,;\t ]*+(?=\n|\\z)");

  private CsvPages() {}

  static List<Page> of(Path path, String text) {
    checkLines(path, text);
    Matcher declared = DECLARED.matcher(text);
    if (declared.lookingAt()) {
      return List.of(page(path, text.substring(declared.end()), declared.group(1).charAt(0)));
    }
    return DELIMITERS
        .chars()
        .filter(delimiter -> delimiter == ',' || text.indexOf(delimiter) >= 0)
        .mapToObj(delimiter -> page(path, text, (char) delimiter))
        .toList();
  }

  private static void checkLines(Path path, String text) {
    // Without quotes, every line that starts with a letter or digit is a row.
    boolean unquoted = text.indexOf('"') < 0;
    int rows = 0;
    int number = 1;
    for (int start = 0; start < text.length(); number++) {
      int feed = text.indexOf('\n', start);
      int end = feed < 0 ? text.length() : feed;
      if (end - start > Limits.LINE_LENGTH) {
        throw Limits.tooMany(path + ":" + number, Limits.LINE_LENGTH, "characters in one line");
      }
      if (number > Limits.LINES) {
        throw Limits.tooMany(path.toString(), Limits.LINES, "lines");
      }
      if (unquoted && Character.isLetterOrDigit(text.charAt(start)) && ++rows > Limits.ROWS) {
        throw Limits.tooMany(path + ":" + number, Limits.ROWS, "rows");
      }
      start = end + 1;
    }
  }

  private static Page page(Path path, String text, char delimiter) {
    return Page.ofText(path, delimiter, grid -> split(path, text, delimiter, grid));
  }

  private static void split(Path path, String text, char delimiter, Grid.Builder grid) {
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true).get();
    int number = 1;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        grid.add(
            number,
            Stream.of(record.values()).map(CsvPages::unguarded).toList(),
            position -> false,
            false);
        number = (int) parser.getCurrentLineNumber() + 1;
        if (!grid.wantsMore()) {
          return;
        }
      }
    } catch (IOException | UncheckedIOException malformed) {
      throw new InvalidInputException(
          path
              + ":"
              + number
              + ": a quoted cell is not closed, or text follows its closing quote; a quote inside it is written twice");
    }
  }

  /** Takes off what keeps a cell as text in a spreadsheet: {@code '=A1} and {@code ="007"}. */
  private static String unguarded(String cell) {
    if (cell.startsWith("'") && cell.matches("(?s)'\\s*[=+@-].*")) {
      return cell.substring(1);
    }
    return cell.startsWith("=\"") && cell.matches("=\"[^\"]*\"")
        ? cell.substring(2, cell.length() - 1)
        : cell;
  }
}
