package org.cofail.estimation.ui.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cofail.estimation.EstimatorRegistry;
import org.cofail.estimation.fill.FillTarget;
import org.cofail.estimation.table.Row;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.TimeUnit;
import org.cofail.estimation.ui.widgets.SheetTable;
import org.cofail.report.Cell;
import org.cofail.report.Sheet;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;

/** Chooses the file of records and its time unit, and shows the table as it is read. */
final class RecordsPage extends WizardPage {
  private static final int TYPING_PAUSE_MILLIS = 250;
  private static final int PREVIEW_ROWS = 200;
  private static final int NOTES_WIDTH = 400;

  private final FillTarget target;
  private final EstimatorRegistry registry;
  private Optional<ChosenRecords> records = Optional.empty();

  RecordsPage(FillTarget target, EstimatorRegistry registry) {
    super("records", "Failure records", null);
    this.target = target;
    this.registry = registry;
    setDescription("Choose a CSV, TSV or .xlsx file with the records for " + target.label() + ".");
    setPageComplete(false);
  }

  /** Present whenever the page is complete. */
  Optional<ChosenRecords> records() {
    return records;
  }

  @Override
  public void createControl(@Nullable Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).applyTo(page);
    new Form(page);
    setControl(page);
  }

  private final class Form {
    private final Combo file;
    private final Combo timeUnit;
    private final Label timeNote;
    private final SheetTable preview;
    private final Label notes;
    private int latestRequest;

    Form(Composite page) {
      Controls.label(page, "&Records:");
      file = Controls.named("data", new Combo(page, SWT.DROP_DOWN));
      GridDataFactory.fillDefaults().grab(true, false).applyTo(file);
      Button browse = new Button(page, SWT.PUSH);
      browse.setText("Br&owse...");
      Controls.label(page, "&Time is in:");
      Composite time = new Composite(page, SWT.NONE);
      GridLayoutFactory.fillDefaults().numColumns(2).applyTo(time);
      GridDataFactory.fillDefaults().span(2, 1).applyTo(time);
      timeUnit = Controls.named("time-unit", new Combo(time, SWT.READ_ONLY));
      Stream.of(TimeUnit.values()).map(TimeUnit::plural).forEach(timeUnit::add);
      timeUnit.setEnabled(false);
      timeNote = new Label(time, SWT.NONE);
      GridDataFactory.fillDefaults()
          .align(SWT.FILL, SWT.CENTER)
          .grab(true, false)
          .applyTo(timeNote);
      preview = new SheetTable("preview", page);
      GridDataFactory.fillDefaults().span(3, 1).grab(true, true).applyTo(preview.table());

      notes = Controls.named("reading-notes", new Label(page, SWT.WRAP));
      GridDataFactory.fillDefaults().span(3, 1).hint(NOTES_WIDTH, SWT.DEFAULT).applyTo(notes);

      file.addListener(SWT.Modify, event -> read(file.getText().strip()));
      browse.addListener(SWT.Selection, event -> browse());
      timeUnit.addListener(
          SWT.Selection,
          event -> {
            if (timeUnit.getSelectionIndex() >= 0) {
              accept(
                  records.map(
                      chosen -> chosen.in(TimeUnit.values()[timeUnit.getSelectionIndex()])));
            }
          });
      target.folder().ifPresent(this::suggestFiles);
    }

    private void suggestFiles(Path folder) {
      inBackground(
          "Looking for records",
          0,
          () -> {
            String[] names = folder.toFile().list((parent, name) -> isRecordsFile(name));
            return () ->
                Stream.of(names == null ? new String[0] : names).sorted().forEach(file::add);
          });
    }

    private void browse() {
      FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
      dialog.setFilterExtensions(new String[] {"*.csv;*.tsv;*.xlsx", "*"});
      target.folder().ifPresent(folder -> dialog.setFilterPath(folder.toString()));
      String chosen = dialog.open();
      if (chosen != null) {
        file.setText(chosen);
      }
    }

    private void read(String name) {
      int request = ++latestRequest;
      show(Optional.empty());
      if (!name.isEmpty()) {
        inBackground(
            "Reading " + name,
            TYPING_PAUSE_MILLIS,
            () -> {
              Runnable outcome = outcomeOfReading(name);
              return () -> {
                if (request == latestRequest) {
                  outcome.run();
                }
              };
            });
      }
    }

    private Runnable outcomeOfReading(String name) {
      try {
        ChosenRecords read =
            ChosenRecords.read(target.folder().orElse(Path.of("")).resolve(name), target, registry);
        return () -> show(Optional.of(read));
      } catch (RuntimeException failure) {
        String message =
            failure instanceof InvalidPathException
                ? "This is not a file's name."
                : Failures.explain(failure);
        return () -> {
          setErrorMessage(message.lines().findFirst().orElse(""));
          if (message.lines().count() > 1) {
            preview.show(
                new Sheet(
                    List.of("problem"),
                    message.lines().map(line -> List.of(Cell.of(line))).toList()));
          }
        };
      }
    }

    /** Does the work in a job, and what it returns on the UI thread, if the page is still there. */
    private void inBackground(String name, int delay, Supplier<Runnable> work) {
      Display display = file.getDisplay();
      Job.createSystem(
              name,
              monitor -> {
                Runnable then = work.get();
                display.asyncExec(
                    () -> {
                      if (!file.isDisposed()) {
                        then.run();
                      }
                    });
              })
          .schedule(delay);
    }

    private void show(Optional<ChosenRecords> read) {
      setErrorMessage(null);
      timeUnit.deselectAll();
      read.flatMap(ChosenRecords::timeUnit).ifPresent(unit -> timeUnit.select(unit.ordinal()));
      boolean unitNeeded = read.filter(ChosenRecords::lacksTimeUnit).isPresent();
      timeUnit.setEnabled(unitNeeded);
      timeNote.setText(
          read.map(
                  chosen ->
                      unitNeeded
                          ? "Choose one: the header does not say."
                          : chosen.preview().hasTime()
                              ? "As the header says."
                              : "These records have no time.")
              .orElse(""));
      preview.show(
          read.map(chosen -> sheet(chosen.preview())).orElse(new Sheet(List.of(), List.of())));
      notes.setText(
          String.join("\n", read.map(ChosenRecords::notes).orElse(List.of())).replace("&", "&&"));
      notes.requestLayout();
      accept(read);
    }

    private void accept(Optional<ChosenRecords> chosen) {
      records = chosen;
      setPageComplete(chosen.isPresent() && !chosen.get().lacksTimeUnit());
    }
  }

  /** Not the lock file that Excel keeps beside an open workbook. */
  private static boolean isRecordsFile(String name) {
    return name.toLowerCase(Locale.ROOT).matches(".*\\.(csv|tsv|xlsx)") && !name.startsWith("~$");
  }

  private static Sheet sheet(Table table) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Row row : table.rows().subList(0, Math.min(PREVIEW_ROWS, table.rows().size()))) {
      rows.add(row.cells().stream().map(Cell::of).toList());
    }
    if (table.rows().size() > PREVIEW_ROWS) {
      List<Cell> last = new ArrayList<>(Collections.nCopies(table.headers().size(), Cell.EMPTY));
      last.set(0, Cell.of("and " + (table.rows().size() - PREVIEW_ROWS) + " more"));
      rows.add(last);
    }
    return new Sheet(table.headers(), rows);
  }
}
