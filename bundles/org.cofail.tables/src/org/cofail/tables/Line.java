package org.cofail.tables;

import java.util.List;

/**
 * One row of a file, before anything is made of its cells.
 *
 * @param number of the line on which it starts, from 1
 */
record Line(int number, List<String> cells) {
  boolean isBlank() {
    return cells.stream().allMatch(String::isBlank);
  }
}
