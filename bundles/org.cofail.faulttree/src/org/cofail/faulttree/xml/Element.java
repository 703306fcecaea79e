package org.cofail.faulttree.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An XML element, and where it stands in its file's text.
 *
 * @param name with its prefix, if it has one
 * @param text its own character data, without surrounding space
 * @param start the offset of its {@code <}
 * @param contentStart the offset after its start tag
 * @param end the offset after its end tag; {@code contentStart} for {@code <empty/>}
 */
public record Element(
    String name,
    String namespace,
    Map<String, String> attributes,
    List<Element> children,
    String text,
    Place place,
    int start,
    int contentStart,
    int end) {

  /** An attribute's value, if it is there. */
  public Optional<String> attribute(String key) {
    return attributes.containsKey(key)
        ? Optional.of(attributes.get(key).strip())
        : Optional.empty();
  }

  /**
   * An attribute's value.
   *
   * @throws ModelException if it is missing or empty
   */
  public String require(String key) {
    String value = attributes.getOrDefault(key, "").strip();
    if (value.isEmpty()) {
      throw fault("needs the attribute " + key);
    }
    return value;
  }

  /** The first child of this name. */
  public Optional<Element> child(String childName) {
    for (Element child : children) {
      if (child.name.equals(childName)) {
        return Optional.of(child);
      }
    }
    return Optional.empty();
  }

  /** This element and all inside it, in the order of the text. */
  public Stream<Element> tree() {
    List<Element> all = new ArrayList<>();
    collect(all);
    return all.stream();
  }

  private void collect(List<Element> all) {
    all.add(this);
    for (Element child : children) {
      child.collect(all);
    }
  }

  /** Whether the other is this element, or lies inside it. */
  public boolean contains(Element other) {
    return start <= other.start && other.end <= end && place.file().equals(other.place.file());
  }

  /** An error that goes on from "file:line: &lt;name&gt; ". */
  public ModelException fault(String problem) {
    return new ModelException(place, "<" + name + "> " + problem);
  }
}
