package org.cofail.faulttree.mef;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cofail.faulttree.Declaration;
import org.cofail.faulttree.xml.Element;
import org.cofail.faulttree.xml.ModelException;

/** One name space: of events, of parameters or of groups. */
final class Names {
  private static final Pattern SPACE = Pattern.compile("\\s+");

  private final Map<String, Declaration> byId = new HashMap<>();
  private final Map<String, Declaration> byPath = new HashMap<>();

  /** Declares what an element defines, and refuses a second definition of its name. */
  Declaration declare(Element element, Scope scope, boolean secluded) {
    String name = element.require("name");
    if (name.contains(".")) {
      throw element.fault("has the name '" + name + "'; a name cannot hold a dot");
    }
    String path = scope.pathOf(name);
    Declaration declaration =
        new Declaration(secluded ? path : name, name, label(element), attributes(element), element);
    add(declaration, scope);
    return declaration;
  }

  void add(Declaration declaration, Scope scope) {
    claim(byId, declaration.id(), declaration);
    claim(byPath, scope.pathOf(declaration.name()), declaration);
  }

  private static void claim(Map<String, Declaration> taken, String key, Declaration declaration) {
    if (taken.containsKey(key)) {
      throw new ModelException(
          declaration.place(),
          "'" + key + "' is defined twice; the other is at " + taken.get(key).place());
    }
    taken.put(key, declaration);
  }

  /** What a name means in a scope: a neighbour, else a public name, else a full path. */
  Optional<Declaration> resolve(String name, Scope scope) {
    String path = scope.pathOf(name);
    if (byPath.containsKey(path)) {
      return Optional.of(byPath.get(path));
    }
    Map<String, Declaration> rest = name.contains(".") ? byPath : byId;
    return rest.containsKey(name) ? Optional.of(rest.get(name)) : Optional.empty();
  }

  private static String label(Element element) {
    Optional<Element> label = element.child("label");
    return label.isEmpty() ? "" : SPACE.matcher(label.get().text()).replaceAll(" ");
  }

  private static Map<String, String> attributes(Element element) {
    Optional<Element> list = element.child("attributes");
    if (list.isEmpty()) {
      return Map.of();
    }
    Map<String, String> attributes = new LinkedHashMap<>();
    for (Element attribute : list.get().children()) {
      attributes.put(attribute.require("name"), attribute.attributes().getOrDefault("value", ""));
    }
    return Collections.unmodifiableMap(attributes);
  }
}
