package org.cofail.faulttree.ui.editor;

import java.util.Optional;
import java.util.function.Function;
import org.cofail.faulttree.ui.parts.Page;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A page that is built when it is first shown, so that an editor opens sooner. */
final class LazyPage<@NonNull P extends Page> implements Page {
  private final Composite holder;
  private final Function<Composite, P> builder;
  private Optional<P> built = Optional.empty();

  LazyPage(Composite parent, Function<Composite, P> builder) {
    holder = new Composite(parent, SWT.NONE);
    holder.setLayout(new FillLayout());
    this.builder = builder;
  }

  P get() {
    if (built.isEmpty()) {
      built = Optional.of(builder.apply(holder));
      holder.layout();
    }
    return built.get();
  }

  @Override
  public Control control() {
    return holder;
  }

  @Override
  public void update() {
    get().update();
  }

  @Override
  public void setFocus() {
    get().setFocus();
  }
}
