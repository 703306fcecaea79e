package org.cofail.estimation.ui;

/** The commands that an editor can put on its own buttons and menus. */
public final class EstimationCommands {
  /**
   * Opens the wizard for the selection, which must be one element that adapts to {@link
   * FillTarget}. It appears by itself in every registered context menu with such a selection.
   */
  public static final String ESTIMATE_FROM_DATA = "org.cofail.estimateFromData";

  /**
   * Opens the wizard without a model, at the selected or the edited file if that holds records. The
   * result goes to the Estimate view.
   */
  public static final String ESTIMATE_FROM_FILE = "org.cofail.estimateFromFile";

  private EstimationCommands() {}
}
