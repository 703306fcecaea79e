package org.cofail.estimation.ui.internal;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;

/**
 * What is on the screen, read and worked from the test's thread. Controls go by their data "id".
 */
final class Screen {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private Screen() {}

  static Display display() {
    return PlatformUI.getWorkbench().getDisplay();
  }

  static IWorkbenchWindow window() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
  }

  static <T> T get(Supplier<T> question) {
    return display().syncCall(question::get);
  }

  static void until(String what, BooleanSupplier condition) {
    Instant end = Instant.now().plus(PATIENCE);
    while (!get(condition::getAsBoolean)) {
      if (Instant.now().isAfter(end)) {
        throw new AssertionError(
            "never: " + what + "; the screen says " + get(() -> texts().toList()));
      }
      LockSupport.parkNanos(Duration.ofMillis(15).toNanos());
    }
  }

  /** On the UI thread. */
  static Stream<Control> shown() {
    List<Control> all = new ArrayList<>(List.of(display().getShells()));
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i) instanceof Composite parent) {
        all.addAll(List.of(parent.getChildren()));
      }
    }
    return all.stream().filter(Control::isVisible);
  }

  private static Stream<String> texts() {
    return shown().map(Screen::textOf).filter(text -> !text.isBlank());
  }

  private static String textOf(Control control) {
    return control instanceof Text text
        ? text.getText()
        : control instanceof Label label
            ? label.getText()
            : control instanceof StyledText styled
                ? styled.getText()
                : control instanceof Combo combo ? combo.getText() : "";
  }

  static Control control(String id) {
    Supplier<Optional<Control>> search =
        () -> shown().filter(each -> id.equals(each.getData("id")) && each.isEnabled()).findAny();
    until(id + " is there", () -> search.get().isPresent());
    return get(search).orElseThrow();
  }

  static String text(String id) {
    Control control = control(id);
    return get(() -> textOf(control));
  }

  static void says(String part) {
    until(part, () -> texts().anyMatch(text -> text.contains(part)));
  }

  private static Optional<Button> button(String label) {
    return shown()
        .filter(
            each ->
                each instanceof Button button
                    && button.isEnabled()
                    && button.getText().replace("&", "").startsWith(label))
        .map(Button.class::cast)
        .reduce((first, last) -> last);
  }

  static boolean canPress(String label) {
    return get(() -> button(label).isPresent());
  }

  /** Returns once the press has begun; it may run long, or open a dialog. */
  static void press(String label) {
    until(label + " is enabled", () -> button(label).isPresent());
    display()
        .asyncExec(() -> button(label).orElseThrow().notifyListeners(SWT.Selection, new Event()));
    get(() -> "the press has begun");
  }

  static void type(String id, String typed) {
    Control field = control(id);
    display()
        .syncExec(
            () -> {
              if (field instanceof Combo combo) {
                combo.setText(typed);
              } else {
                ((Text) field).setText(typed);
              }
            });
  }

  static void pick(String id, String part) {
    Combo combo = (Combo) control(id);
    IntSupplier place =
        () ->
            IntStream.range(0, combo.getItemCount())
                .filter(
                    i ->
                        combo.getItem(i).contains(part)
                            && !combo.getItem(i).startsWith("Automatic"))
                .findFirst()
                .orElse(-1);
    until(id + " has " + part, () -> place.getAsInt() >= 0);
    select(combo, () -> combo.select(place.getAsInt()));
  }

  static void pickRow(String id, int row) {
    Table table = (Table) control(id);
    select(table, () -> table.setSelection(row));
  }

  static void tab(String id, String title) {
    CTabFolder tabs = (CTabFolder) control(id);
    select(
        tabs,
        () ->
            Stream.of(tabs.getItems())
                .filter(item -> item.getText().equals(title))
                .forEach(tabs::setSelection));
  }

  static void select(Control control, Runnable change) {
    display()
        .syncExec(
            () -> {
              change.run();
              control.notifyListeners(SWT.Selection, new Event());
            });
  }

  /** Each row with bars between its cells. */
  static List<String> rows(String id) {
    Table table = (Table) control(id);
    return get(
        () ->
            Stream.of(table.getItems())
                .map(
                    item ->
                        IntStream.range(0, table.getColumnCount())
                            .mapToObj(item::getText)
                            .collect(Collectors.joining("|"))
                            .replaceFirst("\\|$", ""))
                .toList());
  }

  /** Runs a command on a selection, as its menu item would. */
  static void command(String id, Object selected) {
    display()
        .asyncExec(
            () -> {
              IHandlerService handlers = window().getService(IHandlerService.class);
              IEvaluationContext context = handlers.createContextSnapshot(false);
              context.addVariable(
                  ISources.ACTIVE_CURRENT_SELECTION_NAME, new StructuredSelection(selected));
              context.addVariable(ISources.ACTIVE_WORKBENCH_WINDOW_NAME, window());
              try {
                handlers.executeCommandInContext(
                    new ParameterizedCommand(
                        window().getService(ICommandService.class).getCommand(id), null),
                    null,
                    context);
              } catch (CommandException failure) {
                throw new AssertionError(failure);
              }
            });
  }

  static void closed() {
    until("the wizard has closed", () -> wizards().isEmpty());
  }

  /** On the UI thread. */
  static List<Shell> wizards() {
    return Stream.of(display().getShells())
        .filter(shell -> shell.getData() instanceof EstimateDialog)
        .toList();
  }
}
