package org.cofail.estimation;

import java.util.Map;
import java.util.concurrent.CancellationException;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;

/**
 * Turns a table of records into parameters. Publish an implementation as an OSGi service under this
 * interface, and every menu, form and command offers it.
 *
 * <p>An implementation is plain Java, keeps no state between calls, and may be called from several
 * threads at once. Methods added here later will have default bodies.
 */
public interface Estimator {
  /** What this estimator is, reads, takes and gives. Cheap, and the same on every call. */
  Description description();

  /**
   * Estimates, in the table's own time unit. The same input, seed included, gives the same digits.
   *
   * @param table a table of one of {@link Description#tableKinds()}
   * @param options checked values for {@link Description#options()}
   * @throws InvalidInputException if the table or the options are wrong
   * @throws NoEstimateException if they are right, but no estimate exists
   * @throws CancellationException from {@code progress}
   */
  Result estimate(Table table, Options options, Progress progress);

  /** Checks the options as a user typed them, and estimates without showing progress. */
  default Result estimate(Table table, Map<String, String> settings) {
    return estimate(table, Options.parse(description().options(), settings), Progress.NONE);
  }
}
