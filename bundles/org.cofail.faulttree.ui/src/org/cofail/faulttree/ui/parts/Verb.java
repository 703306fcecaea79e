package org.cofail.faulttree.ui.parts;

import java.util.function.BooleanSupplier;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** An action that knows when it applies. */
public final class Verb extends Action {
  private final BooleanSupplier applies;
  private final Runnable work;

  /** A key's name may follow the text, after a tab. */
  public Verb(String text, BooleanSupplier applies, Runnable work) {
    super(text, AS_PUSH_BUTTON);
    this.applies = applies;
    this.work = work;
    // The key is only named: as an accelerator it would also fire while the user types a text.
    setAccelerator(0);
    setToolTipText(text.replace("&", "").replaceAll("\t(.*)", " ($1)"));
    refresh();
  }

  /** Sets its icon. */
  public Verb icon(Icons icon) {
    setImageDescriptor(icon.descriptor());
    return this;
  }

  void refresh() {
    setEnabled(applies.getAsBoolean());
  }

  /** Does nothing where it does not apply. */
  @Override
  public void run() {
    if (applies.getAsBoolean()) {
      work.run();
    }
  }

  /** Adds a button for it. */
  public void button(Composite parent) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(getText().replaceAll("\t.*", ""));
    button.setEnabled(isEnabled());
    button.addListener(SWT.Selection, event -> run());
    addPropertyChangeListener(change -> button.setEnabled(isEnabled()));
  }
}
