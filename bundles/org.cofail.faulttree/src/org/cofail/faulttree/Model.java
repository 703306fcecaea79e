package org.cofail.faulttree;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cofail.faulttree.xml.ModelException;
import org.cofail.faulttree.xml.XmlFile;
import org.eclipse.jdt.annotation.NonNull;

/**
 * All the definitions in a set of files. It may have gaps, such as an undefined event: those stop
 * only the quantification of gates that reach them. The maps are by id, in the order of the files.
 *
 * @param files those that were named, and those that they include
 * @param warnings about constructs that are kept but not applied
 */
public record Model(
    List<XmlFile> files,
    Map<String, Event> events,
    Map<String, Parameter> parameters,
    Map<String, CcfGroup> groups,
    List<String> warnings) {

  /**
   * The event that a formula uses.
   *
   * @throws ModelException if it is not defined
   */
  public Event resolve(Formula.Reference reference) {
    if (!events.containsKey(reference.id())) {
      throw new ModelException(
          reference.place(), "the event '" + reference.id() + "' is not defined");
    }
    return events.get(reference.id());
  }

  /** All the gates. */
  public List<Event.Gate> gates() {
    return events.values().stream()
        .filter(Event.Gate.class::isInstance)
        .map(Event.Gate.class::cast)
        .toList();
  }

  /** The gates that no gate uses. */
  public List<Event.Gate> tops() {
    Set<String> used = new HashSet<>();
    gates()
        .forEach(
            gate -> gate.formula().references().forEach(reference -> used.add(reference.id())));
    return gates().stream().filter(gate -> !used.contains(gate.id())).toList();
  }

  /** The ids of the events under a gate, at any depth. */
  public Set<String> eventsUnder(Event.Gate top) {
    return eventsUnder(List.of(top));
  }

  /** The ids of the events under any of some gates. */
  public Set<String> eventsUnder(List<Event.Gate> tops) {
    Set<String> found = new HashSet<>();
    Deque<Event.Gate> pending = new ArrayDeque<>(tops);
    while (!pending.isEmpty()) {
      for (Formula.Reference reference : pending.pop().formula().references()) {
        if (found.add(reference.id()) && events.get(reference.id()) instanceof Event.Gate gate) {
          pending.push(gate);
        }
      }
    }
    return found;
  }

  /**
   * The gate that a user names, by its id, or by its plain name where only one has that.
   *
   * @throws ModelException if there is none
   */
  public Event.Gate gate(String name) {
    if (events.get(name) instanceof Event.Gate gate) {
      return gate;
    }
    return named("gate", name, gates(), Event.Gate::declaration);
  }

  /** The event of any kind that a user names, as for {@link #gate}. */
  public Event event(String name) {
    return named("event", name, List.copyOf(events.values()), Event::declaration);
  }

  /** The common-cause group that a user names, as for {@link #gate}. */
  public CcfGroup group(String name) {
    return named("CCF group", name, List.copyOf(groups.values()), CcfGroup::declaration);
  }

  /** An event's label; for a member, the one that its group keeps for it. */
  public String labelOf(Event event) {
    return event instanceof Event.Member member
        ? groups
            .get(member.group())
            .declaration()
            .attributes()
            .getOrDefault(MemberNotes.labelKey(event.declaration().name()), "")
        : event.declaration().label();
  }

  /** An event's attributes; for a member, those that its group keeps for it. */
  public Map<String, String> attributesOf(Event event) {
    return event instanceof Event.Member member
        ? MemberNotes.attributes(groups.get(member.group()), event.declaration().name())
        : event.declaration().attributes();
  }

  /** The file that holds a definition. */
  public XmlFile fileOf(Declaration declaration) {
    return files.stream()
        .filter(file -> file.path().equals(declaration.place().file()))
        .findFirst()
        .orElseThrow();
  }

  private <@NonNull T> T named(
      String sort, String name, List<T> all, Function<T, Declaration> declaration) {
    List<T> byId = all.stream().filter(each -> declaration.apply(each).id().equals(name)).toList();
    List<T> found =
        byId.isEmpty()
            ? all.stream().filter(each -> declaration.apply(each).name().equals(name)).toList()
            : byId;
    if (found.size() == 1) {
      return found.get(0);
    }
    List<T> offered = found.isEmpty() ? all : found;
    String ids =
        offered.stream()
            .limit(12)
            .map(each -> declaration.apply(each).id())
            .collect(Collectors.joining(", "));
    throw new ModelException(
        files.get(0).path()
            + ": "
            + (found.isEmpty() ? "unknown " : "ambiguous ")
            + sort
            + " '"
            + name
            + "'; "
            + (all.isEmpty()
                ? "the model has none"
                : "expected one of: " + ids + (offered.size() > 12 ? ", ..." : "")));
  }
}
