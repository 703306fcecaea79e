package org.cofail.faulttree;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A member has no definition of its own, so its group keeps its label and attributes, in attributes
 * of the group. Their names are a stored format.
 */
public final class MemberNotes {
  private static final String LABEL = "cofail-member-label-";
  private static final String ATTRIBUTE = "cofail-member-attribute-";

  private MemberNotes() {}

  /** The group's attribute for a member's label. */
  public static String labelKey(String member) {
    return LABEL + member;
  }

  /** The group's attribute for one of a member's attributes. */
  public static String attributeKey(String member, String key) {
    return ATTRIBUTE + member + "-" + key;
  }

  /** What a group is to keep of a definition. */
  public static Map<String, String> of(Declaration event) {
    Map<String, String> kept = new LinkedHashMap<>();
    kept.put(labelKey(event.name()), event.label());
    event.attributes().forEach((key, value) -> kept.put(attributeKey(event.name(), key), value));
    return kept;
  }

  /** A member's own attributes. Names hold hyphens too, so a key goes to the longest that fits. */
  public static Map<String, String> attributes(CcfGroup group, String member) {
    List<String> longer =
        group.members().stream()
            .map(id -> id.substring(id.lastIndexOf('.') + 1))
            .filter(name -> name.startsWith(member + "-"))
            .map(name -> attributeKey(name, ""))
            .toList();
    String prefix = attributeKey(member, "");
    Map<String, String> own = new LinkedHashMap<>();
    group
        .declaration()
        .attributes()
        .forEach(
            (key, value) -> {
              if (key.startsWith(prefix) && longer.stream().noneMatch(key::startsWith)) {
                own.put(key.substring(prefix.length()), value);
              }
            });
    return own;
  }
}
