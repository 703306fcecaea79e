package org.cofail.faulttree.ui.edit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.edit.DefinitionEdits;
import org.cofail.faulttree.edit.GroupEdits;
import org.cofail.faulttree.edit.Slot;
import org.cofail.faulttree.edit.TreeEdits;
import org.cofail.faulttree.ui.session.Item;

/** Takes several items out as one edit. */
final class Removals {
  /** Taking out an input moves only those after it, so the last goes first. */
  private static final Comparator<Item> LAST_FIRST =
      (first, second) -> Arrays.compare(path(second), path(first));

  private Removals() {}

  private static int[] path(Item item) {
    return item.use().stream()
        .flatMap(slot -> slot.path().stream())
        .mapToInt(Integer::intValue)
        .toArray();
  }

  static UnaryOperator<Model> detach(List<Item> items) {
    return each(items, (model, item) -> TreeEdits.detach(model, item.use().orElseThrow()));
  }

  static UnaryOperator<Model> delete(List<Item> items) {
    return each(items, Removals::delete);
  }

  private static Model delete(Model model, Item item) {
    // What was picked may have gone already, with a gate above it.
    if (item.use().isPresent()) {
      Slot use = item.use().get();
      return model.events().containsKey(use.gate()) ? TreeEdits.remove(model, use) : model;
    }
    return switch (item.sort()) {
      case PARAMETER ->
          model.parameters().containsKey(item.id())
              ? DefinitionEdits.deleteParameter(model, item.id())
              : model;
      case GROUP -> GroupEdits.dissolve(model, item.id());
      case EVENT, FORMULA ->
          model.events().containsKey(item.id()) ? TreeEdits.delete(model, item.id()) : model;
    };
  }

  private static UnaryOperator<Model> each(List<Item> items, BiFunction<Model, Item, Model> step) {
    return model -> {
      Model changed = model;
      for (Item item : items.stream().sorted(LAST_FIRST).toList()) {
        changed = step.apply(changed, item);
      }
      return changed;
    };
  }
}
