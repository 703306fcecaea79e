package org.cofail.fill;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cofail.estimation.handover.GroupFactors;
import org.cofail.estimation.handover.Law;
import org.cofail.estimation.handover.Testing;
import org.cofail.estimation.option.ValueType;
import org.cofail.faulttree.CcfGroup;
import org.cofail.faulttree.CcfModel;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.edit.ExpressionText;
import org.cofail.faulttree.edit.GroupEdits;
import org.cofail.faulttree.xml.ModelException;

/**
 * The forms in which a group's factors can be typed. Open-PSA's alpha model is the non-staggered
 * one, so staggered alphas are stored as the equivalent MGL letters, with the scheme noted.
 */
public enum FactorForm {
  /** One beta factor. */
  BETA(CcfModel.BETA_FACTOR),
  /** Multiple Greek letters. */
  MGL(CcfModel.MGL),
  /** Alpha factors for non-staggered testing. */
  ALPHA(CcfModel.ALPHA_FACTOR),
  /** Alpha factors for staggered testing: Q_k = alpha_k Q / C(n-1, k-1). */
  STAGGERED_ALPHA(CcfModel.ALPHA_FACTOR),
  /** Phi factors. */
  PHI(CcfModel.PHI_FACTOR);

  /** Fewer than a double has, so that a typed factor comes back as it was typed. */
  private static final MathContext DIGITS = new MathContext(12);

  private final CcfModel model;

  FactorForm(CcfModel model) {
    this.model = model;
  }

  /** The form that a group's factors are shown in. An estimate's are shown as they are stored. */
  public static FactorForm of(CcfGroup group) {
    boolean staggered =
        group.model() == CcfModel.MGL
            && !Provenance.isFilled(group.declaration())
            && noted(group).equals(Optional.of(Testing.STAGGERED))
            && group.factors().size() == group.size() - 1
            && group.factors().stream().allMatch(FactorForm::isShare);
    return staggered
        ? STAGGERED_ALPHA
        : Stream.of(values()).filter(form -> form.model == group.model()).findFirst().orElseThrow();
  }

  private static boolean isShare(Expression factor) {
    return factor instanceof Expression.Constant plain && plain.value() >= 0 && plain.value() <= 1;
  }

  static Optional<Testing> noted(CcfGroup group) {
    return ValueType.choice(Testing.class)
        .parse(group.declaration().attributes().getOrDefault(Provenance.TESTING, ""));
  }

  /** The testing scheme that a group's factors are for, where it matters. */
  public static Optional<Testing> testing(CcfGroup group) {
    if (Provenance.isFilled(group.declaration())) {
      return noted(group);
    }
    return switch (of(group)) {
      case ALPHA -> Optional.of(Testing.NON_STAGGERED);
      case STAGGERED_ALPHA -> Optional.of(Testing.STAGGERED);
      default -> Optional.empty();
    };
  }

  /** The model that the factors belong to. */
  public CcfModel model() {
    return model;
  }

  /** For people. */
  public String label() {
    return model.tag()
        + (this == ALPHA
            ? ", non-staggered testing"
            : this == STAGGERED_ALPHA ? ", staggered testing" : "");
  }

  /** The factors of a group that has this form, from the model's lowest level upwards. */
  public List<Expression> factors(CcfGroup group) {
    if (this != STAGGERED_ALPHA) {
      return group.factors();
    }
    List<Law.Point> letters =
        group.factors().stream()
            .map(letter -> new Law.Point(((Expression.Constant) letter).value()))
            .toList();
    return Arrays.stream(GroupFactors.ofLetters(GroupFactors.Model.ALPHA, letters).parts())
        .mapToObj(alpha -> Expression.of(new BigDecimal(alpha).round(DIGITS).doubleValue()))
        .toList();
  }

  /**
   * Gives a group factors of this form.
   *
   * @throws ModelException if they do not fit
   */
  public Model write(Model before, String groupId, List<String> factors) {
    // As alphas first, so that a wrong one is refused in the terms that it was typed in.
    Model after = GroupEdits.setFactors(before, groupId, model, factors);
    if (this == STAGGERED_ALPHA) {
      after = GroupEdits.setFactors(after, groupId, CcfModel.MGL, letters(after.group(groupId)));
    }
    return this == of(before.group(groupId))
        ? after
        : note(after, groupId, this == STAGGERED_ALPHA);
  }

  private static List<String> letters(CcfGroup alphas) {
    double[] values =
        alphas.factors().stream()
            .filter(FactorForm::isShare)
            .mapToDouble(alpha -> ((Expression.Constant) alpha).value())
            .toArray();
    if (values.length < alphas.size() || Arrays.stream(values).sum() == 0) {
      throw new ModelException(
          "Staggered alpha factors must be plain numbers, one for each order and not all 0. For expressions, use MGL letters.");
    }
    return GroupFactors.ofAlphas(values).letters().stream()
        .map(letter -> Double.toString(letter.mean()))
        .toList();
  }

  /** Changes a group's model and keeps its Q_k; see {@link GroupEdits#setModel}. */
  public static Model convert(Model before, String groupId, CcfModel other, double missionTime) {
    return note(GroupEdits.setModel(before, groupId, other, missionTime), groupId, false);
  }

  /**
   * Takes a group's alpha factors for another testing scheme, which changes its Q_k.
   *
   * @throws ModelException unless they were typed
   */
  public static Model retest(Model before, String groupId, Testing scheme) {
    CcfGroup group = before.group(groupId);
    if (Provenance.isFilled(group.declaration()) || testing(group).isEmpty()) {
      throw new ModelException(
          "The factors of '"
              + groupId
              + "' are not typed alpha factors. Estimate the group from its records, with the option testing set to "
              + ValueType.spelling(scheme)
              + ".");
    }
    List<String> alphas = of(group).factors(group).stream().map(ExpressionText::format).toList();
    return (scheme == Testing.STAGGERED ? STAGGERED_ALPHA : ALPHA).write(before, groupId, alphas);
  }

  private static Model note(Model model, String groupId, boolean staggered) {
    CcfGroup group = model.group(groupId);
    if (!staggered && noted(group).isEmpty()) {
      return model;
    }
    DefinitionEdit edit = new DefinitionEdit(model, group.declaration(), List.of());
    edit.replaceAttributes(
        Provenance.TESTING::equals,
        staggered ? Map.of(Provenance.TESTING, ValueType.spelling(Testing.STAGGERED)) : Map.of());
    return edit.finish(List.of(), List.of()).model();
  }
}
