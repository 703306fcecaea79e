package installation.probe;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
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
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** Works a workbench from another thread, by the words on the screen alone. */
final class Screen {
  private static final int TRIES = 3000;

  private final Display display;

  Screen(Display display) {
    this.display = display;
  }

  <T> T ask(Callable<T> question) throws Exception {
    return display.syncCall(question::call);
  }

  private <T> T await(String what, Callable<Optional<T>> search) throws Exception {
    for (int i = 0; i < TRIES; i++) {
      Optional<T> found = ask(search);
      if (found.isPresent()) {
        return found.get();
      }
      Thread.sleep(50);
    }
    throw new AssertionError(
        "no " + what + " among " + ask(() -> shown().stream().flatMap(Screen::words).toList()));
  }

  private List<Control> shown() {
    List<Control> controls = new ArrayList<>(List.of(display.getShells()));
    for (int i = 0; i < controls.size(); i++) {
      if (controls.get(i) instanceof Composite parent) {
        controls.addAll(List.of(parent.getChildren()));
      }
    }
    controls.removeIf(control -> !control.isVisible() || !control.isEnabled());
    return controls;
  }

  private static Stream<String> words(Control control) {
    if (control instanceof Table table) {
      return Stream.of(table.getItems()).map(Screen::row);
    }
    if (control instanceof CTabFolder tabs) {
      return Stream.of(tabs.getItems()).map(CTabItem::getText);
    }
    if (control instanceof Combo combo) {
      return Stream.of(combo.getItems());
    }
    if (control instanceof Button button) {
      return Stream.of(button.getText().replace("&", ""));
    }
    if (control instanceof Text text) {
      return Stream.of(text.getText());
    }
    return control instanceof Label label ? Stream.of(label.getText()) : Stream.empty();
  }

  private static String row(TableItem item) {
    return String.join(
        " ",
        IntStream.range(0, item.getParent().getColumnCount()).mapToObj(item::getText).toList());
  }

  /** Waits for a control that shows the words. */
  <C extends Control> C find(Class<C> type, String part) throws Exception {
    Predicate<C> shows = control -> words(control).anyMatch(each -> each.contains(part));
    return await(
        type.getSimpleName() + " with '" + part + "'",
        () -> shown().stream().filter(type::isInstance).map(type::cast).filter(shows).findFirst());
  }

  /** Returns at once, since a button may open a dialog. */
  void press(String text) throws Exception {
    Button button = find(Button.class, text);
    display.asyncExec(() -> button.notifyListeners(SWT.Selection, null));
  }

  void choose(String part) throws Exception {
    Combo combo = find(Combo.class, part);
    display.syncExec(
        () -> {
          combo.select(
              combo.indexOf(
                  words(combo).filter(each -> each.contains(part)).findFirst().orElseThrow()));
          combo.notifyListeners(SWT.Selection, null);
        });
  }

  void turnTo(String tab) throws Exception {
    CTabFolder tabs = find(CTabFolder.class, tab);
    display.syncExec(
        () -> {
          Event event = new Event();
          event.item = tabs.getItem(words(tabs).toList().indexOf(tab));
          tabs.setSelection((CTabItem) event.item);
          tabs.notifyListeners(SWT.Selection, event);
        });
  }

  Table select(String part) throws Exception {
    Table table = find(Table.class, part);
    display.syncExec(
        () -> {
          Event event = new Event();
          event.item =
              Stream.of(table.getItems())
                  .filter(item -> row(item).contains(part))
                  .findFirst()
                  .orElseThrow();
          table.setFocus();
          table.setSelection((TableItem) event.item);
          table.notifyListeners(SWT.Selection, event);
        });
    return table;
  }

  /** Opens a menu, which fills it. Its item is returned once it is there and enabled. */
  MenuItem item(Callable<Menu> menu, String text) throws Exception {
    return await(
        "menu item '" + text + "'",
        () -> {
          menu.call().notifyListeners(SWT.Show, null);
          return Stream.of(menu.call().getItems())
              .filter(item -> item.getText().replace("&", "").startsWith(text) && item.getEnabled())
              .findFirst();
        });
  }

  void click(MenuItem item) {
    display.asyncExec(() -> item.notifyListeners(SWT.Selection, null));
  }

  void awaitTrue(String what, Callable<Boolean> condition) throws Exception {
    await(what, () -> Optional.of(true).filter(condition.call()::equals));
  }
}
