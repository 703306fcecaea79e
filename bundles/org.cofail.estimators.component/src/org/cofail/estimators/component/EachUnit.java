package org.cofail.estimators.component;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cofail.estimation.Progress;
import org.eclipse.jdt.annotation.NonNull;

/** Work that is done once for every unit of a table. */
final class EachUnit {
  private static final int BATCH = 2048;
  private static final int MOST_NAMED = 5;

  private EachUnit() {}

  /** The results for units 0 to count - 1, from all cores. */
  static <@NonNull T> List<T> map(int count, Progress progress, IntFunction<T> work) {
    List<T> results = new ArrayList<>(count);
    for (int start = 0; start < count; start += BATCH) {
      progress.report((double) start / count);
      results.addAll(
          IntStream.range(start, Math.min(count, start + BATCH))
              .parallel()
              .mapToObj(work)
              .toList());
    }
    return results;
  }

  /** The first few of many names, for a warning. */
  static String some(List<String> names) {
    String first = names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "));
    return names.size() > MOST_NAMED
        ? first + " and " + (names.size() - MOST_NAMED) + " more"
        : first;
  }
}
