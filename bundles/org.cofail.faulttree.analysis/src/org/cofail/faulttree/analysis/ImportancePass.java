package org.cofail.faulttree.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cofail.faulttree.PointValues;
import org.cofail.faulttree.analysis.Sensitivity.Outcome;
import org.cofail.faulttree.analysis.diagram.Budget;

/** Works out the importance of basic events in one pass, and of members and groups one by one. */
final class ImportancePass {
  /** A difference that is less than this part of P has lost digits, and is found directly. */
  private static final double CANCELLED = 1e-4;

  private static final Comparator<Importance> MOST_CRITICAL_FIRST =
      Comparator.comparingDouble((Importance each) -> -each.criticality())
          .thenComparing(Importance::id);

  private final Program program;
  private final PointValues numbers;
  private final Sensitivity sensitivity;
  private final double top;

  ImportancePass(Program program, PointValues numbers, Budget budget) {
    this.program = program;
    this.numbers = numbers;
    sensitivity = new Sensitivity(program, numbers, budget);
    top = sensitivity.probability();
  }

  Importances run() {
    List<Importance> events = new ArrayList<>();
    double[] derivatives = sensitivity.derivatives();
    for (int variable = 0; variable < program.logic().basics.size(); variable++) {
      events.add(basic(variable, derivatives[variable]));
    }
    List<GroupImportance> groups = new ArrayList<>();
    for (GroupVariables group : program.logic().groups) {
      if (group.end() > group.first()) {
        double[] basic = numbers.basicProbabilities(group.group());
        events.addAll(group.counted() ? countedMembers(group) : expandedMembers(group, basic));
        groups.add(group(group, basic));
      }
    }
    events.sort(MOST_CRITICAL_FIRST);
    groups.sort(Comparator.comparing(GroupImportance::importance, MOST_CRITICAL_FIRST));
    return new Importances(List.copyOf(events), List.copyOf(groups));
  }

  private Importance basic(int variable, double birnbaum) {
    double chance = sensitivity.base.yes()[variable];
    double failed = top + (1 - chance) * birnbaum;
    double working = top - chance * birnbaum;
    if (failed < CANCELLED * top) {
      failed = sensitivity.after(chances -> chances.fix(variable, true)).probability();
    }
    if (working < CANCELLED * top) {
      working = sensitivity.after(chances -> chances.fix(variable, false)).probability();
    }
    return event(program.logic().basics.get(variable).id(), chance, birnbaum, failed, working);
  }

  private Importance event(
      String id, double chance, double birnbaum, double failed, double working) {
    // Adding 0 turns -0 into 0.
    return new Importance(
        id,
        chance,
        birnbaum + 0.0,
        chance * birnbaum / top + 0.0,
        chance * failed / top,
        failed / top,
        top / working);
  }

  /** A member is failed just when one of its events occurs. */
  private List<Importance> expandedMembers(GroupVariables group, double[] basic) {
    double chance = GroupVariables.anyFailed(basic, 1);
    List<Importance> found = new ArrayList<>();
    for (String id : chance > 0 ? group.inUse() : List.<String>of()) {
      int[] causes = group.causesOf(List.of(id));
      Outcome working = sensitivity.after(chances -> chances.fixAll(causes, false));
      double failed = togetherWithAny(causes, chance, working) / chance;
      found.add(event(id, chance, working.fall() / chance, failed, working.probability()));
    }
    return found;
  }

  /** P(top and any of the causes) = P - (1 - p) P0, or else summed over the first that occurs. */
  private double togetherWithAny(int[] causes, double chance, Outcome none) {
    double together = none.fall() + chance * none.probability();
    if (together >= CANCELLED * chance * none.probability()) {
      return together;
    }
    double sum = 0;
    double noneBefore = 1;
    for (int i = 0; i < causes.length; i++) {
      int first = i;
      Outcome given =
          sensitivity.after(
              chances -> {
                chances.fixAll(Arrays.copyOf(causes, first), false);
                chances.fix(causes[first], true);
              });
      sum += noneBefore * sensitivity.base.yes()[causes[i]] * given.probability();
      noneBefore *= sensitivity.base.no()[causes[i]];
    }
    return sum;
  }

  private static double birnbaum(Outcome failed, Outcome working) {
    return Sensitivity.difference(
        failed.probability(), working.probability(), working.fall() - failed.fall());
  }

  private List<Importance> countedMembers(GroupVariables group) {
    double chance = sensitivity.base.yes()[group.conditional(0, 0)];
    int[] fromTheTop =
        program.ordered().stream()
            .flatMapToInt(diagram -> Arrays.stream(diagram.order()))
            .filter(variable -> variable >= group.first() && variable < group.end())
            .toArray();
    List<Importance> found = new ArrayList<>();
    // Members that the logic turned out not to depend on come last.
    int[] members =
        IntStream.concat(
                Arrays.stream(fromTheTop),
                IntStream.range(group.first(), group.first() + group.members().size()))
            .distinct()
            .toArray();
    for (int i = 0; i < members.length && chance > 0; i++) {
      int position = i;
      Outcome failed = sensitivity.after(chances -> condition(group, position, 1, chances));
      Outcome working = sensitivity.after(chances -> condition(group, position, 0, chances));
      found.add(
          event(
              group.nameOf(members[i]),
              chance,
              birnbaum(failed, working),
              failed.probability(),
              working.probability()));
    }
    return found;
  }

  /** Given one member's state, each member before it has seen one more, by exchangeability. */
  private static void condition(GroupVariables group, int position, int state, Chances chances) {
    for (int seen = 0; seen < position; seen++) {
      for (int failed = 0; failed <= seen; failed++) {
        chances.copy(group.conditional(seen + 1, failed + state), group.conditional(seen, failed));
      }
    }
    for (int failed = 0; failed <= position; failed++) {
      chances.fix(group.conditional(position, failed), state == 1);
    }
  }

  private GroupImportance group(GroupVariables group, double[] basic) {
    int[] all = IntStream.range(group.first(), group.end()).toArray();
    Outcome failed = sensitivity.after(chances -> chances.fixAll(all, true));
    Outcome working = sensitivity.after(chances -> chances.fixAll(all, false));
    double chance = GroupVariables.anyFailed(basic, group.inUse().size());
    Importance importance =
        new Importance(
            group.group().id(),
            chance,
            birnbaum(failed, working) + 0.0,
            working.fall() / top + 0.0,
            togetherWithAny(group.causesOf(group.inUse()), chance, working) / top,
            failed.probability() / top,
            top / working.probability());
    List<Double> shares = new ArrayList<>();
    for (int order = 1; order <= basic.length; order++) {
      shares.add(share(group, basic, order, order));
    }
    return new GroupImportance(
        importance, share(group, basic, 2, basic.length), List.copyOf(shares));
  }

  private double share(GroupVariables group, double[] basic, int lowestOrder, int highestOrder) {
    double[] without = basic.clone();
    Arrays.fill(without, lowestOrder - 1, highestOrder, 0);
    if (Arrays.equals(without, basic)) {
      return 0;
    }
    double share = sensitivity.after(chances -> group.assign(without, chances)).fall() / top;
    return Math.abs(share) < GroupImportance.RESOLUTION ? 0 : share;
  }
}
