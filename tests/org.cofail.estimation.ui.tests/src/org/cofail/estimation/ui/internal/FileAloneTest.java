package org.cofail.estimation.ui.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cofail.estimation.ui.internal.Screen.pick;
import static org.cofail.estimation.ui.internal.Screen.press;
import static org.cofail.estimation.ui.internal.Screen.says;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.ui.EstimationCommands;
import org.cofail.tables.TableFile;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class FileAloneTest extends WorkbenchFixture {
  private IProject project;

  private IFile start(String records) throws CoreException {
    project = ResourcesPlugin.getWorkspace().getRoot().getProject("records");
    project.create(null);
    project.open(null);
    IFile file = project.getFile("pumps.csv");
    file.create(new ByteArrayInputStream(records.getBytes(StandardCharsets.UTF_8)), true, null);
    Screen.command(EstimationCommands.ESTIMATE_FROM_FILE, file);
    press("Next");
    return file;
  }

  @AfterEach
  void tidyUp() throws CoreException {
    Screen.display()
        .syncExec(
            () ->
                Screen.window()
                    .getActivePage()
                    .hideView(Screen.window().getActivePage().findView(ResultView.ID)));
    project.delete(true, null);
  }

  @Test
  void theResultGoesToTheViewWhichSavesHtmlAndMappedCounts() throws CoreException, IOException {
    Path data = Path.of(start(EVENTS).getLocationURI());
    pick("estimator", "ccf-mapping.counts");
    Screen.type("option:target_size", "2");
    press("Next");
    press("Finish");
    Screen.closed();
    assertThat(Screen.text("headline")).endsWith("from pumps.csv");
    Screen.control("save-table");
    ResultPanel panel = (ResultPanel) Screen.control("result");

    Screen.display().syncExec(() -> panel.saveHtml(data.resolveSibling("report.html")));
    assertThat(Files.readString(data.resolveSibling("report.html")))
        .contains("ccf-mapping.counts", "<svg", "target_size=2");
    Screen.until("the workspace has the report", () -> project.getFile("report.html").exists());

    Screen.display().syncExec(() -> panel.saveTable(folder.resolve("pairs.csv")));
    // Both of two members out of four are hit by 1/6 of the doubles, 1/2 of the triples and each
    // lethal event.
    assertThat(TableFile.read(folder.resolve("pairs.csv")).as(List.of(CcfEvents.KIND)).rows())
        .filteredOn(row -> row.text("failed").equals("2"))
        .singleElement()
        .satisfies(
            row ->
                assertThat(Double.parseDouble(row.text("events")))
                    .isCloseTo(10 / 6.0 + 7 / 2.0 + 6, within(1e-9)));

    Screen.display().asyncExec(() -> panel.saveTable(data));
    says("holds the records themselves");
    press("OK");
    Screen.display().asyncExec(() -> panel.saveTable(folder.resolve("absent/pairs.csv")));
    says("its folder does not exist");
    press("OK");
    assertThat(Files.readString(data)).isEqualTo(EVENTS);
  }

  @Test
  void aProposalStandsInItsFieldAndNoTimeUnitIsNeeded() throws CoreException {
    start("unit,failures,time\nA,1,10\nB,4,12\n");
    pick("estimator", "prior-fit.chi-square");
    assertThat(Screen.text("option:draws")).isEqualTo("2000");
    pick("estimator", "component.classical");
    press("Next");
    assertThat(Screen.rows("quantities")).anyMatch(row -> row.contains("per unit of time"));
  }
}
