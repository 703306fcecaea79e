package org.cofail.estimation.ui.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.fill.FillRequest;
import org.cofail.estimation.fill.FillTarget;
import org.cofail.estimation.option.Options;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Chooses an estimator, and sets its options in a form that is made from its description. */
final class EstimatorPage extends WizardPage {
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
    form.orElseThrow().validate();
  }

  /** The choices as they are now, for a worker thread to check and run. */
  Supplier<FillRequest> request() {
    ChosenRecords chosen = records.orElseThrow();
    Estimator estimator = form.orElseThrow().estimator();
    Map<String, String> settings = form.orElseThrow().options.settings();
    return () ->
        FillRequest.of(
            target, estimator, chosen.tableFor(estimator), chosen.file().source(), settings);
  }

  private final class Form {
    private final Combo estimators;
    private final Label purpose;
    private final OptionsForm options;

    Form(Composite page) {
      Controls.label(page, "&Estimator:");
      estimators = Controls.named("estimator", new Combo(page, SWT.READ_ONLY));
      GridDataFactory.fillDefaults().grab(true, false).applyTo(estimators);
      purpose = Controls.note(page, 2);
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
