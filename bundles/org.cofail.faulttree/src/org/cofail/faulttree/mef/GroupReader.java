package org.cofail.faulttree.mef;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cofail.faulttree.CcfGroup;
import org.cofail.faulttree.CcfModel;
import org.cofail.faulttree.Declaration;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.xml.Element;

/** Reads common-cause groups. Their parts may come in any order. */
final class GroupReader {

  private final ExpressionReader expressions;

  GroupReader(ExpressionReader expressions) {
    this.expressions = expressions;
  }

  /** The references that define a group's members. */
  static List<Element> members(Element group) {
    List<Element> members = group.child("members").map(Element::children).orElse(List.of());
    if (members.size() < 2 || members.size() > CcfGroup.LARGEST) {
      throw group.fault("has " + members.size() + " members, expected 2 to " + CcfGroup.LARGEST);
    }
    for (Element member : members) {
      if (!member.name().equals("basic-event")) {
        throw member.fault("cannot be a member of a CCF group, expected <basic-event>");
      }
    }
    return members;
  }

  CcfGroup read(Declaration declaration, List<String> members, Scope scope) {
    Element group = declaration.element();
    CcfModel model = model(group);
    List<Element> factors = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Element part : Syntax.body(group)) {
      if (!Set.of("members", "distribution", "factors", "factor").contains(part.name())
          || !seen.add(part.name().replace("factors", "factor"))) {
        throw part.fault(
            "is out of place; a CCF group has members, a distribution and factors, once each");
      }
      if (part.name().startsWith("factor")) {
        factors.addAll(part.name().equals("factor") ? List.of(part) : part.children());
      }
    }
    Optional<Expression> total =
        group
            .child("distribution")
            .flatMap(part -> Syntax.optionalBody(part, "expression"))
            .map(body -> expressions.read(body, scope));
    return new CcfGroup(
        declaration,
        model,
        members,
        total,
        factors(factors, model.lowestLevel(members.size()), scope));
  }

  private static CcfModel model(Element group) {
    String tag = group.require("model");
    return Stream.of(CcfModel.values())
        .filter(model -> model.tag().equals(tag))
        .findFirst()
        .orElseThrow(
            () ->
                group.fault(
                    "has model='"
                        + tag
                        + "', expected beta-factor, MGL, alpha-factor or phi-factor"));
  }

  private List<Expression> factors(List<Element> factors, int lowest, Scope scope) {
    Map<Integer, Expression> byLevel = new TreeMap<>();
    int level = lowest - 1;
    for (Element factor : factors) {
      level = factor.attribute("level").isPresent() ? Syntax.count(factor, "level") : level + 1;
      // Factors beyond the size, as after a member was taken out, are a gap that a fill can close.
      int highest = lowest + factors.size() - 1;
      if (level < lowest || level > highest || byLevel.containsKey(level)) {
        throw factor.fault(
            "has level "
                + level
                + ", expected each level from "
                + lowest
                + " to "
                + highest
                + " once");
      }
      byLevel.put(level, expressions.read(Syntax.onlyBody(factor, "expression"), scope));
    }
    return List.copyOf(byLevel.values());
  }
}
