package org.cofail.faulttree.edit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.Operator;

/**
 * Expressions as people type them: {@code 2 * q-pump}, {@code exponential(lambda, mission-time)}.
 * Arithmetic and comparisons are infix, and all else is a call by its Open-PSA name. Names hold
 * hyphens, so a minus after a name needs a space. A parameter whose name is a keyword stands in
 * single quotes.
 */
public final class ExpressionText {
  /** How tightly an operator binds, loosest first. */
  enum Level {
    COMPARISON,
    SUM,
    PRODUCT,
    SIGN,
    POWER,
    ATOM
  }

  record Infix(Operator operator, String symbol, Level level) {}

  /** A symbol comes before any that it starts with. */
  static final List<Infix> INFIXES =
      List.of(
          new Infix(Operator.EQ, "==", Level.COMPARISON),
          new Infix(Operator.DF, "!=", Level.COMPARISON),
          new Infix(Operator.LEQ, "<=", Level.COMPARISON),
          new Infix(Operator.GEQ, ">=", Level.COMPARISON),
          new Infix(Operator.LT, "<", Level.COMPARISON),
          new Infix(Operator.GT, ">", Level.COMPARISON),
          new Infix(Operator.ADD, "+", Level.SUM),
          new Infix(Operator.SUB, "-", Level.SUM),
          new Infix(Operator.MUL, "*", Level.PRODUCT),
          new Infix(Operator.DIV, "/", Level.PRODUCT),
          new Infix(Operator.POW, "^", Level.POWER));

  static final Pattern NAME =
      Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*+(?:[-.][\\p{L}\\p{N}_]++)*+");
  static final String MISSION_TIME = "mission-time";
  static final Map<String, Expression> KEYWORDS =
      Map.of(
          MISSION_TIME,
          Expression.MISSION_TIME,
          "system-mission-time",
          Expression.MISSION_TIME,
          "pi",
          Expression.of(Math.PI));

  private ExpressionText() {}

  /**
   * Reads an expression. A parameter's id is its name as written.
   *
   * @throws ModelException with a message that starts with the column
   */
  public static Expression parse(String text) {
    return new ExpressionParser(text, Optional::of).parse();
  }

  /** Text that reads back to the same expression, unless a part is one that we cannot evaluate. */
  public static String format(Expression expression) {
    if (expression instanceof Expression.Constant constant) {
      return number(constant.value());
    }
    if (expression instanceof Expression.Reference reference) {
      String name = reference.name();
      return NAME.matcher(name).matches() && !KEYWORDS.containsKey(name)
          ? name
          : "'" + name.replace("'", "''") + "'";
    }
    if (expression instanceof Expression.Operation operation) {
      return infixOf(operation)
          .map(infix -> infix(operation, infix))
          .orElseGet(() -> prefix(operation));
    }
    return expression instanceof Expression.Unsupported unsupported
        ? unsupported.what()
        : MISSION_TIME;
  }

  private static String prefix(Expression.Operation operation) {
    if (operation.operator() == Operator.NEG) {
      Expression argument = operation.arguments().get(0);
      return "-"
          + bracketed(
              argument, argument instanceof Expression.Constant || levelOf(argument) != Level.ATOM);
    }
    return operation.arguments().stream()
        .map(ExpressionText::format)
        .collect(Collectors.joining(", ", operation.operator().tag() + "(", ")"));
  }

  /**
   * A run of one operator is one operation, so a first argument of that operator needs brackets.
   */
  private static String infix(Expression.Operation operation, Infix infix) {
    List<String> parts = new ArrayList<>();
    for (Expression argument : operation.arguments()) {
      boolean leads =
          parts.isEmpty()
              && infix.level() != Level.COMPARISON
              && argument instanceof Expression.Operation inner
              && inner.operator() != operation.operator();
      int order = levelOf(argument).compareTo(infix.level());
      parts.add(bracketed(argument, order < 0 || order == 0 && !leads));
    }
    return String.join(" " + infix.symbol() + " ", parts);
  }

  private static String bracketed(Expression expression, boolean needed) {
    return needed ? "(" + format(expression) + ")" : format(expression);
  }

  private static Optional<Infix> infixOf(Expression.Operation operation) {
    return INFIXES.stream()
        .filter(
            infix -> infix.operator() == operation.operator() && operation.arguments().size() > 1)
        .findFirst();
  }

  private static Level levelOf(Expression expression) {
    if (expression instanceof Expression.Operation operation) {
      return infixOf(operation)
          .map(Infix::level)
          .orElse(operation.operator() == Operator.NEG ? Level.SIGN : Level.ATOM);
    }
    return expression instanceof Expression.Constant constant
            && Double.compare(constant.value(), 0) < 0
        ? Level.SIGN
        : Level.ATOM;
  }

  private static String number(double value) {
    if (Double.compare(value, 0) < 0) {
      return "-" + (value == -Math.PI ? Double.toString(Math.PI) : number(-value));
    }
    if (value == Math.PI) {
      return "pi";
    }
    BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
    if (value == 0 || value >= 0.01 && value < 1e7) {
      return decimal.toPlainString();
    }
    int exponent = decimal.precision() - decimal.scale() - 1;
    return decimal.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
