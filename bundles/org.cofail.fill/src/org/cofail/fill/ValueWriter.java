package org.cofail.fill;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cofail.estimation.Messages;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.fill.Fill;
import org.cofail.estimation.handover.Basis;
import org.cofail.estimation.handover.EventValue;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.faulttree.CcfGroup;
import org.cofail.faulttree.Declaration;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.Parameter;
import org.cofail.faulttree.mef.MefMarkup;
import org.cofail.faulttree.xml.Element;
import org.cofail.faulttree.xml.Markup;
import org.cofail.faulttree.xml.ModelException;

/**
 * Writes one probability or rate into a basic event or a group's total. The estimate is a parameter
 * that carries the provenance. All that are filled from one estimate share it, so that an
 * uncertainty analysis draws them together.
 */
final class ValueWriter {
  private final Model model;
  private final Fill fill;
  private final EventValue value;
  private final List<Named> defined = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  ValueWriter(Model model, Fill fill, EventValue value) {
    this.model = model;
    this.fill = fill;
    this.value = value;
    if (value.rateBasis().isEmpty() && value.law().mean() > 1) {
      throw new NoEstimateException(
          "the estimated probability is "
              + Messages.number(value.law().mean())
              + "; use an estimator with a beta law");
    }
    if (value.sampler().isPresent()) {
      warnings.add(
          "The model holds a distribution with the posterior's mean and sd, which only approximates its shape.");
    }
  }

  ModelEdit into(Event.Basic event) {
    Element element = event.declaration().element();
    List<Element> old = body(element);
    DefinitionEdit edit = new DefinitionEdit(model, event.declaration(), old);
    Expression meant = probability(edit, event.probability(), event.declaration());
    if (old.isEmpty()) {
      edit.xml.append(element, List.of(MefMarkup.expression(meant)));
    } else {
      edit.xml.replace(old.get(0), MefMarkup.expression(meant));
    }
    ModelEdit done = edit.finish(defined, warnings);
    requireSameMeaning(
        meant,
        ((Event.Basic) done.model().events().get(event.id())).probability().orElseThrow(),
        event.declaration());
    return done;
  }

  /** The factors stay as they are. */
  ModelEdit into(CcfGroup group) {
    Element element = group.declaration().element();
    Optional<Element> old = element.child("distribution");
    DefinitionEdit edit = new DefinitionEdit(model, group.declaration(), old.stream().toList());
    Expression meant = probability(edit, group.total(), group.declaration());
    Markup markup = MefMarkup.distribution(meant);
    edit.replaceAttributes(Provenance::isOfTotal, Map.of());
    old.ifPresentOrElse(
        distribution -> edit.xml.replace(distribution, markup),
        () -> edit.xml.insertAfter(element.child("members").orElseThrow(), List.of(markup)));
    ModelEdit done = edit.finish(defined, warnings);
    requireSameMeaning(
        meant, done.model().groups().get(group.id()).total().orElseThrow(), group.declaration());
    return done;
  }

  /**
   * A new estimate for all that use an earlier one. If the model has the new one already, the
   * parameter becomes another name for it, so that the two are drawn together.
   */
  ModelEdit into(Parameter parameter) {
    Declaration declaration = parameter.declaration();
    String earlier = declaration.attributes().getOrDefault(Provenance.QUANTITY, "");
    if (!earlier.equals(quantity())) {
      throw new NoEstimateException(
          "the parameter is a "
              + earlier.replace('-', ' ')
              + ", but the records now give a "
              + quantity().replace('-', ' ')
              + "; fill what uses it again");
    }
    List<Element> old = body(declaration.element());
    DefinitionEdit edit = new DefinitionEdit(model, declaration, old);
    Map<String, String> attributes = attributes(edit);
    Optional<Expression> twin = twin(edit, attributes, declaration.id());
    Expression meant = twin.orElseGet(() -> Deviates.of(value));
    edit.replaceAttributes(
        key -> Provenance.isOurs(key) && !key.equals(Provenance.GENERATED),
        twin.isPresent() ? Map.of(Provenance.QUANTITY, quantity()) : attributes);
    edit.xml.replace(old.get(0), MefMarkup.expression(meant));
    ModelEdit done = edit.finish(List.of(), warnings);
    requireSameMeaning(
        meant, done.model().parameters().get(declaration.id()).expression(), declaration);
    return done;
  }

  private static List<Element> body(Element definition) {
    return definition.children().stream()
        .filter(part -> !Set.of("label", "attributes").contains(part.name()))
        .toList();
  }

  /** A private parameter beside the owner hides a public one of its name. */
  private void requireSameMeaning(Expression meant, Expression read, Declaration owner) {
    List<String> wanted = Expressions.references(meant);
    List<String> found = Expressions.references(read);
    for (int i = 0; i < wanted.size(); i++) {
      String id = wanted.get(i);
      if (!id.equals(found.get(i)) && defined.stream().noneMatch(each -> each.name().equals(id))) {
        throw new ModelException(
            owner.place(),
            "'"
                + owner.id()
                + "' needs the parameter '"
                + id
                + "', but there that name means '"
                + found.get(i)
                + "'; rename one of them");
      }
    }
  }

  private Expression probability(
      DefinitionEdit edit, Optional<Expression> present, Declaration owner) {
    Expression estimate = parameter(edit);

    RateSlot slot = new RateSlot(model);
    if (value.rateBasis().isPresent() && fill.window().isEmpty() && present.isPresent()) {
      Optional<Expression> kept = slot.fill(present.get(), estimate);
      if (kept.isPresent()) {
        if (RateSlot.hasOwnTimes(kept.get())) {
          warnings.add(
              "'"
                  + owner.id()
                  + "' keeps its own expression, with the new rate per hour in it. Its times must be in hours.");
        }
        return kept.get();
      }
    }
    if (present.filter(slot::dependsOnTime).isPresent() && fill.window().isEmpty()) {
      String now =
          value.rateBasis().isPresent()
              ? "an exponential law over the mission time"
              : "a probability that does not depend on time";
      warnings.add(
          "The time-dependent expression of '" + owner.id() + "' is replaced by " + now + ".");
    }
    return value.rateBasis().isPresent()
        ? RateExpressions.probability(estimate, fill.window())
        : estimate;
  }

  /** The parameter that the model has for this estimate already, or else a new one. */
  private Expression parameter(DefinitionEdit edit) {
    Map<String, String> attributes = attributes(edit);
    Optional<Expression> twin = twin(edit, attributes, "");
    if (twin.isPresent()) {
      return twin.get();
    }
    boolean rate = value.rateBasis().isPresent();
    String file = String.valueOf(fill.request().data().path().getFileName());
    String subject = fill.request().subject().orElse("");
    String name =
        edit.freeStem(
            name(
                file.replaceFirst("\\.\\w+$", "")
                    + " "
                    + subject
                    + (rate ? " rate" : " probability")),
            List::of);
    String label =
        "Failure "
            + quantity().replace('-', ' ')
            + (subject.isEmpty() ? "" : " of " + subject)
            + ", from "
            + file;
    defined.add(new Named(name, label, Deviates.of(value), attributes));
    return Expression.parameter(name);
  }

  private Optional<Expression> twin(
      DefinitionEdit edit, Map<String, String> attributes, String except) {
    return edit.remainingParameters().stream()
        .filter(
            other ->
                other.expression().equals(Deviates.of(value))
                    && !other.declaration().id().equals(except)
                    && Provenance.sameEstimate(other.declaration(), attributes, edit.path()))
        .findFirst()
        .map(other -> Expression.parameter(other.declaration().id()));
  }

  private Map<String, String> attributes(DefinitionEdit edit) {
    // The window belongs to the event that uses the parameter, and its expression shows it.
    List<String> windows =
        Stream.of(CommonOptions.MISSION_TIME.key(), CommonOptions.TEST_INTERVAL.key())
            .filter(key -> !fill.request().estimator().takes(key))
            .toList();
    Map<String, String> attributes = Provenance.of(fill, edit.path(), windows);
    attributes.put(Provenance.QUANTITY, quantity());
    attributes.put(Provenance.WRITTEN, Fingerprint.ofValue(Deviates.of(value)));
    return attributes;
  }

  private String quantity() {
    return value
        .rateBasis()
        .map(basis -> basis == Basis.TIME ? Provenance.RATE_PER_HOUR : Provenance.RATE_PER_DEMAND)
        .orElse("probability");
  }

  /** A valid name from any words. */
  private static String name(String words) {
    String plain = Normalizer.normalize(words, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    String name = plain.replaceAll("[^A-Za-z0-9_]+", "-").replaceFirst("^-", "");
    return Character.isDigit(name.charAt(0)) ? "_" + name : name;
  }
}
