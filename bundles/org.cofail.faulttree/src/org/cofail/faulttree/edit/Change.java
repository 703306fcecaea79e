package org.cofail.faulttree.edit;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cofail.faulttree.Declaration;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.mef.MefReader;
import org.cofail.faulttree.mef.Naming;
import org.cofail.faulttree.mef.Naming.Sort;
import org.cofail.faulttree.mef.Naming.Use;
import org.cofail.faulttree.mef.Scope;
import org.cofail.faulttree.xml.Element;
import org.cofail.faulttree.xml.Markup;
import org.cofail.faulttree.xml.ModelException;
import org.cofail.faulttree.xml.XmlEdit;
import org.cofail.faulttree.xml.XmlFile;

/** Splices in any of a model's files, which are applied together. */
final class Change {
  /** Marks a parameter that a fill defined. */
  static final String GENERATED = "cofail-generated";

  final Model model;
  final Naming naming;
  private final Map<Path, XmlEdit> edits = new LinkedHashMap<>();

  Change(Model model) {
    this.model = model;
    naming = new Naming(model);
  }

  /** The edit of the file that holds an element. */
  XmlEdit xml(Element element) {
    return edits.computeIfAbsent(element.place().file(), unused -> draft(element));
  }

  /** An edit of that file which is not applied, to take an excerpt from. */
  XmlEdit draft(Element element) {
    return fileOf(element).edit().keepingLines();
  }

  XmlFile fileOf(Element element) {
    return model.files().stream()
        .filter(file -> file.path().equals(element.place().file()))
        .findFirst()
        .orElseThrow();
  }

  void removeDefinition(Element definition) {
    naming.containerOf(definition);
    xml(definition).remove(definition);
  }

  /** Adds events or parameters in the scope of a definition, just after it. */
  void defineBeside(Element definition, List<Markup> added) {
    boolean atRoot = naming.containerOf(definition).name().equals("opsa-mef");
    xml(definition)
        .insertAfter(
            definition, atRoot ? List.of(Markup.of("model-data").with(added).onLines()) : added);
  }

  /** The last model data of an element's file, if what is defined there is public. */
  Optional<Element> publicData(Element inFile) {
    return fileOf(inFile).root().children().stream()
        .filter(child -> child.name().equals("model-data") && !naming.scopeOf(child).secluded())
        .reduce((first, second) -> second);
  }

  /** A formula's or an expression's text, with names that mean the same in another scope. */
  Markup copy(Element source, Scope target) {
    XmlEdit draft = draft(source);
    for (Use use : naming.usesIn(source)) {
      String meaning =
          naming
              .resolve(use.sort(), use.element().require("name"), target)
              .map(Declaration::id)
              .orElse("");
      if (!meaning.equals(use.id())) {
        draft.putAttribute(use.element(), "name", naming.spell(use.sort(), use.id(), target));
      }
    }
    return draft.excerpt(source);
  }

  /**
   * Makes the uses of an event follow its definition to another scope, and returns its id there. A
   * public event gets its plain name, since SCRAM finds no member of a group by its path.
   */
  String redirect(Declaration event, Scope target, boolean secluded) {
    String id = secluded ? target.pathOf(event.name()) : event.name();
    for (Use use : naming.usesOf(Sort.EVENT, event.id())) {
      boolean beside = naming.scopeOf(use.owner()).equals(target);
      xml(use.element()).putAttribute(use.element(), "name", beside ? event.name() : id);
    }
    return id;
  }

  /** The changed model. Parameters that a fill made go with their last use. */
  Model apply() {
    if (edits.isEmpty()) {
      return model;
    }
    Model changed = spliced();
    if (changed.parameters().values().stream()
        .noneMatch(each -> each.declaration().attributes().containsKey(GENERATED))) {
      return changed;
    }
    Change cleaning = new Change(changed);
    Orphans orphans =
        new Orphans(
            cleaning,
            Sort.PARAMETER,
            id ->
                Optional.of(id)
                    .filter(changed.parameters()::containsKey)
                    .map(known -> changed.parameters().get(known).declaration())
                    .filter(declaration -> declaration.attributes().containsKey(GENERATED)));
    naming.uses(Sort.PARAMETER).forEach(use -> orphans.removeIfUnused(use.id()));
    return cleaning.edits.isEmpty() ? changed : cleaning.spliced();
  }

  /**
   * The changed model, after a change of names or scopes that leaves the uses in their order.
   *
   * @param newIds of the definitions that get another
   * @throws ModelException if a use would come to mean something else
   */
  Model applyKeeping(Sort sort, Map<String, String> newIds) {
    Model changed = apply();
    List<Use> before = naming.uses(sort);
    List<Use> after = new Naming(changed).uses(sort);
    for (int i = 0; i < before.size(); i++) {
      String id = before.get(i).id();
      boolean captured = !newIds.containsKey(id) && newIds.containsValue(id);
      if (captured || !after.get(i).id().equals(newIds.getOrDefault(id, id))) {
        throw new ModelException(
            before.get(i).element().place(),
            "'"
                + after.get(i).element().require("name")
                + "' would come to mean something else here; choose names that differ");
      }
    }
    return changed;
  }

  private Model spliced() {
    return MefReader.reread(model, edits.values().stream().map(XmlEdit::apply).toList());
  }
}
