package org.cofail.estimators.factors;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Messages;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Column;
import org.cofail.estimation.table.Row;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.TableKind;

/**
 * The table kind {@code ccf-factors}: one group's model as it was published.
 *
 * @param scheme with the table's own total, if it lists basic parameters
 */
record GivenFactors(
    GivenFactors.Form form, Shares shares, Scheme scheme, Optional<String> warning) {
  /** What the values are. */
  enum Form {
    ALPHA,
    MGL,
    BETA,
    BASIC
  }

  private static final Column<Form> MODEL =
      Column.of(
          "model",
          ValueType.choice(Form.class),
          "Alpha factors, Greek letters, a beta factor, or the probabilities Q_k; the same on all rows.");
  private static final Column<Integer> GROUP_SIZE =
      Column.of(
          "group_size",
          ValueType.whole(2, Integer.MAX_VALUE),
          "Members in the group; the same on all rows.");
  private static final Column<Integer> ORDER =
      Column.of(
          "order",
          ValueType.whole(1, Integer.MAX_VALUE),
          "The k of the factor. Letters start at 2, and a beta factor has the group size.");
  private static final Column<Double> VALUE =
      Column.of("value", ValueType.PROBABILITY, "The factor or probability.");

  static final TableKind KIND =
      TableKind.of(
          "ccf-factors",
          "A row is one factor of one group's model. An order without a row has 0.",
          MODEL,
          GROUP_SIZE,
          ORDER,
          VALUE);

  private static final double LARGEST_GAP = 0.001;
  private static final double QUIET_GAP = 1e-6;

  /** Keeps a sum that is off by exactly a gap, in decimals, within that gap. */
  private static final double ROUNDING = 1e-14;

  static GivenFactors of(Table table, Options options) {
    Row first = table.rows().get(0);
    Form form = first.get(MODEL);
    int size = first.get(GROUP_SIZE);
    Orders.requireWithinLimit(size, table.origin() + ":" + first.line());
    double[] values = values(table, form, size);
    Scheme scheme = Scheme.of(options);
    return switch (form) {
      case ALPHA -> ofAlphas(table, values, scheme);
      case BASIC -> ofBasic(table, values, scheme);
      case MGL ->
          new GivenFactors(
              form,
              Shares.ofLetters(size, k -> values[k], k -> 1 - values[k]),
              scheme,
              Optional.empty());
      case BETA ->
          new GivenFactors(
              form,
              new Shares(Orders.of(size, k -> k == 1 ? 1 - values[size] : values[k])),
              scheme,
              Optional.empty());
    };
  }

  private static double[] values(Table table, Form form, int size) {
    int lowest = form == Form.BETA ? size : form == Form.MGL ? 2 : 1;
    double[] values = new double[size + 1];
    Set<Integer> seen = new HashSet<>();
    for (Row row : table.rows()) {
      if (row.get(MODEL) != form) {
        throw row.invalid(MODEL, ValueType.spelling(form) + " as on the first row");
      }
      if (row.get(GROUP_SIZE) != size) {
        throw row.invalid(GROUP_SIZE, size + " as on the first row");
      }
      int order = row.get(ORDER);
      if (order < lowest || order > size) {
        throw row.invalid(
            ORDER,
            (lowest < size ? lowest + " to " : "")
                + size
                + " for the model "
                + ValueType.spelling(form)
                + " and this group size");
      }
      if (!seen.add(order)) {
        throw row.invalid(ORDER, "an order that no earlier row has");
      }
      values[order] = row.get(VALUE);
    }
    return values;
  }

  private static GivenFactors ofAlphas(Table table, double[] alphas, Scheme scheme) {
    double sum = Orders.from(1, alphas);
    double gap = Math.abs(sum - 1) - ROUNDING;
    String found =
        "alpha factors sum to "
            + BigDecimal.valueOf(sum).round(new MathContext(9)).stripTrailingZeros();
    if (gap > LARGEST_GAP) {
      throw table.invalidHeader(
          "the "
              + found
              + ", expected 1 within "
              + LARGEST_GAP
              + "; check the values, and that order 1 has a row");
    }
    return new GivenFactors(
        Form.ALPHA,
        Shares.ofAlphas(alphas, scheme.testing()),
        scheme,
        gap > QUIET_GAP
            ? Optional.of("The " + found + ", and were divided by that.")
            : Optional.empty());
  }

  private static GivenFactors ofBasic(Table table, double[] basic, Scheme scheme) {
    if (scheme.total().isPresent()) {
      throw new InvalidInputException(
          "option total_probability: the basic parameters in "
              + table.origin()
              + " fix the total; leave the option out");
    }
    int size = basic.length - 1;
    double[] parts = Orders.of(size, k -> Orders.choose(size - 1, k - 1) * basic[k]);
    double total = Orders.from(1, parts);
    if (total == 0 || total >= 1) {
      throw table.invalidHeader(
          "the basic parameters give one member a total probability of "
              + Messages.number(total)
              + ", expected above 0 and below 1");
    }
    return new GivenFactors(
        Form.BASIC,
        new Shares(parts),
        new Scheme(scheme.testing(), Optional.of(total)),
        Optional.empty());
  }

  /** The option fail_at, which is the group size unless set. */
  int failAt(Options options, int least) {
    int failAt = options.find(CommonOptions.FAIL_AT).orElse(shares.size());
    if (failAt < least || failAt > shares.size()) {
      throw new InvalidInputException(
          "option fail_at: found "
              + failAt
              + ", expected "
              + least
              + " up to the group size, "
              + shares.size());
    }
    return failAt;
  }

  /** Starts a result with what the reader must know of the group. */
  Result.Builder startResult(int failAt) {
    Result.Builder result =
        Result.builder()
            .condition(
                "Group", "lost when " + failAt + " of " + shares.size() + " members are down");
    scheme.describe(result);
    warning.ifPresent(result::warn);
    return result;
  }
}
