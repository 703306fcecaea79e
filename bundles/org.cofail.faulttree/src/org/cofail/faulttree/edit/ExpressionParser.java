package org.cofail.faulttree.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.Operator;
import org.cofail.faulttree.edit.ExpressionText.Infix;
import org.cofail.faulttree.edit.ExpressionText.Level;
import org.cofail.faulttree.xml.ModelException;

/** Reads {@link ExpressionText} by recursive descent. */
final class ExpressionParser {
  /** Well within what a file can nest. */
  private static final int DEEPEST = 80;

  private static final Pattern NUMBER =
      Pattern.compile("(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
  private static final Pattern QUOTED = Pattern.compile("'((?:[^']++|'')++)'");

  private final String text;
  private final Function<String, Optional<String>> ids;
  private int at;
  private int depth;

  /** {@code ids} gives the id of the parameter that a name means, if there is one. */
  ExpressionParser(String text, Function<String, Optional<String>> ids) {
    // Text pasted from a document has typeset minus signs and spaces.
    this.text = text.replace('\u2212', '-').replace('\u00a0', ' ');
    this.ids = ids;
  }

  Expression parse() {
    Expression whole = comparison();
    if (skipSpace() < text.length()) {
      throw expected(text.charAt(at) == ',' ? "a decimal point or an operator" : "an operator");
    }
    return whole;
  }

  private Expression comparison() {
    Expression left = run(Level.SUM);
    Optional<Operator> operator = infix(Level.COMPARISON);
    return operator.isPresent() ? operator.get().of(left, run(Level.SUM)) : left;
  }

  /** A sum or a product, from the left. Operands of one operator in a row are one operation. */
  private Expression run(Level level) {
    int outer = depth;
    Expression left = operand(level);
    Optional<Operator> next = infix(level);
    while (next.isPresent()) {
      deepen();
      Operator operator = next.get();
      List<Expression> operands = new ArrayList<>(List.of(left));
      while (next.equals(Optional.of(operator))) {
        operands.add(operand(level));
        next = infix(level);
      }
      left = operator.of(operands);
    }
    depth = outer;
    return left;
  }

  private Expression operand(Level level) {
    return level == Level.SUM ? run(Level.PRODUCT) : signed();
  }

  private Expression signed() {
    deepen();
    Expression found;
    if (take("-")) {
      boolean literal = match(NUMBER).lookingAt();
      Expression operand = signed();
      found =
          literal && operand instanceof Expression.Constant constant
              ? Expression.of(-constant.value())
              : Operator.NEG.of(operand);
    } else {
      Expression base = atom();
      found = take("^") ? Operator.POW.of(base, signed()) : base;
    }
    depth--;
    return found;
  }

  private Expression atom() {
    int start = skipSpace();
    if (take("(")) {
      Expression inner = comparison();
      require(")", "')'");
      return inner;
    }
    Matcher number = match(NUMBER);
    if (number.lookingAt()) {
      return number(number);
    }
    Matcher quoted = match(QUOTED);
    if (quoted.lookingAt()) {
      at = quoted.end();
      return reference(quoted.group(1).replace("''", "'"), start);
    }
    Matcher name = match(ExpressionText.NAME);
    if (!name.lookingAt()) {
      throw expected("a number, a name or '('");
    }
    at = name.end();
    if (take("(")) {
      return call(name.group(), start);
    }
    return ExpressionText.KEYWORDS.containsKey(name.group())
        ? ExpressionText.KEYWORDS.get(name.group())
        : reference(name.group(), start);
  }

  private Expression number(Matcher number) {
    double value = Double.parseDouble(number.group());
    if (number.group(1).matches("0\\d.*")) {
      throw fault(
          at,
          "'"
              + number.group()
              + "' starts with a needless 0; write decimals with a point, not a comma");
    }
    if (Double.isInfinite(value) || value == 0 && !number.group(1).matches("[0.]*")) {
      throw fault(at, "'" + number.group() + "' is too " + (value == 0 ? "small" : "large"));
    }
    at = number.end();
    return Expression.of(value);
  }

  private Expression reference(String name, int start) {
    String hint = name.contains("-") ? "; to subtract, put spaces around the minus" : "";
    return new Expression.Reference(
        name,
        ids.apply(name)
            .orElseThrow(() -> fault(start, "there is no parameter '" + name + "'" + hint)));
  }

  private Expression call(String name, int start) {
    Operator operator =
        Stream.of(Operator.values())
            .filter(each -> each != Operator.BIN && each.tag().equalsIgnoreCase(name))
            .findFirst()
            .orElseThrow(
                () ->
                    fault(
                        start,
                        "there is no function '"
                            + name
                            + "'; expected one such as exponential, GLM, periodic-test, lognormal-deviate or min"));
    List<Expression> arguments = new ArrayList<>();
    do {
      arguments.add(operator == Operator.HISTOGRAM && !arguments.isEmpty() ? bin() : comparison());
    } while (take(","));
    require(")", "',' or ')'");
    if (operator == Operator.SWITCH && arguments.size() % 2 == 0) {
      throw fault(start, "switch takes pairs of a condition and a value, then a default");
    }
    if (!operator.takes(arguments.size())) {
      String counts =
          operator == Operator.HISTOGRAM
              ? "2 or more"
              : IntStream.rangeClosed(1, 11)
                  .filter(operator::takes)
                  .mapToObj(Integer::toString)
                  .collect(Collectors.joining(" or "));
      throw fault(
          start,
          operator.tag()
              + " takes "
              + counts
              + (counts.equals("1") ? " argument" : " arguments")
              + ", not "
              + arguments.size());
    }
    return operator.of(arguments);
  }

  private Expression bin() {
    String form = "bin(upper end, weight)";
    require("bin", form);
    require("(", form);
    Expression end = comparison();
    require(",", form);
    Expression weight = comparison();
    require(")", form);
    return Operator.BIN.of(end, weight);
  }

  private Optional<Operator> infix(Level level) {
    for (Infix infix : ExpressionText.INFIXES) {
      if (infix.level() == level && take(infix.symbol())) {
        return Optional.of(infix.operator());
      }
    }
    return Optional.empty();
  }

  private void deepen() {
    if (++depth > DEEPEST) {
      throw fault(at, "this is nested too deeply; give inner parts parameters of their own");
    }
  }

  private Matcher match(Pattern pattern) {
    return pattern.matcher(text).region(skipSpace(), text.length());
  }

  private boolean take(String symbol) {
    boolean found = text.startsWith(symbol, skipSpace());
    at += found ? symbol.length() : 0;
    return found;
  }

  private void require(String symbol, String wanted) {
    if (!take(symbol)) {
      throw expected(wanted);
    }
  }

  private int skipSpace() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private ModelException expected(String wanted) {
    String found =
        at < text.length() ? "'" + Character.toString(text.codePointAt(at)) + "'" : "the end";
    return fault(at, "expected " + wanted + ", found " + found);
  }

  private static ModelException fault(int offset, String problem) {
    return new ModelException("column " + (offset + 1) + ": " + problem);
  }
}
