package org.cofail.faulttree.xml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  private static final Pattern REMARKS =
      Pattern.compile("([ \\t]*<!--[^\\r\\n<>]*-->)+(?=[ \\t]*[\\r\\n])");
  private static final Pattern REST_OF_LINE = Pattern.compile("[ \\t]*[\\r\\n]");

  private final XmlFile file;
  private final String text;
  private final String lineEnd;
  private final String indent;
  private final List<Splice> splices = new ArrayList<>();
  private final Map<Integer, String> newNames = new HashMap<>();
  private boolean keepsLines;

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

  /**
   * Makes later changes as a person would type them: what is added beside an element that shares
   * its line stays on that line, and a comment at the end of a line stays there.
   */
  public XmlEdit keepingLines() {
    keepsLines = true;
    return this;
  }

  /** Puts new markup in an element's place. */
  public XmlEdit replace(Element old, Markup markup) {
    return splice(old.start(), old.end(), render(markup, marginOf(old)));
  }

  /** Adds siblings after an element, each on a new line. */
  public XmlEdit insertAfter(Element sibling, List<Markup> added) {
    Matcher remarks = REMARKS.matcher(text).region(sibling.end(), text.length());
    int end =
        keepsLines && startsLine(sibling) && remarks.lookingAt() ? remarks.end() : sibling.end();
    return splice(end, end, lines(added, marginOf(sibling)));
  }

  /** Adds children after those that an element has. */
  public XmlEdit append(Element parent, List<Markup> added) {
    if (!parent.children().isEmpty()) {
      return insertAfter(parent.children().get(parent.children().size() - 1), added);
    }
    String margin = marginOf(parent);
    String content = lines(added, margin.isEmpty() ? "" : margin + indent) + margin;
    if (parent.end() == parent.contentStart()) {
      return splice(
          parent.end() - "/>".length(),
          parent.end(),
          ">" + content + "</" + newNames.getOrDefault(parent.start(), parent.name()) + ">");
    }
    if (!keepsLines) {
      return splice(parent.contentStart(), parent.contentStart(), content);
    }
    int comments = text.substring(parent.contentStart(), endTagOf(parent)).stripTrailing().length();
    return splice(parent.contentStart() + comments, endTagOf(parent), content);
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
    boolean ownLine =
        text.startsWith(lineEnd, lineStart - lineEnd.length())
            && (!keepsLines
                || REST_OF_LINE.matcher(text).region(element.end(), text.length()).lookingAt());
    return splice(ownLine ? lineStart - lineEnd.length() : element.start(), element.end(), "");
  }

  /** Removes all children. The element is closed in its start tag, unless it holds a comment. */
  public XmlEdit clear(Element parent) {
    StringBuilder between = new StringBuilder();
    int from = parent.contentStart();
    for (Element child : parent.children()) {
      between.append(text, from, child.start());
      from = child.end();
    }
    if (parent.children().isEmpty()
        || !between.append(text, from, endTagOf(parent)).toString().isBlank()) {
      parent.children().forEach(this::remove);
      return this;
    }
    return splice(parent.contentStart() - 1, parent.end(), "/>");
  }

  /** Changes an element's name. Ask for this before adding children to it. */
  public XmlEdit retag(Element element, String name) {
    newNames.put(element.start(), name);
    int length = element.name().length();
    if (element.end() > element.contentStart()) {
      splice(endTagOf(element) + 2, endTagOf(element) + 2 + length, name);
    }
    return splice(element.start() + 1, element.start() + 1 + length, name);
  }

  /** Sets an attribute, whether or not the element has it. */
  public XmlEdit putAttribute(Element element, String key, String value) {
    if (element.attributes().containsKey(key)) {
      return element.attribute(key).equals(Optional.of(value))
          ? this
          : setAttribute(element, key, value);
    }
    int end = element.contentStart() - (element.end() == element.contentStart() ? 2 : 1);
    return splice(end, end, " " + key + "=\"" + Markup.escape(value, file.charset()) + '"');
  }

  /** Removes an attribute, if the element has it. */
  public XmlEdit removeAttribute(Element element, String key) {
    Matcher attribute = ATTRIBUTE.matcher(text).region(element.start(), element.contentStart());
    while (attribute.find()) {
      if (attribute.group(1).equals(key)) {
        splice(attribute.start(), attribute.end(), "");
      }
    }
    return this;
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
    return file.withText(changed(0, text.length()));
  }

  /** An element's own text, to be written elsewhere. All changes must lie inside it. */
  public Markup excerpt(Element element) {
    return Markup.verbatim(
        LINE_END
            .matcher(changed(element.start(), element.end()))
            .replaceAll("\n")
            .replace("\n" + indentationOf(element), "\n"));
  }

  private String changed(int from, int to) {
    List<Splice> ordered =
        splices.stream()
            .sorted(Comparator.comparingInt(Splice::start).thenComparingInt(Splice::end))
            .toList();
    StringBuilder changed = new StringBuilder();
    int copied = from;
    for (Splice splice : ordered) {
      if (splice.start() < copied) {
        throw new IllegalStateException("two changes overlap at offset " + splice.start());
      }
      changed.append(text, copied, splice.start()).append(splice.text());
      copied = splice.end();
    }
    return changed.append(text, copied, to).toString();
  }

  private XmlEdit splice(int start, int end, String replacement) {
    splices.add(new Splice(start, end, replacement));
    return this;
  }

  private String lines(List<Markup> added, String margin) {
    return added.stream().map(each -> margin + render(each, margin)).collect(Collectors.joining());
  }

  private String render(Markup markup, String margin) {
    return markup.render(margin, margin.isEmpty() ? "" : indent, file.charset());
  }

  private int endTagOf(Element element) {
    return text.lastIndexOf("</", element.end() - 1);
  }

  private boolean startsLine(Element element) {
    int before = element.start() - indentationOf(element).length() - 1;
    return before < 0 || text.charAt(before) == '\n' || text.charAt(before) == '\r';
  }

  /** What starts a line at the element's depth; nothing if its line is to be kept. */
  private String marginOf(Element element) {
    return keepsLines && !startsLine(element) ? "" : lineEnd + indentationOf(element);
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
