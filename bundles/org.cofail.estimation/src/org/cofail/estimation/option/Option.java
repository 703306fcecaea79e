package org.cofail.estimation.option;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNull;

/**
 * One setting of an estimator. Immutable: each refinement returns a copy.
 *
 * @param <T> the type of its value
 */
public final class Option<@NonNull T> {
  private static final Pattern KEY = Pattern.compile("[a-z][a-z0-9_]*");

  private enum Trait {
    REQUIRED,
    ADVANCED,
    NUMBERED
  }

  private final String key;
  private final ValueType<T> type;
  private final String label;
  private final String help;
  private final Optional<String> defaultText;
  private final Optional<String> proposal;
  private final Set<Trait> traits;

  private Option(
      String key,
      ValueType<T> type,
      String label,
      String help,
      Optional<String> defaultText,
      Optional<String> proposal,
      Set<Trait> traits) {
    this.key = key;
    this.type = type;
    this.label = label;
    this.help = help;
    this.defaultText = defaultText;
    this.proposal = proposal;
    this.traits = traits;
  }

  /**
   * An option that may be left unset.
   *
   * @param key in lower_snake_case; it never changes
   * @param label a few words for a form
   * @param help a sentence or two; without a default, also what leaving it unset means
   */
  public static <@NonNull T> Option<T> of(
      String key, ValueType<T> type, String label, String help) {
    if (!KEY.matcher(key).matches()) {
      throw new IllegalArgumentException("an option's key is in lower_snake_case, not " + key);
    }
    return new Option<>(key, type, label, help, Optional.empty(), Optional.empty(), Set.of());
  }

  /** With a default, written as a user would type it. */
  public Option<T> withDefault(String text) {
    if (type.parse(text).isEmpty()) {
      throw new IllegalArgumentException("the default of " + key + " is not " + type.expected());
    }
    return new Option<>(key, type, label, help, Optional.of(text), proposal, traits);
  }

  /**
   * With a value that a form starts from, where the default is meant for runs that nobody watches.
   */
  public Option<T> proposing(String text) {
    if (type.parse(text).isEmpty()) {
      throw new IllegalArgumentException("the proposal for " + key + " is not " + type.expected());
    }
    return new Option<>(key, type, label, help, defaultText, Optional.of(text), traits);
  }

  /** With other help, for a shared option that means something special here. */
  public Option<T> withHelp(String text) {
    return new Option<>(key, type, label, text, defaultText, proposal, traits);
  }

  /** The user must set it; a form preselects nothing. */
  public Option<T> required() {
    return with(Trait.REQUIRED);
  }

  /** Seldom changed; a form may tuck it away. */
  public Option<T> advanced() {
    return with(Trait.ADVANCED);
  }

  /** Also accepted as {@code key_2}, {@code key_3} and so on, each with a value of its own. */
  public Option<T> numbered() {
    return with(Trait.NUMBERED);
  }

  private Option<T> with(Trait trait) {
    Set<Trait> more = EnumSet.of(trait);
    more.addAll(traits);
    return new Option<>(key, type, label, help, defaultText, proposal, more);
  }

  /** The lasting name. */
  public String key() {
    return key;
  }

  /** What values it takes. */
  public ValueType<T> type() {
    return type;
  }

  /** A few words for a form. */
  public String label() {
    return label;
  }

  /** What it does. */
  public String help() {
    return help;
  }

  /** The default as a user would type it, if there is one. */
  public Optional<String> defaultText() {
    return defaultText;
  }

  /** See {@link #proposing}. It counts only once the user has accepted it, as a typed value. */
  public Optional<String> proposal() {
    return proposal;
  }

  /** See {@link #required()}. */
  public boolean isRequired() {
    return traits.contains(Trait.REQUIRED);
  }

  /** See {@link #advanced()}. */
  public boolean isAdvanced() {
    return traits.contains(Trait.ADVANCED);
  }

  /** See {@link #numbered()}. */
  public boolean isNumbered() {
    return traits.contains(Trait.NUMBERED);
  }

  /** Whether a typed key belongs to this option. */
  public boolean accepts(String typedKey) {
    return typedKey.equals(key) || isNumbered() && typedKey.matches(key + "_[1-9]\\d{0,8}");
  }
}
