package org.cofail.estimation.ui.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.fill.FillRequest;
import org.cofail.estimation.fill.FillTarget;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.UnitRecords;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Chooses an estimator, and sets its options in a form that is made from its description. */
final class EstimatorPage extends WizardPage {
  private static final int MOST_SUBJECTS = 2000;

  private final FillTarget target;
  private Optional<Form> form = Optional.empty();
  private Optional<ChosenRecords> records = Optional.empty();

  EstimatorPage(FillTarget target) {
    super("estimator", "Estimator", null);
    this.target = target;
    setDescription(
        "These estimators read the records and can fill "
            + target.label()
            + ". The usual one is first.");
  }

  @Override
  public void createControl(@Nullable Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(page);
    form = Optional.of(new Form(page));
    setControl(page);
  }

  /** What the user has chosen stays, as long as the same estimators apply. */
  void offer(ChosenRecords chosen) {
    boolean sameEstimators =
        records.map(ChosenRecords::readers).equals(Optional.of(chosen.readers()));
    records = Optional.of(chosen);
    if (!sameEstimators) {
      form.orElseThrow().list(chosen.readers());
    }
    form.orElseThrow().listSubjects(chosen.preview());
    form.orElseThrow().validate();
  }

  /** The choices as they are now, for a worker thread to check and run. */
  Supplier<FillRequest> request() {
    ChosenRecords chosen = records.orElseThrow();
    Estimator estimator = form.orElseThrow().estimator();
    Map<String, String> settings = form.orElseThrow().options.settings();
    Optional<String> subject = form.orElseThrow().subject();
    return () -> {
      FillRequest request =
          FillRequest.of(
              target, estimator, chosen.tableFor(estimator), chosen.file().source(), settings);
      return subject.map(request::about).orElse(request);
    };
  }

  private final class Form {
    private final Combo estimators;
    private final Label purpose;
    private final Label subjectLabel;
    private final Combo subjects;
    private final OptionsForm options;

    Form(Composite page) {
      Controls.label(page, "&Estimator:");
      estimators = Controls.named("estimator", new Combo(page, SWT.READ_ONLY));
      GridDataFactory.fillDefaults().grab(true, false).applyTo(estimators);
      purpose = Controls.note(page, 2);
      subjectLabel = Controls.label(page, "For &unit:");
      subjects = Controls.named("subject", new Combo(page, SWT.READ_ONLY));
      GridDataFactory.swtDefaults().applyTo(subjectLabel);
      GridDataFactory.fillDefaults().applyTo(subjects);
      options = new OptionsForm(page, 2, this::validate);
      estimators.addListener(SWT.Selection, event -> describe());
    }

    void list(List<Estimator> readers) {
      estimators.setItems(
          readers.stream()
              .map(Estimator::description)
              .map(each -> each.label() + " (" + each.id() + ")")
              .toArray(String[]::new));
      estimators.select(0);
      describe();
    }

    /** Component records can fill the target from one of their units. */
    void listSubjects(Table table) {
      boolean offered = table.has(UnitRecords.UNIT) && target.roles().contains(Role.COMPONENT);
      String kept = subjects.getText();
      Stream<String> units =
          offered
              ? table.rows().stream().limit(MOST_SUBJECTS).map(row -> row.get(UnitRecords.UNIT))
              : Stream.empty();
      subjects.setItems(
          Stream.concat(Stream.of("None: a new unit, or all pooled"), units)
              .toArray(String[]::new));
      subjects.select(Math.max(0, subjects.indexOf(kept)));
      for (Control control : List.of(subjectLabel, subjects)) {
        control.setVisible(offered);
        ((GridData) control.getLayoutData()).exclude = !offered;
      }
      subjects.requestLayout();
    }

    Optional<String> subject() {
      return subjects.getSelectionIndex() > 0 ? Optional.of(subjects.getText()) : Optional.empty();
    }

    Estimator estimator() {
      return records.orElseThrow().readers().get(estimators.getSelectionIndex());
    }

    private void describe() {
      Description description = estimator().description();
      Controls.setText(purpose, description.purpose() + "\nSource: " + description.source());
      options.show(FillRequest.options(target, description));
      purpose.requestLayout();
      validate();
    }

    void validate() {
      try {
        Options.parse(FillRequest.options(target, estimator().description()), options.settings());
        setErrorMessage(null);
        setPageComplete(true);
      } catch (InvalidInputException invalid) {
        setErrorMessage(invalid.getMessage());
        setPageComplete(false);
      }
    }
  }
}
