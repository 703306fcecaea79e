package org.cofail.estimation.ui.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofail.estimation.table.Column;
import org.cofail.estimation.table.TableKind;
import org.cofail.tables.ColumnMapping;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/**
 * The fields that settle what a file leaves open: sheet, decimal mark, encoding, kind and columns.
 */
final class ReadingForm {
  private static final String AUTOMATIC = "Automatic";
  private static final String KIND = "kind";
  private static final String SHEET = "sheet";
  private static final String ENCODING = "encoding";
  private static final String COLUMN = "column-";
  private static final String NO_HEADER = "-";
  private static final List<String> ENCODINGS =
      List.of(
          "UTF-8",
          "windows-1250",
          "windows-1251",
          "windows-1252",
          "windows-1253",
          "windows-1254",
          "windows-1255",
          "windows-1256",
          "windows-1257",
          "Shift_JIS",
          "GB18030",
          "Big5",
          "EUC-KR");

  private record Field(Label label, Combo combo) {}

  private final ScrollingGrid form;
  private final Runnable onChange;
  private final Map<String, String> choices = new TreeMap<>();
  private final Map<String, List<String>> values = new HashMap<>();
  private final Map<String, Field> fields = new LinkedHashMap<>();
  private final Label columnsHeading;
  private List<String> sheets = List.of();

  ReadingForm(Composite parent, Runnable onChange) {
    this.onChange = onChange;
    form = new ScrollingGrid(parent, 2);
    GridDataFactory.fillDefaults().hint(330, 100).applyTo(form.scroller);
    add(SHEET, "&Sheet:");
    add("decimal", "&Decimal mark:");
    add(ENCODING, "&Encoding:");
    add(KIND, "&Kind of table:");
    columnsHeading = Controls.heading(form.grid, 2);
    columnsHeading.setText("Columns");
    show(Attempt.NONE);
  }

  /** Forgets the choices, which were for another file. */
  void reset() {
    choices.clear();
    sheets = List.of();
  }

  /** As {@link TableFile#read(Path, Map)} takes them. */
  Map<String, String> choices() {
    Map<String, String> reading = new TreeMap<>(choices);
    reading.remove(KIND);
    return reading;
  }

  Optional<String> kind() {
    return Optional.ofNullable(choices.get(KIND));
  }

  /** Fields are kept where they can be, so that the focus stays while the user tries choices. */
  void show(Attempt attempt) {
    sheets = choices.containsKey(SHEET) ? sheets : attempt.sheets();
    Optional<ColumnMapping> mapping = attempt.mapping();
    offer(SHEET, sheets.size() == 1 ? Optional.of(sheets.get(0)) : Optional.empty(), sheets);
    offer("decimal", Optional.empty(), List.of("point", "comma"));
    offer(ENCODING, Optional.empty(), ENCODINGS);
    offer(
        KIND,
        mapping.map(each -> each.kind().id()),
        attempt.kinds().stream().map(TableKind::id).distinct().sorted().toList());
    fields.forEach(
        (key, field) -> {
          boolean shown =
              key.equals(SHEET) ? !sheets.isEmpty() : !key.equals(ENCODING) || sheets.isEmpty();
          Controls.show(field.label(), shown);
          Controls.show(field.combo(), shown);
          field.combo().setEnabled(!attempt.kinds().isEmpty());
        });
    Controls.show(columnsHeading, mapping.isPresent());
    showColumns(mapping);
    form.reflow();
  }

  private void showColumns(Optional<ColumnMapping> mapping) {
    List<String> keys =
        mapping.map(this::names).orElse(List.of()).stream().map(name -> COLUMN + name).toList();
    for (String key : List.copyOf(fields.keySet())) {
      if (key.startsWith(COLUMN) && !keys.contains(key)) {
        field(key).label().dispose();
        field(key).combo().dispose();
        fields.remove(key);
      }
    }
    for (String key : keys) {
      String name = key.substring(COLUMN.length());
      ColumnMapping known = mapping.orElseThrow();
      Optional<Column<?>> column =
          known.columns().stream().filter(each -> each.accepts(name)).findFirst();
      if (!fields.containsKey(key)) {
        add(key, name + ":");
      }
      Field field = field(key);
      field.label().moveBelow(null);
      field.combo().moveBelow(null);
      field
          .combo()
          .setToolTipText(column.map(Column::help).orElse("A column of another kind of table."));
      String absent =
          column.filter(each -> !each.isOptional() && !each.isNumbered()).isPresent()
              ? "missing"
              : "none";
      offer(
          key,
          choices.containsKey(key)
              ? Optional.empty()
              : Optional.of(known.found().getOrDefault(name, absent)),
          Stream.concat(Stream.of(NO_HEADER), known.headers().stream().distinct()).toList());
    }
  }

  /**
   * The kind's columns, a numbered run with one to spare; then any other that is found or chosen.
   */
  private List<String> names(ColumnMapping mapping) {
    Set<String> used = new LinkedHashSet<>(mapping.found().keySet());
    choices.keySet().stream()
        .filter(key -> key.startsWith(COLUMN))
        .forEach(key -> used.add(key.substring(COLUMN.length())));
    Set<String> names = new LinkedHashSet<>();
    for (Column<?> column : mapping.columns()) {
      if (column.isNumbered()) {
        int[] numbers =
            used.stream()
                .filter(column::accepts)
                .mapToInt(name -> Integer.parseInt(name.substring(column.name().length())))
                .sorted()
                .toArray();
        IntStream.concat(
                Arrays.stream(numbers),
                IntStream.of(numbers.length == 0 ? 0 : numbers[numbers.length - 1] + 1))
            .forEach(number -> names.add(column.name() + number));
      } else {
        names.add(column.name());
      }
    }
    names.addAll(used);
    return List.copyOf(names);
  }

  private void add(String key, String label) {
    Field field = new Field(Controls.label(form.grid, label), form.combo(key));
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(field.combo());
    fields.put(key, field);
    field
        .combo()
        .addListener(
            SWT.Selection,
            event -> {
              int index = field.combo().getSelectionIndex();
              if (key.equals(KIND) || key.equals(SHEET) || key.equals(ENCODING)) {
                choices.keySet().removeIf(other -> other.startsWith(COLUMN));
              }
              choices.remove(key);
              if (index > 0) {
                choices.put(key, values.getOrDefault(key, List.of()).get(index - 1));
              }
              onChange.run();
            });
  }

  private void offer(String key, Optional<String> found, List<String> offered) {
    values.put(key, offered);
    String automatic =
        AUTOMATIC
            + found.filter(text -> !choices.containsKey(key)).map(text -> ": " + text).orElse("");
    String[] items =
        Stream.concat(
                Stream.of(automatic),
                offered.stream().map(value -> value.equals(NO_HEADER) ? "None" : value))
            .toArray(String[]::new);
    Combo combo = field(key).combo();
    if (!Arrays.equals(items, combo.getItems())) {
      combo.setItems(items);
    }
    combo.select(offered.indexOf(choices.getOrDefault(key, "")) + 1);
  }

  private Field field(String key) {
    return Optional.ofNullable(fields.get(key)).orElseThrow();
  }
}
