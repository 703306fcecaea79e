package org.cofail.fill;

import java.util.ArrayList;
import java.util.List;
import org.cofail.estimation.fill.Fill;
import org.cofail.estimation.handover.EventValue;
import org.cofail.estimation.handover.Role;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.PointValues;
import org.cofail.faulttree.xml.ModelException;

/** A basic event, which stands for one component or for the loss of a whole group. */
public final class EventTarget extends ModelTarget {
  private final Event.Basic event;

  private EventTarget(Context context, Event.Basic event) {
    super(context, event.declaration());
    this.event = event;
  }

  /**
   * The basic event that a user names, by its id, or by its plain name where only one has that.
   *
   * @throws ModelException if there is none, or a group defines it
   */
  public static EventTarget of(Context context, String name) {
    Event event = context.model().event(name);
    if (event instanceof Event.Basic basic) {
      return new EventTarget(context, basic);
    }
    String problem =
        event instanceof Event.Member member
            ? "takes its probability from CCF group '" + member.group() + "'; fill that group"
            : "is not a basic event";
    throw new ModelException(event.declaration().place(), "'" + event.id() + "' " + problem);
  }

  @Override
  public String label() {
    return "basic event " + event.id();
  }

  @Override
  public List<Role> roles() {
    return List.of(Role.COMPONENT, Role.GROUP_LOSS);
  }

  @Override
  ModelEdit edit(Fill fill) {
    if (!(fill.handOver() instanceof EventValue value)) {
      throw cannotTake(fill);
    }
    ModelEdit edit = new ValueWriter(model, fill, value).into(event);
    List<String> warnings = new ArrayList<>(edit.warnings());
    if (value.role() == Role.GROUP_LOSS) {
      warnings.add(
          "'"
              + event.id()
              + "' now stands for the loss of a whole group. That is valid only if the tree does not"
              + " count the same failures again through the group's members.");
    }
    return new ModelEdit(edit.file(), edit.model(), warnings);
  }

  @Override
  List<Effect.Entry> ownNumbers(Model before, Model changed, PointValues after) {
    return List.of(
        Effect.Entry.of(
            "probability",
            "",
            event.id(),
            ifAvailable(() -> new PointValues(model, missionTime).probability(event)),
            ifAvailable(() -> after.probability((Event.Basic) changed.events().get(event.id())))));
  }

  @Override
  List<Expression> written(Model filled, Fill fill) {
    return ((Event.Basic) filled.events().get(event.id())).probability().stream().toList();
  }

  @Override
  List<String> changedEvents() {
    return List.of(event.id());
  }
}
