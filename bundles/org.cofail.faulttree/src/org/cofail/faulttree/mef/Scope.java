package org.cofail.faulttree.mef;

import org.cofail.faulttree.xml.Element;

/**
 * The container that a definition stands in.
 *
 * @param path of the fault tree or component; empty at the top of a file
 * @param secluded whether definitions in it are private unless they say otherwise
 */
public record Scope(String path, boolean secluded) {
  static final Scope TOP = new Scope("", false);

  /** The full path of what is defined here under a name. */
  public String pathOf(String name) {
    return path.isEmpty() ? name : path + "." + name;
  }

  /** The scope inside a fault tree or component that stands in this one. */
  Scope inside(Element container) {
    return new Scope(pathOf(container.require("name")), isPrivate(container));
  }

  /** Whether a definition that stands here is private. */
  public boolean isPrivate(Element definition) {
    String role = definition.attribute("role").orElse(secluded ? "private" : "public");
    if (!role.equals("private") && !role.equals("public")) {
      throw definition.fault("has the role '" + role + "', expected public or private");
    }
    return role.equals("private");
  }
}
