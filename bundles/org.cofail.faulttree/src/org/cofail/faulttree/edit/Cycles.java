package org.cofail.faulttree.edit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.cofail.faulttree.Declaration;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.Formula;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.xml.ModelException;

/** Cycles among gates or among parameters, found without recursion. */
final class Cycles {
  private static final int MOST_SHOWN = 20;

  private Cycles() {}

  /** The events that a gate uses; none for any other id. */
  static List<String> inputs(Model model, String id) {
    return model.events().get(id) instanceof Event.Gate gate
        ? gate.formula().references().stream().map(Formula.Reference::id).toList()
        : List.of();
  }

  /** The parameters that a parameter uses; none for any other id. */
  static List<String> operands(Model model, String id) {
    return model.parameters().containsKey(id)
        ? references(model.parameters().get(id).expression())
        : List.of();
  }

  static List<String> references(Expression expression) {
    return expression
        .tree()
        .filter(Expression.Reference.class::isInstance)
        .map(each -> ((Expression.Reference) each).id())
        .toList();
  }

  /** Refuses to let a definition use others, if one of them leads back to it. */
  static void refuse(Declaration user, List<String> used, Function<String, List<String>> next) {
    Map<String, String> reachedFrom = new HashMap<>();
    used.forEach(id -> reachedFrom.put(id, user.id()));
    Deque<String> pending = new ArrayDeque<>(used);
    while (!pending.isEmpty() && !reachedFrom.containsKey(user.id())) {
      String id = pending.remove();
      for (String further : next.apply(id)) {
        if (!reachedFrom.containsKey(further)) {
          reachedFrom.put(further, id);
          pending.add(further);
        }
      }
    }
    if (reachedFrom.containsKey(user.id())) {
      List<String> cycle = new ArrayList<>();
      for (String id = reachedFrom.get(user.id());
          !id.equals(user.id());
          id = reachedFrom.get(id)) {
        cycle.add(id);
      }
      cycle.add(user.id());
      Collections.reverse(cycle);
      throw new ModelException(user.place(), "this would make a cycle: " + text(cycle));
    }
  }

  /**
   * The ids, each after those that it uses, as far as cycles allow.
   *
   * @param found gets the id that closes a cycle, and the cycle as text
   */
  static List<String> order(
      Collection<String> ids,
      Function<String, List<String>> next,
      BiConsumer<String, String> found) {
    List<String> finished = new ArrayList<>();
    Map<String, Integer> depths = new HashMap<>();
    List<String> path = new ArrayList<>();
    Deque<Iterator<String>> open = new ArrayDeque<>();
    open.push(ids.iterator());
    while (open.element().hasNext() || !path.isEmpty()) {
      if (open.element().hasNext()) {
        String id = open.element().next();
        if (!depths.containsKey(id)) {
          depths.put(id, path.size());
          path.add(id);
          open.push(next.apply(id).iterator());
        } else if (depths.get(id) >= 0) {
          found.accept(path.get(path.size() - 1), text(path.subList(depths.get(id), path.size())));
        }
      } else {
        open.pop();
        String id = path.remove(path.size() - 1);
        depths.put(id, -1);
        finished.add(id);
      }
    }
    return finished;
  }

  private static String text(List<String> cycle) {
    String shown =
        cycle.size() <= MOST_SHOWN
            ? String.join(" -> ", cycle)
            : String.join(" -> ", cycle.subList(0, MOST_SHOWN - 1))
                + " -> ... -> "
                + cycle.get(cycle.size() - 1);
    return shown + " -> " + cycle.get(0);
  }
}
