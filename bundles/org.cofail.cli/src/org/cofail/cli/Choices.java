package org.cofail.cli;

import org.cofail.estimation.Messages;
import org.cofail.estimation.option.ValueType;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of flags as options are read, with the same wording of errors. */
final class Choices {
  private Choices() {}

  static <E extends Enum<E>> ITypeConverter<E> of(Class<E> type) {
    ValueType<E> choice = ValueType.choice(type);
    return text ->
        choice
            .parse(text)
            .orElseThrow(
                () ->
                    new TypeConversionException(
                        "found " + Messages.quote(text) + ", expected " + choice.expected()));
  }
}
