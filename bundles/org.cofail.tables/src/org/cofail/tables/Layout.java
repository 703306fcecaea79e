package org.cofail.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Messages;
import org.cofail.estimation.table.Column;
import org.cofail.estimation.table.TableKind;
import org.cofail.tables.Field.Match;
import org.cofail.tables.Grid.Line;

/** One row of a page taken as the header of one kind: which column is which, and what is amiss. */
final class Layout {
  private static final String UNUSED = " (not used)";

  private final Page page;
  private final int row;
  private final List<Header> headers;
  private final TableKind kind;
  private final TableKind form;
  private final Map<String, String> chosen;
  private final Map<String, Field> byName = new HashMap<>();
  private final Map<Integer, String> names = new HashMap<>();
  private final List<Field> passedOver = new ArrayList<>();
  private final List<String> absent = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();
  private final List<Field> fields;

  /**
   * @param row the header's place among the page's rows
   * @param form the columns to look for: the kind's own, or those of its wide form
   */
  Layout(
      Page page,
      int row,
      List<Header> headers,
      TableKind kind,
      TableKind form,
      Map<String, String> chosen) {
    this.page = page;
    this.row = row;
    this.headers = headers;
    this.kind = kind;
    this.form = form;
    this.chosen = chosen;
    chosen.forEach(this::takeChosen);
    for (Column<?> column : form.columns()) {
      forEachFree(
          i ->
              Vocabulary.name(headers.get(i), column)
                  .ifPresent(
                      name -> offer(new Field(i, headers.get(i), name, column, Match.NAME))));
    }
    for (Column<?> column : form.columns()) {
      forEachFree(
          i -> {
            if (Vocabulary.isOtherWord(headers.get(i), column)) {
              offer(new Field(i, headers.get(i), column.name(), column, Match.OTHER_WORD));
            }
          });
    }
    if (Vocabulary.hasSources(form)) {
      keepOneExposure();
    }
    fields = byName.values().stream().sorted(Comparator.comparingInt(Field::position)).toList();
  }

  private void forEachFree(IntConsumer action) {
    IntStream.range(0, headers.size()).filter(i -> !names.containsKey(i)).forEach(action);
  }

  private void takeChosen(String name, String typed) {
    if (typed.equals(Reading.NO_HEADER)) {
      return;
    }
    Header wanted = Header.of(Grid.tidy(typed));
    List<Integer> found =
        Stream.<Predicate<Header>>of(
                header -> header.written().equals(wanted.written()),
                header -> header.key().equals(wanted.key()) && header.unit().equals(wanted.unit()),
                header -> header.key().equals(wanted.key()) && wanted.unit().isEmpty())
            .map(
                test ->
                    IntStream.range(0, headers.size())
                        .filter(i -> test.test(headers.get(i)))
                        .boxed()
                        .toList())
            .filter(positions -> !positions.isEmpty())
            .findFirst()
            .orElse(List.of());
    if (found.isEmpty()) {
      absent.add("--column " + name + ": " + Messages.unknown("header", typed, written()));
      return;
    }
    int position = found.get(0);
    if (found.size() > 1) {
      problems.add(
          "--column "
              + name
              + ": more than one column is headed "
              + wanted.quoted()
              + "; rename one");
    } else if (names.containsKey(position)) {
      problems.add(
          "--column: "
              + wanted.quoted()
              + " is given for both "
              + names.get(position)
              + " and "
              + name
              + "; keep one");
    }
    names.put(position, name);
    form.column(name)
        .ifPresent(
            column ->
                byName.put(
                    name, new Field(position, headers.get(position), name, column, Match.CHOSEN)));
  }

  private void offer(Field offered) {
    String name = offered.name();
    if (chosen.containsKey(name)) {
      return;
    }
    Optional<Field> holder = field(name);
    if (holder.isEmpty()) {
      byName.put(name, offered);
      names.put(offered.position(), name);
    } else if (holder.get().match() != offered.match()) {
      passedOver.add(offered);
    } else if (holder.get().header().written().equalsIgnoreCase(offered.header().written())) {
      problems.add("the column " + offered.header().quoted() + " appears twice; keep one");
    } else {
      problems.add(
          "both "
              + holder.get().header().quoted()
              + " and "
              + offered.header().quoted()
              + " could be the column "
              + name
              + "; choose one, as in "
              + holder.get().flag());
    }
  }

  private void keepOneExposure() {
    List<Field> both =
        Stream.of(Vocabulary.TIME, Vocabulary.DEMANDS)
            .flatMap(name -> field(name).stream())
            .filter(field -> field.column().isOptional())
            .sorted(Comparator.comparing(Field::match))
            .toList();
    if (both.size() < 2) {
      return;
    }
    Field weaker = both.get(0);
    if (weaker.match() == both.get(1).match()) {
      problems.add(either(weaker.name(), both.get(1).name()));
    } else {
      byName.remove(weaker.name());
      names.remove(weaker.position());
      passedOver.add(weaker);
    }
  }

  static String either(String one, String other) {
    return "there are columns for both "
        + one
        + " and "
        + other
        + "; keep one, or leave one out as in --column "
        + other
        + "="
        + Reading.NO_HEADER;
  }

  Page page() {
    return page;
  }

  int row() {
    return row;
  }

  Line line() {
    return page.head().get(row);
  }

  List<Header> headers() {
    return headers;
  }

  TableKind kind() {
    return kind;
  }

  /** The columns that are looked for. */
  List<Column<?>> columns() {
    return form.columns();
  }

  boolean isWide() {
    return form != kind;
  }

  /** From left to right. */
  List<Field> fields() {
    return fields;
  }

  Optional<Field> field(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  /** The column that names a row, if the kind has one. */
  Optional<Field> label() {
    return form.columns().stream()
        .flatMap(column -> field(column.name()).stream())
        .filter(Field::isText)
        .findFirst();
  }

  /** Columns that would have been taken, had there not been a better one. */
  List<Field> passedOver() {
    return passedOver;
  }

  /** Whether the column at this position stands for nothing. */
  boolean isFree(int position) {
    return !names.containsKey(position);
  }

  /** The optional columns that the file lacks, and of which the user has said nothing. */
  List<Column<?>> lacking() {
    return form.columns().stream()
        .filter(
            column ->
                column.isOptional()
                    && !chosen.containsKey(column.name())
                    && byName.keySet().stream().noneMatch(column::accepts))
        .toList();
  }

  /** The names given by the user that the kind does not have. */
  List<String> foreignNames() {
    return chosen.keySet().stream()
        .filter(name -> form.column(name).isEmpty() && !isLeftOut(name))
        .toList();
  }

  boolean isLeftOut(String name) {
    return Reading.NO_HEADER.equals(chosen.get(name));
  }

  List<String> missing() {
    return form.missingFrom(List.copyOf(byName.keySet()));
  }

  boolean fits() {
    return absent.isEmpty() && missing().isEmpty();
  }

  long count(Match match) {
    return fields.stream().filter(field -> field.match() == match).count();
  }

  /** The table's name for each column. One that the kind lacks keeps its own header. */
  List<String> names() {
    Set<String> taken = new HashSet<>(names.values());
    List<String> all = new ArrayList<>();
    for (int i = 0; i < headers.size(); i++) {
      String name = names.getOrDefault(i, headers.get(i).written());
      if (isFree(i) && !name.isEmpty()) {
        name += kind.column(name).isPresent() || chosen.containsKey(name) ? UNUSED : "";
        while (!taken.add(name)) {
          name += " (" + Page.letters(i) + ")";
        }
      }
      all.add(name);
    }
    return all;
  }

  private List<String> written() {
    return headers.stream()
        .filter(header -> !header.written().isEmpty())
        .map(Header::quoted)
        .toList();
  }

  /** Refuses a header that lacks a column, or that can be read in two ways. */
  void check() {
    if (!absent.isEmpty()) {
      throw invalid(absent.get(0));
    }
    List<String> missing = missing();
    if (!missing.isEmpty()) {
      List<String> found = written();
      throw invalid(
          "no column "
              + String.join(", ", missing)
              + "; a table of the kind "
              + kind.id()
              + " has the columns "
              + (isWide() ? WideForm.layout(form) : kind.layout())
              + "; found "
              + String.join(", ", found.subList(0, Math.min(12, found.size())))
              + (found.size() > 12 ? ", ..." : "")
              + "; add what is missing, or name its header with --column "
              + missing.get(0)
              + "=HEADER");
    }
    if (!problems.isEmpty()) {
      throw invalid(problems.get(0));
    }
  }

  InvalidInputException invalid(String problem) {
    return new InvalidInputException(page.place(line()) + ": " + problem);
  }
}
