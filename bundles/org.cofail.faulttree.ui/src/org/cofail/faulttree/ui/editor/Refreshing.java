package org.cofail.faulttree.ui.editor;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofail.estimation.EstimatorRegistry;
import org.cofail.faulttree.ui.session.Session;
import org.cofail.fill.Origin;
import org.cofail.fill.Refresh;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** Estimates stale numbers again, as one edit. An edit by hand is overwritten only after asking. */
final class Refreshing {
  private final Session session;
  private final Predicate<Origin> wanted;
  private volatile List<Refresh.Step> steps = List.of();

  private Refreshing(Session session, Predicate<Origin> wanted) {
    this.session = session;
    this.wanted = wanted;
  }

  static void all(Session session) {
    new Refreshing(session, origin -> true).run(false);
  }

  static void one(Session session, String subject) {
    new Refreshing(session, origin -> origin.label().equals(subject)).run(false);
  }

  private void run(boolean force) {
    EstimatorRegistry registry = session.registry();
    session
        .edits()
        .make(
            (model, progress) -> {
              Refresh refresh =
                  Refresh.of(
                      model,
                      Origin.all(model).stream().filter(wanted).toList(),
                      registry,
                      force,
                      progress);
              steps = refresh.steps();
              return refresh.model();
            },
            () -> Display.getCurrent().asyncExec(() -> report(force)),
            session.edits()::refuse);
  }

  private void report(boolean forced) {
    Shell shell = session.site().getShell();
    Predicate<Refresh.Step> byHand =
        step -> !forced && step.found().needsForce() && step.found().isRefreshable();
    String notes =
        lines(
            byHand.negate(),
            step -> Stream.concat(step.obstacle().stream(), step.warnings().stream()));
    if (!notes.isEmpty()) {
      MessageDialog.openWarning(shell, "Refresh", notes);
    }
    String edited = lines(byHand, step -> Stream.of(step.found().why()));
    if (!edited.isEmpty()
        && MessageDialog.open(
                MessageDialog.QUESTION,
                shell,
                "Refresh",
                edited + "\n\nOverwrite what was edited by hand?",
                SWT.NONE,
                "Keep",
                "Overwrite")
            == 1) {
      Set<String> subjects =
          steps.stream()
              .filter(byHand)
              .map(step -> step.found().origin().label())
              .collect(Collectors.toSet());
      new Refreshing(session, origin -> subjects.contains(origin.label())).run(true);
    }
  }

  private String lines(
      Predicate<Refresh.Step> chosen, Function<Refresh.Step, Stream<String>> texts) {
    return steps.stream()
        .filter(chosen)
        .flatMap(
            step ->
                texts
                    .apply(step)
                    .map(
                        text ->
                            "The "
                                + step.found().origin().label()
                                + ": "
                                + session.source().shortened(text)))
        .collect(Collectors.joining("\n\n"))
        .replace("&", "&&");
  }
}
