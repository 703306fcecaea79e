package org.cofail.faulttree.ui.edit;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.cofail.estimation.ui.EstimationCommands;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.edit.Slot;
import org.cofail.faulttree.edit.TreeEdits;
import org.cofail.faulttree.ui.parts.Icons;
import org.cofail.faulttree.ui.parts.Navigator;
import org.cofail.faulttree.ui.parts.Verb;
import org.cofail.faulttree.ui.parts.Verbs;
import org.cofail.faulttree.ui.session.Item;
import org.cofail.faulttree.ui.session.Session;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.statushandlers.StatusManager;

/** The actions that change the selected items, on whichever page. */
public final class EditActions {
  /** Opens the dialog for the item's name, label and value. */
  public final Verb edit;

  /** Adds a new gate to the selected one. */
  public final Verb addGate;

  /** Adds a new basic event. */
  public final Verb addBasic;

  /** Adds a new house event. */
  public final Verb addHouse;

  /** Adds an event that the model has. */
  public final Verb addExisting;

  /** Makes a group of the selected basic events. */
  public final Verb newGroup;

  /** Opens the wizard. */
  public final Verb estimate;

  /** Takes items out of their gates, or out of the model if they were not picked in a gate. */
  public final Verb delete;

  private final Session session;
  private final Verbs verbs;
  private final Navigator navigator;
  private final Forms forms;
  private final Consumer<String> expand;
  private final Verb addTop;
  private final Verb cut;
  private final Verb copy;
  private final Verb paste;
  private final Verb showSource;

  /**
   * Adds the actions to a page's.
   *
   * @param expand is told of a gate that is about to get an input
   */
  public EditActions(Session session, Verbs verbs, Navigator navigator, Consumer<String> expand) {
    this.session = session;
    this.verbs = verbs;
    this.expand = expand;
    this.navigator = navigator;
    forms = new Forms(session);
    edit =
        verb(
            "&Edit or Rename...",
            () -> single().flatMap(Item::declaration).isPresent(),
            () -> forms.edit(single().orElseThrow()));
    addGate =
        adding(
                "Add &Gate...\tG",
                parent ->
                    forms.addGate(
                        parent, name -> navigator.show(Item.of(session, Item.Sort.EVENT, name))))
            .icon(Icons.GATE);
    addBasic = adding("Add &Basic Event...\tB", forms::addBasic).icon(Icons.BASIC);
    addHouse = adding("Add &House Event...\tH", forms::addHouse).icon(Icons.HOUSE);
    addExisting = adding("Add E&xisting Event...\tE", forms::addExisting);
    addTop = verb("Add &Top Event...", () -> true, forms::addTop);
    newGroup =
        verb(
                "New CCF Group...",
                () -> true,
                () -> new GroupForms(session).create(basicEvents(), navigator))
            .icon(Icons.GROUP);
    estimate =
        verb(
                "Estimate from Data...",
                () -> single().flatMap(Item::fillTarget).isPresent(),
                this::openWizard)
            .icon(Icons.ESTIMATE);
    delete = verb("&Delete", () -> !items().isEmpty(), this::delete);
    copy = verb("&Copy", () -> all(item -> item.event().isPresent()), this::copy);
    cut =
        verb(
            "Cu&t",
            () -> all(item -> item.event().isPresent() && item.use().isPresent()),
            () -> {
              copy();
              remove(Removals.detach(items()));
            });
    paste = adding("&Paste", this::paste);
    showSource =
        verb(
            "Show in &Source",
            () -> single().flatMap(Item::declaration).isPresent(),
            () -> navigator.showSource(single().flatMap(Item::declaration).orElseThrow().place()));
  }

  private Verb verb(String text, BooleanSupplier applies, Runnable work) {
    return verbs.add(text, () -> session.isSettled() && applies.getAsBoolean(), work);
  }

  private Verb adding(String text, Consumer<Slot> work) {
    return verb(
        text,
        () -> body().isPresent(),
        () -> {
          Slot parent = body().orElseThrow();
          expand.accept(parent.gate());
          work.accept(parent);
        });
  }

  private List<Item> items() {
    return session.selection().items();
  }

  private Optional<Item> single() {
    return session.selection().single();
  }

  private Optional<Slot> body() {
    return single().flatMap(Item::body);
  }

  private boolean all(Predicate<Item> test) {
    return !items().isEmpty() && items().stream().allMatch(test);
  }

  private List<String> basicEvents() {
    return items().stream()
        .flatMap(item -> item.event(Event.Basic.class).stream())
        .map(Event::id)
        .distinct()
        .toList();
  }

  /** Moves or copies a dragged item into a gate. */
  public void drop(Item dragged, Item gate, boolean copying) {
    // An edit may have ended while the mouse was down.
    if (session.isSettled() && dragged.exists() && gate.exists()) {
      Slot from = dragged.use().orElseThrow();
      Slot to = gate.body().orElseThrow();
      expand.accept(to.gate());
      session
          .edits()
          .make(
              model -> copying ? TreeEdits.copy(model, from, to) : TreeEdits.move(model, from, to));
    }
  }

  /** The gate at the head of a diagram stands for no one use, so more goes than is in view. */
  private void delete() {
    List<Item> doomed = items();
    Optional<Item> head =
        doomed.stream().filter(item -> item.use().isEmpty() && item.body().isPresent()).findFirst();
    if (head.isEmpty()
        || MessageDialog.openConfirm(
                session.site().getShell(),
                "Delete",
                "Delete the gate "
                    + head.get().id()
                    + " and every use of it? Its inputs stay defined.")
            && doomed.equals(items())) {
      remove(Removals.delete(doomed));
    }
  }

  /** The selection moves up to the gate, so that the keys still have a place to start from. */
  private void remove(UnaryOperator<Model> removal) {
    Optional<Item> gate =
        items().get(0).use().map(use -> Item.of(session, Item.Sort.EVENT, use.gate()));
    session
        .edits()
        .make(
            (model, progress) -> removal.apply(model),
            () -> gate.filter(left -> left.event().isPresent()).ifPresent(navigator::show),
            session.edits()::refuse);
  }

  private void copy() {
    String names = items().stream().map(Item::id).distinct().collect(Collectors.joining("\n"));
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    try {
      clipboard.setContents(new Object[] {names}, new Transfer[] {TextTransfer.getInstance()});
    } finally {
      clipboard.dispose();
    }
  }

  /** The clipboard holds names, so a column of them from a spreadsheet can be pasted too. */
  private void paste(Slot parent) {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    try {
      if (clipboard.getContents(TextTransfer.getInstance()) instanceof String names) {
        session
            .edits()
            .make(
                model -> {
                  Model changed = model;
                  for (String name : names.strip().split("\\s+")) {
                    changed = TreeEdits.addExisting(changed, parent, changed.event(name).id());
                  }
                  return changed;
                });
      }
    } finally {
      clipboard.dispose();
    }
  }

  private void openWizard() {
    try {
      session
          .site()
          .getService(IHandlerService.class)
          .executeCommand(EstimationCommands.ESTIMATE_FROM_DATA, null);
    } catch (CommandException fault) {
      StatusManager.getManager()
          .handle(
              Status.error("The wizard cannot be opened", fault),
              StatusManager.SHOW | StatusManager.LOG);
    }
  }

  /** Puts Delete and Rename on their keys. */
  public void bindKeys(Control control) {
    verbs.bind(control, IWorkbenchCommandConstants.EDIT_DELETE, delete);
    verbs.bind(control, IWorkbenchCommandConstants.FILE_RENAME, edit);
  }

  /** Puts Cut, Copy and Paste on their keys. */
  public void bindClipboard(Control control) {
    verbs.bind(control, IWorkbenchCommandConstants.EDIT_CUT, cut);
    verbs.bind(control, IWorkbenchCommandConstants.EDIT_COPY, copy);
    verbs.bind(control, IWorkbenchCommandConstants.EDIT_PASTE, paste);
  }

  /** For a diagram. */
  public void fillToolBar(IContributionManager bar) {
    Verbs.group(bar, addGate, addBasic, addHouse, newGroup, estimate);
  }

  /** For a diagram. */
  public void fillTreeMenu(IMenuManager menu) {
    if (body().isPresent()) {
      Verbs.group(menu, addGate, addBasic, addHouse, addExisting);
    } else if (items().isEmpty()) {
      Verbs.group(menu, addTop);
    }
    Verbs.group(menu, cut, copy, paste);
    fillItemMenu(menu);
  }

  /** For any list of items. */
  public void fillItemMenu(IMenuManager menu) {
    menu.add(edit);
    if (session.isSettled()) {
      TypeMenus.add(menu, session, basicEvents());
    }
    if (!basicEvents().isEmpty()) {
      menu.add(newGroup);
    }
    Verbs.group(menu, delete, showSource);
  }
}
