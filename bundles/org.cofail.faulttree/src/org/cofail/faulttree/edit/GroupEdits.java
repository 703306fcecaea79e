package org.cofail.faulttree.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cofail.faulttree.CcfGroup;
import org.cofail.faulttree.CcfModel;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.PointValues;
import org.cofail.faulttree.mef.MefMarkup;
import org.cofail.faulttree.mef.Syntax;
import org.cofail.faulttree.xml.Element;
import org.cofail.faulttree.xml.Markup;
import org.cofail.faulttree.xml.ModelException;
import org.cofail.faulttree.xml.XmlEdit;

/**
 * Changes to common-cause groups. No factor is ever made up: a group without them is a gap that
 * stops quantification. The provenance of a fill stays, so a changed number shows as stale.
 */
public final class GroupEdits {
  private GroupEdits() {}

  /**
   * Makes a beta-factor group, without a factor, of basic events. Their labels and attributes move
   * to the group. If they all have the same expression, that is its total.
   */
  public static Model create(Model model, String name, List<String> eventIds) {
    return new Membership(model).create(name, eventIds);
  }

  /**
   * Leavers become basic events with the group's total. Joiners give up their expression, and keep
   * label and attributes. A beta factor holds at any size; other factors go if the size changes.
   */
  public static Model setMembers(Model model, String groupId, List<String> eventIds) {
    return new Membership(model).set(model.group(groupId), eventIds);
  }

  /** Makes all members basic events with the group's total, and removes the group. */
  public static Model dissolve(Model model, String groupId) {
    return new Membership(model).dissolve(model.group(groupId));
  }

  /**
   * Changes the model and keeps the Q_k. The new factors are plain numbers, so show {@link
   * #lossOnSetModel} first. To or from the phi model, the total is scaled.
   *
   * @throws ModelException if the new model cannot hold the Q_k
   */
  public static Model setModel(Model model, String groupId, CcfModel ccfModel, double missionTime) {
    CcfGroup group = model.group(groupId);
    if (group.model() == ccfModel) {
      return model;
    }
    Change change = new Change(model);
    if (group.factors().isEmpty()) {
      return writeFactors(change, group, ccfModel, List.of());
    }
    PointValues numbers = new PointValues(model, missionTime);
    FactorConversion converted = FactorConversion.of(group, numbers.factors(group), ccfModel);
    Optional<Element> total = totalElement(group.declaration().element());
    if (converted.scale() != 1 && total.isPresent()) {
      double scaled = FactorConversion.rounded(converted.scale() * numbers.total(group));
      if (scaled > 1) {
        throw new ModelException(
            group.declaration().place(),
            "the total of CCF group '"
                + group.id()
                + "' would be "
                + scaled
                + ", which is no probability");
      }
      change
          .xml(total.get())
          .replace(
              total.get(),
              group.total().get() instanceof Expression.Constant
                  ? MefMarkup.expression(Expression.of(scaled))
                  : Markup.of("mul")
                      .with(
                          MefMarkup.expression(Expression.of(converted.scale())),
                          change.draft(total.get()).excerpt(total.get())));
    }
    return writeFactors(
        change, group, ccfModel, converted.factors().stream().map(Expression::of).toList());
  }

  /** What {@link #setModel} would lose, for the analyst to confirm; nothing for plain factors. */
  public static Optional<String> lossOnSetModel(Model model, String groupId) {
    CcfGroup group = model.group(groupId);
    return group.factors().stream().allMatch(Expression.Constant.class::isInstance)
        ? Optional.empty()
        : Optional.of(
            "The factors of '"
                + group.id()
                + "' are expressions. The new ones will be plain numbers that give the same Q_k"
                + " at the present mission time. They will have no uncertainty, and follow neither parameters nor the mission time.");
  }

  /** Sets one member's probability from all causes; an empty text removes it. */
  public static Model setTotal(Model model, String groupId, String text) {
    CcfGroup group = model.group(groupId);
    if (Entries.same(group.total(), text)) {
      return model;
    }
    Change change = new Change(model);
    Element element = group.declaration().element();
    XmlEdit xml = change.xml(element);
    Optional<Element> holder = element.child("distribution");
    if (text.isBlank()) {
      holder.ifPresent(xml::remove);
    } else {
      Expression total = Entries.probability(change, change.naming.scopeOf(element), text);
      holder.ifPresentOrElse(
          old -> Parts.setBody(xml, old, List.of(MefMarkup.expression(total))),
          () ->
              xml.insertAfter(
                  element.child("members").orElseThrow(), List.of(MefMarkup.distribution(total))));
    }
    return change.apply();
  }

  /**
   * Sets the model and its factors: one for each level from its lowest to the size, or none at all.
   */
  public static Model setFactors(
      Model model, String groupId, CcfModel ccfModel, List<String> texts) {
    CcfGroup group = model.group(groupId);
    Element element = group.declaration().element();
    int lowest = ccfModel.lowestLevel(group.size());
    int needed = group.size() - lowest + 1;
    if (!texts.isEmpty() && texts.size() != needed) {
      throw new ModelException(
          element.place(),
          "the "
              + ccfModel.tag()
              + " model of "
              + group.size()
              + " members takes "
              + needed
              + (needed == 1 ? " factor" : " factors")
              + ", not "
              + texts.size());
    }
    Change change = new Change(model);
    List<Expression> factors = new ArrayList<>();
    for (String text : texts) {
      try {
        factors.add(Entries.probability(change, change.naming.scopeOf(element), text));
      } catch (ModelException wrong) {
        throw new ModelException(
            "the factor of level " + (lowest + factors.size()) + ": " + wrong.getMessage());
      }
    }
    return writeFactors(change, group, ccfModel, factors);
  }

  /** The model in which an event is no member; a group of two is dissolved. */
  static Model withoutMember(Model model, String eventId) {
    if (!(model.events().get(eventId) instanceof Event.Member member)) {
      return model;
    }
    List<String> rest =
        model.groups().get(member.group()).members().stream()
            .filter(id -> !id.equals(eventId))
            .toList();
    return rest.size() < 2
        ? dissolve(model, member.group())
        : setMembers(model, member.group(), rest);
  }

  static Optional<Element> totalElement(Element group) {
    return group.child("distribution").flatMap(holder -> Syntax.body(holder).stream().findFirst());
  }

  static List<Element> factorElements(Element group) {
    return group.tree().filter(part -> part.name().equals("factor")).toList();
  }

  static void removeFactors(XmlEdit xml, Element group) {
    group.children().stream().filter(part -> part.name().startsWith("factor")).forEach(xml::remove);
  }

  /** Where the levels stay, only the factors that differ are written. */
  private static Model writeFactors(
      Change change, CcfGroup group, CcfModel ccfModel, List<Expression> factors) {
    Element element = group.declaration().element();
    XmlEdit xml = change.xml(element).putAttribute(element, "model", ccfModel.tag());
    int lowest = ccfModel.lowestLevel(group.size());
    if (lowest == group.model().lowestLevel(group.size())
        && factors.size() == group.factors().size()) {
      int level = lowest - 1;
      for (Element factor : factorElements(element)) {
        level = factor.attribute("level").map(Integer::parseInt).orElse(level + 1);
        if (!factors.get(level - lowest).equals(group.factors().get(level - lowest))) {
          Parts.setBody(xml, factor, List.of(MefMarkup.expression(factors.get(level - lowest))));
        }
      }
    } else {
      removeFactors(xml, element);
      if (!factors.isEmpty()) {
        xml.insertAfter(
            element.child("distribution").or(() -> element.child("members")).orElseThrow(),
            List.of(MefMarkup.factors(lowest, factors)));
      }
    }
    return change.apply();
  }
}
