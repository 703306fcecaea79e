package org.cofail.estimators.bounds;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Messages;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.option.ValueType;

/**
 * Reads a gate's expression.
 *
 * <pre>
 * input = "and(" inputs ")" | "or(" inputs ")" | "atleast(" m "," inputs ")" | name ["#" name]
 * name  = a word without space or any of ( ) , # "   |   any text in double quotes, "" for a quote
 * </pre>
 */
final class GateSyntax {
  /** A gate or a component. */
  sealed interface Input permits Vote, Leaf {}

  /** Fails when at least {@code needed} of its inputs do. */
  record Vote(int needed, List<Input> inputs) implements Input {}

  /**
   * A component of the type tested in a row.
   *
   * @param component its number, which occurrences with the same name and tag share
   */
  record Leaf(int row, int component) implements Input {}

  private static final int DEEPEST = 200;

  private final String text;
  private final Map<String, Integer> rows = new LinkedHashMap<>();
  private final Map<List<String>, Leaf> tagged = new HashMap<>();
  private final Set<String> unused;
  private int components;
  private int position;

  private GateSyntax(String text, List<String> units) {
    this.text = text;
    units.forEach(unit -> rows.put(unit, rows.size()));
    unused = new LinkedHashSet<>(units);
  }

  /** An expression over all these units, or the bare word {@code and} or {@code or}. */
  static Input parse(String text, List<String> units) {
    if (text.equalsIgnoreCase("and") || text.equalsIgnoreCase("or")) {
      List<Input> all =
          IntStream.range(0, units.size()).<Input>mapToObj(i -> new Leaf(i, i)).toList();
      return new Vote(text.equalsIgnoreCase("or") ? 1 : all.size(), all);
    }
    GateSyntax syntax = new GateSyntax(text, units);
    Input top = syntax.input(0);
    syntax.skipSpace();
    if (syntax.position < text.length()) {
      throw syntax.expected("the end");
    }
    if (!syntax.unused.isEmpty()) {
      throw new InvalidInputException(
          "option gate: the unit "
              + Messages.quote(syntax.unused.iterator().next())
              + " is in the table but not in the gate; use it or remove its row");
    }
    return top;
  }

  private Input input(int depth) {
    if (depth > DEEPEST) {
      throw new NoEstimateException(
          "the gate is nested more than "
              + DEEPEST
              + " deep, which is the limit; merge gates of one type");
    }
    String name = name();
    if (take('(')) {
      return vote(name, depth);
    }
    if (!rows.containsKey(name)) {
      throw new InvalidInputException(
          "option gate: " + Messages.unknown("unit", name, rows.keySet()));
    }
    unused.remove(name);
    Leaf fresh = new Leaf(rows.get(name), components++);
    return take('#') ? tagged.computeIfAbsent(List.of(name, name()), key -> fresh) : fresh;
  }

  private Vote vote(String word, int depth) {
    String operator = word.toLowerCase(Locale.ROOT);
    List<String> operators = List.of("and", "or", "atleast");
    if (!operators.contains(operator)) {
      throw new InvalidInputException(
          "option gate: " + Messages.unknown("operator", word, operators));
    }
    String count = "1";
    if (operator.equals("atleast")) {
      count = name();
      if (!take(',')) {
        throw expected("',' and the inputs of atleast");
      }
    }
    List<Input> inputs = new ArrayList<>();
    do {
      inputs.add(input(depth + 1));
    } while (take(','));
    if (!take(')')) {
      throw expected("',' or ')'; a name with a space goes in double quotes");
    }
    ValueType<Integer> range = ValueType.whole(1, inputs.size());
    Optional<Integer> needed = range.parse(count);
    if (needed.isEmpty()) {
      throw new InvalidInputException(
          "option gate: atleast starts with "
              + Messages.quote(count)
              + ", expected "
              + range.expected());
    }
    return new Vote(operator.equals("and") ? inputs.size() : needed.get(), List.copyOf(inputs));
  }

  private String name() {
    if (take('"')) {
      return quoted();
    }
    int start = position;
    while (position < text.length()
        && "(),#\"".indexOf(text.charAt(position)) < 0
        && !Character.isWhitespace(text.charAt(position))) {
      position++;
    }
    if (position == start) {
      throw expected("a name");
    }
    return text.substring(start, position);
  }

  private String quoted() {
    StringBuilder name = new StringBuilder();
    while (position < text.length()) {
      char next = text.charAt(position++);
      if (next == '"') {
        if (!text.startsWith("\"", position)) {
          return name.toString();
        }
        position++;
      }
      name.append(next);
    }
    throw expected("a closing double quote");
  }

  private boolean take(char wanted) {
    skipSpace();
    boolean found = position < text.length() && text.charAt(position) == wanted;
    position += found ? 1 : 0;
    return found;
  }

  private void skipSpace() {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
  }

  private InvalidInputException expected(String what) {
    String found = position < text.length() ? Messages.quote(text.substring(position)) : "the end";
    return new InvalidInputException(
        "option gate: at character " + (position + 1) + ": found " + found + ", expected " + what);
  }
}
