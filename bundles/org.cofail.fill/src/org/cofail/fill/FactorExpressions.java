package org.cofail.fill;

import java.util.ArrayList;
import java.util.List;
import org.cofail.estimation.handover.GroupFactors;
import org.cofail.estimation.handover.Testing;
import org.cofail.faulttree.CcfModel;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.Operator;

/**
 * Factors as a group, with each letter a parameter, so that any tool samples a Dirichlet exactly.
 * Open-PSA's alpha model is the non-staggered one. Staggered alphas are shares of a member's total,
 * so their letters are written as an MGL group.
 */
final class FactorExpressions {
  /** Stands between the prefix and the order in the name of a letter. Part of the stored format. */
  static final String LETTER = "-rho-";

  private FactorExpressions() {}

  static GroupExpressions of(GroupFactors factors, String prefix) {
    List<Named> letters = new ArrayList<>();
    for (int k = 2; k <= factors.size(); k++) {
      String label = "Chance of order " + k + " or more, given order " + (k - 1) + " or more";
      letters.add(
          new Named(
              prefix + LETTER + k, label, Deviates.probability(factors.letters().get(k - 2))));
    }
    List<Expression> references = letters.stream().map(Named::reference).toList();
    boolean alpha =
        factors.model() == GroupFactors.Model.ALPHA
            && factors.testing().orElseThrow() == Testing.NON_STAGGERED;
    return new GroupExpressions(
        alpha ? CcfModel.ALPHA_FACTOR : CcfModel.MGL,
        factors.total().map(Deviates::probability),
        alpha ? parts(references) : references,
        letters,
        factors.sampler().isPresent()
            ? List.of(
                "The model holds the factors as independent letters, which only approximates their joint uncertainty.")
            : List.of());
  }

  /** alpha_k = rho_2 ... rho_k (1 - rho_(k+1)). */
  private static List<Expression> parts(List<Expression> letters) {
    List<Expression> parts = new ArrayList<>();
    for (int reached = 0; reached <= letters.size(); reached++) {
      List<Expression> product = new ArrayList<>(letters.subList(0, reached));
      if (reached < letters.size()) {
        product.add(Operator.SUB.of(Deviates.ONE, letters.get(reached)));
      }
      parts.add(product.size() == 1 ? product.get(0) : Operator.MUL.of(product));
    }
    return parts;
  }
}
