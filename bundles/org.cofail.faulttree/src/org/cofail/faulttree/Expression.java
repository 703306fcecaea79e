package org.cofail.faulttree;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cofail.faulttree.xml.Place;

/** A number, perhaps uncertain, that may depend on parameters and the mission time. */
public sealed interface Expression {
  /** The mission time, in hours. */
  Expression MISSION_TIME = new MissionTime();

  /** A fixed number. */
  record Constant(double value) implements Expression {}

  /** See {@link #MISSION_TIME}. */
  record MissionTime() implements Expression {}

  /**
   * The use of a parameter.
   *
   * @param name as written
   * @param id the parameter's; or the name, which then is no parameter's id
   */
  record Reference(String name, String id) implements Expression {}

  /** An operator, a built-in law or a deviate, with its arguments by position. */
  record Operation(Operator operator, List<Expression> arguments) implements Expression {
    /**
     * What {@link Operator#apply} takes: the arguments, with each bin of a histogram as its two.
     */
    public List<Expression> operands() {
      if (operator != Operator.HISTOGRAM) {
        return arguments;
      }
      List<Expression> flat = new ArrayList<>(arguments.subList(0, 1));
      arguments
          .subList(1, arguments.size())
          .forEach(bin -> flat.addAll(((Operation) bin).arguments));
      return flat;
    }
  }

  /** Valid in Open-PSA perhaps, but not something that we can evaluate. It is kept in the file. */
  record Unsupported(String what, Place place) implements Expression {}

  /** A fixed number. */
  static Expression of(double value) {
    return new Constant(value);
  }

  /** The use of a parameter by its plain name. */
  static Expression parameter(String name) {
    return new Reference(name, name);
  }

  /** This expression and all inside it, without following parameters. */
  default Stream<Expression> tree() {
    Stream<Expression> self = Stream.of(this);
    return this instanceof Operation operation
        ? Stream.concat(self, operation.arguments().stream().flatMap(Expression::tree))
        : self;
  }
}
