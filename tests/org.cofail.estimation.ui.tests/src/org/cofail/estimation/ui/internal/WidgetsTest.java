package org.cofail.estimation.ui.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofail.estimation.ui.widgets.Png;
import org.cofail.estimation.ui.widgets.SheetTable;
import org.cofail.estimation.ui.widgets.TableCopy;
import org.cofail.report.Cell;
import org.cofail.report.Sheet;
import org.cofail.report.draw.Box;
import org.cofail.report.draw.Colour;
import org.cofail.report.draw.Pen;
import org.cofail.report.draw.TextStyle;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.junit.jupiter.api.Test;

class WidgetsTest extends WorkbenchFixture {
  private static String copied(Function<Shell, Table> make) {
    return Screen.get(
        () -> {
          Shell shell = new Shell(Screen.display());
          Clipboard clipboard = new Clipboard(Screen.display());
          try {
            make.apply(shell).getMenu().getItem(0).notifyListeners(SWT.Selection, new Event());
            return ((String) clipboard.getContents(TextTransfer.getInstance())).replace("\r", "");
          } finally {
            clipboard.dispose();
            shell.dispose();
          }
        });
  }

  @Test
  void aSheetCopiesItsSelectedRowsInFullAndNoNameAsAFormula() {
    assertThat(
            copied(
                shell -> {
                  SheetTable sheet = new SheetTable("t", shell);
                  sheet.show(
                      new Sheet(
                          List.of("name", "p"),
                          List.of(
                              List.of(Cell.of("=A1"), Cell.of(-1 / 3.0)),
                              List.of(Cell.of("left out"), Cell.of(1)),
                              List.of(Cell.of("a\tb"), Cell.of(2)))));
                  sheet.table().setSelection(new int[] {2, 0});
                  return sheet.table();
                }))
        .isEqualTo("name\tp\n'=A1\t-0.3333333333333333\n\"a\tb\"\t2\n");
  }

  @Test
  void anyTableCopiesAllThatItShowsIfNothingIsSelected() {
    assertThat(
            copied(
                shell -> {
                  Table table = new Table(shell, SWT.MULTI);
                  Stream.of("a", "b", "c")
                      .forEach(header -> new TableColumn(table, SWT.NONE).setText(header));
                  new TableItem(table, SWT.NONE).setText(new String[] {"-pump", "-2.5", "1e-03"});
                  TableCopy.enable(table);
                  return table;
                }))
        .isEqualTo("a\tb\tc\n'-pump\t-2.5\t1e-03\n");
  }

  @Test
  void aSurfaceZoomsAndClips() {
    Colour red = Colour.of(0xff0000);
    ImageData image =
        Screen.get(
            () ->
                new ImageData(
                    new ByteArrayInputStream(
                        Png.of(
                            Screen.display(),
                            30,
                            30,
                            2,
                            surface -> {
                              surface.rectangle(
                                  Pen.fill(Colour.of(0xffffff)), new Box(0, 0, 30, 30));
                              surface.clip(
                                  new Box(10, 10, 10, 10),
                                  () -> {
                                    // Upright text sets a transform, which must leave the clip as
                                    // it was.
                                    surface.text(TextStyle.of(red, 12).upwards(), "MMM", 5, 28);
                                    surface.rectangle(Pen.fill(red), new Box(0, 0, 15, 30));
                                  });
                              surface.rectangle(Pen.fill(red), new Box(25, 25, 1, 1));
                            }))));
    assertThat(
            IntStream.range(0, 3600)
                .filter(i -> image.palette.getRGB(image.getPixel(i % 60, i / 60)).green < 255)
                .boxed())
        .containsExactlyElementsOf(
            IntStream.range(0, 3600)
                .filter(
                    i ->
                        i % 60 / 10 == 2 && i / 60 / 20 == 1
                            || i % 60 / 2 == 25 && i / 60 / 2 == 25)
                .boxed()
                .toList());
  }
}
