package org.cofail.tables;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;

/** Turns a workbook's cells into text. A formula stands for its stored value. */
final class WorkbookCells {
  /** Stands for a formula that was saved without its value. */
  static final String UNCALCULATED = "#UNCALCULATED";

  private static final MathContext SHOWN_DIGITS = new MathContext(15);
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|general");
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final Map<String, Boolean> dateFormats = new HashMap<>();

  private final boolean zerosAreStandIns;

  /** Programs that write workbooks but cannot calculate store 0 for every formula. */
  WorkbookCells(boolean zerosAreStandIns) {
    this.zerosAreStandIns = zerosAreStandIns;
  }

  static boolean hasResult(Cell cell) {
    return cell.getFormula() != null
        && cell.getValue() instanceof BigDecimal number
        && number.signum() != 0;
  }

  private boolean isStandIn(Cell cell) {
    return zerosAreStandIns && cell.getFormula() != null && "0".equals(cell.getRawValue());
  }

  boolean isNumber(Cell cell) {
    return cell.getValue() instanceof BigDecimal && !isDate(cell) && !isStandIn(cell);
  }

  String text(Cell cell) {
    if (isStandIn(cell)) {
      return UNCALCULATED;
    }
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      return isDate(cell) ? date(cell, number.doubleValue()) : padded(digits(number), format(cell));
    }
    if (value == null) {
      return cell.getType() == CellType.FORMULA && cell.getRawValue() == null || isEmptyNumber(cell)
          ? UNCALCULATED
          : Objects.toString(cell.getRawValue(), "");
    }
    // ECMA-376 part 1, 22.9.2.19: how control characters are written.
    return ESCAPE
        .matcher(value.toString())
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  /** An empty value is that of a formula such as IF(A1, 1, ""), or of one never calculated. */
  private static boolean isEmptyNumber(Cell cell) {
    String formula = cell.getFormula();
    return formula != null && !formula.contains("\"\"") && "".equals(cell.getRawValue());
  }

  /** A sum that misses a whole number only past the 15 digits that a spreadsheet shows is whole. */
  private static String digits(BigDecimal number) {
    double value = number.doubleValue();
    if (!Double.isFinite(value)) {
      return number.toString();
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    BigDecimal shown = exact.round(SHOWN_DIGITS).stripTrailingZeros();
    BigDecimal taken =
        value != Math.rint(value) && shown.scale() <= 0 ? shown : exact.stripTrailingZeros();
    return Math.abs(taken.scale()) > 20 ? taken.toString() : taken.toPlainString();
  }

  /** The format 000 shows 7 as 007, which may be a unit's name. */
  private static String padded(String digits, String format) {
    return format.length() > digits.length() && format.matches("0+") && digits.matches("\\d+")
        ? format.substring(digits.length()) + digits
        : digits;
  }

  private static String format(Cell cell) {
    return Objects.toString(cell.getDataFormatString(), "");
  }

  /**
   * A date or a duration is stored as a number of days, which must never pass for a count or for
   * hours.
   */
  private boolean isDate(Cell cell) {
    Integer id = cell.getDataFormatId();
    // ECMA-376 part 1, 18.8.30: the built-in date formats of East Asian and Thai editions.
    if (format(cell).isEmpty()) {
      return id != null && (id >= 27 && id <= 36 || id >= 50 && id <= 58 || id >= 71 && id <= 81);
    }
    return dateFormats.computeIfAbsent(
        format(cell),
        format ->
            LITERALS
                .matcher(format.toLowerCase(Locale.ROOT))
                .replaceAll("")
                .matches("(?s).*[ymdhs].*"));
  }

  private static String date(Cell cell, double days) {
    if (days < 1 || days > 2_958_465 || format(cell).matches("(?i).*\\[[hms]+\\].*")) {
      long minutes = Math.round(days * 24 * 60);
      return String.format(Locale.ROOT, "%d:%02d", minutes / 60, Math.abs(minutes % 60));
    }
    return cell.asDate().toString().replaceFirst("T00:00$", "");
  }
}
