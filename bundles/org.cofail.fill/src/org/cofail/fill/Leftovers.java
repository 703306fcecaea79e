package org.cofail.fill;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cofail.faulttree.CcfGroup;
import org.cofail.faulttree.Declaration;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.Parameter;
import org.cofail.faulttree.xml.Element;
import org.cofail.faulttree.xml.XmlEdit;
import org.cofail.faulttree.xml.XmlFile;

/**
 * The parameters that an earlier fill defined for a group, and that nothing else has come to use.
 */
final class Leftovers {
  private Leftovers() {}

  /** Those that are unused once the given parts of the group are replaced. */
  static List<Declaration> of(Model model, CcfGroup group, List<Element> replaced) {
    Path file = group.declaration().place().file();
    // By name: a reference can stand anywhere, in an event tree or an unknown element too.
    Map<String, List<Element>> uses =
        model.files().stream()
            .flatMap(each -> each.root().tree())
            .filter(element -> element.name().equals("parameter"))
            .collect(
                Collectors.groupingBy(
                    use -> use.attribute("name").orElse("").replaceFirst(".*\\.", "")));
    List<Declaration> candidates =
        model.parameters().values().stream()
            .map(Parameter::declaration)
            .filter(
                each ->
                    each.attributes().containsKey(Provenance.GENERATED)
                        && each.place().file().equals(file))
            .filter(each -> uses.containsKey(each.name()))
            .collect(Collectors.toCollection(ArrayList::new));
    List<Element> gone = new ArrayList<>(replaced);
    List<Declaration> leftovers = new ArrayList<>();
    List<Declaration> freed;
    do {
      freed =
          candidates.stream()
              .filter(
                  each ->
                      uses.get(each.name()).stream()
                          .allMatch(use -> gone.stream().anyMatch(part -> part.contains(use))))
              .toList();
      Set<String> ids = freed.stream().map(Declaration::id).collect(Collectors.toSet());
      candidates.removeIf(each -> ids.contains(each.id()));
      freed.forEach(each -> gone.add(each.element()));
      leftovers.addAll(freed);
    } while (!freed.isEmpty());
    return leftovers;
  }

  /** Removes them, and any {@code model-data} that held nothing else. */
  static void remove(XmlFile file, List<Declaration> leftovers, XmlEdit edit) {
    Map<Integer, Element> byStart = new HashMap<>();
    leftovers.forEach(each -> byStart.put(each.element().start(), each.element()));
    for (Element data : file.root().children()) {
      if (data.name().equals("model-data")
          && !data.children().isEmpty()
          && data.children().stream().allMatch(child -> byStart.containsKey(child.start()))
          && !file.text().substring(data.start(), data.end()).contains("<!--")) {
        data.children().forEach(child -> byStart.remove(child.start()));
        edit.remove(data);
      }
    }
    byStart.values().forEach(edit::remove);
  }
}
