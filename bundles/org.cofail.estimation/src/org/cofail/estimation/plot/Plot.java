package org.cofail.estimation.plot;

import java.util.List;

/**
 * A chart, for any renderer to draw.
 *
 * @param name in lower_snake_case; plots that share one are frames of one picture, such as the
 *     positions of a slider, and differ in their titles
 * @param title for people
 * @param series drawn in this order
 */
public record Plot(String name, String title, Axis x, Axis y, List<Series> series) {
  /** Copies the list. */
  public Plot {
    series = List.copyOf(series);
  }
}
