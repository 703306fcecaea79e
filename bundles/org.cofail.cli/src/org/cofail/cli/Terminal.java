package org.cofail.cli;

import java.io.PrintWriter;
import java.util.Collection;
import org.cofail.estimation.Progress;

/** Where a command writes: results to one stream; progress, warnings and errors to the other. */
final class Terminal {
  private static final long QUIET_NANOS = 1_000_000_000;
  private static final long REFRESH_NANOS = 200_000_000;

  final PrintWriter out;
  final PrintWriter err;
  private final boolean interactive;
  private long nextProgress = System.nanoTime() + QUIET_NANOS;
  private int shownWidth;

  Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
    this.out = out;
    this.err = err;
    this.interactive = interactive;
  }

  /** Shown to a person only, and only once the work has taken a while. Ctrl-C cancels. */
  Progress progress(String work) {
    return interactive
        ? fraction -> show(work + (fraction > 0 ? " " + (int) (100 * fraction) + "%" : ""))
        : Progress.NONE;
  }

  private synchronized void show(String status) {
    if (System.nanoTime() - nextProgress >= 0) {
      nextProgress = System.nanoTime() + REFRESH_NANOS;
      clearProgress();
      shownWidth = status.length();
      err.print(status);
      err.flush();
    }
  }

  private synchronized void clearProgress() {
    if (shownWidth > 0) {
      err.print("\r" + " ".repeat(shownWidth) + "\r");
      err.flush();
      shownWidth = 0;
    }
  }

  /** The result, and then its warnings, which are the last thing that the user sees. */
  void result(String text, Collection<String> warnings) {
    clearProgress();
    out.print(text);
    out.flush();
    warnings.forEach(warning -> say("warning: ", warning));
  }

  void error(String message) {
    message.lines().forEach(line -> say("error: ", line));
  }

  private void say(String kind, String line) {
    clearProgress();
    err.print(kind + line + "\n");
    err.flush();
  }
}
