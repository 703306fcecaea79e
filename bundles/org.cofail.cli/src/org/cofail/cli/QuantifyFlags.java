package org.cofail.cli;

import java.util.Optional;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Messages;
import org.cofail.estimation.option.ValueType;
import org.cofail.faulttree.analysis.Request;
import org.cofail.faulttree.analysis.Sampling;
import org.eclipse.jdt.annotation.NonNull;
import picocli.CommandLine.Option;

/** The flags that ask {@code quantify} for more than the probability. */
final class QuantifyFlags {
  private static final int USUALLY_LISTED = 20;
  private static final int MOST_LISTED = 100_000;
  private static final int MOST_STEPS = 10_000;

  @Option(
      names = "--cut-sets",
      description = "Counts the minimal cut sets, and lists the most probable.")
  private boolean cutSets;

  @Option(names = "--list", paramLabel = "COUNT", description = "How many cut sets to list (20).")
  private Optional<String> listed = Optional.empty();

  @Option(
      names = "--importance",
      description =
          "Gives the importance of events, members and CCF groups, and each group's share by order.")
  private boolean importance;

  @Option(
      names = "--uncertainty",
      paramLabel = "TRIALS",
      description = "Draws the model's deviates so many times.")
  private Optional<String> trials = Optional.empty();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same digits (1).")
  private Optional<String> seed = Optional.empty();

  @Option(
      names = "--time-curve",
      paramLabel = "STEPS",
      description = "Gives the probability from time 0 to the mission time, in so many steps.")
  private Optional<String> steps = Optional.empty();

  Request request(double missionTime) {
    Request request = Request.at(missionTime);
    if (cutSets || listed.isPresent()) {
      request =
          request.withCutSets(
              parse("--list", listed, ValueType.whole(0, MOST_LISTED)).orElse(USUALLY_LISTED));
    }
    if (importance) {
      request = request.withImportance();
    }
    long start = seed.isPresent() ? parse("--seed", seed, ValueType.COUNT).orElseThrow() : 1;
    if (trials.isPresent()) {
      int count =
          parse("--uncertainty", trials, ValueType.whole(2, Sampling.MOST_TRIALS)).orElseThrow();
      request = request.withUncertainty(Sampling.of(count, start));
    }
    if (steps.isPresent()) {
      request =
          request.withCurve(
              parse("--time-curve", steps, ValueType.whole(1, MOST_STEPS)).orElseThrow());
    }
    return request;
  }

  static <@NonNull T> Optional<T> parse(String flag, Optional<String> typed, ValueType<T> type) {
    Optional<T> value = typed.flatMap(type::parse);
    if (typed.isPresent() && value.isEmpty()) {
      throw new InvalidInputException(
          flag + ": found " + Messages.quote(typed.get()) + ", expected " + type.expected());
    }
    return value;
  }
}
