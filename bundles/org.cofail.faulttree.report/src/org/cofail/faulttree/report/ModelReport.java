package org.cofail.faulttree.report;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cofail.estimation.EstimatorRegistry;
import org.cofail.estimation.Messages;
import org.cofail.estimation.Progress;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.xml.XmlFile;
import org.cofail.fill.Staleness;
import org.cofail.report.Html;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/**
 * A model's results, inputs and their origins, as one HTML page for a reviewer.
 *
 * @param html needs no other file
 * @param warnings those in the page that are about the model: stale numbers first
 */
public record ModelReport(String html, List<String> warnings) {

  /**
   * Quantifies the gates, and repeats each current estimate. This is long work.
   *
   * @throws ModelException if no gate can be quantified, for a fault in the model
   * @throws LimitException if none can be, for its size
   * @throws CancellationException from {@code progress}
   */
  public static ModelReport of(
      Model model, EstimatorRegistry registry, ReportPlan plan, Progress progress) {
    List<Staleness> fills = Staleness.all(model, registry);
    List<Staleness> stale = fills.stream().filter(Staleness::isStale).toList();
    double middle = fills.isEmpty() ? 1 : 0.5;
    TopAnalysis tops = new TopAnalysis(model, registry, plan, progress.part(0, middle));
    TopSections sections =
        new TopSections(model, plan, tops, stale.stream().map(Staleness::origin).toList());
    List<String> general = new ArrayList<>(model.warnings());
    general.addAll(Staleness.resizedGroups(model));
    general.addAll(tops.posteriors.warnings());

    Map<String, String> chapters = new LinkedHashMap<>();
    Set<String> under = new HashSet<>();
    Set<String> named = new HashSet<>();
    for (TopResult top : tops.detailed) {
      chapters.put("Results for " + top.gate().id(), sections.chapter(top));
      under.addAll(top.under());
      named.addAll(sections.named(top));
    }
    chapters.put("Inputs", new Inventory(model, plan.missionTime(), fills).html(under, named));
    FillSections origins = new FillSections(registry);
    for (int i = 0; i < fills.size(); i++) {
      Staleness fill = fills.get(i);
      chapters.put(
          FillSections.title(fill),
          origins.chapter(fill, TopAnalysis.step(progress.part(middle, 1), i, fills.size())));
    }
    general.addAll(origins.warnings);
    // The warnings of a gate that has no chapter stand in the summary.
    tops.all.stream()
        .filter(top -> tops.detailed.stream().noneMatch(other -> other == top))
        .forEach(top -> general.addAll(top.warnings()));

    String body =
        Html.facts(facts(model, plan))
            + (stale.isEmpty()
                ? ""
                : Layout.stale(
                    "Of the "
                        + fills.size()
                        + " estimates in this model, "
                        + stale.size()
                        + (stale.size() == 1 ? " is" : " are")
                        + " not current. The results use the numbers as they stand; those that rest on a stale one are marked."))
            + Html.element("h2", "Summary")
            + sections.summary()
            + FillSections.summary(fills)
            + Html.warnings(general.stream().distinct().toList())
            + withContents(chapters);
    // A place in a warning needs no folders of the analyst's machine.
    for (XmlFile file : model.files()) {
      body =
          body.replace(
              Html.escape(file.path() + ":"), Html.escape(file.path().getFileName() + ":"));
    }
    List<String> warnings =
        Stream.of(
                stale.stream()
                    .map(
                        fill ->
                            fill.origin().declaration().place()
                                + ": "
                                + fill.origin().label()
                                + " is stale: "
                                + fill.why())
                    .toList(),
                general,
                tops.detailed.stream().flatMap(top -> top.warnings().stream()).toList())
            .flatMap(List::stream)
            .distinct()
            .toList();
    return new ModelReport(
        Html.page("Fault-tree report: " + model.files().get(0).path().getFileName(), body),
        warnings);
  }

  private static String withContents(Map<String, String> chapters) {
    StringBuilder contents = new StringBuilder(Html.element("h2", "Contents")).append("<ol>\n");
    StringBuilder body = new StringBuilder();
    int number = 0;
    for (Map.Entry<String, String> chapter : chapters.entrySet()) {
      String anchor = "chapter-" + ++number;
      contents.append("<li>").append(Layout.link(anchor, chapter.getKey())).append("</li>\n");
      body.append(Layout.heading(2, anchor, number + ". " + chapter.getKey()))
          .append(chapter.getValue());
    }
    return contents.append("</ol>\n").append(body).toString();
  }

  private static Map<String, String> facts(Model model, ReportPlan plan) {
    Map<String, String> facts = new LinkedHashMap<>();
    for (XmlFile file : model.files()) {
      facts.put(
          model.files().size() == 1 ? "Model" : "Model file " + (facts.size() + 1),
          file.path().getFileName() + ", SHA-256 " + sha256(file));
    }
    facts.put("Mission time", Messages.number(plan.missionTime()) + " hours");
    Version own = FrameworkUtil.getBundle(ModelReport.class).getVersion();
    facts.put(
        "Written",
        LocalDate.now()
            + " by Cofail "
            + own.getMajor()
            + "."
            + own.getMinor()
            + "."
            + own.getMicro());
    return facts;
  }

  private static String sha256(XmlFile file) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(file.bytes()));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every JVM has SHA-256", impossible);
    }
  }
}
