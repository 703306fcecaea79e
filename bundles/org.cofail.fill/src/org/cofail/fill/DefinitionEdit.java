package org.cofail.fill;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofail.faulttree.Declaration;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.Parameter;
import org.cofail.faulttree.mef.MefMarkup;
import org.cofail.faulttree.mef.MefReader;
import org.cofail.faulttree.xml.Element;
import org.cofail.faulttree.xml.Markup;
import org.cofail.faulttree.xml.XmlEdit;
import org.cofail.faulttree.xml.XmlFile;

/**
 * A change to one definition, together with the parameters that fills generate for it: those that
 * it no longer uses go, unless something else has come to use them, and new ones stand beside it.
 */
final class DefinitionEdit {
  final XmlEdit xml;

  private final Model model;
  private final XmlFile file;
  private final Element element;
  private final List<Declaration> leftovers;

  /** {@code replaced} are the parts of the definition that the caller will write anew. */
  DefinitionEdit(Model model, Declaration definition, List<Element> replaced) {
    Provenance.requireKnownFormat(definition);
    this.model = model;
    file = model.fileOf(definition);
    element = definition.element();
    xml = file.edit();
    leftovers = unusedWithout(replaced);
  }

  private List<Declaration> unusedWithout(List<Element> replaced) {
    // By name: a reference can stand anywhere, in an event tree or an unknown element too.
    Map<String, List<Element>> uses =
        model.files().stream()
            .flatMap(each -> each.root().tree())
            .filter(each -> each.name().equals("parameter"))
            .collect(
                Collectors.groupingBy(
                    use -> use.attribute("name").orElse("").replaceFirst(".*\\.", "")));
    List<Declaration> candidates =
        model.parameters().values().stream()
            .map(Parameter::declaration)
            .filter(each -> each.attributes().containsKey(Provenance.GENERATED))
            .filter(
                each -> each.place().file().equals(file.path()) && uses.containsKey(each.name()))
            .collect(Collectors.toCollection(ArrayList::new));
    List<Element> gone = new ArrayList<>(replaced);
    List<Declaration> unused = new ArrayList<>();
    while (true) {
      List<Declaration> freed =
          candidates.stream()
              .filter(
                  each ->
                      uses.get(each.name()).stream()
                          .allMatch(use -> gone.stream().anyMatch(part -> part.contains(use))))
              .toList();
      if (freed.isEmpty()) {
        return unused;
      }
      Set<String> ids = freed.stream().map(Declaration::id).collect(Collectors.toSet());
      candidates.removeIf(each -> ids.contains(each.id()));
      freed.forEach(each -> gone.add(each.element()));
      unused.addAll(freed);
    }
  }

  Path path() {
    return file.path();
  }

  /** The model's parameters that will still be there. */
  List<Parameter> remainingParameters() {
    Set<String> freed = leftovers.stream().map(Declaration::id).collect(Collectors.toSet());
    return model.parameters().values().stream()
        .filter(each -> !freed.contains(each.declaration().id()))
        .toList();
  }

  /** The stem, with a number if the model uses one of the names that it would give. */
  String freeStem(String stem, Function<String, List<String>> namesFrom) {
    Set<String> taken =
        remainingParameters().stream()
            .map(each -> each.declaration().name())
            .collect(Collectors.toSet());
    String free = stem;
    for (int n = 2; !Collections.disjoint(taken, namesFrom.apply(free)); n++) {
      free = stem + "-" + n;
    }
    return free;
  }

  /** Removes the attributes with the outdated names, and adds some. */
  void replaceAttributes(Predicate<String> outdated, Map<String, String> added) {
    List<Markup> ours = MefMarkup.attributes(added);
    Optional<Element> holder = element.child("attributes");
    if (holder.isPresent()) {
      holder.get().children().stream()
          .filter(old -> outdated.test(old.require("name")))
          .forEach(xml::remove);
      if (!ours.isEmpty()) {
        xml.append(holder.get(), ours);
      }
    } else if (!ours.isEmpty()) {
      List<Markup> attributes = List.of(Markup.of("attributes").with(ours));
      element
          .child("label")
          .ifPresentOrElse(
              label -> xml.insertAfter(label, attributes), () -> xml.prepend(element, attributes));
    }
  }

  /** Defines the new parameters, removes the unused ones, and reads the changed model. */
  ModelEdit finish(List<Named> parameters, List<String> warnings) {
    List<Markup> definitions = parameters.stream().map(DefinitionEdit::markup).toList();
    Optional<Element> predecessor = definitions.isEmpty() ? Optional.empty() : predecessor();
    removeLeftovers(predecessor);
    if (predecessor.isPresent()) {
      xml.insertAfter(predecessor.get(), definitions);
    } else if (!definitions.isEmpty()) {
      define(definitions);
    }
    XmlFile changed = xml.apply();
    return new ModelEdit(changed, MefReader.reread(model, changed), warnings);
  }

  /** New parameters take the place of the old, if that is in reach, so that a diff stays small. */
  private Optional<Element> predecessor() {
    List<Element> homes =
        Stream.concat(
                file.root().children().stream().filter(each -> each.name().equals("model-data")),
                file.root().tree().filter(each -> holds(each, element)))
            .toList();
    return leftovers.stream()
        .map(Declaration::element)
        .filter(old -> homes.stream().anyMatch(home -> holds(home, old)))
        .min(Comparator.comparingInt(Element::start));
  }

  private static boolean holds(Element parent, Element child) {
    return parent.contains(child)
        && parent.children().stream().anyMatch(each -> each.start() == child.start());
  }

  /** A {@code model-data} that held nothing else goes with them, unless it gets new ones. */
  private void removeLeftovers(Optional<Element> succeeded) {
    Map<Integer, Element> byStart = new HashMap<>();
    leftovers.forEach(each -> byStart.put(each.element().start(), each.element()));
    for (Element data : file.root().children()) {
      if (data.name().equals("model-data")
          && !data.children().isEmpty()
          && succeeded.filter(data::contains).isEmpty()
          && data.children().stream().allMatch(child -> byStart.containsKey(child.start()))
          && !file.text().substring(data.start(), data.end()).contains("<!--")) {
        data.children().forEach(child -> byStart.remove(child.start()));
        xml.remove(data);
      }
    }
    byStart.values().forEach(xml::remove);
  }

  private void define(List<Markup> definitions) {
    Element root = file.root();
    if (root.start() == element.start()) {
      throw element.fault(
          "is the whole file, which leaves no room for its parameters; wrap it in <opsa-mef>");
    }
    boolean atTop =
        root.name().equals("opsa-mef")
            && root.children().stream().anyMatch(child -> child.start() == element.start());
    xml.insertAfter(
        element, atTop ? List.of(Markup.of("model-data").with(definitions)) : definitions);
  }

  private static Markup markup(Named parameter) {
    Map<String, String> attributes = new LinkedHashMap<>(Map.of(Provenance.GENERATED, "true"));
    attributes.putAll(parameter.attributes());
    return Markup.of("define-parameter", "name", parameter.name())
        .with(
            Markup.of("label").withText(parameter.label()),
            Markup.of("attributes").with(MefMarkup.attributes(attributes)),
            MefMarkup.expression(parameter.expression()));
  }
}
