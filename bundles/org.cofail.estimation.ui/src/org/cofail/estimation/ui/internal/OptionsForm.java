package org.cofail.estimation.ui.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofail.estimation.option.Option;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A scrolling form with a control and its help for each option, whatever the estimator. */
final class OptionsForm {
  private static final int FIELD_WIDTH = 150;

  private record Row(Option<?> option, Label label, Control field, Label help) {
    String text() {
      return field instanceof Combo combo ? combo.getText() : ((Text) field).getText();
    }
  }

  private final ScrollingGrid form;
  private final Button showAdvanced;
  private final Runnable onChange;
  private final List<Row> rows = new ArrayList<>();

  OptionsForm(Composite parent, int columns, Runnable onChange) {
    this.onChange = onChange;
    form = new ScrollingGrid(parent, 3);
    GridDataFactory.fillDefaults()
        .span(columns, 1)
        .grab(true, true)
        .hint(200, 100)
        .applyTo(form.scroller);
    showAdvanced = Controls.named("advanced", new Button(parent, SWT.CHECK));
    showAdvanced.setText("Show &advanced options");
    GridDataFactory.fillDefaults().span(columns, 1).applyTo(showAdvanced);
    showAdvanced.addListener(SWT.Selection, event -> reflow());
  }

  /**
   * @param earlier what {@link #texts()} gave when these options were last shown
   */
  void show(List<Option<?>> options, Map<String, String> earlier) {
    Stream.of(form.grid.getChildren()).forEach(Control::dispose);
    rows.clear();
    options.stream()
        .sorted(
            Comparator.comparing((Option<?> option) -> !option.isRequired())
                .thenComparing(Option::isAdvanced))
        .forEach(option -> addRow(option, earlier.getOrDefault(option.key(), start(option))));
    if (options.isEmpty()) {
      Controls.label(form.grid, "This estimator has no options.");
    }
    showAdvanced.setEnabled(options.stream().anyMatch(Option::isAdvanced));
    reflow();
    form.scroller.setOrigin(0, 0);
  }

  /**
   * What stands in each field that the user has changed. Other records may bring other defaults.
   */
  Map<String, String> texts() {
    return rows.stream()
        .filter(row -> !row.text().equals(start(row.option())))
        .collect(Collectors.toMap(row -> row.option().key(), Row::text));
  }

  /** The values that differ from their defaults, as typed. */
  Map<String, String> settings() {
    Map<String, String> settings = new LinkedHashMap<>();
    rows.forEach(row -> settings.putAll(typed(row.option(), row.text())));
    return settings;
  }

  private static String start(Option<?> option) {
    return option.proposal().or(option::defaultText).orElse("");
  }

  private void addRow(Option<?> option, String text) {
    Label label = Controls.label(form.grid, "");
    Controls.setText(
        label,
        option.label()
            + (option.isRequired() && option.defaultText().isEmpty() ? " (required):" : ":"));
    Control field =
        option.type().choices().isEmpty() ? textField(option, text) : choiceField(option, text);
    field.setToolTipText(option.key() + ": " + option.type().expected());
    field.addListener(SWT.Modify, event -> onChange.run());
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .hint(FIELD_WIDTH, SWT.DEFAULT)
        .applyTo(field);
    // Messages and other options' help name an option by its key.
    Label help = Controls.note(form.grid, 1);
    String numbered = " For " + option.key() + "_2 and so on, type as in \"0.5; 2=0.3\".";
    Controls.setText(
        help, option.help() + (option.isNumbered() ? numbered : "") + " [" + option.key() + "]");
    rows.add(new Row(option, label, field, help));
  }

  private Control textField(Option<?> option, String value) {
    Text text = Controls.named("option:" + option.key(), new Text(form.grid, SWT.BORDER));
    text.setText(value);
    text.setMessage(option.defaultText().orElse(""));
    return text;
  }

  private Control choiceField(Option<?> option, String value) {
    Combo combo = form.combo("option:" + option.key());
    if (option.defaultText().isEmpty()) {
      combo.add("");
    }
    option.type().choices().forEach(combo::add);
    combo.setText(value);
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

  /** An advanced option that is set stays in sight, since it changes the result. */
  private void reflow() {
    for (Row row : rows) {
      Option<?> option = row.option();
      boolean shown =
          showAdvanced.getSelection()
              || !option.isAdvanced()
              || option.isRequired()
              || !typed(option, row.text()).isEmpty();
      Stream.of(row.label(), row.field(), row.help())
          .forEach(control -> Controls.show(control, shown));
    }
    form.reflow();
  }
}
