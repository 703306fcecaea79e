package org.cofail.faulttree.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Formula;
import org.cofail.faulttree.Formula.Connective;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.edit.Twin.Node;
import org.cofail.faulttree.mef.MefReader;
import org.cofail.faulttree.mef.Naming;
import org.cofail.faulttree.xml.ModelException;
import org.cofail.testkit.Checkout;
import org.cofail.testkit.Scram;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded sequences of edits, against {@link Twin} after each and against SCRAM at the end. */
class RandomEditsTest {
  private static final String MAIN =
      """
      <opsa-mef xmlns:xi='http://www.w3.org/2001/XInclude'>
        <!-- first -->
        <define-event-tree name='E'>
          <define-sequence name='S'/>
          <initial-state><collect-formula><gate name='T.shared'/></collect-formula><sequence name='S'/></initial-state>
        </define-event-tree>
        <define-fault-tree name='T'>
          <define-gate name='top'>
            <or>
              <gate name='C.inner'/> <!-- second -->
              <and><event name='a'/><event name='shared' type='gate'/></and>
            </or>
          </define-gate>
          <define-gate name='shared'><label>Both</label><atleast min='2'><basic-event name='a'/><event name='b'/><event name='U.c'/></atleast></define-gate>
          <define-component name='C' role='private'>
            <define-gate name='inner'>
              <and>
                <event name='c'/>
                <not><house-event name='h'/></not>
                <gate name='far'/>
              </and>
            </define-gate>
            <define-basic-event name='c'/>
          </define-component>
        </define-fault-tree>
        <xi:include href='other.xml' xpointer='xpointer(/opsa-mef/*)'/>
        <model-data>
          <define-basic-event name='a'/>
        </model-data>
        <!-- last -->
      </opsa-mef>
      """;
  private static final String OTHER =
      """
      <opsa-mef>
        <define-fault-tree name='U'>
          <define-gate name='far'><or><event name='c'/><event name='b'/></or></define-gate>
          <define-basic-event name='c' role='private'/>
        </define-fault-tree>
        <model-data><define-basic-event name='b'/><define-house-event name='h'><constant value='false'/></define-house-event></model-data>
      </opsa-mef>
      """;
  private static final List<Connective> CONNECTIVES =
      List.of(
          Connective.AND,
          Connective.OR,
          Connective.ATLEAST,
          Connective.NOT,
          Connective.NAND,
          Connective.NOR);

  @TempDir Path folder;
  private Random random;
  private Model model;
  private Twin twin;
  private int names;

  static IntStream seeds() {
    return IntStream.range(0, 60);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theTextFollowsTheTwin(int seed) {
    random = new Random(seed);
    String main =
        seed % 3 == 0
            ? MAIN.replace("\n", "\r\n").replace("  ", "\t")
            : seed % 3 == 1 ? MAIN : MAIN.replaceAll("\n *", "");
    Checkout.write(folder.resolve("other.xml"), OTHER);
    model = MefReader.load(List.of(Checkout.write(folder.resolve("main.xml"), main)));
    twin = new Twin(model, "shared");
    for (int step = 0; step < 40; step++) {
      step();
      assertThat(new Twin(model, "").toString()).as(Texts.text(model)).isEqualTo(twin.toString());
    }
    assertThat(Texts.text(model))
        .startsWith(main.substring(0, main.indexOf("<collect")))
        .endsWith(main.substring(main.indexOf("<!-- last")));
    assertThat(Texts.text(model).replace("\r\n", "").contains("\n")).isEqualTo(seed % 3 == 1);
    assertThat(new Naming(model).uses(Naming.Sort.EVENT).get(0).id()).isEqualTo(twin.pinned);
    closeGaps();
    assertThat(ModelProblems.of(model, 1)).isEmpty();
    assertThat(Scram.probability(Texts.save(model, folder), "probe", 1))
        .as(Texts.text(model))
        .isCloseTo(exact(), within(1e-6));
  }

  private void step() {
    Slot target = pick(twin.slots().stream().filter(slot -> twin.at(slot).id.isEmpty()).toList());
    List<Slot> inputs = twin.slots().stream().filter(slot -> !slot.path().isEmpty()).toList();
    String id = pick(List.copyOf(twin.kinds.keySet()));
    EventKind kind = pick(List.of(EventKind.values()));
    String name = "n" + names++;
    switch (random.nextInt(inputs.isEmpty() ? 8 : 13)) {
      case 0, 1 -> {
        String newId =
            (target.gate().startsWith("T.C.") || isInComponent(target.gate()) ? "T.C." : "") + name;
        boolean taken = twin.add(target, Node.use(newId));
        if (taken) {
          twin.define(newId, kind);
        }
        expect(taken, () -> TreeEdits.addNew(model, target, kind, name));
      }
      case 2, 3 ->
          expect(twin.add(target, Node.use(id)), () -> TreeEdits.addExisting(model, target, id));
      case 4 -> {
        Connective connective = pick(CONNECTIVES);
        int min = 2 + random.nextInt(2);
        expect(
            twin.retype(target, connective, min),
            () -> TreeEdits.retype(model, target, connective, min, 0));
      }
      case 5 ->
          expect(
              twin.rename(id, id.replaceFirst("[^.]*$", name)),
              () -> DefinitionEdits.rename(model, model.event(id).declaration(), name));
      case 6 -> expect(twin.delete(id), () -> TreeEdits.delete(model, id));
      case 7 -> {
        if (twin.kinds.get(id) != kind && !id.equals(twin.pinned)) {
          twin.define(id, kind);
          expect(true, () -> TreeEdits.convert(model, id, kind));
        }
      }
      default -> rearrange(pick(inputs), target);
    }
  }

  private boolean isInComponent(String gate) {
    return new Naming(model).scopeOf(model.gate(gate).declaration().element()).secluded();
  }

  private void rearrange(Slot from, Slot target) {
    switch (random.nextInt(6)) {
      case 0 -> expect(twin.remove(from, true), () -> TreeEdits.remove(model, from));
      case 1 -> expect(twin.remove(from, false), () -> TreeEdits.detach(model, from));
      case 2, 3 -> expect(twin.move(from, target), () -> TreeEdits.move(model, from, target));
      default ->
          expect(twin.add(target, twin.at(from).copy()), () -> TreeEdits.copy(model, from, target));
    }
  }

  private void expect(boolean accepted, Supplier<Model> edit) {
    if (accepted) {
      model = edit.get();
    } else {
      assertThatThrownBy(edit::get).isInstanceOf(ModelException.class);
    }
  }

  /** Gives each formula enough inputs and each basic event 0.25, and adds a top to look at. */
  private void closeGaps() {
    model = TreeEdits.addTop(model, "probe");
    model = TreeEdits.addExisting(model, Slot.of("probe"), pick(List.copyOf(twin.gates.keySet())));
    for (String spare : List.of("x", "y", "z")) {
      model = TreeEdits.addNew(model, Slot.of("probe"), EventKind.BASIC, spare);
      model = TreeEdits.detach(model, Slot.of("probe").child(1));
      for (Slot slot : new Twin(model, "").slots()) {
        if (slot.in(model) instanceof Formula.Compound compound && compound.gap().isPresent()) {
          model = TreeEdits.addExisting(model, slot, spare);
        }
      }
    }
    for (Event event : model.events().values()) {
      if (event instanceof Event.Basic) {
        model = DefinitionEdits.setExpression(model, event.declaration(), "0.25");
      }
    }
    twin = new Twin(model, "");
  }

  /** The sum over all states; house events are off. */
  private double exact() {
    List<String> basics =
        twin.kinds.keySet().stream()
            .filter(
                id -> twin.kinds.get(id) == EventKind.BASIC && twin.reaches(Node.use("probe"), id))
            .toList();
    double sum = 0;
    for (int state = 0; state < 1 << basics.size(); state++) {
      int bits = state;
      if (twin.holds(
          Node.use("probe"), id -> basics.contains(id) && (bits >> basics.indexOf(id) & 1) == 1)) {
        sum +=
            Math.pow(0.25, Integer.bitCount(bits))
                * Math.pow(0.75, basics.size() - Integer.bitCount(bits));
      }
    }
    return sum;
  }

  private <T> T pick(List<T> all) {
    return all.get(random.nextInt(all.size()));
  }
}
