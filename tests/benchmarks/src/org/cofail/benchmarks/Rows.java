package org.cofail.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.cofail.estimation.RefusalException;
import org.cofail.estimation.table.Row;
import org.cofail.estimation.table.Table;

/** Repeats a case of each estimator under new names, to see how its cost grows with the rows. */
final class Rows {
  /** Ten, with room for sorting, for caches and for noise. */
  private static final double MOST_GROWTH = 15;

  private static final int MOST_ROWS = 20_000;
  private static final int MOST_DRAWS = 2000;
  private static final double LONG_ENOUGH = 0.15;
  private static final double PATIENCE = 4;
  private static final List<String> NAME_COLUMNS =
      List.of("source", "unit", "event", "factor", "group");

  private record Size(Job job, int rows, double roughSeconds) {}

  private Rows() {}

  static void run(Map<String, List<Case>> cases, Report report) {
    report.table(
        "Ten times the rows", "Estimator", "Rows", "Time", "Growth", "Allocated", "Growth");
    for (List<Case> own : cases.values()) {
      List<Job> jobs = own.stream().map(each -> withFewDraws(each.job())).toList();
      jobs.stream()
          .filter(Rows::takesMoreRows)
          .findFirst()
          .ifPresentOrElse(
              job -> grow(job, report),
              () -> report.row("`" + jobs.get(0).id() + "`", "a fixed number", "", "", "", ""));
    }
  }

  private static boolean takesMoreRows(Job job) {
    try {
      attempt(job, job.table(), 100);
      return true;
    } catch (RefusalException refusal) {
      return false;
    } catch (CancellationException tooSlow) {
      return true;
    }
  }

  private static Job withFewDraws(Job job) {
    int draws = Integer.parseInt(job.options().asText().getOrDefault("draws", "0"));
    return draws > MOST_DRAWS ? job.with("draws", Integer.toString(MOST_DRAWS)) : job;
  }

  /** Compares the two largest of 10, 100, 1000... copies that are run. */
  private static void grow(Job job, Report report) {
    String name = "`" + job.id() + "`";
    Table table = job.table();
    List<Size> sizes = new ArrayList<>();
    try {
      for (int copies = 10;
          sizes.size() < 2 || hasRoom(sizes.get(sizes.size() - 1));
          copies *= 10) {
        sizes.add(attempt(job, table, copies));
      }
    } catch (RefusalException pastALimit) {
      // The sizes before it stand.
    } catch (CancellationException tooSlow) {
      int rows = table.rows().size() * (int) Math.pow(10, sizes.size() + 1);
      report.row(
          name,
          Integer.toString(rows),
          report.judged("over " + Report.time(PATIENCE), false),
          "",
          "",
          "");
      return;
    }
    Size few = sizes.get(sizes.size() - 2);
    Size many = sizes.get(sizes.size() - 1);
    // Not counted: the size that is timed first would otherwise run in colder code.
    Cost.amongOthers(few.job, few.roughSeconds);
    Cost large = Cost.amongOthers(many.job, many.roughSeconds);
    Cost small = Cost.amongOthers(few.job, few.roughSeconds);
    report.row(
        name,
        few.rows + " to " + many.rows,
        Report.time(large.seconds()),
        growth(large.seconds() / small.seconds(), report),
        Report.rounded(large.bytes() / 1e6) + " MB",
        growth(large.bytes() / small.bytes(), report));
  }

  private static boolean hasRoom(Size size) {
    return size.rows * 10 <= MOST_ROWS && size.roughSeconds < LONG_ENOUGH;
  }

  private static String growth(double factor, Report report) {
    return report.judged(Report.rounded(factor), factor <= MOST_GROWTH);
  }

  private static Size attempt(Job original, Table table, int copies) {
    Job job = new Job(original.id(), repeated(table, copies), original.settings());
    return new Size(job, copies * table.rows().size(), job.roughSeconds(PATIENCE));
  }

  /** The first copy keeps its names, since options may refer to them. */
  private static Path repeated(Table table, int copies) {
    Path file = Job.SCRATCH.resolve(copies + "-copies.csv");
    String names = NAME_COLUMNS.stream().filter(table.headers()::contains).findFirst().orElse("");
    try (CSVPrinter csv = CSVFormat.DEFAULT.print(file, StandardCharsets.UTF_8)) {
      csv.printRecord(table.headers());
      for (int copy = 0; copy < copies; copy++) {
        String suffix = copy == 0 ? "" : "_" + copy;
        for (Row row : table.rows()) {
          csv.printRecord(
              table.headers().stream()
                  .map(header -> row.text(header) + (header.equals(names) ? suffix : "")));
        }
      }
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
    return file;
  }
}
