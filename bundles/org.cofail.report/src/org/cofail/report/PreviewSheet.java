package org.cofail.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.cofail.estimation.fill.Preview;

/** What a fill would change, as a sheet. */
public final class PreviewSheet {
  private PreviewSheet() {}

  /** One row for each number, with the factor by which it changes. */
  public static Sheet of(Preview preview) {
    return new Sheet(
        List.of("probability", "before", "after", "ratio"),
        preview.changes().stream().map(PreviewSheet::row).toList());
  }

  private static List<Cell> row(Preview.Change change) {
    double ratio = change.after().orElse(Double.NaN) / change.before().orElse(Double.NaN);
    Cell factor =
        Double.isFinite(ratio)
            ? Cell.of(BigDecimal.valueOf(ratio).round(new MathContext(3)).doubleValue())
            : Cell.EMPTY;
    return List.of(
        Cell.of(change.label()), Cell.of(change.before()), Cell.of(change.after()), factor);
  }
}
