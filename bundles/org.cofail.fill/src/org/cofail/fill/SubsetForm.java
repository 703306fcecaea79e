package org.cofail.fill;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.combinatorics.BinomialCoefficientDouble;
import org.cofail.faulttree.CcfGroup;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.Operator;
import org.cofail.faulttree.mef.MefMarkup;
import org.cofail.faulttree.xml.Markup;

/**
 * A group as one basic event for each set of members. The probabilities stay expressions, so the
 * form is exact at every mission time and in every trial.
 */
final class SubsetForm {
  private final GroupEvents events;
  private final CcfGroup group;
  private final List<Markup> data = new ArrayList<>();
  private final Map<Integer, Expression> factors = new TreeMap<>();

  private SubsetForm(GroupEvents events) {
    this.events = events;
    group = events.group();
  }

  static Replacement of(Model model, GroupEvents events, Set<String> used) {
    return new SubsetForm(events).replacement(model, used);
  }

  private Replacement replacement(Model model, Set<String> used) {
    String origins =
        Origin.ofGroup(model, group).stream()
            .map(origin -> "; " + origin.label() + " from " + origin.summary())
            .collect(Collectors.joining());
    // Each is a parameter, so that a deviate in it is drawn once for all the events.
    Expression total =
        define(
            "total",
            "One member's total probability in group " + group.id() + origins,
            group.total().orElseThrow());
    int level = group.model().lowestLevel(group.size());
    for (Expression factor : group.factors()) {
      factors.put(
          level,
          define(
              "factor-" + level,
              "Level " + level + " of the " + group.model().tag() + " model",
              factor));
      level++;
    }
    Map<String, List<Markup>> causes = new LinkedHashMap<>();
    group.members().stream()
        .filter(used::contains)
        .forEach(member -> causes.put(member, new ArrayList<>()));
    for (int order : events.orders()) {
      Expression basic =
          define(
              "q-" + order,
              "Probability of one event of order " + order,
              Deviates.atMostOne(product(List.of(share(order), total))));
      for (GroupEvents.Subset subset : events.subsets(order)) {
        if (!Collections.disjoint(used, subset.members())) {
          String label =
              order == 1
                  ? "Independent failure of " + subset.members().get(0)
                  : "Common-cause failure of "
                      + (order == group.size()
                          ? "all of " + group.id()
                          : String.join(", ", subset.members()));
          data.add(Replacement.event(subset.name(), label, basic));
          subset.members().stream()
              .filter(used::contains)
              .forEach(member -> causes.get(member).add(Replacement.use(subset.name())));
        }
      }
    }
    Map<String, List<Markup>> gates = new LinkedHashMap<>();
    causes.forEach(
        (member, own) -> gates.put(member, List.of(Replacement.member(model, member, own))));
    return new Replacement(data, gates);
  }

  private Expression define(String suffix, String label, Expression value) {
    data.add(
        Markup.of("define-parameter", "name", events.name(suffix))
            .with(Replacement.label(label), MefMarkup.expression(value)));
    return Expression.parameter(events.name(suffix));
  }

  /** Q_k / Q, by the formulas of {@link CcfModel}. */
  private Expression share(int order) {
    double sets = BinomialCoefficientDouble.value(group.size() - 1, order - 1);
    return switch (group.model()) {
      case BETA_FACTOR -> order == 1 ? complement(group.size()) : factor(order);
      case PHI_FACTOR -> factor(order);
      case MGL -> {
        List<Expression> terms =
            new ArrayList<>(List.of(Expression.of(1 / sets), complement(order + 1)));
        IntStream.rangeClosed(2, order).forEach(k -> terms.add(factor(k)));
        yield product(terms);
      }
      case ALPHA_FACTOR -> {
        List<Expression> weighted =
            factors.keySet().stream()
                .map(k -> product(List.of(Expression.of(k), factor(k))))
                .toList();
        yield Deviates.divide(
            product(List.of(Expression.of(order / sets), factor(order))),
            weighted.size() == 1 ? weighted.get(0) : Operator.ADD.of(weighted));
      }
    };
  }

  private Expression factor(int level) {
    return factors.getOrDefault(level, Expression.of(0));
  }

  private Expression complement(int level) {
    return factors.containsKey(level) ? Operator.SUB.of(Deviates.ONE, factor(level)) : Deviates.ONE;
  }

  private static Expression product(List<Expression> terms) {
    List<Expression> kept = terms.stream().filter(term -> !term.equals(Deviates.ONE)).toList();
    return kept.isEmpty() ? Deviates.ONE : kept.size() == 1 ? kept.get(0) : Operator.MUL.of(kept);
  }
}
