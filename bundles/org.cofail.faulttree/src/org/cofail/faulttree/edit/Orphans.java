package org.cofail.faulttree.edit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.cofail.faulttree.Declaration;
import org.cofail.faulttree.mef.Naming.Sort;
import org.cofail.faulttree.mef.Naming.Use;
import org.cofail.faulttree.xml.Element;

/** Removes the definitions that lose their last use, and then those that only they used. */
final class Orphans {
  private final Change change;
  private final Sort sort;
  private final Function<String, Optional<Declaration>> removable;
  private final Map<String, Integer> counts = new HashMap<>();
  private final Set<String> removed = new HashSet<>();

  /** {@code removable} gives an id's definition, unless that is to stay in any case. */
  Orphans(Change change, Sort sort, Function<String, Optional<Declaration>> removable) {
    this.change = change;
    this.sort = sort;
    this.removable = removable;
    change.naming.uses(sort).forEach(use -> counts.merge(use.id(), 1, Integer::sum));
  }

  /** Takes note that an element goes, with the uses in it. */
  void without(Element gone) {
    release(gone).forEach(this::removeIfUnused);
  }

  void removeIfUnused(String first) {
    Deque<String> pending = new ArrayDeque<>(List.of(first));
    while (!pending.isEmpty()) {
      String id = pending.pop();
      Optional<Declaration> definition = removable.apply(id);
      if (counts.getOrDefault(id, 0) == 0 && definition.isPresent() && removed.add(id)) {
        change.removeDefinition(definition.get().element());
        pending.addAll(release(definition.get().element()));
      }
    }
  }

  private List<String> release(Element gone) {
    List<String> ids =
        change.naming.usesIn(gone).stream().filter(use -> use.sort() == sort).map(Use::id).toList();
    ids.forEach(id -> counts.merge(id, -1, Integer::sum));
    return ids;
  }
}
