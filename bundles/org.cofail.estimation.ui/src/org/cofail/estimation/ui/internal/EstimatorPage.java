package org.cofail.estimation.ui.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.EstimatorRegistry;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.UnitRecords;
import org.cofail.report.EstimatorHelp;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Chooses an estimator, and sets its options in a form that is made from its description. */
final class EstimatorPage extends HelpedPage {
  private static final int MOST_SUBJECTS = 2000;

  private final Goal goal;
  private final EstimatorRegistry registry;
  private final Map<String, Map<String, String>> textsById = new HashMap<>();
  private final Map<String, Map<String, String>> settingsById = new HashMap<>();
  private Optional<Form> form = Optional.empty();
  private Optional<ChosenRecords> records = Optional.empty();
  private Optional<Estimator> estimator = Optional.empty();

  EstimatorPage(Goal goal, EstimatorRegistry registry) {
    super("estimator", "Estimator");
    this.goal = goal;
    this.registry = registry;
    setDescription(
        "These estimators read the records"
            + goal.target().map(target -> " and can fill " + target.label()).orElse("")
            + ". The usual one is first.");
  }

  @Override
  public void createControl(@Nullable Composite parent) {
    form = Optional.of(new Form(createPage(parent, 5)));
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      form.orElseThrow().overview.table.setFocus();
    }
  }

  @Override
  List<EstimatorHelp.Paragraph> help() {
    return estimator.map(Estimator::description).map(EstimatorHelp::reference).orElse(List.of());
  }

  /** What the user has chosen stays, as far as it still applies. */
  void offer(ChosenRecords chosen) {
    records = Optional.of(chosen);
    List<String> problems = registry.problems();
    setMessage(
        problems.isEmpty()
            ? null
            : "Not all estimators can be used: " + String.join("; ", problems),
        WARNING);
    form.orElseThrow().list(chosen);
  }

  /** The choices as they are now, for a worker thread to check and run. */
  Choice choice() {
    return new Choice(
        records.orElseThrow(),
        estimator.orElseThrow(),
        form.orElseThrow().options.settings(),
        form.orElseThrow().subject());
  }

  /** For each estimator that the user has looked at, the last valid settings. */
  Map<String, Map<String, String>> settingsById() {
    return Map.copyOf(settingsById);
  }

  /** Says why there is no result. The banner has room for the start of a long reason only. */
  void refuse(String message) {
    String reason = records.orElseThrow().reworded(message);
    setErrorMessage(reason.lines().findFirst().orElse(""));
    form.orElseThrow().showRefusal(reason);
  }

  private final class Form {
    private static final int BANNER_CHARACTERS = 160;

    private final EstimatorList overview;
    private final Combo estimators;
    private final Label subjectLabel;
    private final Combo subjects;
    private final Label purpose;
    private final StyledText refusal;
    private final OptionsForm options;

    Form(Composite page) {
      overview = new EstimatorList(page, 5);
      Controls.label(page, "&Estimator:");
      estimators = Controls.named("estimator", new Combo(page, SWT.READ_ONLY));
      GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(estimators);
      subjectLabel = Controls.label(page, "For &unit:");
      subjects = Controls.named("subject", new Combo(page, SWT.READ_ONLY));
      GridDataFactory.fillDefaults().hint(260, SWT.DEFAULT).applyTo(subjects);
      Controls.button("reference", page, "&Reference", EstimatorPage.this::performHelp);
      purpose = Controls.named("purpose", Controls.note(page, 5));
      refusal = Controls.passage("refusal", page, 4);
      ((GridData) refusal.getLayoutData()).horizontalSpan = 5;
      Controls.show(refusal, false);
      options = new OptionsForm(page, 5, this::validate);
      estimators.addListener(SWT.Selection, event -> select(estimators.getSelectionIndex()));
      overview.table.addListener(
          SWT.Selection, event -> select(overview.table.getSelectionIndex()));
      subjects.addListener(SWT.Selection, event -> validate());
    }

    void list(ChosenRecords chosen) {
      List<Description> all = chosen.readers().stream().map(Estimator::description).toList();
      estimators.setItems(
          all.stream().map(each -> each.label() + " (" + each.id() + ")").toArray(String[]::new));
      overview.show(all);
      listSubjects(chosen.preview());
      select(
          Math.max(
              0,
              all.stream()
                  .map(Description::id)
                  .toList()
                  .indexOf(estimator.map(each -> each.description().id()).orElse(""))));
    }

    /** Component records can fill the target from one of their units. */
    private void listSubjects(Table table) {
      boolean offered =
          table.has(UnitRecords.UNIT)
              && goal.target()
                  .filter(target -> target.roles().contains(Role.COMPONENT))
                  .isPresent();
      String kept = subjects.getText();
      Stream<String> units =
          offered
              ? table.rows().stream()
                  .map(row -> row.get(UnitRecords.UNIT))
                  .distinct()
                  .limit(MOST_SUBJECTS)
              : Stream.empty();
      subjects.setItems(
          Stream.concat(Stream.of("None: a new unit, or all pooled"), units)
              .toArray(String[]::new));
      subjects.select(Math.max(0, subjects.indexOf(kept)));
      Controls.show(subjectLabel, offered);
      Controls.show(subjects, offered);
      ((GridData) estimators.getLayoutData()).horizontalSpan = offered ? 1 : 3;
    }

    Optional<String> subject() {
      return subjects.getSelectionIndex() > 0 ? Optional.of(subjects.getText()) : Optional.empty();
    }

    private void select(int index) {
      if (index < 0) {
        return;
      }
      estimator.ifPresent(last -> textsById.put(last.description().id(), options.texts()));
      estimator = Optional.of(records.orElseThrow().readers().get(index));
      Description description = estimator.get().description();
      estimators.select(index);
      if (overview.table.getSelectionIndex() != index) {
        overview.table.setSelection(index);
      }
      Controls.setText(purpose, description.purpose());
      options.show(
          goal.options(description, records.orElseThrow()),
          textsById.getOrDefault(description.id(), Map.of()));
      validate();
      helpChanged();
    }

    void showRefusal(String reason) {
      refusal.setText(reason);
      Controls.show(refusal, reason.length() > BANNER_CHARACTERS || reason.contains("\n"));
    }

    private void validate() {
      Description description = estimator.orElseThrow().description();
      showRefusal("");
      try {
        goal.check(choice());
        settingsById.put(description.id(), options.settings());
        setErrorMessage(null);
        setPageComplete(true);
      } catch (RuntimeException | LinkageError invalid) {
        // An option's type may be a third party's code.
        refuse(Failures.explain(invalid));
        setPageComplete(false);
      }
    }
  }
}
