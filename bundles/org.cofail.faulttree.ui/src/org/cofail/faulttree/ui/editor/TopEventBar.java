package org.cofail.faulttree.ui.editor;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import org.cofail.estimation.Messages;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;

/** The strip above the tree: which top, the mission time, its probability, and any message. */
final class TopEventBar {
  final Combo top;
  final Text missionTime;

  private final Label probability;
  private final Composite banner;
  private final Label icon;
  private final Label message;
  private final Link goToLine;
  private int line;

  TopEventBar(Composite parent, IntConsumer reveal) {
    Composite bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(6).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    new Label(bar, SWT.NONE).setText("Top event:");
    top = new Combo(bar, SWT.READ_ONLY);
    top.setData("id", "top");
    GridDataFactory.swtDefaults().hint(220, SWT.DEFAULT).applyTo(top);
    new Label(bar, SWT.NONE).setText("  Mission time (hours):");
    missionTime = new Text(bar, SWT.BORDER);
    missionTime.setData("id", "mission-time");
    GridDataFactory.swtDefaults().hint(56, SWT.DEFAULT).applyTo(missionTime);
    new Label(bar, SWT.NONE).setText("  Probability:");
    probability = new Label(bar, SWT.NONE);
    probability.setData("id", "probability");
    probability.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .applyTo(probability);

    banner = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).applyTo(banner);
    GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(banner);
    icon = new Label(banner, SWT.NONE);
    message = new Label(banner, SWT.WRAP);
    message.setData("id", "message");
    GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(message);
    goToLine = new Link(banner, SWT.NONE);
    goToLine.setText("<a>Show in source</a>");
    goToLine.addListener(SWT.Selection, event -> reveal.accept(line));
  }

  /** An outdated number is never left standing. */
  void showPending() {
    probability.setText("calculating...");
  }

  void showResult(double value, List<String> warnings) {
    probability.setText(Messages.number(value) + " (exact)");
    say(String.join("\n", warnings), ISharedImages.IMG_OBJS_WARN_TSK, OptionalInt.empty());
  }

  void showError(String problem, OptionalInt at) {
    probability.setText("none");
    say(problem, ISharedImages.IMG_OBJS_ERROR_TSK, at);
  }

  private void say(String text, String image, OptionalInt at) {
    message.setText(text.replace("&", "&&"));
    icon.setImage(PlatformUI.getWorkbench().getSharedImages().getImage(image));
    line = at.orElse(1);
    goToLine.setVisible(at.isPresent());
    banner.setVisible(!text.isEmpty());
    ((GridData) banner.getLayoutData()).exclude = text.isEmpty();
    banner.getParent().layout(true, true);
  }
}
