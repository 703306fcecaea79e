package org.cofail.fill;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cofail.estimation.fill.Fill;
import org.cofail.estimation.handover.GroupFactors;
import org.cofail.estimation.option.ValueType;
import org.cofail.faulttree.CcfGroup;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.mef.MefMarkup;
import org.cofail.faulttree.xml.Element;
import org.cofail.faulttree.xml.Markup;
import org.cofail.faulttree.xml.ModelException;

/** Writes rates or factors into a group. Its label, members and own attributes stay. */
final class GroupWriter {
  private GroupWriter() {}

  static ModelEdit write(Model model, CcfGroup group, Fill fill) {
    GroupExpressions unnamed = GroupExpressions.of(fill, "");
    boolean newTotal = unnamed.total().isPresent();
    Element element = group.declaration().element();
    if (!newTotal && group.total().isEmpty()) {
      throw new ModelException(
          element.place(),
          "CCF group '"
              + group.id()
              + "' has no total probability for the factors to share out; set the option total_probability");
    }
    List<Element> replaced =
        element.children().stream()
            .filter(
                part ->
                    part.name().startsWith("factor")
                        || newTotal && part.name().equals("distribution"))
            .toList();
    DefinitionEdit edit = new DefinitionEdit(model, group.declaration(), replaced);
    String prefix =
        edit.freeStem(
            group.declaration().name(),
            stem -> unnamed.parameters().stream().map(each -> stem + each.name()).toList());
    GroupExpressions written = GroupExpressions.of(fill, prefix);

    Map<String, String> attributes = Provenance.of(fill, edit.path());
    if (fill.handOver() instanceof GroupFactors factors) {
      attributes.put(Provenance.TESTING, ValueType.spelling(factors.testing().orElseThrow()));
    }
    attributes.put(
        Provenance.WRITTEN,
        Fingerprint.of(written.model().tag(), written.factors(), written.parameters()));
    written
        .total()
        .ifPresent(
            total ->
                attributes.put(
                    Provenance.TOTAL_WRITTEN,
                    Fingerprint.of("total", List.of(total), written.parameters())));
    edit.replaceAttributes(Provenance::isOurs, attributes);

    // In the order that the format asks for: members, distribution, factors.
    edit.xml.setAttribute(element, "model", written.model().tag());
    replaced.forEach(edit.xml::remove);
    List<Markup> numbers =
        new ArrayList<>(written.total().map(MefMarkup::distribution).stream().toList());
    numbers.add(MefMarkup.factors(written.model().lowestLevel(group.size()), written.factors()));
    edit.xml.insertAfter(
        element.child(newTotal ? "members" : "distribution").orElseThrow(), numbers);
    return edit.finish(written.parameters(), written.warnings());
  }
}
