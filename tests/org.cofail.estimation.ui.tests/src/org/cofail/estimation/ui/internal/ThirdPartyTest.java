package org.cofail.estimation.ui.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cofail.estimation.ui.internal.Screen.canPress;
import static org.cofail.estimation.ui.internal.Screen.pick;
import static org.cofail.estimation.ui.internal.Screen.press;
import static org.cofail.estimation.ui.internal.Screen.says;

import java.io.IOException;
import java.nio.file.Files;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.EstimatorRegistry;
import org.cofail.estimation.Progress;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.ui.EstimationCommands;
import org.eclipse.jface.wizard.ProgressMonitorPart;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

class ThirdPartyTest extends WorkbenchFixture {
  private static final Description DESCRIPTION =
      Description.of("other.sample", "Sample")
          .purpose("For tests.")
          .source("Made up")
          .reads(CcfEvents.KIND)
          .fills(Role.CCF_GROUP)
          .preference(-99)
          .build();

  private ServiceRegistration<Estimator> registration;
  private volatile boolean describable = true;

  private void install(Function<Table, Result> behaviour) {
    registration =
        FrameworkUtil.getBundle(Estimator.class)
            .getBundleContext()
            .registerService(
                Estimator.class,
                new Estimator() {
                  @Override
                  public Description description() {
                    if (!describable) {
                      throw new IllegalStateException("no description");
                    }
                    return DESCRIPTION;
                  }

                  @Override
                  public Result estimate(Table table, Options options, Progress progress) {
                    return behaviour.apply(table);
                  }
                },
                null);
  }

  @BeforeEach
  void startTheRegistry() {
    Screen.get(() -> Screen.window().getService(EstimatorRegistry.class));
  }

  @AfterEach
  void uninstall() {
    if (registration != null) {
      registration.unregister();
      registration = null;
    }
  }

  private void chooseIt() throws IOException {
    open(Role.CCF_GROUP, EVENTS);
    press("Next");
    pick("estimator", "other.sample");
  }

  private void anotherStillWorks() {
    pick("estimator", "bfr.mle");
    press("Next");
    assertThat(finish().request().estimator().id()).isEqualTo("bfr.mle");
  }

  @Test
  void oneThatThrowsIsAMessageAndARowOfTheComparison() throws IOException {
    install(
        table -> {
          throw new NoClassDefFoundError("gone/Library");
        });
    chooseIt();
    press("Next");
    says("other.sample failed through a fault in its bundle org.cofail.estimation");
    says("not in your input: java.lang.NoClassDefFoundError: gone/Library");
    pick("estimator", "bfr.mle");
    press("Next");
    Screen.control("effect");
    press("Next");
    says("Finish applies bfr.mle");
    Screen.pickRow("comparison", Screen.rows("comparison").size() - 1);
    assertThat(Screen.text("remarks")).contains("other.sample failed through a fault");
    assertThat(canPress("Finish")).isFalse();
    assertThat(logged)
        .isNotEmpty()
        .allMatch(status -> status.getException() instanceof NoClassDefFoundError);
    logged.clear();
  }

  @Test
  void oneThatVanishesIsAMessage() throws IOException {
    install(table -> Result.builder().build());
    chooseIt();
    uninstall();
    press("Next");
    says("other.sample gives no result, because its bundle org.cofail.estimation was stopped");
    anotherStillWorks();
  }

  @Test
  void oneWithoutReferenceCasesFailsTheVerificationAlone() {
    install(table -> Result.builder().build());
    Screen.command("org.cofail.verify", "nothing");
    says(" passed, 1 failed");
    assertThat(Screen.rows("verified-cases").get(0))
        .startsWith("FAILED|other.sample|")
        .contains("no reference values");
    Screen.pickRow("verified-cases", 1);
    assertThat(Screen.rows("verified-values")).isNotEmpty().allMatch(row -> row.contains("|ok"));
    press("Close");
  }

  @Test
  void oneThatCannotDescribeItselfIsLeftOut() throws IOException {
    describable = false;
    install(table -> Result.builder().build());
    open(Role.CCF_GROUP, EVENTS);
    press("Next");
    says("cannot describe itself");
    anotherStillWorks();
  }

  @Test
  void oneThatNeverReturnsCanBeCancelled() throws IOException {
    CompletableFuture<Result> never = new CompletableFuture<>();
    install(table -> never.join());
    try {
      chooseIt();
      press("Next");
      says("Estimating");
      Screen.display()
          .syncExec(
              () ->
                  Screen.shown()
                      .filter(ProgressMonitorPart.class::isInstance)
                      .forEach(part -> ((ProgressMonitorPart) part).setCanceled(true)));
      anotherStillWorks();
    } finally {
      never.cancel(true);
    }
  }

  @Test
  void plotsThatThrowLeaveTheNumbersStanding() throws IOException {
    install(
        table ->
            Result.builder()
                .add(Quantity.of("mu").estimate(2))
                .plots(
                    progress -> {
                      throw new IllegalStateException("no plot");
                    })
                .build());
    Files.writeString(folder.resolve("records.csv"), EVENTS);
    Screen.command(EstimationCommands.ESTIMATE_FROM_FILE, "nothing");
    Screen.type("data", folder.resolve("records.csv").toString());
    press("Next");
    pick("estimator", "other.sample");
    press("Next");
    Screen.tab("result-tabs", "Plots");
    Screen.until("the fault is logged", () -> !logged.isEmpty());
    assertThat(logged.remove(0).getException()).hasMessage("no plot");
    Screen.tab("result-tabs", "Estimate");
    assertThat(Screen.rows("quantities")).containsExactly("mu|2");
  }
}
