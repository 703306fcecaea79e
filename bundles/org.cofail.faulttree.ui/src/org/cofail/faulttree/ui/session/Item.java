package org.cofail.faulttree.ui.session;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.cofail.estimation.Messages;
import org.cofail.estimation.fill.FillTarget;
import org.cofail.faulttree.CcfGroup;
import org.cofail.faulttree.Declaration;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Formula;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.Parameter;
import org.cofail.faulttree.edit.DefinitionEdits;
import org.cofail.faulttree.edit.Slot;
import org.cofail.faulttree.xml.ModelException;
import org.cofail.fill.EventTarget;
import org.cofail.fill.GateTarget;
import org.cofail.fill.GroupTarget;
import org.cofail.fill.ModelTarget;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.views.properties.IPropertySource;

/**
 * A part of the model that can be selected. It holds only names, so it outlives an edit.
 *
 * @param id for a formula, its gate's
 * @param use where it stands in a gate, if it was picked there
 */
public record Item(Session session, Sort sort, String id, Optional<Slot> use)
    implements IAdaptable {
  /** What an item is. */
  public enum Sort {
    /** A gate, basic event, member or house event. */
    EVENT,
    /** A connective or constant inside a gate, which has no name. */
    FORMULA,
    /** A named expression. */
    PARAMETER,
    /** A common-cause group. */
    GROUP
  }

  /** A definition, apart from any use of it. */
  public static Item of(Session session, Sort sort, String id) {
    return new Item(session, sort, id, Optional.empty());
  }

  private <@NonNull T> Optional<T> lookUp(Sort wanted, Function<Model, Map<String, T>> all) {
    return session
        .snapshot()
        .filter(read -> sort == wanted)
        .flatMap(read -> Optional.ofNullable(all.apply(read.model()).get(id)));
  }

  /** The event that it is. */
  public Optional<Event> event() {
    return lookUp(Sort.EVENT, Model::events);
  }

  /** The same, if it is of one kind. */
  public <@NonNull E extends Event> Optional<E> event(Class<E> kind) {
    return event().filter(kind::isInstance).map(kind::cast);
  }

  /** The parameter that it is. */
  public Optional<Parameter> parameter() {
    return lookUp(Sort.PARAMETER, Model::parameters);
  }

  /** The group that it is, or is a member of. */
  public Optional<CcfGroup> group() {
    return event(Event.Member.class)
        .flatMap(member -> of(session, Sort.GROUP, member.group()).group())
        .or(() -> lookUp(Sort.GROUP, Model::groups));
  }

  /** Its definition, unless it has none. */
  public Optional<Declaration> declaration() {
    return event()
        .map(Event::declaration)
        .or(() -> parameter().map(Parameter::declaration))
        .or(() -> group().map(CcfGroup::declaration));
  }

  private Declaration declarationIn(Model model) {
    if (sort == Sort.PARAMETER) {
      return Optional.ofNullable(model.parameters().get(id))
          .orElseThrow(() -> new ModelException("There is no parameter '" + id + "' any more."))
          .declaration();
    }
    return sort == Sort.GROUP ? model.group(id).declaration() : model.event(id).declaration();
  }

  /** Whether the model still has it, at the place where it was picked. */
  public boolean exists() {
    if (use.isEmpty()) {
      return declaration().isPresent();
    }
    return at(use)
        .filter(
            found ->
                found instanceof Formula.Reference input
                    ? sort == Sort.EVENT && input.id().equals(id)
                    : sort == Sort.FORMULA)
        .isPresent();
  }

  private Optional<Formula> at(Optional<Slot> place) {
    return session
        .snapshot()
        .flatMap(read -> place.flatMap(slot -> Snapshot.ifGiven(() -> slot.in(read.model()))));
  }

  /** Whether it is a basic event, a house event or a parameter. */
  public boolean hasOwnValue() {
    return parameter().isPresent()
        || event()
            .filter(event -> event instanceof Event.Basic || event instanceof Event.House)
            .isPresent();
  }

  /** The model with another expression or state for this item. */
  public Model withValue(Model model, String text) {
    if (sort == Sort.EVENT && model.events().get(id) instanceof Event.House) {
      if (!text.matches("true|false")) {
        throw new ModelException("Found " + Messages.quote(text) + "; expected true or false.");
      }
      return DefinitionEdits.setState(model, id, Boolean.parseBoolean(text));
    }
    return DefinitionEdits.setExpression(model, declarationIn(model), text);
  }

  /** The model with another label for this item. */
  public Model withLabel(Model model, String label) {
    return DefinitionEdits.setLabel(model, declarationIn(model), label);
  }

  /** The model with this item renamed wherever it is used. */
  public Model withName(Model model, String name) {
    return DefinitionEdits.rename(model, declarationIn(model), name);
  }

  /** After a rename, keeps the item selected, and the top event if it was that. */
  public void followRename(String name) {
    Item renamed = new Item(session, sort, id.substring(0, id.lastIndexOf('.') + 1) + name, use);
    if (sort == Sort.EVENT && session.wasTop(id)) {
      session.setTop(renamed.id);
    }
    session.selection().set(List.of(renamed));
  }

  /** Where inputs can be added, if it is a gate or a formula. */
  public Optional<Slot> body() {
    if (sort == Sort.FORMULA) {
      return use;
    }
    return event(Event.Gate.class).map(gate -> Slot.of(id));
  }

  /** The logic of a gate or a formula. */
  public Optional<Formula.Compound> compound() {
    return formula().filter(Formula.Compound.class::isInstance).map(Formula.Compound.class::cast);
  }

  /** The same, even if it is only one input. */
  public Optional<Formula> formula() {
    return at(body());
  }

  /** What an estimate would fill: a gate, a basic event, or the group for a member. */
  public Optional<FillTarget> fillTarget() {
    return session.current().map(session::fillContext).flatMap(this::fillTarget);
  }

  private Optional<FillTarget> fillTarget(ModelTarget.Context context) {
    if (event(Event.Basic.class).isPresent()) {
      return Optional.of(EventTarget.of(context, id));
    }
    return event(Event.Gate.class)
        .<FillTarget>map(gate -> new GateTarget(context, gate))
        .or(() -> group().map(group -> new GroupTarget(context, group)));
  }

  @Override
  @NonNullByDefault({})
  public <T> T getAdapter(Class<T> type) {
    if (type == IPropertySource.class) {
      return type.cast(new ItemProperties(this));
    }
    Optional<FillTarget> target = type == FillTarget.class ? fillTarget() : Optional.empty();
    return target.isPresent()
        ? type.cast(target.get())
        : Platform.getAdapterManager().getAdapter(this, type);
  }
}
