package org.cofail.estimation.ui.internal;

import java.util.List;
import java.util.stream.Stream;
import org.cofail.estimation.Description;
import org.cofail.report.PlainText;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** The estimators at a glance: each id, and as much of when to use it as fits on its line. */
final class EstimatorList {
  private static final int SHOWN_ROWS = 7;
  private static final int PADDING = 24;

  final Table table;
  private List<Description> listed = List.of();

  EstimatorList(Composite parent, int columns) {
    table =
        Controls.named(
            "estimators",
            new Table(
                parent,
                SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER | SWT.NO_SCROLL | SWT.V_SCROLL));
    Stream.of("estimator", "when to use it")
        .forEach(header -> new TableColumn(table, SWT.NONE).setText(header));
    GridDataFactory.fillDefaults().span(columns, 1).grab(true, false).hint(200, 100).applyTo(table);
    table.addListener(SWT.Resize, event -> fit());
  }

  void show(List<Description> estimators) {
    table.removeAll();
    listed = estimators;
    estimators.forEach(each -> new TableItem(table, SWT.NONE).setText(each.id()));
    table.getColumn(0).pack();
    ((GridData) table.getLayoutData()).heightHint =
        Math.min(SHOWN_ROWS, estimators.size()) * table.getItemHeight();
    table.requestLayout();
    fit();
  }

  private void fit() {
    int width = Math.max(PADDING, table.getClientArea().width - table.getColumn(0).getWidth());
    table.getColumn(1).setWidth(width);
    GC gc = new GC(table);
    try {
      for (int i = 0; i < table.getItemCount(); i++) {
        String line = PlainText.oneLine(listed.get(i).purpose());
        while (line.contains(" ") && gc.stringExtent(line).x > width - PADDING) {
          line = line.substring(0, line.lastIndexOf(' ')).replaceFirst("[.,:;]$", "") + "\u2026";
        }
        table.getItem(i).setText(1, line);
      }
    } finally {
      gc.dispose();
    }
  }
}
