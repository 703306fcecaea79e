package org.cofail.faulttree.ui.session;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.cofail.estimation.Messages;
import org.cofail.faulttree.ui.edit.GateTypes;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertyDescriptor;
import org.eclipse.ui.views.properties.TextPropertyDescriptor;

/** An item in the Properties view, where its name, label and value can be edited. */
final class ItemProperties implements IPropertySource {
  private static final String NAME = "Name";
  private static final String LABEL = "Label";
  private static final String EXPRESSION = "Expression";
  private static final String DEFINITION = "Definition";

  private record Property(String category, String value, boolean editable) {}

  private final Item item;

  ItemProperties(Item item) {
    this.item = item;
  }

  private Map<String, Property> properties() {
    Map<String, Property> all = new LinkedHashMap<>();
    ItemText text = ItemText.of(item);
    item.declaration()
        .ifPresent(
            declaration -> {
              all.put(NAME, new Property(DEFINITION, declaration.name(), true));
              all.put(LABEL, new Property(DEFINITION, text.label(), true));
            });
    BiConsumer<String, String> add =
        (name, value) -> {
          if (!value.isEmpty()) {
            all.put(name, new Property(DEFINITION, value, false));
          }
        };
    add.accept("Kind", text.kind());
    item.compound().ifPresent(gate -> add.accept("Logic", GateTypes.mark(gate)));
    if (item.hasOwnValue() || item.group().isPresent()) {
      all.put(EXPRESSION, new Property(DEFINITION, text.expression(), item.hasOwnValue()));
    }
    add.accept(
        "Value",
        text.value()
            .map(value -> item.session().isReading() ? "outdated" : Messages.number(value))
            .orElse(""));
    add.accept("Origin", text.origin());
    item.declaration()
        .ifPresent(
            declaration -> {
              add.accept("Defined at", item.session().source().shortened(declaration.place() + ""));
              declaration
                  .attributes()
                  .forEach(
                      (key, value) ->
                          all.putIfAbsent(key, new Property("Attributes", value, false)));
            });
    return all;
  }

  @Override
  public IPropertyDescriptor[] getPropertyDescriptors() {
    return properties().entrySet().stream()
        .map(
            entry -> {
              String name = entry.getKey();
              PropertyDescriptor descriptor =
                  entry.getValue().editable()
                      ? new TextPropertyDescriptor(name, name)
                      : new PropertyDescriptor(name, name);
              descriptor.setCategory(entry.getValue().category());
              descriptor.setAlwaysIncompatible(true);
              return descriptor;
            })
        .toArray(IPropertyDescriptor[]::new);
  }

  @Override
  public Object getPropertyValue(@Nullable Object id) {
    return properties().getOrDefault(id, new Property("", "", false)).value();
  }

  @Override
  public void setPropertyValue(@Nullable Object id, @Nullable Object value) {
    String text = String.valueOf(value).strip();
    Edits edits = item.session().edits();
    if (NAME.equals(id)) {
      edits.make(
          (model, progress) -> item.withName(model, text),
          () -> item.followRename(text),
          edits::refuse);
    } else {
      edits.make(
          model -> LABEL.equals(id) ? item.withLabel(model, text) : item.withValue(model, text));
    }
  }

  @Override
  public Object getEditableValue() {
    return item.id();
  }

  @Override
  public boolean isPropertySet(@Nullable Object id) {
    return false;
  }

  @Override
  public void resetPropertyValue(@Nullable Object id) {
    // No property has a default, so the view never offers this.
  }
}
