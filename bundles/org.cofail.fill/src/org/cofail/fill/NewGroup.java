package org.cofail.fill;

import java.util.List;
import org.cofail.faulttree.CcfModel;
import org.cofail.faulttree.Declaration;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.edit.GroupEdits;
import org.cofail.faulttree.xml.ModelException;
import org.cofail.faulttree.xml.XmlFile;

/** Makes a common-cause group of existing basic events, ready to be filled. */
public final class NewGroup {
  private NewGroup() {}

  /**
   * The model with the group, as {@link GroupEdits#create} makes it. Its members do not yet share
   * any failures, so the top event before the fill is that of independent events.
   *
   * @throws ModelException unless the members are two or more basic events, and one file changes
   */
  public static Model create(Model model, String name, List<String> memberIds) {
    if (model.groups().containsKey(name)) {
      throw new ModelException(
          model.group(name).declaration().place(),
          "CCF group '" + name + "' exists already; fill it without naming members");
    }
    Model grouped = GroupEdits.create(model, name, memberIds);
    Declaration group = grouped.group(name).declaration();
    for (XmlFile file : grouped.files()) {
      if (!model.files().contains(file) && !file.path().equals(group.place().file())) {
        throw new ModelException(
            file.path()
                + ": the members of a new group must be defined in one whole Open-PSA file");
      }
    }
    return GroupEdits.setFactors(grouped, group.id(), CcfModel.BETA_FACTOR, List.of("0"));
  }
}
