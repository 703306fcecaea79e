package org.cofail.report;

import java.util.Map;

/** Layout for a terminal. */
public final class PlainText {
  private static final int WIDTH = 100;

  private PlainText() {}

  /** Lines of "label: text", with the texts aligned. */
  public static String facts(Map<String, String> facts) {
    int width = facts.keySet().stream().mapToInt(String::length).max().orElse(0) + 2;
    StringBuilder lines = new StringBuilder();
    facts.forEach(
        (label, text) ->
            lines
                .append(label)
                .append(':')
                .append(" ".repeat(width - label.length() - 1))
                .append(oneLine(text))
                .append('\n'));
    return lines.toString();
  }

  /** A paragraph, indented and broken at spaces. */
  public static String paragraph(String text, int indent) {
    StringBuilder lines = new StringBuilder();
    StringBuilder line = new StringBuilder();
    for (String word : text.split(" ")) {
      if (!line.isEmpty() && indent + line.length() + word.length() >= WIDTH) {
        lines.append(" ".repeat(indent)).append(line).append('\n');
        line.setLength(0);
      }
      line.append(line.isEmpty() ? "" : " ").append(word);
    }
    return lines.append(" ".repeat(indent)).append(line).append('\n').toString();
  }

  /** The text with a space for each control character. */
  public static String oneLine(String text) {
    char[] letters = text.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] = letters[i] < ' ' || letters[i] == 0x7F ? ' ' : letters[i];
    }
    return new String(letters);
  }
}
