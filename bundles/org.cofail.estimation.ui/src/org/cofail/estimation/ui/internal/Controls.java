package org.cofail.estimation.ui.internal;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Controls that the pages share. Tests find a control by its data "id". */
final class Controls {
  private Controls() {}

  static <C extends Control> C named(String id, C control) {
    control.setData("id", id);
    return control;
  }

  static Label label(Composite parent, String text) {
    Label label = new Label(parent, SWT.NONE);
    label.setText(text);
    return label;
  }

  /** Wrapping text across some columns of a grid. */
  static Label note(Composite parent, int columns) {
    Label note = new Label(parent, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .span(columns, 1)
        .hint(200, SWT.DEFAULT)
        .applyTo(note);
    return note;
  }

  /** Sets text in which an ampersand is no mnemonic. */
  static void setText(Label label, String text) {
    label.setText(text.replace("&", "&&"));
  }

  /** Text that can be read, scrolled and copied. */
  static Text passage(String id, Composite parent) {
    return named(
        id, new Text(parent, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER));
  }
}
