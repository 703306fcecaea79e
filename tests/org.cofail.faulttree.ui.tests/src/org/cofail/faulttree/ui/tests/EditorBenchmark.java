package org.cofail.faulttree.ui.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.mef.MefReader;
import org.cofail.testkit.Checkout;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Times the editor on a plant model. It is no test, and runs only when it is named. */
class EditorBenchmark extends InWorkbench {
  /** Runs a step while another thread notes how long the UI thread keeps it waiting. */
  private static void measure(String step, Runnable work) {

    AtomicBoolean done = new AtomicBoolean();
    CompletableFuture<Long> longest =
        CompletableFuture.supplyAsync(
            () -> {
              long most = 0;
              while (!done.get()) {
                long asked = System.nanoTime();
                User.act(() -> {});
                most = Math.max(most, System.nanoTime() - asked);
                LockSupport.parkNanos(2_000_000);
              }
              return most;
            });
    long start = System.nanoTime();
    work.run();
    long took = System.nanoTime() - start;
    // The painting that follows belongs to the step.
    LockSupport.parkNanos(400_000_000);
    done.set(true);
    System.out.printf(
        Locale.ROOT,
        "%-44s %6d ms, UI thread held at most %4d ms%n",
        step,
        took / 1_000_000,
        longest.join() / 1_000_000);
  }

  private static void scroll() {
    Canvas canvas = User.find(Canvas.class, "diagram");
    for (int frame = 0; frame < 100; frame++) {
      CompletableFuture<Boolean> painted = new CompletableFuture<>();
      Listener listener = event -> painted.complete(true);
      User.act(
          () -> {
            canvas.addListener(SWT.Paint, listener);
            canvas.getHorizontalBar().setSelection(canvas.getHorizontalBar().getSelection() + 60);
            canvas.getHorizontalBar().notifyListeners(SWT.Selection, null);
          });
      painted.join();
      User.act(() -> canvas.removeListener(SWT.Paint, listener));
    }
  }

  @Test
  void plantModel(@TempDir Path folder) throws IOException {
    User.act(() -> Display.getCurrent().setTracking(false));
    Path plant =
        Files.write(
            folder.resolve("plant.xml"),
            Files.readAllBytes(Checkout.publicModels().resolve("plant/pwr-loopgr.xml")));
    User.act(() -> User.page().closeAllEditors(false));
    measure(
        "Open pwr-loopgr.xml, until the tree shows",
        () -> {
          openOutside(plant);
          Combo top = User.find(Combo.class, "top");
          User.waitUntil("a top is shown", () -> !top.getText().isEmpty());
        });
    measure("Until the top probability shows", InWorkbench::probability);
    Model read = MefReader.load(List.of(plant));
    String top =
        Collections.max(read.tops(), Comparator.comparingInt(gate -> read.eventsUnder(gate).size()))
            .id();
    measure(
        "Choose the largest top, until its probability",
        () -> {
          User.choose("top", top);
          probability();
        });
    measure("Expand all", () -> User.pick("diagram", "View", "Expand All"));
    measure("Scroll 100 frames", EditorBenchmark::scroll);
    measure("Find", () -> select(top));
    User.pick("diagram", "Add Basic Event");
    User.find(Text.class, "field:name");
    measure(
        "Add an event, until the new probability",
        () -> {
          User.answer("name", "added", "value", "0.5");
          probability();
        });
    measure("Undo", () -> User.command(IWorkbenchCommandConstants.EDIT_UNDO));
    measure("Fit all to the window", () -> User.pick("diagram", "View", "Fit"));
    for (String page : List.of("Events and Parameters", "CCF Groups", "Source", "Results")) {
      measure("Turn to " + page, () -> User.turnTo(page));
    }
    measure("Cut sets", () -> User.waitForRows("cut-sets", rows -> !rows.isEmpty()));
    User.act(() -> Display.getCurrent().setTracking(true));
  }
}
