package org.cofail.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Messages;
import org.cofail.estimation.table.TableKind;
import org.cofail.tables.Field.Match;

/** Finds the page, the header row and the kind that belong together. */
final class HeaderSearch {
  /** Of two layouts that fit, the better is the greater. */
  private static final Comparator<Layout> EVIDENCE =
      Comparator.<Layout>comparingLong(layout -> layout.count(Match.CHOSEN))
          .thenComparingLong(layout -> layout.count(Match.NAME))
          .thenComparingInt(layout -> layout.fields().size());

  /** Of two that do not, the one to complain about is the greater. */
  private static final Comparator<Layout> NEARNESS =
      Comparator.<Layout>comparingInt(layout -> layout.fields().size())
          .thenComparingInt(layout -> -layout.missing().size())
          .thenComparingInt(layout -> layout.headers().size());

  private final List<Page> pages;
  private final List<TableKind> kinds;
  private final Map<String, String> chosen;

  HeaderSearch(List<Page> pages, List<TableKind> kinds, Map<String, String> chosen) {
    this.pages = pages;
    this.kinds = kinds.stream().distinct().toList();
    this.chosen = chosen;
  }

  boolean fits() {
    return pages.stream().anyMatch(page -> !fitting(page).isEmpty());
  }

  /**
   * The layout by which to read.
   *
   * @throws InvalidInputException if none fits, or nothing decides between two sheets or kinds
   */
  Layout best(Path path, List<String> notes) {
    List<List<Layout>> found =
        pages.stream().map(this::fitting).filter(layouts -> !layouts.isEmpty()).toList();
    if (found.isEmpty()) {
      return nearest(path);
    }
    List<List<Layout>> filled =
        found.stream().filter(layouts -> hasRecords(layouts.get(0))).toList();
    List<String> sheets =
        filled.stream()
            .flatMap(layouts -> layouts.get(0).page().sheet().stream())
            .map(Messages::quote)
            .toList();
    if (sheets.size() > 1) {
      throw new InvalidInputException(
          path
              + ": the sheets "
              + String.join(", ", sheets)
              + " all have such records; choose one with --sheet");
    }
    List<Layout> rivals =
        Collections.max(
            filled.isEmpty() ? found : filled,
            Comparator.comparing(layouts -> layouts.get(0), EVIDENCE.thenComparing(NEARNESS)));
    Layout best = rivals.get(0);
    if (pages.size() > 1) {
      best.page()
          .sheet()
          .ifPresent(
              sheet ->
                  notes.add(
                      path
                          + ": read the sheet "
                          + Messages.quote(sheet)
                          + ", the only one with such records"));
    }
    rivals.forEach(rival -> weigh(best, rival, notes));
    return best;
  }

  /** The header that {@link #best} would take or complain about. Of rival sheets, the first. */
  ColumnMapping mapping(Path path) {
    List<Layout> rivals =
        pages.stream()
            .map(this::fitting)
            .filter(layouts -> !layouts.isEmpty())
            .max(
                Comparator.comparing(
                    layouts -> layouts.get(0),
                    Comparator.comparing(HeaderSearch::hasRecords)
                        .thenComparing(EVIDENCE)
                        .thenComparing(NEARNESS)))
            .orElseGet(() -> List.of(nearest(path)));
    Map<String, String> found = new LinkedHashMap<>();
    rivals.forEach(
        layout ->
            layout
                .fields()
                .forEach(field -> found.putIfAbsent(field.name(), field.header().written())));
    Layout best = rivals.get(0);
    return new ColumnMapping(
        best.kind(),
        best.columns(),
        best.headers().stream().map(Header::written).filter(text -> !text.isEmpty()).toList(),
        found);
  }

  private static boolean hasRecords(Layout layout) {
    return layout.page().head().size() > layout.row() + 1
        || layout.page().fault().isPresent()
        || layout.row() + 1 == Limits.HEAD_ROWS;
  }

  /** A kind that uses a column which the best one does not is another way to read the file. */
  private static void weigh(Layout best, Layout rival, List<String> notes) {
    Optional<Field> theirs =
        rival.fields().stream().filter(field -> best.isFree(field.position())).findFirst();
    Optional<Field> ours =
        best.fields().stream().filter(field -> rival.isFree(field.position())).findFirst();
    if (theirs.isEmpty() || best.count(Match.CHOSEN) > rival.count(Match.CHOSEN)) {
      return;
    }
    if (ours.isPresent() && EVIDENCE.compare(best, rival) == 0) {
      throw best.invalid(Layout.either(theirs.get().name(), ours.get().name()));
    }
    notes.add(
        best.page().place(best.line())
            + ": read as a table of the kind "
            + best.kind().id()
            + ", without "
            + theirs.get().header().quoted()
            + "; for the kind "
            + rival.kind().id()
            + ", add "
            + theirs.get().flag());
  }

  /** The layouts of the first row that fits any kind, the best first. */
  private List<Layout> fitting(Page page) {
    for (int row = 0; row < page.head().size(); row++) {
      List<Layout> fitting =
          layouts(page, row).stream().filter(Layout::fits).sorted(EVIDENCE.reversed()).toList();
      if (!fitting.isEmpty()) {
        return fitting;
      }
    }
    return List.of();
  }

  private List<Layout> layouts(Page page, int row) {
    // Most rows are a name and numbers, and that is no header.
    List<String> cells = page.head().get(row).filledCells();
    long numbers = cells.stream().filter(DecimalMark::isNumber).count();
    if (row > 0 && numbers > 0 && numbers >= cells.size() - 1 && chosen.isEmpty()) {
      return List.of();
    }
    List<Header> own = page.headers(row);
    Optional<List<Header>> joined = joinedWithRowAbove(page, row);
    List<Layout> layouts = new ArrayList<>();
    for (TableKind kind : kinds) {
      Layout alone = layout(page, row, own, kind);
      layouts.add(
          joined
              .map(headers -> layout(page, row, headers, kind))
              .filter(
                  both -> both.fields().size() > alone.fields().size() && !alone.fields().isEmpty())
              .orElse(alone));
    }
    return layouts;
  }

  /** In a header of two rows, a cell that is merged over both has its text in the upper one. */
  private static Optional<List<Header>> joinedWithRowAbove(Page page, int row) {
    if (row == 0
        || page.head().get(row).followsBlank()
        || page.head().get(row - 1).filledCells().size() < 2) {
      return Optional.empty();
    }
    List<Header> upper = page.headers(row - 1);
    List<Header> joined = new ArrayList<>(page.headers(row));
    for (int i = 0; i < upper.size(); i++) {
      if (i >= joined.size()) {
        joined.add(upper.get(i));
      } else if (joined.get(i).written().isEmpty()) {
        joined.set(i, upper.get(i));
      } else if (upper.get(i).unit().isEmpty()
          && joined.get(i).written().matches("[(\\[].*[)\\]]")) {
        joined.set(i, Header.of(upper.get(i).written() + " " + joined.get(i).written()));
      }
    }
    return joined.equals(page.headers(row)) ? Optional.empty() : Optional.of(joined);
  }

  private Layout layout(Page page, int row, List<Header> headers, TableKind kind) {
    Layout usual = new Layout(page, row, headers, kind, kind, chosen);
    if (usual
        .field(Vocabulary.FAILED)
        .filter(field -> field.match() != Match.OTHER_WORD)
        .isPresent()) {
      return usual;
    }
    return WideForm.of(kind)
        .map(form -> new Layout(page, row, headers, kind, form, chosen))
        .filter(wide -> !usual.fits() && wide.fields().stream().anyMatch(WideForm::isCount))
        .orElse(usual);
  }

  /** The layout whose check says best what is missing. */
  private Layout nearest(Path path) {
    Optional<Layout> nearest =
        pages.stream()
            .flatMap(
                page ->
                    IntStream.range(0, page.head().size())
                        .boxed()
                        .flatMap(row -> layouts(page, row).stream()))
            .max(NEARNESS);
    if (nearest.filter(layout -> layout.fields().size() > 1).isEmpty()
        && pages.stream().allMatch(page -> page.fault().isPresent())) {
      throw pages.get(0).fault().orElseThrow();
    }
    return nearest.orElseThrow(
        () ->
            new InvalidInputException(
                path + ":1: the file is empty; expected a header row and records"));
  }
}
