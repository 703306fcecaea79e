package org.cofail.faulttree.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import org.cofail.estimation.option.ValueType;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.analysis.Quantification;
import org.cofail.faulttree.ui.diagram.TreeCanvas;
import org.cofail.faulttree.ui.diagram.TreeLayout;
import org.cofail.fill.GroupTarget;
import org.cofail.fill.ModelTarget;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPartSite;

/** The page that shows the tree, its groups and its top probability, in step with the text. */
final class TreePage implements Calculator.Listener, IDocumentListener {
  private record Input(ModelDocument source, MissionTimes missionTimes) {}

  private final Composite page;
  private final TopEventBar bar;
  private final TreeCanvas canvas;
  private final GroupTable groups;
  private final Calculator calculator;
  private Optional<Input> input = Optional.empty();
  private boolean modelIsCurrent;

  TreePage(Composite parent, IWorkbenchPartSite site, IntConsumer revealLine) {
    page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
    bar = new TopEventBar(page, revealLine);
    SashForm sash = new SashForm(page, SWT.VERTICAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    canvas = new TreeCanvas(sash);
    groups = new GroupTable(sash, site);
    sash.setWeights(74, 26);
    calculator = new Calculator(page.getDisplay(), this);
    bar.top.addListener(SWT.Selection, event -> recalculate());
    bar.missionTime.addListener(SWT.Modify, event -> recalculate());
    page.addListener(SWT.Dispose, event -> release());
  }

  Control control() {
    return page;
  }

  void follow(ModelDocument source, MissionTimes missionTimes) {
    String hours = input.isPresent() ? bar.missionTime.getText() : missionTimes.recall();
    release();
    bar.missionTime.setText(hours);
    input = Optional.of(new Input(source, missionTimes));
    source.document().addDocumentListener(this);
    recalculate();
  }

  private void release() {
    calculator.cancel();
    input.ifPresent(old -> old.source().document().removeDocumentListener(this));
    input = Optional.empty();
  }

  private void recalculate() {
    if (input.isEmpty()) {
      return;
    }
    modelIsCurrent = false;
    groups.suspend();
    String typed = bar.missionTime.getText().strip();
    Optional<Double> hours = ValueType.NON_NEGATIVE.parse(typed);
    if (hours.isEmpty()) {
      calculator.cancel();
      failed("The mission time must be a number of hours, 0 or more.", OptionalInt.empty());
      return;
    }
    input.get().missionTimes().remember(typed);
    bar.showPending();
    calculator.request(input.get().source(), bar.top.getText(), hours.get());
  }

  @Override
  public void documentAboutToBeChanged(@Nullable DocumentEvent event) {
    // Only the finished change matters.
  }

  @Override
  public void documentChanged(@Nullable DocumentEvent event) {
    recalculate();
  }

  @Override
  public void modelRead(ModelView view) {
    modelIsCurrent = true;
    bar.top.setItems(view.tops().toArray(String[]::new));
    view.shown().ifPresent(gate -> bar.top.setText(gate.id()));
    canvas.show(view.layout());
    ModelDocument source = input.orElseThrow().source();
    Model model = view.model();
    ModelTarget.Context context =
        new ModelTarget.Context(
            model, view.missionTime(), edit -> source.apply(model, edit.file()));
    groups.show(
        model.groups().values().stream().map(group -> new GroupTarget(context, group)).toList(),
        view.totals());
  }

  @Override
  public void quantified(Quantification result) {
    Path edited = input.orElseThrow().source().path();
    bar.showResult(
        result.probability(),
        result.warnings().stream().map(warning -> Calculator.shortened(warning, edited)).toList());
  }

  @Override
  public void failed(String message, OptionalInt line) {
    bar.showError(message, line);
    if (!modelIsCurrent) {
      canvas.show(TreeLayout.of(Optional.empty()));
      groups.show(List.of(), Map.of());
    }
  }
}
