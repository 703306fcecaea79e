package org.cofail.fill;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cofail.estimation.fill.Fill;
import org.cofail.faulttree.CcfGroup;
import org.cofail.faulttree.Declaration;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.Parameter;
import org.cofail.faulttree.mef.MefMarkup;
import org.cofail.faulttree.mef.MefReader;
import org.cofail.faulttree.xml.Element;
import org.cofail.faulttree.xml.Markup;
import org.cofail.faulttree.xml.ModelException;
import org.cofail.faulttree.xml.XmlEdit;
import org.cofail.faulttree.xml.XmlFile;
import org.cofail.fill.GroupExpressions.Named;

/** Writes a fill into the file that defines a group. Its label, members and own attributes stay. */
final class GroupWriter {
  private final CcfGroup group;
  private final Element element;
  private final XmlFile file;
  private final XmlEdit edit;

  private GroupWriter(Model model, CcfGroup group) {
    this.group = group;
    element = group.declaration().element();
    file = model.fileOf(group.declaration());
    edit = file.edit();
  }

  static ModelEdit write(Model model, CcfGroup group, Fill fill) {
    Provenance.requireKnownFormat(group.declaration());
    GroupWriter writer = new GroupWriter(model, group);
    boolean newTotal = GroupExpressions.of(fill, "").total().isPresent();
    if (!newTotal) {
      requireOwnTotal(group);
    }
    List<Element> replaced =
        writer.element.children().stream()
            .filter(
                part ->
                    part.name().startsWith("factor")
                        || newTotal && part.name().equals("distribution"))
            .toList();
    List<Declaration> leftovers = Leftovers.of(model, group, replaced);
    GroupExpressions written = GroupExpressions.of(fill, freePrefix(model, group, fill, leftovers));
    Leftovers.remove(writer.file, leftovers, writer.edit);
    writer.writeAttributes(Provenance.of(fill, written, writer.file.path()));
    writer.writeNumbers(written, replaced);
    writer.writeParameters(written.parameters());
    XmlFile changed = writer.edit.apply();
    return new ModelEdit(changed, MefReader.reread(model, changed), written.warnings());
  }

  private static void requireOwnTotal(CcfGroup group) {
    if (group.total().isEmpty()) {
      throw new ModelException(
          group.declaration().place(),
          "CCF group '"
              + group.id()
              + "' has no total probability for the factors to share out; set the option total_probability");
    }
  }

  /** The group's name, with a number if the model uses one of the names that it would give. */
  private static String freePrefix(
      Model model, CcfGroup group, Fill fill, List<Declaration> leftovers) {
    Set<String> freed = leftovers.stream().map(Declaration::id).collect(Collectors.toSet());
    Set<String> taken =
        model.parameters().values().stream()
            .map(Parameter::declaration)
            .filter(each -> !freed.contains(each.id()))
            .map(Declaration::name)
            .collect(Collectors.toSet());
    String prefix = group.declaration().name();
    for (int n = 2;
        GroupExpressions.of(fill, prefix).parameters().stream()
            .map(Named::name)
            .anyMatch(taken::contains);
        n++) {
      prefix = group.declaration().name() + "-" + n;
    }
    return prefix;
  }

  private void writeAttributes(Map<String, String> provenance) {
    List<Markup> ours = MefMarkup.attributes(provenance);
    Optional<Element> holder = element.child("attributes");
    if (holder.isEmpty()) {
      List<Markup> attributes = List.of(Markup.of("attributes").with(ours));
      element
          .child("label")
          .ifPresentOrElse(
              label -> edit.insertAfter(label, attributes),
              () -> edit.prepend(element, attributes));
      return;
    }
    holder.get().children().stream()
        .filter(old -> Provenance.isOurs(old.require("name")))
        .forEach(edit::remove);
    edit.append(holder.get(), ours);
  }

  /** In the order that the format asks for: members, distribution, factors. */
  private void writeNumbers(GroupExpressions written, List<Element> replaced) {
    edit.setAttribute(element, "model", written.model().tag());
    replaced.forEach(edit::remove);
    Markup factors =
        MefMarkup.factors(written.model().lowestLevel(group.size()), written.factors());
    if (written.total().isPresent()) {
      edit.insertAfter(
          element.child("members").orElseThrow(),
          List.of(MefMarkup.distribution(written.total().get()), factors));
    } else {
      edit.insertAfter(element.child("distribution").orElseThrow(), List.of(factors));
    }
  }

  private void writeParameters(List<Named> parameters) {
    Markup mark =
        Markup.of("attributes").with(MefMarkup.attributes(Map.of(Provenance.GENERATED, "true")));
    List<Markup> definitions =
        parameters.stream()
            .map(
                each ->
                    Markup.of("define-parameter", "name", each.name())
                        .with(
                            Markup.of("label").withText(each.label()),
                            mark,
                            MefMarkup.expression(each.expression())))
            .toList();
    if (file.root().start() == element.start()) {
      throw element.fault(
          "is the whole file, which leaves no room for its parameters; wrap it in <opsa-mef>");
    }
    boolean atTop =
        file.root().name().equals("opsa-mef")
            && file.root().children().stream().anyMatch(child -> child.start() == element.start());
    edit.insertAfter(
        element, atTop ? List.of(Markup.of("model-data").with(definitions)) : definitions);
  }
}
