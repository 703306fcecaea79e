package org.cofail.faulttree.analysis.diagram;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/** An array of ints as the key of a map. */
record IntsKey(int[] items) {
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof IntsKey key && Arrays.equals(items, key.items);
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (int item : items) {
      hash = (hash + item) * 0x9E3779B1;
    }
    return hash;
  }
}
