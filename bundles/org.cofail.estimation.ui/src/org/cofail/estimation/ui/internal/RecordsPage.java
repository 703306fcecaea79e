package org.cofail.estimation.ui.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cofail.estimation.EstimatorRegistry;
import org.cofail.estimation.RefusalException;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.TableKind;
import org.cofail.estimation.table.TimeUnit;
import org.cofail.estimation.ui.widgets.SheetTable;
import org.cofail.report.EstimatorHelp;
import org.cofail.report.EstimatorHelp.Paragraph;
import org.cofail.report.EstimatorHelp.Part;
import org.cofail.report.Sheet;
import org.cofail.report.TableSheet;
import org.cofail.tables.ColumnMapping;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;

/** Chooses the file of records and how to read it, and shows the table as it is read. */
final class RecordsPage extends HelpedPage {
  private static final int TYPING_PAUSE_MILLIS = 250;
  private static final int PREVIEW_ROWS = 1000;

  private final Goal goal;
  private final EstimatorRegistry registry;
  private final Optional<Path> firstFile;
  private Optional<ChosenRecords> records = Optional.empty();
  private Optional<TableKind> kind = Optional.empty();

  RecordsPage(Goal goal, EstimatorRegistry registry, Optional<Path> firstFile) {
    super("records", "Failure records");
    this.goal = goal;
    this.registry = registry;
    this.firstFile = firstFile;
    setDescription(
        "Choose a CSV, TSV or .xlsx file"
            + goal.target()
                .map(target -> " with the records for " + target.label())
                .orElse(" of records")
            + ", and check that it is read as you mean it.");
    setPageComplete(false);
  }

  /** Not the lock file that Excel keeps beside an open workbook. */
  static boolean isRecordsFile(String name) {
    return name.toLowerCase(Locale.ROOT).matches(".*\\.(csv|tsv|xlsx)") && !name.startsWith("~$");
  }

  /** Present whenever the page is complete. */
  Optional<ChosenRecords> records() {
    return records;
  }

  @Override
  public void createControl(@Nullable Composite parent) {
    new Form(createPage(parent, 3));
  }

  @Override
  List<Paragraph> help() {
    List<Paragraph> help =
        new ArrayList<>(
            List.of(
                new Paragraph(Part.TITLE, "Tables of records"),
                new Paragraph(
                    Part.LEAD,
                    "The headers decide the kind of table, and so the estimators. Columns may come in any order; those in brackets may be left out. A header such as \"time (months)\" gives the unit of time.")));
    try {
      Stream.concat(
              kind.stream(),
              goal.candidates(registry).stream()
                  .flatMap(each -> each.description().tableKinds().stream()))
          .map(EstimatorHelp::reference)
          .distinct()
          .forEach(help::addAll);
    } catch (RefusalException none) {
      help.add(new Paragraph(Part.TEXT, Failures.explain(none)));
    }
    return help;
  }

  private final class Form {
    private final Combo file;
    private final Combo timeUnit;
    private final Label timeNote;
    private final SheetTable preview;
    private final StyledText problem;
    private final ReadingForm reading;
    private final Label summary;
    private final StyledText notes;
    private final Background reader;
    private Optional<TimeUnit> chosenUnit = Optional.empty();

    Form(Composite page) {
      Controls.label(page, "&Records:");
      file = Controls.named("data", new Combo(page, SWT.DROP_DOWN));
      GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(file);
      Controls.button("browse", page, "Br&owse...", this::browse);

      Controls.label(page, "&Time is in:");
      Composite time = row(page, 2, false);
      timeUnit = Controls.named("time-unit", new Combo(time, SWT.READ_ONLY));
      Stream.of(TimeUnit.values()).map(TimeUnit::plural).forEach(timeUnit::add);
      timeNote = Controls.note(time, 1);

      Composite middle = row(page, 3, true);
      Composite left = new Composite(middle, SWT.NONE);
      GridLayoutFactory.fillDefaults().applyTo(left);
      GridDataFactory.fillDefaults().grab(true, true).hint(200, 150).applyTo(left);
      preview = new SheetTable("preview", left);
      GridDataFactory.fillDefaults().grab(true, true).hint(200, 100).applyTo(preview.table());
      problem = Controls.passage("reading-problem", left, 5);
      ((GridData) problem.getLayoutData()).grabExcessVerticalSpace = true;
      summary = Controls.named("reading-summary", Controls.note(left, 1));
      notes = Controls.passage("reading-notes", left, 4);
      reading = new ReadingForm(middle, this::read);
      reader = new Background(file);
      show(Attempt.NONE);

      file.addListener(
          SWT.Modify,
          event -> {
            reading.reset();
            chosenUnit = Optional.empty();
            show(Attempt.NONE);
            read();
          });
      timeUnit.addListener(
          SWT.Selection,
          event -> {
            if (timeUnit.getSelectionIndex() >= 0) {
              chosenUnit = Optional.of(TimeUnit.values()[timeUnit.getSelectionIndex()]);
              accept(records);
            }
          });
      goal.folder().ifPresent(this::suggestFiles);
      firstFile.ifPresent(path -> file.setText(String.valueOf(path.getFileName())));
    }

    private Composite row(Composite page, int span, boolean tall) {
      Composite row = new Composite(page, SWT.NONE);
      GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
      GridDataFactory.fillDefaults().span(span, 1).grab(true, tall).applyTo(row);
      return row;
    }

    private void suggestFiles(Path folder) {
      new Background(file)
          .start(
              "Looking for records",
              0,
              progress -> {
                String[] names = folder.toFile().list((parent, name) -> isRecordsFile(name));
                return Stream.of(names == null ? new String[0] : names).sorted().toList();
              },
              names -> names.forEach(file::add),
              RecordsPage.this::setErrorMessage);
    }

    private void browse() {
      FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
      dialog.setFilterExtensions(new String[] {"*.csv;*.tsv;*.xlsx", "*"});
      goal.folder().ifPresent(folder -> dialog.setFilterPath(folder.toString()));
      String chosen = dialog.open();
      if (chosen != null) {
        file.setText(chosen);
      }
    }

    private void read() {
      accept(Optional.empty());
      reader.cancel();
      String name = file.getText().strip();
      Map<String, String> choices = reading.choices();
      Optional<String> wanted = reading.kind();
      if (!name.isEmpty()) {
        Controls.setText(summary, "Reading...");
        reader.start(
            "Reading " + name,
            TYPING_PAUSE_MILLIS,
            progress -> attempt(name, choices, wanted),
            this::show,
            message -> show(Attempt.failed(message)));
      }
    }

    private Attempt attempt(String name, Map<String, String> choices, Optional<String> wanted) {
      try {
        return Attempt.at(
            goal.folder().orElse(Path.of("")).resolve(name),
            choices,
            wanted,
            goal.candidates(registry));
      } catch (InvalidPathException invalid) {
        return Attempt.failed("This is not a file's name.");
      }
    }

    private void show(Attempt attempt) {
      Optional<ChosenRecords> read = attempt.records();
      boolean failed = !attempt.problem().isEmpty();
      setErrorMessage(failed ? attempt.problem().lines().findFirst().orElse("") : null);
      problem.setText(attempt.problem());
      Controls.show(problem, failed);
      Controls.show(preview.table(), !failed);
      preview.show(
          read.map(chosen -> TableSheet.of(chosen.preview(), PREVIEW_ROWS))
              .orElse(new Sheet(List.of(), List.of())));
      Controls.setText(summary, read.map(chosen -> summary(chosen.preview())).orElse(""));
      notes.setText(
          Controls.bullets(
              read.map(chosen -> chosen.preview().notes().stream().map(chosen::reworded).toList())
                  .orElse(List.of())));
      Controls.show(notes, !notes.getText().isEmpty());
      reading.show(attempt);
      showTimeUnit(read);
      kind = attempt.mapping().map(ColumnMapping::kind);
      accept(read);
      helpChanged();
    }

    private void showTimeUnit(Optional<ChosenRecords> read) {
      boolean open = read.filter(ChosenRecords::takesTimeUnit).isPresent();
      timeUnit.deselectAll();
      (open ? chosenUnit : read.flatMap(ChosenRecords::timeUnit))
          .ifPresent(unit -> timeUnit.select(unit.ordinal()));
      timeUnit.setEnabled(open);
      String question =
          goal.target().isPresent()
              ? "Choose one: the header does not say."
              : "The header does not say. Without one, rates are per unit of time.";
      Controls.setText(
          timeNote,
          read.map(
                  chosen ->
                      chosen.preview().hasTime()
                          ? open ? question : "As the header says."
                          : "These records have no time."
                              + (open ? " A unit counts only if an option gives the time." : ""))
              .orElse(""));
    }

    private void accept(Optional<ChosenRecords> read) {
      records =
          read.map(
              chosen ->
                  chosen.takesTimeUnit() ? chosenUnit.map(chosen::in).orElse(chosen) : chosen);
      setPageComplete(
          records.filter(chosen -> !chosen.lacksTimeUnit() || goal.target().isEmpty()).isPresent());
    }
  }

  private static String summary(Table table) {
    int rows = table.rows().size();
    return rows
        + (rows == 1 ? " row" : " rows")
        + " of the kind "
        + table.kind().id()
        + (rows > PREVIEW_ROWS ? "; the first " + PREVIEW_ROWS + " are shown." : ".");
  }
}
