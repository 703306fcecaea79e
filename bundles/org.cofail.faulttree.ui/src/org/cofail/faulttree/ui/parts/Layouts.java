package org.cofail.faulttree.ui.parts;

import java.util.function.Consumer;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The arrangements that all pages use. */
public final class Layouts {
  private Layouts() {}

  /** One column without margins, which fills its parent. */
  public static Composite page(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
    if (parent.getLayout() instanceof GridLayout) {
      GridDataFactory.fillDefaults().grab(true, true).applyTo(page);
    }
    return page;
  }

  /** A strip across a page. */
  public static Composite row(Composite page, int columns) {
    Composite row = new Composite(page, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(columns).margins(6, 3).spacing(8, 3).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    return row;
  }

  /** A fixed text. */
  public static void caption(Composite parent, String text) {
    new Label(parent, SWT.NONE).setText(text);
  }

  /** One line that takes the room that is left in its row. */
  public static Label stretchingLabel(Composite row, String id) {
    return label(row, id, SWT.NONE);
  }

  /** The same on as many lines as it needs. */
  public static Label wrappingLabel(Composite row, String id) {
    return label(row, id, SWT.WRAP);
  }

  private static Label label(Composite row, String id, int style) {
    Label label = new Label(row, style);
    label.setData("id", id);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(50, SWT.DEFAULT)
        .applyTo(label);
    return label;
  }

  /** Shows a text as it is, ampersands included. */
  public static void setText(Label label, String text) {
    String literal = text.replace("&", "&&");
    if (!literal.equals(label.getText())) {
      label.setText(literal);
      label.setToolTipText(literal);
      label.requestLayout();
    }
  }

  /** Shows a control, or hides it and gives its room to the others. */
  public static void show(Control control, boolean shown) {
    if (control.getLayoutData() == null) {
      control.setLayoutData(new GridData());
    }
    if (control.getVisible() != shown) {
      control.setVisible(shown);
      ((GridData) control.getLayoutData()).exclude = !shown;
      control.requestLayout();
    }
  }

  /** Keeps a wheel that scrolls past a combo from changing its choice. */
  public static void ignoreWheel(Combo combo) {
    combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
  }

  /** A tool bar. */
  public static void toolBar(Composite row, Consumer<IContributionManager> fill) {
    ToolBarManager bar = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
    fill.accept(bar);
    bar.createControl(row).addListener(SWT.Dispose, event -> bar.dispose());
  }
}
