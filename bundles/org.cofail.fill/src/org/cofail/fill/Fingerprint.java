package org.cofail.fill;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cofail.faulttree.CcfGroup;
import org.cofail.faulttree.CcfModel;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.Model;

/**
 * The hash of what a fill wrote. It is of the values, not of their spelling, so that a hand edit
 * shows and reformatting does not. The text that is hashed is a stored format.
 */
final class Fingerprint {
  private Fingerprint() {}

  static String ofValue(Expression value) {
    return of("parameter", List.of(value), List.of());
  }

  static String ofFactors(CcfModel model, List<Expression> factors, List<Named> generated) {
    return of(model.tag(), factors, generated);
  }

  /** Of a group's factors as they stand. */
  static String ofFactors(Model model, CcfGroup group) {
    return ofFactors(group.model(), group.factors(), generated(model, group.factors()));
  }

  static String ofTotal(List<Expression> total, List<Named> generated) {
    return of("total", total, generated);
  }

  /** Of a group's total as it stands. */
  static String ofTotal(Model model, CcfGroup group) {
    List<Expression> total = group.total().stream().toList();
    return ofTotal(total, generated(model, total));
  }

  private static List<Named> generated(Model model, List<Expression> expressions) {
    return Expressions.reached(model, expressions).stream()
        .filter(each -> Provenance.isPartOfGroup(each.declaration()))
        .map(each -> new Named(each.declaration().name(), "", each.expression()))
        .toList();
  }

  /** Of a heading, some expressions, and those of the generated parameters that they reach. */
  private static String of(String heading, List<Expression> expressions, List<Named> generated) {
    Map<String, Expression> definitions = new HashMap<>();
    generated.forEach(each -> definitions.put(each.name(), each.expression()));
    Map<String, String> reached = new TreeMap<>();
    List<String> lines = new ArrayList<>(List.of(heading));
    expressions.forEach(each -> lines.add(canonical(each, definitions, reached)));
    reached.forEach((name, text) -> lines.add(name + "=" + text));
    return ofLines(lines);
  }

  static String ofLines(List<String> lines) {
    try {
      byte[] text = String.join("\n", lines).getBytes(StandardCharsets.UTF_8);
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every JVM has SHA-256", impossible);
    }
  }

  private static String canonical(
      Expression expression, Map<String, Expression> definitions, Map<String, String> reached) {
    if (expression instanceof Expression.Constant constant) {
      return Double.toHexString(constant.value());
    }
    if (expression instanceof Expression.Operation operation) {
      return operation.arguments().stream()
          .map(argument -> canonical(argument, definitions, reached))
          .collect(Collectors.joining(",", operation.operator().tag() + "(", ")"));
    }
    if (expression instanceof Expression.Reference reference) {
      String name = reference.name();
      if (definitions.containsKey(name) && !reached.containsKey(name)) {
        reached.put(name, ""); // ends a cycle that an edit has made
        reached.put(name, canonical(definitions.get(name), definitions, reached));
      }
      return "$" + name;
    }
    return expression instanceof Expression.MissionTime ? "system-mission-time" : "?";
  }
}
