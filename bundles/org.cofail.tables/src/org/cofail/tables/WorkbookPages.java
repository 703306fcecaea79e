package org.cofail.tables;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Messages;
import org.cofail.estimation.RefusalException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** The sheets of an .xlsx workbook. Its libraries are loaded with this class, and not for text. */
final class WorkbookPages {
  private final Path path;
  private final byte[] bytes;
  private final WorkbookArchive archive;

  private WorkbookPages(Path path, byte[] bytes, WorkbookArchive archive) {
    this.path = path;
    this.bytes = bytes;
    this.archive = archive;
  }

  /** The chosen sheet, or else all that are not hidden. */
  static List<Page> of(Path path, byte[] bytes, Optional<String> chosen) {
    try {
      return new WorkbookPages(path, bytes, WorkbookArchive.check(path, bytes)).pages(chosen);
    } catch (IOException | RuntimeException failure) {
      throw refusal(path, failure);
    }
  }

  /** The library reports damage by exceptions of many types. */
  private static RefusalException refusal(Path path, Exception failure) {
    if (failure instanceof RefusalException refusal) {
      return refusal;
    }
    RefusalException damaged =
        new InvalidInputException(
            path
                + ": the workbook is damaged, or is in a form that cannot be read; save it again as .xlsx or CSV");
    damaged.initCause(failure);
    return damaged;
  }

  private ReadableWorkbook open() throws IOException {
    return new ReadableWorkbook(
        new ByteArrayInputStream(bytes), new ReadingOptions(archive.has("/styles.xml"), true));
  }

  private List<Page> pages(Optional<String> chosen) throws IOException {
    List<Sheet> sheets;
    try (ReadableWorkbook workbook = open()) {
      sheets = workbook.getSheets().toList();
    }
    List<String> names = sheets.stream().map(Sheet::getName).toList();
    List<Page> pages = new ArrayList<>();
    for (Sheet sheet : sheets) {
      String name = sheet.getName();
      if (chosen.isPresent()
          ? Grid.tidy(name).equalsIgnoreCase(Grid.tidy(chosen.get()))
          : sheet.getVisibility() == SheetVisibility.VISIBLE) {
        int index = sheet.getIndex();
        pages.add(Page.ofSheet(path, name, grid -> read(index, grid)));
      }
    }
    if (pages.isEmpty()) {
      throw new InvalidInputException(
          path
              + ": "
              + chosen
                  .map(name -> Messages.unknown("sheet", name, names))
                  .orElse("no sheet is visible; name one with --sheet"));
    }
    return pages;
  }

  /** Whether a formula in the sheet's first rows stores something other than 0. */
  private static boolean hasResults(ReadableWorkbook workbook, int index) throws IOException {
    try (Stream<Row> rows = workbook.getSheet(index).orElseThrow().openStream()) {
      return rows.limit(Limits.HEAD_ROWS)
          .flatMap(Row::stream)
          .filter(Objects::nonNull)
          .anyMatch(WorkbookCells::hasResult);
    }
  }

  private void read(int index, Grid.Builder grid) {
    try (ReadableWorkbook workbook = open();
        Stream<Row> stream = workbook.getSheet(index).orElseThrow().openStream()) {
      WorkbookCells shown =
          new WorkbookCells(archive.asksForCalculation() && !hasResults(workbook, index));
      int last = 0;
      for (Iterator<Row> rows = stream.iterator(); grid.wantsMore() && rows.hasNext(); ) {
        Row row = rows.next();
        // Rows that do not state their number are counted from 0 by the library.
        int number = Math.max(last + 1, row.getRowNum());
        if (number > last + 1) {
          grid.addBlank();
        }
        last = number;
        List<String> cells = new ArrayList<>();
        BitSet numbers = new BitSet();
        for (int i = 0; i < row.getCellCount(); i++) {
          cells.add(row.getOptionalCell(i).map(shown::text).orElse(""));
          numbers.set(i, row.getOptionalCell(i).filter(shown::isNumber).isPresent());
        }
        grid.add(number, cells, numbers::get, row.isHidden());
      }
    } catch (IOException | RuntimeException failure) {
      throw refusal(path, failure);
    }
  }
}
