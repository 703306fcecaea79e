package org.cofail.faulttree.analysis.diagram;

import java.util.Arrays;

/** A growing list of ints. */
final class Ints {
  private int[] items = new int[8];
  private int size;

  void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = item;
  }

  int get(int index) {
    return items[index];
  }

  int removeLast() {
    return items[--size];
  }

  int size() {
    return size;
  }

  int[] toArray() {
    return Arrays.copyOf(items, size);
  }

  /** The items by rising key, where {@code keys[i]} belongs to {@code items[i]}. Stable. */
  static int[] sortedBy(int[] items, int[] keys) {
    long[] packed = new long[items.length];
    for (int i = 0; i < packed.length; i++) {
      packed[i] = (long) keys[i] << 32 | i;
    }
    Arrays.sort(packed);
    int[] sorted = new int[items.length];
    for (int i = 0; i < packed.length; i++) {
      sorted[i] = items[(int) packed[i]];
    }
    return sorted;
  }
}
