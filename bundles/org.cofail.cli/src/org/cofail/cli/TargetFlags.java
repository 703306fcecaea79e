package org.cofail.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cofail.estimation.InvalidInputException;
import org.cofail.faulttree.Model;
import org.cofail.fill.EventTarget;
import org.cofail.fill.GateTarget;
import org.cofail.fill.GroupTarget;
import org.cofail.fill.ModelEdit;
import org.cofail.fill.ModelTarget;
import org.cofail.fill.NewGroup;
import picocli.CommandLine.Option;

/** The flags that say which part of a model is filled, and from what. */
final class TargetFlags {
  @Option(
      names = "--group",
      paramLabel = "NAME",
      description = "The CCF group to fill. Component records fill its total.")
  private Optional<String> group = Optional.empty();

  @Option(names = "--event", paramLabel = "NAME", description = "The basic event to fill.")
  private Optional<String> event = Optional.empty();

  @Option(
      names = "--gate",
      paramLabel = "NAME",
      description = "The gate on which to note a confidence bound.")
  private Optional<String> gate = Optional.empty();

  @Option(
      names = "--members",
      split = ",",
      paramLabel = "EVENT",
      description = "Creates the group from these basic events.")
  private List<String> members = new ArrayList<>();

  @Option(names = "--data", required = true, paramLabel = "DATA", description = "The records.")
  Path data = Path.of("");

  @Option(
      names = "--subject",
      paramLabel = "UNIT",
      description =
          "The plant or component of the records to take; by default a new one, or all pooled.")
  Optional<String> subject = Optional.empty();

  /** Call it before any work. */
  void check() {
    if (Stream.of(group, event, gate).filter(Optional::isPresent).count() != 1) {
      throw new InvalidInputException("give exactly one of --group, --event and --gate");
    }
    if (!members.isEmpty() && group.isEmpty()) {
      throw new InvalidInputException("--members goes with --group");
    }
  }

  /** "group", "event" or "gate". */
  String kind() {
    return group.isPresent() ? "group" : event.isPresent() ? "event" : "gate";
  }

  ModelTarget in(Model loaded, double missionTime, Consumer<ModelEdit> store) {
    Model model =
        members.isEmpty()
            ? loaded
            : NewGroup.create(
                loaded, group.orElseThrow(), members.stream().map(String::strip).toList());
    ModelTarget.Context context = new ModelTarget.Context(model, missionTime, store);
    if (group.isPresent()) {
      return new GroupTarget(context, model.group(group.get()));
    }
    return event.isPresent()
        ? EventTarget.of(context, event.get())
        : new GateTarget(context, model.gate(gate.orElseThrow()));
  }
}
