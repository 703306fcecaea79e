package org.cofail.faulttree.xml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Changes to separate elements of one file. Every other character stays, and what is added follows
 * the file's indentation and line ends.
 */
public final class XmlEdit {
  private record Splice(int start, int end, String text) {}

  private static final Pattern LINE_END = Pattern.compile("\r\n|\n|\r");
  private static final Pattern ATTRIBUTE =
      Pattern.compile("\\s([^\\s=]+)\\s*=\\s*(\"[^\"]*\"|'[^']*')");

  private final XmlFile file;
  private final String text;
  private final String lineEnd;
  private final String indent;
  private final List<Splice> splices = new ArrayList<>();

  XmlEdit(XmlFile file) {
    this.file = file;
    text = file.text();
    Matcher firstEnd = LINE_END.matcher(text);
    lineEnd = firstEnd.find() ? firstEnd.group() : "\n";
    indent =
        file.root()
            .tree()
            .map(this::indentationOf)
            .filter(space -> !space.isEmpty())
            .findFirst()
            .orElse("  ");
  }

  /** Puts new markup in an element's place. */
  public XmlEdit replace(Element old, Markup markup) {
    return splice(old.start(), old.end(), markup.render(marginOf(old), indent, file.charset()));
  }

  /** Adds siblings after an element, each on a new line. */
  public XmlEdit insertAfter(Element sibling, List<Markup> added) {
    return splice(sibling.end(), sibling.end(), lines(added, marginOf(sibling)));
  }

  /** Adds children after those that an element has. */
  public XmlEdit append(Element parent, List<Markup> added) {
    if (!parent.children().isEmpty()) {
      return insertAfter(parent.children().get(parent.children().size() - 1), added);
    }
    String content = lines(added, marginOf(parent) + indent) + marginOf(parent);
    if (parent.end() == parent.contentStart()) {
      return splice(
          parent.end() - "/>".length(), parent.end(), ">" + content + "</" + parent.name() + ">");
    }
    return splice(parent.contentStart(), parent.contentStart(), content);
  }

  /** Adds children before those that an element has; it must have some. */
  public XmlEdit prepend(Element parent, List<Markup> added) {
    return splice(
        parent.contentStart(),
        parent.contentStart(),
        lines(added, marginOf(parent.children().get(0))));
  }

  /** Removes an element, and the line that it starts if nothing else stands before it there. */
  public XmlEdit remove(Element element) {
    int lineStart = element.start() - indentationOf(element).length();
    boolean ownLine = text.startsWith(lineEnd, lineStart - lineEnd.length());
    return splice(ownLine ? lineStart - lineEnd.length() : element.start(), element.end(), "");
  }

  /** Changes the value of an attribute that the element has. */
  public XmlEdit setAttribute(Element element, String key, String value) {
    Matcher attribute = ATTRIBUTE.matcher(text).region(element.start(), element.contentStart());
    while (attribute.find()) {
      if (attribute.group(1).equals(key)) {
        return splice(
            attribute.start(2), attribute.end(2), '"' + Markup.escape(value, file.charset()) + '"');
      }
    }
    throw new IllegalArgumentException(element.name() + " has no attribute " + key);
  }

  /** The changed file. Changes at one position keep the order in which they were asked for. */
  public XmlFile apply() {
    List<Splice> ordered =
        splices.stream()
            .sorted(Comparator.comparingInt(Splice::start).thenComparingInt(Splice::end))
            .toList();
    StringBuilder changed = new StringBuilder();
    int copied = 0;
    for (Splice splice : ordered) {
      if (splice.start() < copied) {
        throw new IllegalStateException("two changes overlap at offset " + splice.start());
      }
      changed.append(text, copied, splice.start()).append(splice.text());
      copied = splice.end();
    }
    return file.withText(changed.append(text, copied, text.length()).toString());
  }

  private XmlEdit splice(int start, int end, String replacement) {
    splices.add(new Splice(start, end, replacement));
    return this;
  }

  private String lines(List<Markup> added, String margin) {
    return added.stream()
        .map(each -> margin + each.render(margin, indent, file.charset()))
        .collect(Collectors.joining());
  }

  private String marginOf(Element element) {
    return lineEnd + indentationOf(element);
  }

  /** The spaces and tabs just before an element. */
  private String indentationOf(Element element) {
    int from = element.start();
    while (from > 0 && (text.charAt(from - 1) == ' ' || text.charAt(from - 1) == '\t')) {
      from--;
    }
    return text.substring(from, element.start());
  }
}
