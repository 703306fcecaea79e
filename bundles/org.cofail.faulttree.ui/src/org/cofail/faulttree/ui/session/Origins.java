package org.cofail.faulttree.ui.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofail.faulttree.Model;
import org.cofail.fill.Origin;
import org.cofail.fill.Provenance;

/** The estimates in a model, by what they gave numbers to. */
public final class Origins {
  private final List<Origin> all;
  private final Map<String, List<Origin>> byEvent;

  Origins(Model model) {
    all = Origin.all(model);
    byEvent = Origin.byEvent(all);
  }

  /** For people; empty if no estimate gave the item a number. */
  String of(Item item) {
    Stream<Origin> found;
    if (item.sort() == Item.Sort.PARAMETER) {
      found =
          all.stream()
              .filter(
                  origin ->
                      origin.kind() == Origin.Kind.PARAMETER
                          && origin.declaration().id().equals(item.id()));
      if (item.declaration().filter(Provenance::isPartOfGroup).isPresent()) {
        return "made by a group's estimate";
      }
    } else {
      String event =
          item.group().flatMap(group -> group.members().stream().findFirst()).orElse(item.id());
      found =
          byEvent.getOrDefault(item.sort() == Item.Sort.FORMULA ? "" : event, List.of()).stream();
    }
    return found
        .map(origin -> part(origin, item) + origin.summary())
        .distinct()
        .collect(Collectors.joining("; "));
  }

  private static String part(Origin origin, Item item) {
    return switch (origin.kind()) {
      case GROUP -> "";
      case FACTORS -> "factors: ";
      case TOTAL -> "total: ";
      case PARAMETER -> item.group().isPresent() ? "total: " : "";
      case BOUND -> "bound: ";
    };
  }

  /** The files of records that they were estimated from. */
  public List<Path> dataFiles() {
    return all.stream().flatMap(origin -> origin.dataPath().stream()).distinct().toList();
  }
}
