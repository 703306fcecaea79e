package org.cofail.verification;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.EstimatorFaultException;
import org.cofail.estimation.Progress;
import org.cofail.estimation.RefusalException;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.result.Result;

/**
 * What came of one reference case.
 *
 * @param input the records' file and the options, for people
 * @param remark the refusal or the fault, if there was one
 */
public record Verdict(
    String estimator,
    String name,
    String input,
    boolean passed,
    String remark,
    List<Check> checks) {
  /** One value beside its reference. */
  public record Check(Expected expected, OptionalDouble found) {
    /** Whether it is within the tolerance. */
    public boolean passed() {
      return expected.isMetBy(found);
    }
  }

  /** Runs a case. */
  public static Verdict of(ReferenceCase reference, Estimator estimator, Progress progress) {
    try {
      Options options = Options.parse(estimator.description().options(), reference.settings());
      return of(reference, estimator.estimate(reference.table(estimator), options, progress));
    } catch (EstimatorFaultException fault) {
      return of(reference, false, String.valueOf(fault.getMessage()), List.of());
    } catch (RefusalException refusal) {
      String said =
          String.valueOf(refusal.getMessage())
              .replace(reference.data().toString(), fileName(reference));
      boolean wanted = reference.refusal().isPresent();
      return of(
          reference, wanted, (wanted ? "refused, as it must be: " : "refused: ") + said, List.of());
    }
  }

  /** Judges a result that is at hand. */
  public static Verdict of(ReferenceCase reference, Result result) {
    if (reference.refusal().isPresent()) {
      return of(
          reference,
          false,
          "gave a result, but must refuse: " + reference.refusal().get(),
          List.of());
    }
    Map<String, Double> numbers = Addresses.of(result);
    List<Check> checks = new ArrayList<>();
    for (Expected each : reference.expected()) {
      checks.add(
          new Check(
              each,
              numbers.containsKey(each.at())
                  ? OptionalDouble.of(numbers.get(each.at()))
                  : OptionalDouble.empty()));
    }
    return of(reference, checks.stream().allMatch(Check::passed), "", checks);
  }

  /** A failure for something that kept cases from being run. */
  static Verdict notRun(String estimator, String name, String reason) {
    return new Verdict(estimator, name, "", false, reason, List.of());
  }

  private static Verdict of(
      ReferenceCase reference, boolean passed, String remark, List<Check> checks) {
    StringJoiner input = new StringJoiner(" ").add(fileName(reference));
    reference.settings().forEach((key, value) -> input.add(key + "=" + value));
    return new Verdict(
        reference.estimator(), reference.name(), input.toString(), passed, remark, checks);
  }

  private static String fileName(ReferenceCase reference) {
    return String.valueOf(reference.data().getFileName());
  }

  /** The estimator and the case. */
  public String title() {
    return (estimator + " " + name).strip();
  }

  /** One line on how it went: the remark, or else the values that are off. */
  public String summary() {
    if (!remark.isEmpty()) {
      return remark.replace('\n', ' ');
    }
    List<String> off =
        checks.stream()
            .filter(check -> !check.passed())
            .map(check -> check.expected().at())
            .toList();
    return off.isEmpty()
        ? checks.size() + (checks.size() == 1 ? " value agrees" : " values agree")
        : off.size() + " of " + checks.size() + " values off: " + String.join(", ", off);
  }
}
