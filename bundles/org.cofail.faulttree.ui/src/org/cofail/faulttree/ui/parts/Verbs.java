package org.cofail.faulttree.ui.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cofail.faulttree.ui.session.Session;
import org.eclipse.core.expressions.EvaluationResult;
import org.eclipse.core.expressions.Expression;
import org.eclipse.core.expressions.ExpressionInfo;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.swt.IFocusService;

/** A page's actions: keeps them enabled as they apply, and puts them on menus and keys. */
public final class Verbs {
  private final Session session;
  private final List<Verb> all = new ArrayList<>();

  /** They follow the session and its selection. */
  public Verbs(Session session) {
    this.session = session;
    session.listen(this::refresh);
    session.selection().addSelectionChangedListener(event -> refresh());
  }

  private void refresh() {
    all.forEach(Verb::refresh);
  }

  /** Adds one. */
  public Verb add(String text, BooleanSupplier applies, Runnable work) {
    Verb verb = new Verb(text, applies, work);
    all.add(verb);
    return verb;
  }

  /** Adds actions to a menu or a tool bar, with a separator after them. */
  public static void group(IContributionManager manager, IAction... actions) {
    Stream.of(actions).forEach(manager::add);
    manager.add(new Separator());
  }

  /** Makes a verb the handler of one of the workbench's commands, while a control has the focus. */
  public void bind(Control control, String command, Verb verb) {
    verb.setActionDefinitionId(command);
    session
        .site()
        .getService(IFocusService.class)
        .addFocusTracker(control, "org.cofail.faultTreeEditor.control");
    Expression focused =
        new Expression() {
          @Override
          public EvaluationResult evaluate(@Nullable IEvaluationContext context) {
            return EvaluationResult.valueOf(
                context != null
                    && context.getVariable(ISources.ACTIVE_FOCUS_CONTROL_NAME) == control);
          }

          @Override
          public void collectExpressionInfo(@Nullable ExpressionInfo info) {
            Objects.requireNonNull(info).addVariableNameAccess(ISources.ACTIVE_FOCUS_CONTROL_NAME);
          }
        };
    session
        .site()
        .getService(IHandlerService.class)
        .activateHandler(command, new ActionHandler(verb), focused);
  }

  /** Gives a control a context menu, to which other bundles can add. */
  public void attachMenu(Control control, String name, Consumer<IMenuManager> fill) {
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        unused -> {
          refresh();
          fill.accept(menu);
          menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
        });
    control.setMenu(menu.createContextMenu(control));
    control.addListener(SWT.Dispose, event -> menu.dispose());
    session
        .site()
        .registerContextMenu(
            "org.cofail.faultTreeEditor." + name, menu, session.selection(), false);
  }
}
