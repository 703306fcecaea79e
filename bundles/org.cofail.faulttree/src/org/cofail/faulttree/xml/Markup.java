package org.cofail.faulttree.xml;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;

/**
 * An element that is yet to be written.
 *
 * @param attributes as name, value, name, value, in the order in which to write them
 */
public record Markup(String name, List<String> attributes, String text, List<Markup> children) {
  private static final int WIDEST = 100;

  /** An empty element, with attributes as name, value, name, value. */
  public static Markup of(String name, String... attributes) {
    return new Markup(name, List.of(attributes), "", List.of());
  }

  /** The same element with text in place of children. */
  public Markup withText(String content) {
    return new Markup(name, attributes, content, List.of());
  }

  /** The same element with more children. */
  public Markup with(List<Markup> more) {
    return new Markup(
        name, attributes, "", Stream.concat(children.stream(), more.stream()).toList());
  }

  /** The same element with more children. */
  public Markup with(Markup... more) {
    return with(List.of(more));
  }

  /**
   * The text, on one line where that is short.
   *
   * @param margin the line end and indentation of the element's own line
   * @param indent one step of indentation
   */
  String render(String margin, String indent, Charset charset) {
    StringBuilder tag = new StringBuilder("<").append(name);
    for (int i = 0; i < attributes.size(); i += 2) {
      tag.append(' ')
          .append(attributes.get(i))
          .append("=\"")
          .append(escape(attributes.get(i + 1), charset))
          .append('"');
    }
    if (children.isEmpty()) {
      return tag + (text.isEmpty() ? "/>" : ">" + escape(text, charset) + "</" + name + ">");
    }
    List<String> inner =
        children.stream().map(child -> child.render(margin + indent, indent, charset)).toList();
    String line = tag + ">" + String.join("", inner) + "</" + name + ">";
    if (margin.length() + line.length() <= WIDEST && line.lines().count() == 1) {
      return line;
    }
    return tag
        + ">"
        + margin
        + indent
        + String.join(margin + indent, inner)
        + margin
        + "</"
        + name
        + ">";
  }

  static String escape(String value, Charset charset) {
    boolean unicode = charset.name().startsWith("UTF");
    StringBuilder escaped = new StringBuilder();
    for (int point : value.codePoints().toArray()) {
      if (point < ' ' && point != '\t' && point != '\n' && point != '\r') {
        throw new ModelException(
            "XML cannot hold the control character in '"
                + value.replaceAll("\\p{Cntrl}", "?")
                + "'");
      }
      switch (point) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '"' -> escaped.append("&quot;");
        default ->
            escaped.append(
                point < ' ' || point > '~' && !unicode
                    ? "&#" + point + ";"
                    : Character.toString(point));
      }
    }
    return escaped.toString();
  }
}
