package org.cofail.estimation.ui.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.CopyOnWriteArrayList;
import org.cofail.estimation.Progress;
import org.cofail.estimation.fill.Fill;
import org.cofail.estimation.fill.FillTarget;
import org.cofail.estimation.fill.Preview;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.ui.EstimationCommands;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A folder of made-up records, and a watch on the error log. */
abstract class WorkbenchFixture {
  static final String EVENTS =
      "source,group_size,time (months),failed,events\nA,4,180,1,11\nA,4,180,2,10\nA,4,180,3,7\nA,4,180,4,6\n";

  @TempDir Path folder;
  final List<IStatus> logged = new CopyOnWriteArrayList<>();
  final List<Fill> applied = new CopyOnWriteArrayList<>();
  private final ILogListener listener = (status, plugin) -> logged.add(status);

  /**
   * Its "top event" is the number of letters in the estimator's id, so each row can be told apart.
   */
  class FakeTarget implements FillTarget {
    private final Role role;

    FakeTarget(Role role) {
      this.role = role;
    }

    @Override
    public String label() {
      return "the pumps";
    }

    @Override
    public List<Role> roles() {
      return List.of(role);
    }

    @Override
    public OptionalInt groupSize() {
      return role == Role.CCF_GROUP ? OptionalInt.of(4) : OptionalInt.empty();
    }

    @Override
    public Optional<Path> folder() {
      return Optional.of(folder);
    }

    @Override
    public Preview preview(Fill fill, Progress progress) {
      assertThat(Display.getCurrent()).isNull();
      return new Preview(
          List.of(
              new Preview.Change(
                  "Top",
                  OptionalDouble.of(0.5),
                  OptionalDouble.of(fill.request().estimator().id().length()))),
          List.of("Mind the model."),
          Map.of("Mission time", "24 hours"));
    }

    @Override
    public void apply(Fill fill) {
      assertThat(Display.getCurrent()).isNotNull();
      applied.add(fill);
    }
  }

  @BeforeEach
  void watchTheLog() {
    Platform.addLogListener(listener);
  }

  @AfterEach
  void theErrorLogIsEmpty() {
    Screen.display().syncExec(() -> Screen.wizards().forEach(Shell::close));
    Platform.removeLogListener(listener);
    assertThat(logged).isEmpty();
  }

  void open(FillTarget target, String records) throws IOException {
    Files.writeString(folder.resolve("records.csv"), records);
    Screen.command(EstimationCommands.ESTIMATE_FROM_DATA, target);
    Screen.pick("data", "records.csv");
  }

  void open(Role role, String records) throws IOException {
    open(new FakeTarget(role), records);
  }

  Fill finish() {
    Screen.press("Finish");
    Screen.closed();
    assertThat(applied).hasSize(1);
    return applied.remove(0);
  }
}
