package org.cofail.tables;

import org.cofail.estimation.NoEstimateException;

/** The sizes past which a file is refused, so that reading never exhausts the memory. */
final class Limits {
  static final int FILE_BYTES = 64 << 20;
  static final int UNPACKED_BYTES = 400 << 20;

  /** Of the text in one sheet's cells, and of a workbook's shared strings. */
  static final int TEXT = 64 << 20;

  static final int LINE_LENGTH = 1 << 20;
  static final int CELLS = 16_000_000;

  /** Of the lines of a text file, blank ones too, and of the counts in a wide table. */
  static final int LINES = 4_000_000;

  // These three are a worksheet's own.
  static final int ROWS = 1 << 20;
  static final int COLUMNS = 1 << 14;
  static final int CELL_LENGTH = 32_767;

  /** The header is looked for in this many rows. */
  static final int HEAD_ROWS = 200;

  private Limits() {}

  static NoEstimateException tooMany(String place, int limit, String things) {
    return new NoEstimateException(
        place
            + ": more than "
            + limit
            + " "
            + things
            + ", which is the limit; add up rows that belong together, or remove what is not needed");
  }

  static NoEstimateException cellTooLong(String place) {
    return new NoEstimateException(
        place
            + ": a cell has more than "
            + CELL_LENGTH
            + " characters, which is the limit; shorten it");
  }
}
