package org.cofail.verification;

import java.util.OptionalDouble;

/**
 * One reference value.
 *
 * @param at {@code name[subject].field}
 * @param tolerance the largest absolute difference that passes
 * @param printed the source's own figure and its place; empty if it prints none
 */
public record Expected(String at, double value, double tolerance, String printed) {
  /** An infinity must be met exactly, and a missing number never passes. */
  public boolean isMetBy(OptionalDouble found) {
    return found.isPresent()
        && (found.getAsDouble() == value || Math.abs(found.getAsDouble() - value) <= tolerance);
  }
}
