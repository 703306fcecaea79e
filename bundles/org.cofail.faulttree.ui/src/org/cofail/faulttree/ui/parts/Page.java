package org.cofail.faulttree.ui.parts;

import org.eclipse.swt.widgets.Control;

/** One page of the editor. */
public interface Page {
  /** Its topmost control. */
  Control control();

  /** Catches up with the session. It is called only while the page is shown. */
  void update();

  /** Gives the keyboard to its main control. */
  void setFocus();
}
