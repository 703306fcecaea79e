package org.cofail.estimation.ui.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cofail.estimation.option.Option;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A scrolling form with a control and its help for each option, whatever the estimator. */
final class OptionsForm {
  private static final int FIELD_WIDTH = 150;

  private final ScrolledComposite scroller;
  private final Composite grid;
  private final Button showAdvanced;
  private final Runnable onChange;
  private final Map<String, Supplier<Map<String, String>>> readers = new LinkedHashMap<>();
  private final List<Control> advancedControls = new ArrayList<>();

  OptionsForm(Composite parent, int columns, Runnable onChange) {
    this.onChange = onChange;
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL | SWT.BORDER);
    GridDataFactory.fillDefaults()
        .span(columns, 1)
        .grab(true, true)
        .hint(200, 200)
        .applyTo(scroller);
    grid = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).spacing(12, 6).applyTo(grid);
    scroller.setContent(grid);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.addListener(SWT.Resize, event -> reflow());
    showAdvanced = Controls.named("advanced", new Button(parent, SWT.CHECK));
    showAdvanced.setText("Show &advanced options");
    GridDataFactory.fillDefaults().span(columns, 1).applyTo(showAdvanced);
    showAdvanced.addListener(SWT.Selection, event -> reflow());
  }

  void show(List<Option<?>> options) {
    Stream.of(grid.getChildren()).forEach(Control::dispose);
    readers.clear();
    advancedControls.clear();
    options.stream().sorted(Comparator.comparing(Option::isAdvanced)).forEach(this::addRow);
    showAdvanced.setEnabled(!advancedControls.isEmpty());
    reflow();
  }

  /** The values that differ from their defaults, as typed. */
  Map<String, String> settings() {
    Map<String, String> settings = new LinkedHashMap<>();
    readers.values().forEach(reader -> settings.putAll(reader.get()));
    return settings;
  }

  private void addRow(Option<?> option) {
    Label label = new Label(grid, SWT.NONE);
    Controls.setText(label, option.label() + (option.isRequired() ? " (required):" : ":"));
    label.setToolTipText(option.key());
    GridDataFactory.swtDefaults().applyTo(label);
    String usual = option.defaultText().orElse("");
    Control field =
        option.type().choices().isEmpty() ? textField(option, usual) : choiceField(option, usual);
    Controls.named("option:" + option.key(), field)
        .addListener(SWT.Modify, event -> onChange.run());
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .hint(FIELD_WIDTH, SWT.DEFAULT)
        .applyTo(field);
    Label help = Controls.note(grid, 1);
    ((GridData) help.getLayoutData()).verticalAlignment = SWT.CENTER;
    String numbered = " For " + option.key() + "_2 and so on, type as in \"0.5; 2=0.3\".";
    Controls.setText(help, option.help() + (option.isNumbered() ? numbered : ""));
    if (option.isAdvanced()) {
      advancedControls.addAll(List.of(label, field, help));
    }
  }

  private Control textField(Option<?> option, String usual) {
    Text text = new Text(grid, SWT.BORDER);
    text.setText(usual);
    text.setToolTipText(option.key() + ": " + option.type().expected());
    readers.put(option.key(), () -> typed(option, text.getText()));
    return text;
  }

  private Control choiceField(Option<?> option, String usual) {
    Combo combo = new Combo(grid, SWT.READ_ONLY);
    if (usual.isEmpty()) {
      combo.add("");
    }
    option.type().choices().forEach(combo::add);
    combo.setText(usual);
    readers.put(option.key(), () -> typed(option, combo.getText()));
    return combo;
  }

  private static Map<String, String> typed(Option<?> option, String text) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String item : option.isNumbered() ? text.split(";") : new String[] {text}) {
      String[] parts = option.isNumbered() ? item.split("=", 2) : new String[] {item};
      if (parts.length == 2) {
        values.put(option.key() + "_" + parts[0].strip(), parts[1]);
      } else if (!item.isBlank() && !option.defaultText().equals(Optional.of(item.strip()))) {
        values.put(option.key(), item);
      }
    }
    return values;
  }

  private void reflow() {
    for (Control control : advancedControls) {
      control.setVisible(showAdvanced.getSelection());
      ((GridData) control.getLayoutData()).exclude = !showAdvanced.getSelection();
    }
    scroller.setMinHeight(
        grid.computeSize(Math.max(400, scroller.getClientArea().width), SWT.DEFAULT, true).y);
    grid.layout(true);
  }
}
