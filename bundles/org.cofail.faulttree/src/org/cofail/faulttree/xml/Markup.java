package org.cofail.faulttree.xml;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;

/**
 * An element that is yet to be written.
 *
 * @param attributes as name, value, name, value, in the order in which to write them
 * @param spread whether each child gets a line even if all would fit on one
 */
public record Markup(
    String name, List<String> attributes, String text, List<Markup> children, boolean spread) {
  private static final int WIDEST = 100;

  /** An empty element, with attributes as name, value, name, value. */
  public static Markup of(String name, String... attributes) {
    return new Markup(name, List.of(attributes), "", List.of(), false);
  }

  /** XML that is written as it is. Its lines end in \n, and are indented as from the margin. */
  static Markup verbatim(String xml) {
    return new Markup("", List.of(), xml, List.of(), false);
  }

  /** The same element with a line for each child. */
  public Markup onLines() {
    return new Markup(name, attributes, text, children, true);
  }

  /** The same element with text in place of children. */
  public Markup withText(String content) {
    return new Markup(name, attributes, content, List.of(), spread);
  }

  /** The same element with more children. */
  public Markup with(List<Markup> more) {
    return new Markup(
        name, attributes, "", Stream.concat(children.stream(), more.stream()).toList(), spread);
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
    if (name.isEmpty()) {
      if (!charset.newEncoder().canEncode(text)) {
        throw new ModelException(
            "the text to be moved has characters that a file in " + charset + " cannot hold");
      }
      return text.replace("\n", margin.isEmpty() ? " " : margin);
    }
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
    if (!spread && margin.length() + line.length() <= WIDEST && line.lines().count() == 1) {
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
