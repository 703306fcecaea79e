package org.cofail.faulttree.mef;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cofail.faulttree.Declaration;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.Parameter;
import org.cofail.faulttree.xml.Element;
import org.cofail.faulttree.xml.ModelException;
import org.cofail.faulttree.xml.XmlFile;

/**
 * Where a model's definitions stand, and every use of their names, in event trees and the like too.
 */
public final class Naming {
  /** A name space. */
  public enum Sort {
    EVENT,
    PARAMETER
  }

  /**
   * An element that names an event or a parameter.
   *
   * @param owner the definition that it stands in, such as a gate or an event tree
   * @param id of what it names; or the name as written, if that is not defined
   */
  public record Use(Element element, Element parent, Element owner, Sort sort, String id) {
    /** Whether it is an input of a gate. */
    public boolean inGate() {
      return owner.name().equals("define-gate");
    }
  }

  private static final Set<String> EVENT_USES =
      Set.of("event", "gate", "basic-event", "house-event", "set-house-event");

  private final Model model;
  private final FileSet files;
  private final Names events = new Names();
  private final Names parameters = new Names();
  private final Map<Element, Scope> scopes = new IdentityHashMap<>();
  private final Map<Element, Element> containers = new IdentityHashMap<>();
  private final List<Element> definitions = new ArrayList<>();
  private final List<Element> faultTrees = new ArrayList<>();
  private final List<Use> uses = new ArrayList<>();
  private final Map<Element, Use> byElement = new IdentityHashMap<>();

  /** Takes time in proportion to the model's size. */
  public Naming(Model model) {
    this.model = model;
    files = new FileSet(model.files());
    for (XmlFile file : model.files()) {
      file.root().children().forEach(child -> containers.put(child, file.root()));
      if (file.root().name().equals("opsa-mef")) {
        files.enter(file, element -> visit(element, Scope.TOP));
      }
    }
    for (Event event : model.events().values()) {
      events.add(event.declaration(), scopeOf(event.declaration().element()));
    }
    for (Parameter parameter : model.parameters().values()) {
      parameters.add(parameter.declaration(), scopeOf(parameter.declaration().element()));
    }
    definitions.forEach(definition -> findUses(definition, definition));
  }

  private void visit(Element element, Scope scope) {
    scopes.put(element, scope);
    if (Set.of("model-data", "define-fault-tree", "define-component").contains(element.name())) {
      if (element.name().equals("define-fault-tree")) {
        faultTrees.add(element);
      }
      Scope inner = element.name().equals("model-data") ? scope : scope.inside(element);
      for (Element child : element.children()) {
        containers.put(child, element);
        visit(child, inner);
      }
    } else if (FileSet.isInclude(element)) {
      files.follow(element, included -> visit(included, scope));
    } else {
      definitions.add(element);
      element
          .child("members")
          .ifPresent(list -> list.children().forEach(each -> scopes.put(each, scope)));
    }
  }

  private void findUses(Element parent, Element owner) {
    for (Element child : parent.children()) {
      boolean parameter = child.name().equals("parameter");
      if ((parameter || EVENT_USES.contains(child.name())) && child.attribute("name").isPresent()) {
        Sort sort = parameter ? Sort.PARAMETER : Sort.EVENT;
        String name = child.attribute("name").get();
        Use use =
            new Use(
                child,
                parent,
                owner,
                sort,
                resolve(sort, name, scopeOf(owner)).map(Declaration::id).orElse(name));
        uses.add(use);
        byElement.put(child, use);
      } else if (!child.name().equals("members")) {
        findUses(child, owner);
      }
    }
  }

  /** The scope that a definition, a member or a container stands in. */
  public Scope scopeOf(Element definition) {
    return scopes.getOrDefault(definition, Scope.TOP);
  }

  /** The scope of what is added to a file's root, a fault tree, a component or model data. */
  public Scope scopeInside(Element container) {
    if (!container.children().isEmpty()) {
      return scopeOf(container.children().get(0));
    }
    return container.name().startsWith("define-")
        ? scopeOf(container).inside(container)
        : scopeOf(container);
  }

  /**
   * The element that holds a definition.
   *
   * @throws ModelException if the definition is a whole file
   */
  public Element containerOf(Element definition) {
    if (!containers.containsKey(definition)) {
      throw definition.fault(
          "is the whole of its file, which leaves no room for this change; wrap it in <opsa-mef>");
    }
    return containers.get(definition);
  }

  /** In the order of the files. */
  public List<Element> faultTrees() {
    return faultTrees;
  }

  /** All uses in one name space, in the order of the files. */
  public List<Use> uses(Sort sort) {
    return uses.stream().filter(use -> use.sort() == sort).toList();
  }

  /** The uses of one event or parameter. */
  public List<Use> usesOf(Sort sort, String id) {
    return uses.stream().filter(use -> use.sort() == sort && use.id().equals(id)).toList();
  }

  /** The uses in an element, which may be one itself. */
  public List<Use> usesIn(Element element) {
    return element.tree().filter(byElement::containsKey).map(byElement::get).toList();
  }

  /** What a name means in a scope. */
  public Optional<Declaration> resolve(Sort sort, String name, Scope scope) {
    return (sort == Sort.EVENT ? events : parameters).resolve(name, scope);
  }

  /**
   * The shortest name that means this event or parameter in a scope; the id, if it is not defined.
   *
   * @throws ModelException if a definition in that scope hides it
   */
  public String spell(Sort sort, String id, Scope scope) {
    if (!(sort == Sort.EVENT ? model.events() : model.parameters()).containsKey(id)) {
      return id;
    }
    Declaration meant =
        sort == Sort.EVENT
            ? model.events().get(id).declaration()
            : model.parameters().get(id).declaration();
    return Stream.of(meant.name(), scopeOf(meant.element()).pathOf(meant.name()))
        .filter(name -> resolve(sort, name, scope).map(Declaration::id).equals(Optional.of(id)))
        .findFirst()
        .orElseThrow(
            () ->
                new ModelException(
                    meant.place(),
                    "'"
                        + id
                        + "' cannot be used in '"
                        + scope.path()
                        + "', which has its own '"
                        + meant.name()
                        + "'; rename one of them"));
  }
}
