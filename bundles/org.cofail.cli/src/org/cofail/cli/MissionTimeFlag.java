package org.cofail.cli;

import java.util.Optional;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Messages;
import org.cofail.estimation.option.ValueType;
import org.cofail.faulttree.PointValues;
import picocli.CommandLine.Option;

/** The flag {@code --mission-time} of every command that quantifies. */
final class MissionTimeFlag {
  @Option(
      names = "--mission-time",
      paramLabel = "HOURS",
      description = "The model's mission time (8760).")
  private Optional<String> typed = Optional.empty();

  double hours() {
    return typed
        .map(
            text ->
                ValueType.NON_NEGATIVE
                    .parse(text)
                    .orElseThrow(
                        () ->
                            new InvalidInputException(
                                "--mission-time: found "
                                    + Messages.quote(text)
                                    + ", expected a number of hours, 0 or more")))
        .orElse(PointValues.DEFAULT_MISSION_TIME);
  }
}
