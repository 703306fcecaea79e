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
import org.cofail.estimation.handover.Law;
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
  }

  ModelEdit into(Event.Basic event) {
    Element element = event.declaration().element();
    List<Element> old =
        element.children().stream()
            .filter(part -> !Set.of("label", "attributes").contains(part.name()))
            .toList();
    DefinitionEdit edit = new DefinitionEdit(model, event.declaration(), old);
    Markup markup =
        MefMarkup.expression(probability(edit, event.probability(), event.declaration()));
    if (old.isEmpty()) {
      edit.xml.append(element, List.of(markup));
    } else {
      edit.xml.replace(old.get(0), markup);
    }
    return edit.finish(defined, warnings);
  }

  /** The factors stay as they are. */
  ModelEdit into(CcfGroup group) {
    Element element = group.declaration().element();
    Optional<Element> old = element.child("distribution");
    DefinitionEdit edit = new DefinitionEdit(model, group.declaration(), old.stream().toList());
    Markup markup = MefMarkup.distribution(probability(edit, group.total(), group.declaration()));
    edit.replaceAttributes(Provenance.TOTAL_WRITTEN::equals, Map.of());
    old.ifPresentOrElse(
        distribution -> edit.xml.replace(distribution, markup),
        () -> edit.xml.insertAfter(element.child("members").orElseThrow(), List.of(markup)));
    return edit.finish(defined, warnings);
  }

  private Expression probability(
      DefinitionEdit edit, Optional<Expression> present, Declaration owner) {
    Expression estimate = parameter(edit);
    if (value.sampler().isPresent()) {
      warnings.add(
          "The model holds a distribution with the posterior's mean and sd, which only approximates its shape.");
    }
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
    Law law = value.law();
    boolean rate = value.rateBasis().isPresent();
    if (!rate && law.mean() > 1) {
      throw new NoEstimateException(
          "the estimated probability is "
              + Messages.number(law.mean())
              + "; use an estimator with a beta law");
    }
    Expression deviate = Deviates.of(value);
    Map<String, String> attributes = Provenance.of(fill, edit.path());
    // The window belongs to the event that uses the parameter, and its expression shows it.
    Stream.of(CommonOptions.MISSION_TIME.key(), CommonOptions.TEST_INTERVAL.key())
        .filter(key -> !fill.request().estimator().takes(key))
        .forEach(key -> attributes.remove(Provenance.OPTION + key));
    String quantity =
        !rate
            ? "probability"
            : value.rateBasis().get() == Basis.TIME ? Provenance.RATE_PER_HOUR : "rate-per-demand";
    attributes.put(Provenance.QUANTITY, quantity);
    attributes.put(Provenance.WRITTEN, Fingerprint.of("parameter", List.of(deviate), List.of()));
    for (Parameter other : edit.remainingParameters()) {
      if (other.expression().equals(deviate)
          && Provenance.sameEstimate(other.declaration().attributes(), attributes)) {
        return Expression.parameter(other.declaration().id());
      }
    }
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
            + quantity.replace('-', ' ')
            + (subject.isEmpty() ? "" : " of " + subject)
            + ", from "
            + file;
    defined.add(new Named(name, label, deviate, attributes));
    return Expression.parameter(name);
  }

  /** A valid name from any words. */
  private static String name(String words) {
    String plain = Normalizer.normalize(words, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    String name = plain.replaceAll("[^A-Za-z0-9_]+", "-").replaceFirst("^-", "");
    return Character.isDigit(name.charAt(0)) ? "_" + name : name;
  }
}
