package org.cofail.estimation.ui.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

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
    GridDataFactory.swtDefaults().applyTo(label);
    return label;
  }

  /** Wrapping text across some columns of a grid. */
  static Label note(Composite parent, int columns) {
    Label note = new Label(parent, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .span(columns, 1)
        .hint(200, SWT.DEFAULT)
        .applyTo(note);
    return note;
  }

  /** The same in bold. */
  static Label heading(Composite parent, int columns) {
    Label heading = note(parent, columns);
    heading.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    return heading;
  }

  /** Sets text in which an ampersand is no mnemonic. */
  static void setText(Label label, String text) {
    label.setText(text.replace("&", "&&"));
    label.requestLayout();
  }

  static Button button(String id, Composite parent, String text, Runnable action) {
    Button button = named(id, new Button(parent, SWT.PUSH));
    button.setText(text);
    GridDataFactory.swtDefaults().applyTo(button);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  /**
   * Text to read, scroll and copy, some lines high. A read-only Text would be dim in the dark
   * theme.
   */
  static StyledText passage(String id, Composite parent, int lines) {
    StyledText text =
        named(
            id,
            new StyledText(
                parent, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, lines * text.getLineHeight())
        .applyTo(text);
    text.setMargins(5, 2, 5, 2);
    text.setAlwaysShowScrollBars(false);
    return text;
  }

  static String bullets(List<String> lines) {
    return lines.stream().map(line -> "\u2022 " + line).collect(Collectors.joining("\n"));
  }

  /** Shows a control of a grid, or hides it and closes the gap. */
  static void show(Control control, boolean shown) {
    control.setVisible(shown);
    ((GridData) control.getLayoutData()).exclude = !shown;
    control.requestLayout();
  }

  /** Tabs that take the spare room of a grid. */
  static CTabFolder tabs(String id, Composite parent, int columns) {
    CTabFolder tabs = named(id, new CTabFolder(parent, SWT.BORDER));
    GridDataFactory.fillDefaults().grab(true, true).span(columns, 1).hint(200, 150).applyTo(tabs);
    return tabs;
  }

  static void addTab(CTabFolder tabs, String title, Control content) {
    CTabItem tab = new CTabItem(tabs, SWT.NONE);
    tab.setText(title);
    tab.setControl(content);
  }
}
