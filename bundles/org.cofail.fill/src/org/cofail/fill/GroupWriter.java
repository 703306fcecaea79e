package org.cofail.fill;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.fill.Fill;
import org.cofail.estimation.handover.GroupFactors;
import org.cofail.estimation.handover.GroupRates;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.estimation.option.ValueType;
import org.cofail.faulttree.CcfGroup;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.Parameter;
import org.cofail.faulttree.mef.MefMarkup;
import org.cofail.faulttree.xml.Element;
import org.cofail.faulttree.xml.Markup;
import org.cofail.faulttree.xml.ModelException;

/** Writes rates or factors into a group. Its label, members and own attributes stay. */
final class GroupWriter {
  private final Model model;
  private final CcfGroup group;
  private final Fill fill;
  private final boolean newFactors;
  private final boolean newTotal;

  /** {@code part} says what to write: all that the estimate gives, the factors, or the total. */
  GroupWriter(Model model, CcfGroup group, Fill fill, Origin.Kind part) {
    this.model = model;
    this.group = group;
    this.fill = fill;
    newFactors = part != Origin.Kind.TOTAL;
    newTotal = part != Origin.Kind.FACTORS && GroupExpressions.of(fill, "").total().isPresent();
    if (!newTotal && !newFactors) {
      throw new NoEstimateException(fill.request().estimator().id() + " no longer gives a total");
    }
    if (!newTotal && group.total().isEmpty()) {
      throw new ModelException(
          group.declaration().place(),
          "CCF group '"
              + group.id()
              + "' has no total probability for the factors to share out; set the option total_probability");
    }
  }

  ModelEdit write() {
    Element element = group.declaration().element();
    List<Element> replaced =
        element.children().stream()
            .filter(
                part ->
                    newFactors && part.name().startsWith("factor")
                        || newTotal && part.name().equals("distribution"))
            .toList();
    DefinitionEdit edit = new DefinitionEdit(model, group.declaration(), replaced);
    List<Named> unnamed = used(GroupExpressions.of(fill, ""));
    String prefix =
        edit.freeStem(
            group.declaration().name(),
            stem -> unnamed.stream().map(each -> stem + each.name()).toList());
    GroupExpressions written = GroupExpressions.of(fill, prefix);
    edit.replaceAttributes(
        newFactors ? Provenance::isOurs : Provenance::isOfTotal, attributes(written, edit.path()));

    // In the order that the format asks for: members, distribution, factors.
    replaced.forEach(edit.xml::remove);
    List<Markup> numbers = new ArrayList<>();
    if (newTotal) {
      numbers.add(MefMarkup.distribution(written.total().orElseThrow()));
    }
    if (newFactors) {
      edit.xml.setAttribute(element, "model", written.model().tag());
      numbers.add(MefMarkup.factors(written.model().lowestLevel(group.size()), written.factors()));
    }
    edit.xml.insertAfter(
        element.child(newTotal ? "members" : "distribution").orElseThrow(), numbers);
    List<String> warnings = new ArrayList<>(written.warnings());
    strandedWarning(edit).ifPresent(warnings::add);
    windowWarning().ifPresent(warnings::add);
    return edit.finish(used(written), warnings);
  }

  /** A total alone does not need the sum that the factors are divided by. */
  private List<Named> used(GroupExpressions written) {
    if (newFactors) {
      return written.parameters();
    }
    Set<String> names = new HashSet<>(Expressions.references(written.total().orElseThrow()));
    written.parameters().stream()
        .filter(each -> names.contains(each.name()))
        .toList()
        .forEach(each -> names.addAll(Expressions.references(each.expression())));
    return written.parameters().stream().filter(each -> names.contains(each.name())).toList();
  }

  private Map<String, String> attributes(GroupExpressions written, Path file) {
    Map<String, String> attributes = Provenance.of(fill, file, List.of());
    attributes.put(Provenance.GROUP_SIZE, Integer.toString(group.size()));
    if (fill.handOver() instanceof GroupFactors factors) {
      attributes.put(Provenance.TESTING, ValueType.spelling(factors.testing().orElseThrow()));
    }
    Optional<String> total =
        written.total().map(each -> Fingerprint.ofTotal(List.of(each), written.parameters()));
    if (!newFactors) {
      attributes.put(Provenance.WRITTEN, total.orElseThrow());
      return Provenance.asOfTotal(attributes);
    }
    attributes.put(
        Provenance.WRITTEN,
        Fingerprint.ofFactors(written.model(), written.factors(), written.parameters()));
    attributes.putAll(
        newTotal ? Map.of(Provenance.TOTAL_WRITTEN, total.orElseThrow()) : ofKeptTotal());
    return attributes;
  }

  /**
   * A total that stays keeps the provenance that it has, or that it shared with the old factors.
   */
  private Map<String, String> ofKeptTotal() {
    for (Origin origin : Origin.ofGroup(model, group)) {
      if (origin.kind() == Origin.Kind.TOTAL) {
        return Provenance.asOfTotal(origin.attributes());
      }
      // A bare number was typed as an option, and one that was edited is the analyst's own.
      String hash = Fingerprint.ofTotal(model, group);
      if (origin.kind() == Origin.Kind.GROUP
          && !(group.total().orElseThrow() instanceof Expression.Constant)
          && hash.equals(origin.attribute(Provenance.TOTAL_WRITTEN))) {
        Map<String, String> old = new LinkedHashMap<>(origin.attributes());
        old.keySet().removeIf(key -> !Provenance.isOurs(key) || Provenance.isOfTotal(key));
        old.put(Provenance.WRITTEN, hash);
        return Provenance.asOfTotal(old);
      }
    }
    return Map.of();
  }

  /** Leaving out the window of an earlier fill changes what the probabilities mean. */
  private Optional<String> windowWarning() {
    if (!newTotal || !(fill.handOver() instanceof GroupRates) || fill.window().isPresent()) {
      return Optional.empty();
    }
    Set<String> windows =
        Set.of(CommonOptions.MISSION_TIME.key(), CommonOptions.TEST_INTERVAL.key());
    return Origin.ofGroup(model, group).stream()
        .flatMap(origin -> origin.options().entrySet().stream())
        .filter(option -> windows.contains(option.getKey()))
        .findFirst()
        .map(
            option ->
                "The earlier fill had "
                    + option
                    + ". This one follows the model's mission time; set the option again to keep it.");
  }

  /** The old estimate's parameters that something else has come to use have no provenance left. */
  private Optional<String> strandedWarning(DefinitionEdit edit) {
    List<Expression> kept =
        !newFactors ? group.factors() : newTotal ? List.of() : group.total().stream().toList();
    Set<String> stranded =
        ids(
            Expressions.reached(model, Expressions.of(group)).stream()
                .filter(each -> Provenance.isPartOfGroup(each.declaration()))
                .toList());
    stranded.removeAll(ids(Expressions.reached(model, kept)));
    stranded.retainAll(ids(edit.remainingParameters()));
    return stranded.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Parameters of the earlier estimate are used outside the group, so they stay with their old numbers, which are no longer traced: "
                + String.join(", ", stranded)
                + ".");
  }

  private static Set<String> ids(List<Parameter> parameters) {
    return parameters.stream()
        .map(each -> each.declaration().id())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
