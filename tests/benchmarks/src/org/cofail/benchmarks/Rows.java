package org.cofail.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.cofail.estimation.RefusalException;
import org.cofail.estimation.table.Row;
import org.cofail.estimation.table.Table;

/** Repeats each estimator's first case under new names, to see how its cost grows with the rows. */
final class Rows {
  /** Ten, with room for sorting, for caches and for noise. */
  private static final double MOST_GROWTH = 15;

  private static final int MOST_ROWS = 20_000;
  private static final int MOST_DRAWS = 2000;
  private static final double LONG_ENOUGH = 0.15;
  private static final double PATIENCE = 4;
  private static final Set<String> NAME_COLUMNS = Set.of("source", "unit", "event");

  private record Size(Job job, int rows, double roughSeconds) {}

  private Rows() {}

  static void run(Map<String, List<Case>> cases, Report report) throws IOException {
    report.table(
        "Ten times the rows", "Estimator", "Rows", "Time", "Growth", "Allocated", "Growth");
    for (List<Case> own : cases.values()) {
      Job job = withFewDraws(own.get(0).job());
      if (job.table().headers().stream().anyMatch(NAME_COLUMNS::contains)) {
        grow(job, report);
      } else {
        report.row(
            "`" + job.id() + "`",
            "its table has no sources, units or events to repeat",
            "",
            "",
            "",
            "");
      }
    }
  }

  private static Job withFewDraws(Job job) {
    int draws = Integer.parseInt(job.options().asText().getOrDefault("draws", "0"));
    return draws > MOST_DRAWS ? job.with("draws", Integer.toString(MOST_DRAWS)) : job;
  }

  /** Compares the two largest of 10, 100, 1000... copies that are run. */
  private static void grow(Job job, Report report) throws IOException {
    String name = "`" + job.id() + "`";
    Table table = job.table();
    List<Size> sizes = new ArrayList<>();
    try {
      for (int copies = 10;
          sizes.size() < 2 || hasRoom(sizes.get(sizes.size() - 1));
          copies *= 10) {
        sizes.add(attempt(job, table, copies));
      }
    } catch (RefusalException refusal) {
      if (sizes.size() < 2) {
        report.row(
            name,
            "refused: "
                + refusal
                    .getMessage()
                    .lines()
                    .findFirst()
                    .orElse("")
                    .replace(Job.SCRATCH + "/", "")
                    .replace('|', '/'),
            "",
            "",
            "",
            "");
        return;
      }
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

  private static Size attempt(Job original, Table table, int copies) throws IOException {
    Job job = new Job(original.id(), repeated(table, copies), original.settings());
    return new Size(job, copies * table.rows().size(), job.roughSeconds(PATIENCE));
  }

  /** The first copy keeps its names, since options may refer to them. */
  private static Path repeated(Table table, int copies) throws IOException {
    Path file = Job.SCRATCH.resolve(copies + "-copies.csv");
    try (CSVPrinter csv = CSVFormat.DEFAULT.print(file, StandardCharsets.UTF_8)) {
      csv.printRecord(table.headers());
      for (int copy = 0; copy < copies; copy++) {
        String suffix = copy == 0 ? "" : "_" + copy;
        for (Row row : table.rows()) {
          csv.printRecord(
              table.headers().stream()
                  .map(header -> row.text(header) + (NAME_COLUMNS.contains(header) ? suffix : "")));
        }
      }
    }
    return file;
  }
}
