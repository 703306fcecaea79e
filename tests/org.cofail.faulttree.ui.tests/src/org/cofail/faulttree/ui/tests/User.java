package org.cofail.faulttree.ui.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;

/** Works the workbench from the test's thread, finding controls by their data "id". */
final class User {
  private static final long PATIENCE_NANOS = Long.getLong("cofail.patience", 90) * 1_000_000_000L;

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
      if (System.nanoTime() - start > PATIENCE_NANOS) {
        throw new AssertionError(
            "Gave up waiting until " + what + ". On the screen: " + ask(User::words));
      }
      LockSupport.parkNanos(20_000_000);
    }
  }

  private static List<String> words() {
    return Stream.concat(
            visible(Label.class).map(Label::getText), visible(Text.class).map(Text::getText))
        .filter(text -> !text.isBlank())
        .toList();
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
    List<C> found = new ArrayList<>();
    waitUntil(what, () -> search.call().map(found::add).isPresent());
    return found.get(0);
  }

  /** On the UI thread. */
  static Optional<Button> enabledButton(String text) {
    // The last is in the topmost dialog.
    return visible(Button.class)
        .filter(button -> button.getText().replace("&", "").startsWith(text) && button.isEnabled())
        .reduce((first, second) -> second);
  }

  /** Returns at once, since a button may open a dialog. */
  static void press(String text) {
    Button button = await(text + " can be pressed", () -> enabledButton(text));
    button
        .getDisplay()
        .asyncExec(
            () -> {
              button.setSelection(true);
              button.notifyListeners(SWT.Selection, null);
            });
  }

  static void type(String id, String text) {
    Text field = find(Text.class, id);
    act(() -> field.setText(text));
  }

  static String text(String id) {
    return ask(find(Text.class, id)::getText);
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
        () ->
            Stream.concat(
                    visible(Text.class).map(Text::getText),
                    visible(Label.class).map(Label::getText))
                .anyMatch(text -> text.contains(part)));
  }

  static void turnTo(String tab) {
    CTabItem item =
        await(
            "the tab " + tab + " is shown",
            () ->
                visible(CTabFolder.class)
                    .flatMap(folder -> Stream.of(folder.getItems()))
                    .filter(each -> each.getText().equals(tab))
                    .findFirst());
    act(
        () -> {
          item.getParent().setSelection(item);
          Event event = new Event();
          event.item = item;
          item.getParent().notifyListeners(SWT.Selection, event);
        });
  }

  static List<List<String>> waitForRows(String id, Predicate<List<List<String>>> wanted) {
    find(Table.class, id);
    return await(id + " has the expected rows", () -> Optional.of(rows(id)).filter(wanted));
  }

  /** Selects the rows whose first cells hold these texts. */
  static void selectRows(String id, String... firstCells) {
    List<String> names =
        waitForRows(
                id,
                rows ->
                    rows.stream().map(row -> row.get(0)).toList().containsAll(List.of(firstCells)))
            .stream()
            .map(row -> row.get(0))
            .toList();
    Table table = find(Table.class, id);
    act(
        () -> {
          table.setSelection(Stream.of(firstCells).mapToInt(names::indexOf).toArray());
          table.notifyListeners(SWT.Selection, null);
        });
  }

  /** Picks an entry of a control's context menu once it is enabled, and returns at once. */
  static void pick(String controlId, String... path) {
    Control control = find(Control.class, controlId);
    await(
        String.join(" > ", path) + " is enabled",
        () -> {
          Optional<MenuItem> item = entry(control.getMenu(), List.of(path));
          item.ifPresent(
              found ->
                  found.getDisplay().asyncExec(() -> found.notifyListeners(SWT.Selection, null)));
          return item;
        });
  }

  private static Optional<MenuItem> entry(Menu menu, List<String> path) {
    menu.notifyListeners(SWT.Show, null);
    Optional<MenuItem> item =
        Stream.of(menu.getItems())
            .filter(
                each -> each.getText().replace("&", "").startsWith(path.get(0)) && each.isEnabled())
            .findFirst();
    return path.size() == 1
        ? item
        : item.flatMap(parent -> entry(parent.getMenu(), path.subList(1, path.size())));
  }

  /** Fills the fields of an edit dialog, by their ids, and waits until it has made its edit. */
  static void answer(String... fieldsAndTexts) {
    for (int i = 0; i < fieldsAndTexts.length; i += 2) {
      String id = "field:" + fieldsAndTexts[i];
      if (find(Control.class, id) instanceof Combo) {
        choose(id, fieldsAndTexts[i + 1]);
      } else {
        type(id, fieldsAndTexts[i + 1]);
      }
    }
    finish("OK");
  }

  /** Presses a dialog's button, and waits until the dialog has closed. */
  static void finish(String text) {
    Button button = await(text + " can be pressed", () -> enabledButton(text));
    press(text);
    waitUntil("the dialog has closed", button::isDisposed);
  }

  /** Returns at once, since a link may open a dialog. */
  static void follow(String id, String text) {
    Link link = find(Link.class, id);
    waitUntil("the link says " + text, () -> link.getText().contains(text));
    link.getDisplay().asyncExec(() -> link.notifyListeners(SWT.Selection, null));
  }

  static void send(Control control, int type, Consumer<Event> details) {
    Event event = new Event();
    details.accept(event);
    act(() -> control.notifyListeners(type, event));
  }

  /** As a menu or a key would. */
  static void command(String id) {
    ask(
        () ->
            page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(id, null));
  }
}
