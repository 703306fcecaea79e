package org.cofail.estimation.ui.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cofail.estimation.Messages;
import org.cofail.estimation.Progress;
import org.cofail.estimation.fill.Fill;
import org.cofail.estimation.fill.Preview;
import org.cofail.report.EstimateHtml;
import org.cofail.report.EstimateReport;
import org.cofail.report.Html;
import org.cofail.report.PreviewSheet;

/**
 * A result with all that is shown beside it.
 *
 * @param data the file of records
 * @param fill what a model would take, if the estimate is for one
 * @param effect what that would do to the model
 */
record Estimate(
    EstimateReport report,
    Path data,
    Map<String, String> conditions,
    List<String> warnings,
    Optional<Fill> fill,
    Optional<Preview> effect) {

  static Estimate of(EstimateReport report, Path data) {
    return new Estimate(
        report, data, report.facts(), report.warnings(), Optional.empty(), Optional.empty());
  }

  static Estimate of(Fill fill, Preview effect) {
    Map<String, String> conditions = new LinkedHashMap<>(EstimateReport.factsOf(fill));
    conditions.putAll(effect.conditions());
    return new Estimate(
        EstimateReport.of(fill),
        fill.request().data().path(),
        conditions,
        Stream.concat(fill.warnings().stream(), effect.warnings().stream()).distinct().toList(),
        Optional.of(fill),
        Optional.of(effect));
  }

  /** The first number of the model before and after; without a model, what was run on what. */
  String headline() {
    return effect
        .flatMap(preview -> preview.changes().stream().findFirst())
        .map(
            change ->
                change.label()
                    + ": "
                    + number(change.before())
                    + " before, "
                    + number(change.after())
                    + " after")
        .orElse(report.estimator().label() + ", from " + data.getFileName());
  }

  private static String number(OptionalDouble value) {
    return value.isPresent() ? Messages.number(value.getAsDouble()) : "unknown";
  }

  /** A page that needs no other file. It takes as long as the plots do. */
  String html(Progress progress) {
    EstimateHtml estimate =
        fill.map(each -> EstimateHtml.of(each, progress))
            .orElseGet(() -> EstimateHtml.of(report, progress));
    String onTheModel =
        effect
            .filter(preview -> !preview.changes().isEmpty() || !preview.warnings().isEmpty())
            .map(
                preview ->
                    Html.element("h2", "Effect on the model")
                        + Html.facts(preview.conditions())
                        + Html.warnings(preview.warnings())
                        + PreviewSheet.of(preview).html())
            .orElse("");
    return Html.page(report.estimator().label(), estimate.section(2) + onTheModel);
  }
}
