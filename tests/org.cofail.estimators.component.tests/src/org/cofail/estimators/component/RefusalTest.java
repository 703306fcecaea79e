package org.cofail.estimators.component;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cofail.estimators.component.Runs.demands;
import static org.cofail.estimators.component.Runs.estimator;
import static org.cofail.estimators.component.Runs.rates;
import static org.cofail.estimators.component.Runs.run;

import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.table.Table;
import org.cofail.testkit.Typed;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      eb.beta | 1/50 | level=0.9 | one unit
      eb.gamma | 0/50 0/9 | level=0.9 | no failure
      eb.beta | 5/5 9/9 | method=marginal-moments | every demand failed
      eb.beta | 0/5 9/9 | level=0.9 | always or never
      eb.beta | 1/50 2/100 | level=0.9 | pooled estimate is 0.02; use component.bayes
      eb.beta | 1/50 2/100 | method=prior-moments | pooled estimate is 0.02
      eb.beta | 1/50 2/100 | method=prior-ml | pooled estimate is 0.02
      eb.beta | 1/50 2/100 | method=marginal-moments | pooled estimate is 0.02
      eb.beta | 1/50 2/100 | method=marginal-moments weighting=empirical | pooled estimate is 0.02
      eb.beta | 0/5 9/9 | method=prior-moments | more than any beta
      eb.beta | 0/5 9/9 | method=marginal-moments weighting=none | more than any beta
      eb.beta | 0/1 1/1 | method=marginal-moments | one demand for each
      eb.beta | 1/1e12 90/1e12 | level=0.9 | limited to 1e10
      eb.compare | 1/50/A 9/60/A 2/55/B | level=0.9 | two groups
      eb.mixture | 1/50/A 9/60/A 2/55/B | level=0.9 | group 'B' has no fit
      eb.simulation | 1/50 2/100 | draws=5 | set a and b
      component.poolability | 1/50 | draws=0 | one unit
      component.poolability | 5/5 2/2 | draws=0 | every demand failed
      component.classical | 1/50 | target_upper=1e-20 | raise target_upper
      """)
  void hasNoEstimate(String id, String records, String settings, String message) {
    assertThatThrownBy(() -> run(estimator(id), demands(records), settings))
        .isInstanceOf(NoEstimateException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      eb.beta | false | weighting=binomial | option weighting
      eb.beta | false | variance=normal | use observed or expected
      eb.beta | false | method=prior-ml variance=observed | leave it out
      eb.beta | false | method=prior-moments adjust=kass-steffey | option adjust
      eb.beta | false | band_at=0.1,1 | below 1
      eb.gamma | true | variance=expected | use observed
      eb.gamma | true | method=prior-ml | option method
      eb.compare | true | family=beta | option family
      eb.compare | true | method=marginal-moments | beta only
      eb.compare | false | group_by=maker | unknown column 'maker'
      eb.compare | false | group_by=GROUP | t.csv:2: column group: found an empty cell
      eb.simulation | false | a=1 | both or neither
      eb.simulation | false | demands_min=9 demands_max=8 | option demands_max
      eb.simulation | false | sampling=exact methods=marginal-ml | option methods
      component.classical | true | interval=chi-square | option interval
      component.classical | true | target_upper=0.1 | option target_upper
      component.classical | false | target_upper=0.1 sided=lower | option target_upper
      component.bayes | false | prior_a=1 | no effect
      component.bayes | false | prior=gamma prior_a=1 prior_b=1 | use beta
      component.bayes | true | prior=gamma prior_a=1 | prior_b must be set
      component.bayes | false | prior=constrained prior_mean=1 | below 1
      component.bayes | false | prior=lognormal error_factor=3 | exactly one
      component.bayes | false | prior=lognormal error_factor=3 prior_mean=0.1 interval=chi-square | lognormal
      """)
  void refusesOptionsThatDoNotSuit(String id, boolean timed, String settings, String message) {
    Table table = timed ? rates(Runs.VARIED) : demands(Runs.VARIED);
    assertThatThrownBy(() -> run(estimator(id), table, settings))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "B,0,0.1,0.01 | every weight is 0",
        "B,-1,0.1,0.01 | column weight",
        "B,1,0.1,0.09 | t.csv:3: column variance",
        "A,1,0.1,0.01 | t.csv:3: column group"
      })
  void refusesBadPriors(String row, String message) {
    assertThatThrownBy(
            () ->
                run(
                    new EbMixture(),
                    Typed.table(
                        EbMixture.PRIORS, "group,weight,mean,variance", "A,0,0.2,0.01", row),
                    ""))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}
