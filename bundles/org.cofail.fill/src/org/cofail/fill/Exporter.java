package org.cofail.fill;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cofail.estimation.Messages;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Progress;
import org.cofail.estimation.fill.Preview;
import org.cofail.faulttree.CcfGroup;
import org.cofail.faulttree.Declaration;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.Parameter;
import org.cofail.faulttree.PointValues;
import org.cofail.faulttree.analysis.Quantification;
import org.cofail.faulttree.mef.MefReader;
import org.cofail.faulttree.mef.Naming;
import org.cofail.faulttree.mef.Naming.Use;
import org.cofail.faulttree.xml.Element;
import org.cofail.faulttree.xml.Markup;
import org.cofail.faulttree.xml.Place;
import org.cofail.faulttree.xml.XmlEdit;
import org.cofail.faulttree.xml.XmlFile;

/** Makes an {@link Export}, by changing the text of the model's files. Used once. */
final class Exporter {
  private final Model model;
  private final PointValues points;
  private final Progress progress;
  private final Naming naming;
  private final Map<Path, XmlEdit> edits = new LinkedHashMap<>();
  private final Map<String, Export.Form> forms = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<String> shocked = new ArrayList<>();

  Exporter(Model model, double missionTime, Progress progress) {
    this.model = model;
    this.progress = progress;
    points = new PointValues(model, missionTime);
    naming = new Naming(model);
  }

  Export run() {
    Map<String, List<Use>> uses = new HashMap<>();
    for (Use use : naming.uses(Naming.Sort.EVENT)) {
      if (model.events().get(use.id()) instanceof Event.Member member) {
        uses.computeIfAbsent(member.group(), unused -> new ArrayList<>()).add(use);
      }
    }
    for (GroupEvents events : GroupEvents.of(model)) {
      progress.report((double) forms.size() / model.groups().size());
      CcfGroup group = events.group();
      naming.containerOf(group.declaration().element());
      forms.put(
          group.id(),
          uses.containsKey(group.id())
              ? replace(events, uses.get(group.id()))
              : Export.Form.UNUSED);
      xml(model, group.declaration().element()).remove(group.declaration().element());
    }
    Model exported = withoutLeftovers(applied(model));
    Effect.between(model, exported, shocked, points.missionTime(), progress)
        .tops()
        .forEach(this::warnOfShortfall);
    warnings.addAll(points.warnings());
    return new Export(exported, Collections.unmodifiableMap(forms), List.copyOf(warnings));
  }

  private Export.Form replace(GroupEvents events, List<Use> uses) {
    CcfGroup group = events.group();
    double[] basic = points.basicProbabilities(group);
    Set<String> used = uses.stream().map(Use::id).collect(Collectors.toSet());
    if (!events.areTooMany()) {
      if (Origin.ofGroup(model, group).stream().anyMatch(Origin::holdsOnlyMarginals)) {
        warnings.add(
            "For CCF group '"
                + group.id()
                + "' the export holds only the marginals of the posterior, so an uncertainty analysis of it is approximate.");
      }
      install(group, SubsetForm.of(model, events, used), uses);
      return Export.Form.SUBSETS;
    }
    String start = "CCF group '" + group.id() + "' has more than " + GroupEvents.MOST + " events";
    String limit =
        " It holds for a mission time of "
            + Messages.number(points.missionTime())
            + " hours only, and has no uncertainty.";
    Optional<Event.Gate> vote = onlyGate(group, uses);
    if (vote.isPresent()) {
      replaceByEvent(vote.get(), events);
      warnings.add(
          start
              + ", so the gate '"
              + vote.get().id()
              + "' became one event with its exact probability."
              + limit
              + " The members are in no cut set.");
      return Export.Form.ONE_EVENT;
    }
    ShockForm form =
        ShockForm.of(basic)
            .orElseThrow(
                () ->
                    new NoEstimateException(
                        group.declaration().place()
                            + ": "
                            + start
                            + ", and neither short form suits it: its members are not used by one gate of their own, and its"
                            + " numbers are not those of one binomial failure rate model. Fill it with a point estimate of that model, or list its events by order as CSV"));
    install(group, form.replacement(model, events, used), uses);
    shocked.addAll(group.members());
    warnings.add(
        start
            + ", so it is written as shocks. That allows one shock in a mission, where "
            + Messages.number(form.shocks())
            + " are expected, so results are too low."
            + limit);
    return Export.Form.SHOCKS;
  }

  private void warnOfShortfall(Preview.Change top) {
    if (top.before().isPresent() && top.after().isPresent()) {
      warnings.add(
          "'"
              + top.label()
              + "' is "
              + Messages.number(top.before().getAsDouble())
              + " in the model, and "
              + Messages.number(top.after().getAsDouble())
              + " in the export.");
    }
  }

  /** The gate that has all the uses of the members, and no other input. */
  private Optional<Event.Gate> onlyGate(CcfGroup group, List<Use> uses) {
    return model.gates().stream()
        .filter(
            gate ->
                uses.stream().allMatch(use -> gate.declaration().element().contains(use.element())))
        .filter(
            gate ->
                gate.formula().references().stream()
                    .allMatch(input -> group.members().contains(input.id())))
        .findFirst();
  }

  private void replaceByEvent(Event.Gate gate, GroupEvents events) {
    double probability =
        Quantification.of(model, gate, points.missionTime(), () -> progress.report(0))
            .probability();
    Element definition = gate.declaration().element();
    naming.containerOf(definition);
    Element formula =
        definition.children().stream()
            .filter(part -> !Set.of("label", "attributes").contains(part.name()))
            .findFirst()
            .orElseThrow();
    String name = events.name("lost");
    String label =
        "Loss of group "
            + events.group().id()
            + " within "
            + Messages.number(points.missionTime())
            + " hours";
    xml(model, definition)
        .replace(formula, Replacement.use(name))
        .insertAfter(
            definition, List.of(Replacement.event(name, label, Expression.of(probability))));
  }

  private void install(CcfGroup group, Replacement replacement, List<Use> uses) {
    Element element = group.declaration().element();
    for (Use use : uses) {
      if (use.owner().name().equals("define-substitution")) {
        throw use.owner()
            .fault(
                "needs '"
                    + use.id()
                    + "' as a basic event, which it would no longer be; remove the substitution to export");
      }
      if (use.element().name().equals("basic-event")) {
        xml(model, use.element()).retag(use.element(), "gate");
      } else if (use.element().attribute("type").isPresent()) {
        xml(model, use.element()).setAttribute(use.element(), "type", "gate");
      }
    }
    boolean atRoot = naming.containerOf(element).name().equals("opsa-mef");
    xml(model, element)
        .insertAfter(
            element,
            atRoot
                ? List.of(Markup.of("model-data").with(replacement.data()).onLines())
                : replacement.data());
    // Other tools take a gate for a top unless a gate of its own fault tree uses it.
    boolean inTree = !naming.scopeOf(element).path().isEmpty();
    boolean secluded = naming.scopeOf(element).isPrivate(element);
    replacement
        .gates()
        .forEach(
            (member, gates) -> {
              Optional<Element> beside =
                  inTree
                      ? Optional.of(element)
                      : uses.stream()
                          .filter(use -> use.inGate() && use.id().equals(member))
                          .map(Use::owner)
                          .findFirst();
              if (beside.isEmpty()) {
                xml(model, element)
                    .insertAfter(
                        element,
                        List.of(
                            Markup.of("define-fault-tree", "name", member + "-causes")
                                .with(gates)));
                return;
              }
              naming.containerOf(beside.get());
              boolean inherited = naming.scopeOf(beside.get()).secluded() == secluded;
              xml(model, beside.get())
                  .insertAfter(
                      beside.get(),
                      inherited
                          ? gates
                          : gates.stream().map(gate -> withRole(gate, secluded)).toList());
            });
  }

  private static Markup withRole(Markup gate, boolean secluded) {
    return Markup.of(
            gate.name(), "name", gate.attributes().get(1), "role", secluded ? "private" : "public")
        .with(gate.children());
  }

  /** The parameters that were made for the groups that no longer use them. */
  private Model withoutLeftovers(Model exported) {
    List<Declaration> made =
        exported.parameters().values().stream()
            .map(Parameter::declaration)
            .filter(Provenance::isPartOfGroup)
            .toList();
    Set<Place> places = made.stream().map(Declaration::place).collect(Collectors.toSet());
    List<Expression> roots =
        new Naming(exported)
            .uses(Naming.Sort.PARAMETER).stream()
                .filter(
                    use ->
                        !places.contains(use.owner().place())
                            || made.stream()
                                .noneMatch(each -> each.element().contains(use.element())))
                .map(use -> Expression.parameter(use.id()))
                .toList();
    Set<String> needed =
        Expressions.reached(exported, roots).stream()
            .map(each -> each.declaration().id())
            .collect(Collectors.toSet());
    made.stream()
        .filter(each -> !needed.contains(each.id()))
        .forEach(each -> xml(exported, each.element()).remove(each.element()));
    return applied(exported);
  }

  private XmlEdit xml(Model state, Element element) {
    return edits.computeIfAbsent(
        element.place().file(),
        path ->
            state.files().stream()
                .filter(file -> file.path().equals(path))
                .findFirst()
                .orElseThrow()
                .edit());
  }

  private Model applied(Model state) {
    List<XmlFile> changed = edits.values().stream().map(XmlEdit::apply).toList();
    edits.clear();
    return changed.isEmpty() ? state : MefReader.reread(state, changed);
  }
}
