package org.cofail.estimation.ui.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cofail.estimation.EstimatorFaultException;
import org.cofail.estimation.RefusalException;
import org.eclipse.core.runtime.Platform;

/** Turns what went wrong into a message for a page. */
final class Failures {
  /** The reader of tables names the command line's flags, where the wizard has fields. */
  private static final List<Map.Entry<String, String>> FIELDS =
      List.of(
          Map.entry("as in --column (\\w+)=-", "by setting $1 to None under Columns"),
          Map.entry(
              "as in --column '(\\w+)=(.*?)'(?=$|\\s)", "by setting $1 to '$2' under Columns"),
          Map.entry("with --column \\w+=HEADER", "under Columns"),
          Map.entry("add --column '(\\w+)=(.*?)'(?=$|\\s)", "set $1 to '$2' under Columns"),
          Map.entry("--column(?=[ :])", "column"),
          Map.entry("with --decimal (point|comma)", "with a decimal $1"),
          Map.entry("as --decimal says", "as chosen under Decimal mark"),
          Map.entry("with --decimal", "under Decimal mark"),
          Map.entry("with --sheet", "under Sheet"),
          Map.entry("with --encoding", "under Encoding"));

  private Failures() {}

  /** A refusal speaks for itself. Anything else is a fault in a program, and is logged. */
  static String explain(Throwable failure) {
    if (failure instanceof RefusalException) {
      if (failure.getCause() != null && failure instanceof EstimatorFaultException) {
        Platform.getLog(Failures.class).error(failure.getMessage(), failure.getCause());
      }
      return String.valueOf(failure.getMessage());
    }
    Platform.getLog(Failures.class).error("A fault in the program", failure);
    return "A fault in the program, not in your input: "
        + failure
        + ". The Error Log has the details.";
  }

  /**
   * A message about a file in the wizard's terms. The folder is left off: the user just chose it.
   */
  static String reworded(String message, Path file) {
    String text = message.replace(file.toString(), String.valueOf(file.getFileName()));
    for (Map.Entry<String, String> field : FIELDS) {
      text = text.replaceAll(field.getKey(), field.getValue());
    }
    return text;
  }
}
