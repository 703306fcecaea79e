package org.cofail.tables;

import java.text.Normalizer;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The rows of a page that are not blank, packed: a million of them take little more than their
 * text.
 */
final class Grid {
  private final String text;
  private final int[] cellStarts;
  private final int[] firstCells;
  private final int[] numbers;
  private final int[] widths;
  private final BitSet stored;
  private final BitSet afterBlank;
  private final BitSet hidden;

  private Grid(Builder built) {
    text = built.text.toString();
    cellStarts = built.cellStarts.add(text.length()).build().toArray();
    firstCells = built.firstCells.add(built.cells).build().toArray();
    numbers = built.numbers.build().toArray();
    widths = built.widths.build().toArray();
    stored = built.stored;
    afterBlank = built.afterBlank;
    hidden = built.hidden;
  }

  List<Line> lines() {
    return new AbstractList<>() {
      @Override
      public Line get(int row) {
        return new Line(Objects.checkIndex(row, numbers.length));
      }

      @Override
      public int size() {
        return numbers.length;
      }
    };
  }

  /** One row, before anything is made of its cells. */
  final class Line {
    private final int row;

    private Line(int row) {
      this.row = row;
    }

    /** Of the line or worksheet row on which it starts, from 1. */
    int number() {
      return numbers[row];
    }

    /** Its cells as written, blank ones at the end too. */
    int width() {
      return widths[row];
    }

    /** Its cells up to the last that is not blank. */
    int length() {
      return firstCells[row + 1] - firstCells[row];
    }

    /** Without surrounding space; empty past the end. */
    String cell(int position) {
      int cell = firstCells[row] + position;
      return position < length() ? text.substring(cellStarts[cell], cellStarts[cell + 1]) : "";
    }

    List<String> cells() {
      return IntStream.range(0, length()).mapToObj(this::cell).toList();
    }

    List<String> filledCells() {
      return cells().stream().filter(cell -> !cell.isEmpty()).toList();
    }

    /** Whether a workbook stores the cell as a number, which no regional setting affects. */
    boolean isStoredNumber(int position) {
      return position < length() && stored.get(firstCells[row] + position);
    }

    boolean followsBlank() {
      return afterBlank.get(row);
    }

    boolean isHidden() {
      return hidden.get(row);
    }
  }

  /** Collects rows, within the limits. */
  static final class Builder {
    private final String origin;
    private final int wanted;
    private final StringBuilder text = new StringBuilder();
    private final IntStream.Builder cellStarts = IntStream.builder();
    private final IntStream.Builder firstCells = IntStream.builder();
    private final IntStream.Builder numbers = IntStream.builder();
    private final IntStream.Builder widths = IntStream.builder();
    private final BitSet stored = new BitSet();
    private final BitSet afterBlank = new BitSet();
    private final BitSet hidden = new BitSet();
    private int rows;
    private int cells;

    Builder(String origin, int wanted) {
      this.origin = origin;
      this.wanted = wanted;
    }

    boolean wantsMore() {
      return rows < wanted;
    }

    void addBlank() {
      afterBlank.set(rows);
    }

    void add(int number, List<String> written, IntPredicate isStoredNumber, boolean isHidden) {
      List<String> row = new ArrayList<>(written.size());
      for (String cell : written) {
        if (cell.length() > Limits.CELL_LENGTH) {
          throw Limits.cellTooLong(origin + ":" + number);
        }
        row.add(tidy(cell));
      }
      while (!row.isEmpty() && row.get(row.size() - 1).isEmpty()) {
        row.remove(row.size() - 1);
      }
      if (row.isEmpty()) {
        addBlank();
        return;
      }
      check(number, rows + 1, Limits.ROWS, "rows");
      check(number, row.size(), Limits.COLUMNS, "columns");
      check(number, cells + row.size(), Limits.CELLS, "cells");
      check(
          number,
          text.length() + row.stream().mapToInt(String::length).sum(),
          Limits.TEXT,
          "characters");
      firstCells.add(cells);
      numbers.add(number);
      widths.add(written.size());
      hidden.set(rows++, isHidden);
      for (int i = 0; i < row.size(); i++) {
        stored.set(cells++, isStoredNumber.test(i));
        cellStarts.add(text.length());
        text.append(row.get(i));
      }
    }

    private void check(int number, int count, int limit, String things) {
      if (count > limit) {
        throw Limits.tooMany(origin + ":" + number, limit, things);
      }
    }

    Grid build() {
      return new Grid(this);
    }
  }

  /**
   * Names that look the same become the same: no invisible margins, plain spaces, composed accents.
   */
  static String tidy(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isInvisible(cell.charAt(start))) {
      start++;
    }
    while (start < end && isInvisible(cell.charAt(end - 1))) {
      end--;
    }
    for (int i = start; i < end; i++) {
      if (cell.charAt(i) > 0x7F) {
        return Normalizer.normalize(cell.substring(start, end), Normalizer.Form.NFC)
            .replace('\u00a0', ' ');
      }
    }
    return cell.substring(start, end);
  }

  private static boolean isInvisible(char letter) {
    // 0x1A ends the files of old DOS programs.
    return Character.isWhitespace(letter)
        || Character.isSpaceChar(letter)
        || Character.getType(letter) == Character.FORMAT
        || letter == 0x1A;
  }
}
