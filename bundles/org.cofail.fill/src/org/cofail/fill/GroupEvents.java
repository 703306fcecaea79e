package org.cofail.fill;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.combinatorics.BinomialCoefficientDouble;
import org.apache.commons.numbers.combinatorics.Combinations;
import org.cofail.faulttree.CcfGroup;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.Model;

/** A group's common-cause events, under the names that an export gives them. */
public final class GroupEvents {
  /** A group with more events, which means more than 12 members, is too large to write out. */
  public static final int MOST = 4095;

  /**
   * The event that fails exactly some members.
   *
   * @param members their ids
   */
  public record Subset(String name, List<String> members) {}

  private final CcfGroup group;
  private final String stem;
  private final List<Integer> orders;

  private GroupEvents(Model model, CcfGroup group, String stem) {
    this.group = group;
    this.stem = stem;
    // Stand-ins that make Q_k zero just where it is at every time and in every trial.
    double[] factors =
        group.factors().stream()
            .limit(group.size() + 1L - group.model().lowestLevel(group.size()))
            .mapToDouble(factor -> standIn(model, factor))
            .toArray();
    double[] basic = group.model().basicProbabilities(group.size(), 1, factors);
    orders =
        IntStream.rangeClosed(1, group.size())
            .filter(k -> k == 1 || basic[k - 1] > 0)
            .boxed()
            .toList();
  }

  /** Of each group, with names that the model does not use. */
  public static List<GroupEvents> of(Model model) {
    NavigableSet<String> taken = new TreeSet<>();
    model.events().values().forEach(event -> taken.add(event.declaration().name()));
    model.parameters().values().forEach(parameter -> taken.add(parameter.declaration().name()));
    List<GroupEvents> all = new ArrayList<>();
    for (CcfGroup group : model.groups().values()) {
      String stem = group.declaration().name() + "-ccf-";
      for (int n = 2; !taken.subSet(stem, stem + Character.MAX_VALUE).isEmpty(); n++) {
        stem = group.declaration().name() + "-ccf" + n + "-";
      }
      taken.add(stem);
      all.add(new GroupEvents(model, group, stem));
    }
    return List.copyOf(all);
  }

  private static double standIn(Model model, Expression factor) {
    Expression value =
        factor instanceof Expression.Reference alias && model.parameters().containsKey(alias.id())
            ? model.parameters().get(alias.id()).expression()
            : factor;
    return value instanceof Expression.Constant constant
            && (constant.value() == 0 || constant.value() == 1)
        ? constant.value()
        : 0.5;
  }

  /** Whose they are. */
  public CcfGroup group() {
    return group;
  }

  /** The orders whose events can happen. */
  public List<Integer> orders() {
    return orders;
  }

  /** How many events an order has. */
  public double count(int order) {
    return BinomialCoefficientDouble.value(group.size(), order);
  }

  /** Whether there are more than {@link #MOST}. */
  public boolean areTooMany() {
    return orders.stream().mapToDouble(this::count).sum() > MOST;
  }

  /** The events of one order, named after their members' places in the group. */
  public List<Subset> subsets(int order) {
    List<Subset> subsets = new ArrayList<>();
    for (int[] chosen : Combinations.of(group.size(), order)) {
      String places =
          order == group.size()
              ? "all"
              : IntStream.of(chosen)
                  .mapToObj(i -> Integer.toString(i + 1))
                  .collect(Collectors.joining("-"));
      subsets.add(
          new Subset(name(places), IntStream.of(chosen).mapToObj(group.members()::get).toList()));
    }
    return subsets;
  }

  /** A free name for something that stands in for the group. */
  String name(String suffix) {
    return stem + suffix;
  }
}
