package org.cofail.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** Rows under headers, which can be written as aligned text, CSV or HTML, or shown in a table. */
public record Sheet(List<String> headers, List<List<Cell>> rows) {
  private static final Pattern FORMULA = Pattern.compile("\\s*[=+@-]");

  /** The same without the columns that are empty in every row. */
  public Sheet compact() {
    int[] used =
        IntStream.range(0, headers.size())
            .filter(i -> rows.stream().anyMatch(row -> !row.get(i).text().isEmpty()))
            .toArray();
    return new Sheet(
        Arrays.stream(used).mapToObj(headers::get).toList(),
        rows.stream().map(row -> Arrays.stream(used).mapToObj(row::get).toList()).toList());
  }

  /** Whether a column holds numbers, and so is aligned to the right. */
  public boolean isNumeric(int column) {
    return rows.stream().anyMatch(row -> row.get(column).number().isPresent());
  }

  /** Aligned columns, with numbers to six digits. */
  public String text() {
    List<List<String>> lines = new ArrayList<>(List.of(headers));
    rows.forEach(
        row -> lines.add(row.stream().map(cell -> PlainText.oneLine(cell.text())).toList()));
    int[] widths = new int[headers.size()];
    boolean[] numeric = new boolean[widths.length];
    for (int i = 0; i < widths.length; i++) {
      numeric[i] = isNumeric(i);
      for (List<String> line : lines) {
        widths[i] = Math.max(widths[i], Math.max(1, line.get(i).length()));
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> line : lines) {
      StringBuilder cells = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        String padding = " ".repeat(widths[i] - line.get(i).length());
        cells.append(numeric[i] ? padding + line.get(i) : line.get(i) + padding).append("  ");
      }
      text.append(cells.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  /** Numbers in full. A text that a spreadsheet would take for a formula gets an apostrophe. */
  public String csv() {
    return delimited(CSVFormat.RFC4180);
  }

  /** The same between tabs, as a spreadsheet expects it from the clipboard. */
  public String tsv() {
    return delimited(CSVFormat.RFC4180.builder().setDelimiter('\t').get());
  }

  private String delimited(CSVFormat format) {
    return Stream.concat(Stream.of(headers.stream().map(Cell::of).toList()), rows.stream())
        .map(row -> format.format(row.stream().map(Sheet::csvCell).toArray()) + "\n")
        .collect(Collectors.joining());
  }

  private static String csvCell(Cell cell) {
    if (cell.number().isPresent()) {
      double number = cell.number().getAsDouble();
      return number == (long) number ? Long.toString((long) number) : Double.toString(number);
    }
    return FORMULA.matcher(cell.text()).lookingAt() ? "'" + cell.text() : cell.text();
  }

  /** A {@code table} element. */
  public String html() {
    boolean[] numeric = new boolean[headers.size()];
    StringBuilder html = new StringBuilder("<table>\n<thead><tr>");
    for (int i = 0; i < headers.size(); i++) {
      numeric[i] = isNumeric(i);
      html.append(htmlCell("th", headers.get(i), numeric[i]));
    }
    html.append("</tr></thead>\n");
    for (List<Cell> row : rows) {
      html.append("<tr>");
      for (int i = 0; i < row.size(); i++) {
        html.append(htmlCell("td", row.get(i).text(), numeric[i]));
      }
      html.append("</tr>\n");
    }
    return html.append("</table>\n").toString();
  }

  private static String htmlCell(String tag, String text, boolean numeric) {
    return "<"
        + tag
        + (numeric ? " class=\"number\">" : ">")
        + Html.escape(text)
        + "</"
        + tag
        + ">";
  }
}
