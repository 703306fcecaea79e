package org.cofail.faulttree.analysis.diagram;

/** A map from pairs of ints, not both 0, to ints that are not negative. Open addressing. */
final class PairMap {
  static final int ABSENT = -1;

  private long[] keys = new long[16];
  private int[] values = new int[16];
  private int size;

  int get(int first, int second) {
    int slot = slot((long) first << 32 | second);
    return keys[slot] == 0 ? ABSENT : values[slot];
  }

  /** For a pair that is absent. */
  void put(int first, int second, int value) {
    if (3 * ++size > 2 * keys.length) {
      long[] oldKeys = keys;
      int[] oldValues = values;
      keys = new long[2 * oldKeys.length];
      values = new int[keys.length];
      for (int i = 0; i < oldKeys.length; i++) {
        if (oldKeys[i] != 0) {
          store(oldKeys[i], oldValues[i]);
        }
      }
    }
    store((long) first << 32 | second, value);
  }

  private void store(long key, int value) {
    int slot = slot(key);
    keys[slot] = key;
    values[slot] = value;
  }

  private int slot(long key) {
    int mask = keys.length - 1;
    int slot = (int) (key * 0x9E3779B97F4A7C15L >>> Long.numberOfLeadingZeros(mask));
    while (keys[slot] != 0 && keys[slot] != key) {
      slot = slot + 1 & mask;
    }
    return slot;
  }
}
