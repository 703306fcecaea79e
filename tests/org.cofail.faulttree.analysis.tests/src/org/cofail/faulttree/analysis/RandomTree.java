package org.cofail.faulttree.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.cofail.faulttree.CcfModel;

/** A small random model: shared gates, a house event, and two groups with interleaved members. */
final class RandomTree {
  private static final List<String> CONNECTIVES =
      List.of("and", "or", "atleast", "not", "nand", "nor", "xor", "iff", "imply", "cardinality");

  private final RandomGenerator random;
  private final double scale;
  private final List<String> names = new ArrayList<>();
  private final StringBuilder xml = new StringBuilder();

  private RandomTree(long seed) {
    random = new SplittableRandom(seed);
    scale = random.nextBoolean() ? 1 : 1e-7;
  }

  /** Its top is "g5". A coherent one has only what SCRAM reads too. */
  static String xml(long seed, boolean coherent) {
    RandomTree tree = new RandomTree(seed);
    tree.xml.append("<opsa-mef><define-fault-tree name='T'>");
    tree.leaves();
    tree.group("A", 2 + tree.random.nextInt(4), (int) (seed % 4));
    tree.group("B", 2 + tree.random.nextInt(2), tree.random.nextInt(4));
    for (int i = 0; i <= 5; i++) {
      tree.gate(i, CONNECTIVES.get(tree.random.nextInt(coherent ? 3 : CONNECTIVES.size())));
    }
    return tree.xml.append("</define-fault-tree></opsa-mef>").toString();
  }

  private static String number(double value) {
    return "<float value='" + value + "'/>";
  }

  private void leaves() {
    xml.append(
        "<define-house-event name='h'><constant value='"
            + random.nextBoolean()
            + "'/></define-house-event>");
    names.add("h");
    for (String name : List.of("a", "b", "c")) {
      xml.append(
          "<define-basic-event name='"
              + name
              + "'>"
              + number(scale * random.nextDouble())
              + "</define-basic-event>");
      names.add(name);
    }
  }

  private void group(String name, int size, int kind) {
    CcfModel model = CcfModel.values()[kind];
    xml.append("<define-CCF-group name='" + name + "' model='" + model.tag() + "'><members>");
    for (int i = 0; i < size; i++) {
      names.add(name + i);
      xml.append("<basic-event name='" + name + i + "'/>");
    }
    xml.append(
        "</members><distribution>"
            + number(scale * random.nextDouble())
            + "</distribution><factors>");
    double[] factors = random.doubles(size - model.lowestLevel(size) + 1).toArray();
    double divisor = model.lowestLevel(size) == 1 ? Arrays.stream(factors).sum() : 1;
    for (int i = 0; i < factors.length; i++) {
      xml.append(
          "<factor level='"
              + (model.lowestLevel(size) + i)
              + "'>"
              + number(factors[i] / divisor)
              + "</factor>");
    }
    xml.append("</factors></define-CCF-group>");
  }

  private void gate(int index, String connective) {
    int count =
        connective.equals("not") ? 1 : connective.equals("imply") ? 2 : 3 + random.nextInt(2);
    Set<String> arguments =
        new LinkedHashSet<>(index == 0 ? List.of() : List.of("g" + (index - 1)));
    while (arguments.size() < count) {
      arguments.add(names.get(random.nextInt(names.size())));
    }
    String bounds =
        connective.equals("atleast")
            ? " min='2'"
            : connective.equals("cardinality") ? " min='1' max='2'" : "";
    xml.append("<define-gate name='g" + index + "'><" + connective + bounds + ">");
    arguments.forEach(argument -> xml.append("<event name='" + argument + "'/>"));
    xml.append("</" + connective + "></define-gate>");
    names.add("g" + index);
  }
}
