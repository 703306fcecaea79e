package com.example.groups.ui;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Progress;
import org.cofail.estimation.fill.Fill;
import org.cofail.estimation.fill.FillRequest;
import org.cofail.estimation.fill.FillTarget;
import org.cofail.estimation.fill.Preview;
import org.cofail.estimation.handover.Basis;
import org.cofail.estimation.handover.GroupFactors;
import org.cofail.estimation.handover.GroupRates;
import org.cofail.estimation.handover.Law;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.option.ValueType;

/** All that the editor knows of Cofail: a group as something that an estimate can fill. */
record GroupTarget(Group group, Optional<Path> folder, Consumer<Group> replace)
    implements FillTarget {
  @Override
  public String label() {
    return "group " + group.name();
  }

  @Override
  public List<Role> roles() {
    return List.of(Role.CCF_GROUP);
  }

  @Override
  public OptionalInt groupSize() {
    return OptionalInt.of(group.members());
  }

  /** Refusing here lets the wizard say so before Finish. */
  @Override
  public Preview preview(Fill fill, Progress progress) {
    filled(fill);
    return FillTarget.super.preview(fill, progress);
  }

  @Override
  public void apply(Fill fill) {
    replace.accept(filled(fill));
  }

  private Group filled(Fill fill) {
    if (fill.window().isEmpty() && fill.handOver() instanceof GroupRates rates) {
      String meaning = rates.basis() == Basis.TIME ? "rates per hour" : "rates per demand";
      return filled(meaning, rates.basicRates().stream().mapToDouble(Law::mean), fill.request());
    }
    if (fill.handOver() instanceof GroupFactors factors && factors.total().isEmpty()) {
      String meaning =
          ValueType.spelling(factors.model())
              + " shares, "
              + ValueType.spelling(factors.testing().orElseThrow());
      return filled(meaning, Arrays.stream(factors.parts()), fill.request());
    }
    throw new InvalidInputException(
        "a .groups file holds only rates or shares; leave out mission_time, test_interval and total_probability");
  }

  private Group filled(String meaning, DoubleStream byOrder, FillRequest request) {
    return new Group(
        group.name(),
        group.members(),
        meaning,
        byOrder
            .mapToObj(value -> String.format(Locale.ROOT, "%.6e", value))
            .collect(Collectors.joining(" ")),
        request.estimator().id()
            + " on "
            + request.data().path().getFileName()
            + " "
            + request.settings());
  }
}
