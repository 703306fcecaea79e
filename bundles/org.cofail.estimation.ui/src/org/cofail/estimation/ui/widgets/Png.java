package org.cofail.estimation.ui.widgets;

import java.io.ByteArrayOutputStream;
import java.util.function.Consumer;
import org.cofail.report.draw.Surface;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Display;

/** Drawings as PNG files. */
public final class Png {
  private Png() {}

  /** A drawing of some size, with {@code zoom} pixels to the unit. Call it on the UI thread. */
  public static byte[] of(
      Display display, double width, double height, double zoom, Consumer<Surface> drawing) {
    Image image = new Image(display, (int) Math.ceil(width * zoom), (int) Math.ceil(height * zoom));
    try {
      GC gc = new GC(image);
      try (GcSurface surface = new GcSurface(gc, zoom, 0, 0)) {
        drawing.accept(surface);
      } finally {
        gc.dispose();
      }
      ImageLoader loader = new ImageLoader();
      loader.data = new ImageData[] {image.getImageData()};
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      loader.save(bytes, SWT.IMAGE_PNG);
      return bytes.toByteArray();
    } finally {
      image.dispose();
    }
  }
}
