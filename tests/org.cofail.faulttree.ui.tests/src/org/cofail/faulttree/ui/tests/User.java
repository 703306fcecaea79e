package org.cofail.faulttree.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;

/** Works the workbench from the test's thread, finding controls by their data "id". */
final class User {
  private static final long PATIENCE_NANOS = 90_000_000_000L;

  private User() {}

  static <T> T ask(Callable<T> question) {
    try {
      return PlatformUI.getWorkbench().getDisplay().syncCall(question::call);
    } catch (Exception failure) {
      throw new AssertionError(failure);
    }
  }

  static void act(Runnable action) {
    PlatformUI.getWorkbench().getDisplay().syncExec(action);
  }

  static void waitUntil(String what, Callable<Boolean> condition) {
    long start = System.nanoTime();
    while (!ask(condition)) {
      assertThat(System.nanoTime() - start).as("waiting until %s", what).isLessThan(PATIENCE_NANOS);
      LockSupport.parkNanos(20_000_000);
    }
  }

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  /** On the UI thread: the visible controls of one type. */
  static <C extends Control> Stream<C> visible(Class<C> type) {
    return Stream.of(Display.getCurrent().getShells())
        .flatMap(User::tree)
        .filter(type::isInstance)
        .filter(Control::isVisible)
        .map(type::cast);
  }

  private static Stream<Control> tree(Control control) {
    Stream<Control> children =
        control instanceof Composite parent
            ? Stream.of(parent.getChildren()).flatMap(User::tree)
            : Stream.empty();
    return Stream.concat(Stream.of(control), children);
  }

  static <C extends Control> C find(Class<C> type, String id) {
    return await(
        id + " is shown",
        () -> visible(type).filter(control -> id.equals(control.getData("id"))).findFirst());
  }

  private static <C> C await(String what, Callable<Optional<C>> search) {
    waitUntil(what, () -> search.call().isPresent());
    return ask(search).orElseThrow();
  }

  /** On the UI thread. */
  static Optional<Button> enabledButton(String text) {
    return visible(Button.class)
        .filter(button -> button.getText().replace("&", "").startsWith(text) && button.isEnabled())
        .findFirst();
  }

  /** Returns at once, since a button may open a dialog. */
  static void press(String text) {
    Button button = await(text + " can be pressed", () -> enabledButton(text));
    button.getDisplay().asyncExec(() -> button.notifyListeners(SWT.Selection, null));
  }

  static void type(String id, String text) {
    Text field = find(Text.class, id);
    act(() -> field.setText(text));
  }

  static void choose(String id, String part) {
    Combo combo = find(Combo.class, id);
    Callable<Optional<String>> item =
        () ->
            Stream.of(combo.getItems())
                .filter(each -> each.contains(part) && combo.isEnabled())
                .findFirst();
    String chosen = await(id + " offers " + part, item);
    act(
        () -> {
          combo.select(combo.indexOf(chosen));
          combo.notifyListeners(SWT.Selection, null);
        });
  }

  static List<List<String>> rows(String id) {
    Table table = find(Table.class, id);
    return ask(
        () ->
            Stream.of(table.getItems())
                .map(
                    item ->
                        IntStream.range(0, table.getColumnCount()).mapToObj(item::getText).toList())
                .toList());
  }

  static void waitForText(String id, Predicate<String> wanted) {
    Label label = find(Label.class, id);
    waitUntil(id + " has the expected text", () -> wanted.test(label.getText()));
  }

  static void waitForMessage(String part) {
    waitUntil(
        "a dialog says " + part,
        () -> visible(Text.class).anyMatch(text -> text.getText().contains(part)));
  }

  /** As a menu or a key would. */
  static void command(String id) {
    ask(
        () ->
            page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(id, null));
  }
}
