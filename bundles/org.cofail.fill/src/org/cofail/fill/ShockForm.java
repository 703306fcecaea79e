package org.cofail.fill;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.xml.Markup;

/**
 * A binomial-failure-rate group as gates: member i is OR(own_i, lethal, AND(shock, hit_i)). That
 * allows one shock in a mission. All but {@code p} are expected numbers of events in the mission.
 */
record ShockForm(double own, double shocks, double p, double lethal) {
  /** Lets a mean over a test interval pass, whose orders are not quite in proportion. */
  private static final double AGREEMENT = 1e-3;

  private static final double NEGLIGIBLE = 1e-280;

  /**
   * Solves L_k = shocks p^k (1 - p)^(m - k), plus own for k = 1 and lethal for k = m, where L_k =
   * -ln(1 - Q_k). Nothing if the Q_k do not have that form, as the means of a posterior do not.
   */
  static Optional<ShockForm> of(double[] basic) {
    int size = basic.length;
    double[] expected = Arrays.stream(basic).map(q -> -Math.log1p(-q)).toArray();
    double odds = expected[2] / expected[1];
    double p = odds / (1 + odds);
    double shocks = Math.exp(Math.log(expected[1]) - 2 * Math.log(p) - (size - 2) * Math.log1p(-p));
    double[] rest = new double[size];
    for (int k = 1; k <= size; k++) {
      rest[k - 1] = expected[k - 1] - Math.exp(Math.log(expected[1]) + (k - 2) * Math.log(odds));
      double allowed = AGREEMENT * expected[k - 1] + NEGLIGIBLE;
      if (!(rest[k - 1] >= -allowed && (k == 1 || k == size || rest[k - 1] <= allowed))) {
        return Optional.empty();
      }
    }
    return Double.isFinite(shocks)
        ? Optional.of(new ShockForm(Math.max(0, rest[0]), shocks, p, Math.max(0, rest[size - 1])))
        : Optional.empty();
  }

  Replacement replacement(Model model, GroupEvents events, Set<String> used) {
    String group = events.group().id();
    List<Markup> data = new ArrayList<>();
    data.add(Replacement.event(events.name("shock"), "A shock reaches " + group, chance(shocks)));
    data.add(
        Replacement.event(
            events.name("lethal"), "A lethal shock fails all of " + group, chance(lethal)));
    Map<String, List<Markup>> gates = new LinkedHashMap<>();
    for (int place = 1; place <= events.group().size(); place++) {
      String member = events.group().members().get(place - 1);
      if (used.contains(member)) {
        String alone = events.name("own-" + place);
        String hit = events.name("hit-" + place);
        String shocked = events.name("shocked-" + place);
        data.add(Replacement.event(alone, "Independent failure of " + member, chance(own)));
        data.add(Replacement.event(hit, "A shock would fail " + member, Expression.of(p)));
        gates.put(
            member,
            List.of(
                Replacement.member(
                    model,
                    member,
                    List.of(
                        Replacement.use(alone),
                        Replacement.use(events.name("lethal")),
                        Markup.of("gate", "name", shocked))),
                Markup.of("define-gate", "name", shocked)
                    .with(
                        Markup.of("and")
                            .with(Replacement.use(events.name("shock")), Replacement.use(hit)))));
      }
    }
    return new Replacement(data, gates);
  }

  private static Expression chance(double expected) {
    return Expression.of(-Math.expm1(-expected));
  }
}
