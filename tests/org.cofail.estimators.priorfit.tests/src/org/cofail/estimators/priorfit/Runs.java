package org.cofail.estimators.priorfit;

import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.UnitRecords;
import org.cofail.numerics.Conjugate;
import org.cofail.numerics.Family;
import org.cofail.numerics.Population;
import org.cofail.testkit.Typed;

/** Runs the test on made-up records, written as "1/20 0/35". */
final class Runs {
  private Runs() {}

  static Table table(Family family, String records) {
    String[] units = records.split(" ");
    String[] rows =
        IntStream.range(0, units.length)
            .mapToObj(i -> "U" + i + "," + units[i].replace('/', ','))
            .toArray(String[]::new);
    return family == Family.BETA
        ? Typed.table(UnitRecords.DEMANDS_KIND, "unit,failures,demands", rows)
        : Typed.table(UnitRecords.RATES_KIND, "unit,failures,time", rows);
  }

  /** Units from a population, with whole exposures from 1 to the longest. */
  static Table drawn(Conjugate law, int units, int longest, RandomGenerator random) {
    Population population = Population.of(law);
    return table(
        law.family(),
        random
            .ints(units, 1, longest + 1)
            .mapToObj(n -> population.draw(n, random) + "/" + n)
            .collect(Collectors.joining(" ")));
  }

  static Result run(Table table, String settings) {
    return new PriorFitChiSquare().estimate(table, Typed.settings(settings));
  }
}
