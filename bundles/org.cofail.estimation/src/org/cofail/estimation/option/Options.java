package org.cofail.estimation.option;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Messages;
import org.eclipse.jdt.annotation.NonNull;

/** Checked values for a set of options, defaults included. Immutable. */
public final class Options {
  private final Map<String, String> values;
  private final Set<String> typedKeys;

  private Options(Map<String, String> values, Set<String> typedKeys) {
    this.values = Collections.unmodifiableMap(values);
    this.typedKeys = typedKeys;
  }

  /**
   * Checks what a user typed against the declared options.
   *
   * @throws InvalidInputException for an unknown key, an invalid value or a missing required one
   */
  public static Options parse(List<Option<?>> declared, Map<String, String> typed) {
    Map<String, String> values = new TreeMap<>();
    typed.forEach(
        (key, text) -> {
          ValueType<?> type = declaring(declared, key).type();
          if (type.parse(text).isEmpty()) {
            throw new InvalidInputException(
                "option "
                    + key
                    + ": found "
                    + Messages.quote(text)
                    + ", expected "
                    + type.expected());
          }
          values.put(key, text.strip());
        });
    for (Option<?> option : declared) {
      if (option.isRequired() && !values.containsKey(option.key())) {
        throw new InvalidInputException(
            "option "
                + option.key()
                + " must be set to "
                + option.type().expected()
                + ". "
                + option.help());
      }
      option.defaultText().ifPresent(text -> values.putIfAbsent(option.key(), text));
    }
    return new Options(values, Set.copyOf(typed.keySet()));
  }

  private static Option<?> declaring(List<Option<?>> declared, String key) {
    for (Option<?> option : declared) {
      if (option.accepts(key)) {
        return option;
      }
    }
    List<String> keys = declared.stream().map(Option::key).toList();
    throw new InvalidInputException(Messages.unknown("option", key, keys));
  }

  /** The value of an option that is required or has a default. */
  public <@NonNull T> T get(Option<T> option) {
    return find(option)
        .orElseThrow(
            () -> new IllegalStateException(option.key() + " has no value and no default"));
  }

  /** The typed value, else the default that the estimator declared, else nothing. */
  public <@NonNull T> Optional<T> find(Option<T> option) {
    return value(option.key(), option.type());
  }

  /** The value of {@code key_number} of a numbered option, else that of its plain key. */
  public <@NonNull T> Optional<T> find(Option<T> option, int number) {
    return value(option.key() + "_" + number, option.type()).or(() -> find(option));
  }

  private <@NonNull T> Optional<T> value(String key, ValueType<T> type) {
    return values.containsKey(key) ? type.parse(values.get(key)) : Optional.empty();
  }

  /** Whether the user set the option, even if only to its default. */
  public boolean isSet(Option<?> option) {
    return typedKeys.contains(option.key());
  }

  /** Every value as text, defaults included, in the order of the keys. */
  public Map<String, String> asText() {
    return values;
  }
}
