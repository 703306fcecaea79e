package org.cofail.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cofail.estimation.plot.Plot;
import org.cofail.report.chart.Chart;

/** The frame and the parts of a self-contained page. Every text that is passed in stays text. */
public final class Html {
  private static final String STYLE =
      """
      body { font: 14px/1.45 system-ui, sans-serif; color: #1f2933; background: #fff; margin: 2em auto; max-width: 76em; padding: 0 1em; }
      h1 { font-size: 1.7em; margin: 0 0 .5em; }
      h2 { font-size: 1.3em; margin: 1.6em 0 .5em; border-bottom: 1px solid #9aa5b1; }
      h3, h4, h5 { font-size: 1.05em; margin: 1.3em 0 .4em; }
      h1, h2, h3, h4, h5, summary { break-after: avoid; }
      p:has(+ table) { break-after: avoid; }
      h1, h2, h3, dd, p { overflow-wrap: anywhere; }
      table { border-collapse: collapse; margin: .6em 0 1em; }
      th, td { border-bottom: 1px solid #d5dae0; padding: .25em .7em; text-align: left; vertical-align: top; }
      th { border-bottom-color: #5b6673; }
      .number { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap; }
      dl { display: grid; grid-template-columns: max-content auto; gap: .15em 1.2em; }
      dt { font-weight: 600; }
      dd { margin: 0; }
      .warning { border-left: 4px solid #b45309; padding-left: .7em; }
      .stale { border: 2px solid #b91c1c; padding: .5em .7em; }
      .note, summary { color: #5b6673; }
      .figures { margin: .6em 0; orphans: 1; widows: 1; }
      figure { display: inline-block; vertical-align: top; margin: 0 0 .8em; max-width: 100%; }
      figure > svg { display: block; max-width: 100%; height: auto; }
      tr, figure, .warning, .stale { break-inside: avoid; }
      @page { margin: 16mm 14mm; }
      @media print {
        body { font-size: 9pt; margin: 0; padding: 0; max-width: none; }
        table { font-size: 8pt; }
        th, td { padding: .2em .45em; }
        figure { width: 49%; }
      }
      """;
  private static final Pattern FORBIDDEN =
      Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\p{Cs}\\uFFFE\\uFFFF]");
  private static final int MOST_OPEN_FRAMES = 6;

  private Html() {}

  /** A whole page, with the title as its first heading. The body is HTML. */
  public static String page(String title, String body) {
    return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
        + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        + element("title", title)
        + "<style>\n"
        + STYLE
        + "</style>\n</head>\n<body>\n"
        + element("h1", title)
        + body
        + "</body>\n</html>\n";
  }

  /** An element that holds a text. */
  public static String element(String tag, String text) {
    return "<" + tag + ">" + escape(text) + "</" + tag + ">\n";
  }

  /** A paragraph of less weight. */
  public static String note(String text) {
    return "<p class=\"note\">" + escape(text) + "</p>\n";
  }

  /** Labels with their texts, in two columns. */
  public static String facts(Map<String, String> facts) {
    StringBuilder html = new StringBuilder("<dl>\n");
    facts.forEach((label, text) -> html.append(element("dt", label)).append(element("dd", text)));
    return html.append("</dl>\n").toString();
  }

  /** A marked paragraph for each warning. */
  public static String warnings(List<String> warnings) {
    return warnings.stream()
        .map(warning -> "<p class=\"warning\"><b>Warning.</b> " + escape(warning) + "</p>\n")
        .collect(Collectors.joining());
  }

  /** Charts, two abreast. Of a picture with many frames, all but the first are folded away. */
  public static String figures(List<Plot> plots) {
    List<Plot> open = new ArrayList<>();
    StringBuilder folded = new StringBuilder();
    for (List<Plot> frames : Chart.pictures(plots)) {
      if (frames.size() <= MOST_OPEN_FRAMES) {
        open.addAll(frames);
      } else {
        open.add(frames.get(0));
        folded
            .append("<details>\n")
            .append(
                element(
                    "summary",
                    (frames.size() - 1)
                        + " more plots like \u201c"
                        + frames.get(0).title()
                        + "\u201d"))
            .append(gallery(frames.subList(1, frames.size())))
            .append("</details>\n");
      }
    }
    return open.isEmpty() ? "" : gallery(open) + folded;
  }

  private static String gallery(List<Plot> plots) {
    return plots.stream()
        .map(plot -> "<figure>" + Chart.svg(plot) + "</figure>\n")
        .collect(Collectors.joining("", "<div class=\"figures\">\n", "</div>\n"));
  }

  /** Text as it must stand in HTML or XML. A character that XML forbids becomes a space. */
  public static String escape(String text) {
    return FORBIDDEN
        .matcher(text)
        .replaceAll(" ")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
