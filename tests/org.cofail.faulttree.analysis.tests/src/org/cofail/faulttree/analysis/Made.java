package org.cofail.faulttree.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.analysis.diagram.Budget;
import org.cofail.faulttree.mef.MefReader;
import org.cofail.faulttree.xml.XmlFile;

/** Made-up models, and the pieces to write them with. */
final class Made {
  static final Budget AMPLE = Budget.standard(() -> {});

  private Made() {}

  static Model model(String... definitions) {
    return parse("<opsa-mef>" + String.join("", definitions) + "</opsa-mef>");
  }

  static Model parse(String xml) {
    return MefReader.read(List.of(XmlFile.of(Path.of("m.xml"), xml)));
  }

  static String each(int count, IntFunction<String> piece) {
    return IntStream.range(0, count).mapToObj(piece).collect(Collectors.joining());
  }

  static String number(double value) {
    return "<float value='" + value + "'/>";
  }

  /** An element, whose tag may carry attributes. */
  static String tag(String start, String... content) {
    return "<" + start + ">" + String.join("", content) + "</" + start.split(" ")[0] + ">";
  }

  static String of(String operator, double... arguments) {
    return tag(operator, each(arguments.length, i -> number(arguments[i])));
  }

  static String use(String... events) {
    return each(events.length, i -> "<event name='" + events[i] + "'/>");
  }

  static String gate(String name, String connective, String... arguments) {
    return tag("define-gate name='" + name + "'", tag(connective, arguments));
  }

  static String basic(String name, String expression) {
    return tag("define-basic-event name='" + name + "'", expression);
  }

  /** Its members are the name and a number from 0. */
  static String group(String name, String model, int size, String total, List<String> factors) {
    return tag(
        "define-CCF-group name='" + name + "' model='" + model + "'",
        tag("members", each(size, i -> "<basic-event name='" + name + i + "'/>")),
        tag("distribution", total),
        tag("factors", each(factors.size(), i -> tag("factor", factors.get(i)))));
  }

  /** An MGL group in which every order can happen. */
  static String group(String name, int size, double total) {
    return group(name, "MGL", size, number(total), Collections.nCopies(size - 1, number(0.4)));
  }

  /** At least so many trains, each lost with its member of any group. */
  static String vote(int needed, int trains, String... groups) {
    return gate(
        "top",
        "atleast min='" + needed + "'",
        each(trains, i -> tag("or", each(groups.length, g -> use(groups[g] + i)))));
  }

  /** Seed by seed: with groups, with many modules, and now and then with one event alone. */
  static Model random(int seed) {
    if (seed % 2 == 0) {
      return parse(RandomTree.xml(seed / 2, seed % 6 == 0).replace("'g5'", "'top'"));
    }
    return plain(seed, seed % 25 == 0 ? 1 : 10, 3 + seed % 13);
  }

  /** Basic events only, some of them constants. Each argument is a leaf or an earlier gate. */
  static Model plain(int seed, int events, int gates) {
    RandomGenerator random = new SplittableRandom(seed);
    List<String> names = new ArrayList<>();
    StringBuilder xml = new StringBuilder();
    double scale = random.nextInt(3) == 0 ? 1e-6 : 1;
    for (int i = 0; i < events; i++) {
      names.add("e" + i);
      xml.append(
          basic(
              "e" + i,
              number(random.nextInt(15) == 0 ? random.nextInt(2) : scale * random.nextDouble())));
    }
    List<String> unused = new ArrayList<>(names);
    boolean negations = random.nextBoolean();
    for (int i = 0; i < gates; i++) {
      String arguments =
          each(
              2 + random.nextInt(2),
              unusedIndex -> {
                boolean fresh = !unused.isEmpty() && random.nextInt(4) > 0;
                String name =
                    fresh
                        ? unused.remove(random.nextInt(unused.size()))
                        : names.get(random.nextInt(names.size()));
                return negations && random.nextInt(5) == 0 ? tag("not", use(name)) : use(name);
              });
      String name = i == gates - 1 ? "top" : "g" + i;
      xml.append(
          gate(
              name,
              List.of("and", "or", "or", "and", "atleast min='2'").get(random.nextInt(5)),
              arguments));
      names.add(name);
      unused.add(name);
    }
    return model(xml.toString());
  }

  /** Any of some random triples of events, of which one in four is negated if asked for. */
  static Model tangle(int seed, int events, int triples, boolean negations) {
    RandomGenerator random = new SplittableRandom(seed);
    IntFunction<String> literal =
        unused -> {
          String event = use("e" + random.nextInt(events));
          return negations && random.nextInt(4) == 0 ? tag("not", event) : event;
        };
    return model(
        each(events, i -> basic("e" + i, number(0.05 * random.nextDouble()))),
        basic("x", number(0.3)),
        basic("y", number(0.001)),
        gate("tangle", "or", each(triples, i -> tag("and", each(3, literal)))),
        gate("top", "or", tag(negations ? "xor" : "and", use("x", "tangle")), use("y")));
  }

  /** Random pairs of events and of members of two groups, with negations for an odd seed. */
  static Model tangleWithGroups(int seed) {
    RandomGenerator random = new SplittableRandom(seed);
    IntFunction<String> event =
        unused -> use("ABe".charAt(random.nextInt(3)) + "" + random.nextInt(10));
    IntFunction<String> product =
        unused -> tag("and", each(2, event), tag(seed % 2 == 1 ? "not" : "or", event.apply(0)));
    return model(
        each(10, i -> basic("e" + i, number(0.1 * random.nextDouble()))),
        group("A", 12, 0.02),
        group("B", 10, 0.1),
        basic("x", number(0.3)),
        gate("top", seed % 4 == 1 ? "xor" : "and", use("x"), tag("or", each(20 + seed, product))));
  }

  static CompiledGate compile(Model model, Expansion expansion) {
    return CompiledGate.of(model, model.gate("top"), expansion, AMPLE);
  }

  static Analysis analyse(Model model, Request request) {
    return new Analyser().analyse(model, model.gate("top"), request, fraction -> {});
  }
}
