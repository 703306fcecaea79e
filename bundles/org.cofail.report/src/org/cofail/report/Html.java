package org.cofail.report;

import java.util.regex.Pattern;

/** The frame of a self-contained page. */
public final class Html {
  private static final String STYLE =
      """
      body { font: 14px/1.45 system-ui, sans-serif; color: #1a1a1a; margin: 2em auto; max-width: 76em; padding: 0 1em; }
      table { border-collapse: collapse; margin: 1em 0; }
      th, td { border-bottom: 1px solid #ccc; padding: .25em .7em; text-align: left; vertical-align: top; }
      .number { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap; }
      dl { display: grid; grid-template-columns: max-content auto; gap: .15em 1.2em; }
      dt { font-weight: 600; } dd { margin: 0; }
      .warning { border-left: 4px solid #b45309; padding-left: .7em; }
      tr { break-inside: avoid; }
      """;

  private static final Pattern FORBIDDEN =
      Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\p{Cs}\\uFFFE\\uFFFF]");

  private Html() {}

  static String page(String title, String body) {
    return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
        + element("title", title)
        + "<style>\n"
        + STYLE
        + "</style>\n</head>\n<body>\n"
        + element("h1", title)
        + body
        + "</body>\n</html>\n";
  }

  static String element(String tag, String text) {
    return "<" + tag + ">" + escape(text) + "</" + tag + ">\n";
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
