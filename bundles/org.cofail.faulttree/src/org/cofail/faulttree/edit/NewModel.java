package org.cofail.faulttree.edit;

import java.util.Locale;

/** What a new model starts from. */
public final class NewModel {
  private NewModel() {}

  /**
   * A file with one fault tree, whose name is made from any words, and its empty gate {@code top}.
   */
  public static String text(String name) {
    return String.format(
        Locale.ROOT,
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <opsa-mef>
          <define-fault-tree name="%s">
            <define-gate name="top">
              <or/>
            </define-gate>
          </define-fault-tree>
          <model-data/>
        </opsa-mef>
        """,
        NewNames.from(name));
  }
}
