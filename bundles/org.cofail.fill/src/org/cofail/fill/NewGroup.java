package org.cofail.fill;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.cofail.faulttree.CcfModel;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.mef.MefMarkup;
import org.cofail.faulttree.mef.MefReader;
import org.cofail.faulttree.xml.Markup;
import org.cofail.faulttree.xml.ModelException;
import org.cofail.faulttree.xml.XmlEdit;
import org.cofail.faulttree.xml.XmlFile;

/** Makes a common-cause group of existing basic events, ready to be filled. */
public final class NewGroup {
  private static final Pattern NAME =
      Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*+(-[\\p{L}\\p{N}_]++)*+");

  private NewGroup() {}

  /**
   * The model with the group, whose members do not yet share any failures. A group defines its
   * members, so their own definitions go; their labels and attributes move to the group. If they
   * all have the same expression, that is the group's total.
   *
   * @throws ModelException unless the members are two or more public basic events of one file
   */
  public static Model create(Model model, String name, List<String> memberNames) {
    String origin = model.files().get(0).path() + ": ";
    if (!NAME.matcher(name).matches()) {
      throw new ModelException(
          origin
              + "'"
              + name
              + "' cannot name a group; use letters, digits, _ and single hyphens inside");
    }
    if (model.groups().containsKey(name)) {
      throw new ModelException(
          model.group(name).declaration().place(),
          "CCF group '" + name + "' exists already; fill it without naming members");
    }
    if (memberNames.size() < 2 || Set.copyOf(memberNames).size() < memberNames.size()) {
      throw new ModelException(origin + "a group needs two or more different members");
    }
    List<Event.Basic> members =
        memberNames.stream().map(member -> basicEvent(model, member, origin)).toList();
    XmlFile file = model.fileOf(members.get(0).declaration());
    XmlEdit edit = file.edit();
    for (Event.Basic member : members) {
      if (!member.declaration().place().file().equals(file.path())
          || !file.root().name().equals("opsa-mef")) {
        throw new ModelException(
            member.declaration().place(),
            "the members of a new group must be defined in one whole Open-PSA file");
      }
      edit.remove(member.declaration().element());
    }
    return MefReader.reread(
        model, edit.append(file.root(), List.of(markup(name, members))).apply());
  }

  private static Event.Basic basicEvent(Model model, String name, String origin) {
    if (!model.events().containsKey(name)) {
      throw new ModelException(
          origin + "there is no public basic event '" + name + "' to make a member");
    }
    Event event = model.events().get(name);
    if (event instanceof Event.Basic basic && basic.id().equals(basic.declaration().name())) {
      return basic;
    }
    String reason =
        event instanceof Event.Member member
            ? "is in CCF group '" + member.group() + "' already"
            : "is not a public basic event";
    throw new ModelException(event.declaration().place(), "'" + name + "' " + reason);
  }

  private static Markup markup(String name, List<Event.Basic> members) {
    Map<String, String> kept = new LinkedHashMap<>();
    for (Event.Basic member : members) {
      kept.put(labelKey(member), member.declaration().label());
      member
          .declaration()
          .attributes()
          .forEach(
              (key, value) ->
                  kept.put(Provenance.MEMBER + "attribute-" + member.id() + "-" + key, value));
    }
    List<Markup> parts = new ArrayList<>();
    List<Markup> attributes = MefMarkup.attributes(kept);
    if (!attributes.isEmpty()) {
      parts.add(Markup.of("attributes").with(attributes));
    }
    parts.add(
        Markup.of("members")
            .with(
                members.stream()
                    .map(member -> Markup.of("basic-event", "name", member.id()))
                    .toList()));
    if (members.stream().map(Event.Basic::probability).distinct().count() == 1) {
      members
          .get(0)
          .probability()
          .map(RateSlot::byFullNames)
          .ifPresent(total -> parts.add(MefMarkup.distribution(total)));
    }
    parts.add(MefMarkup.factors(members.size(), List.of(Expression.of(0))));
    return Markup.of("define-CCF-group", "name", name, "model", CcfModel.BETA_FACTOR.tag())
        .with(parts);
  }

  /** An event's label; for a member, the one that its group has kept for it. */
  public static String labelOf(Event event, Model model) {
    return event instanceof Event.Member member
        ? model
            .groups()
            .get(member.group())
            .declaration()
            .attributes()
            .getOrDefault(labelKey(member), "")
        : event.declaration().label();
  }

  private static String labelKey(Event member) {
    return Provenance.MEMBER + "label-" + member.declaration().name();
  }
}
