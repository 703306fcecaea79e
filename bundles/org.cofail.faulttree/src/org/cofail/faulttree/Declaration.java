package org.cofail.faulttree;

import java.util.Map;
import org.cofail.faulttree.xml.Element;
import org.cofail.faulttree.xml.Place;

/**
 * What all definitions have in common.
 *
 * @param id the name if it is public, else the full path; unique among the definitions of its sort
 * @param label for people; empty if there is none
 * @param attributes its own, in the file's order
 * @param element the XML that defines it
 */
public record Declaration(
    String id, String name, String label, Map<String, String> attributes, Element element) {
  /** Where it is defined. */
  public Place place() {
    return element.place();
  }
}
