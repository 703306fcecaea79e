package org.cofail.tables;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small workbooks, part by part as ECMA-376 lays them out. */
final class Xlsx {
  /** A cell as XML: its attributes after the address, and its content. */
  record Raw(String attributes, String content) {}

  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
  private static final String STYLES =
      "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='000'/><numFmt numFmtId='165' formatCode='[Red]#,##0.0\\ &quot;hours&quot;'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='16'/><xf numFmtId='46'/><xf numFmtId='164'/><xf numFmtId='165'/></cellXfs></styleSheet>";

  private final Map<String, String> parts = new LinkedHashMap<>();
  private final StringBuilder sheets = new StringBuilder();
  private final StringBuilder relations = new StringBuilder();
  private final List<String> strings = new ArrayList<>();

  private String calculation = "";

  /** As libraries do that write formulas but cannot calculate them. */
  Xlsx askingForCalculation() {
    calculation = "<calcPr fullCalcOnLoad='1'/>";
    return this;
  }

  static Raw date(int days) {
    return new Raw("s='1'", "<v>" + days + "</v>");
  }

  static Raw duration(double days) {
    return new Raw("s='2'", "<v>" + days + "</v>");
  }

  static Raw padded(int number) {
    return new Raw("s='3'", "<v>" + number + "</v>");
  }

  static Raw inHours(double number) {
    return new Raw("s='4'", "<v>" + number + "</v>");
  }

  static Raw formula(String formula, String value) {
    return new Raw("", "<f>" + formula + "</f>" + (value.isEmpty() ? "" : "<v>" + value + "</v>"));
  }

  Xlsx sheet(String name, List<?>... rows) {
    return sheet(name, "visible", List.of(rows));
  }

  /** A cell is a number, a text or {@link Raw}. A row that has the text "hide" is hidden. */
  Xlsx sheet(String name, String state, List<? extends List<?>> rows) {
    int id = parts.size() + 1;
    sheets.append(
        "<sheet name='"
            + name
            + "' sheetId='"
            + id
            + "' state='"
            + state
            + "' r:id='r"
            + id
            + "'/>");
    relations.append("<Relationship Id='r" + id + "' Target='worksheets/sheet" + id + ".xml'/>");
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    for (int row = 1; row <= rows.size(); row++) {
      List<?> cells = rows.get(row - 1);
      if (!cells.isEmpty()) {
        xml.append("<row r='" + row + (cells.contains("hide") ? "' hidden='1'>" : "'>"));
        for (int i = 0; i < cells.size(); i++) {
          if (!"".equals(cells.get(i))) {
            Raw cell = raw(cells.get(i));
            xml.append(
                "<c r='"
                    + (char) ('A' + i)
                    + row
                    + "' "
                    + cell.attributes()
                    + ">"
                    + cell.content()
                    + "</c>");
          }
        }
        xml.append("</row>");
      }
    }
    parts.put("xl/worksheets/sheet" + id + ".xml", xml + "</sheetData></worksheet>");
    return this;
  }

  private Raw raw(Object cell) {
    if (cell instanceof String text) {
      strings.add("<si><t>" + text.replace("&", "&amp;").replace("<", "&lt;") + "</t></si>");
      return new Raw("t='s'", "<v>" + (strings.size() - 1) + "</v>");
    }
    return cell instanceof Raw raw ? raw : new Raw("", "<v>" + cell + "</v>");
  }

  byte[] bytes() {
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/workbook.xml' ContentType='"
            + TYPE
            + "sheet.main+xml'/><Override PartName='/xl/sharedStrings.xml' ContentType='"
            + TYPE
            + "sharedStrings+xml'/><Override PartName='/xl/styles.xml' ContentType='"
            + TYPE
            + "styles+xml'/></Types>");
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets>"
            + sheets
            + "</sheets>"
            + calculation
            + "</workbook>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
    parts.put("xl/sharedStrings.xml", "<sst>" + String.join("", strings) + "</sst>");
    parts.put("xl/styles.xml", STYLES);
    return zip(parts, 1);
  }

  /** Each part holds its text this many times. */
  static byte[] zip(Map<String, String> parts, int times) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(1);
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        byte[] content = part.getValue().getBytes(StandardCharsets.UTF_8);
        for (int i = 0; i < times; i++) {
          zip.write(content);
        }
      }
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
    return bytes.toByteArray();
  }
}
