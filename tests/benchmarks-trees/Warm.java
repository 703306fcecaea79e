import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.EstimatorRegistry;
import org.cofail.estimation.Progress;
import org.cofail.estimators.bfr.BfrBayes;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.PointValues;
import org.cofail.faulttree.analysis.Analyser;
import org.cofail.faulttree.analysis.Quantification;
import org.cofail.faulttree.analysis.Request;
import org.cofail.faulttree.analysis.Sampling;
import org.cofail.faulttree.mef.MefMarkup;
import org.cofail.faulttree.mef.MefReader;
import org.cofail.faulttree.xml.Element;
import org.cofail.fill.JointSampling;

/** What the script {@code warm} runs. */
final class Warm {
  private static final int WARM_UP_NANOS = 2_000_000_000;
  private static final int RUNS = 21;
  private static final int TRIALS = 10_000;

  /** The estimator that fills the example. */
  private static final class OnlyBfr implements EstimatorRegistry {
    @Override
    public List<Estimator> all() {
      return List.of(new BfrBayes());
    }

    @Override
    public List<String> problems() {
      return List.of();
    }

    @Override
    public void addListener(Runnable listener) {}

    @Override
    public void removeListener(Runnable listener) {}
  }

  private final Analyser analyser = new Analyser();
  private final Model model;
  private final String gate;
  private final Request request;

  private Warm(Path file, String gate, double hours) {
    model = MefReader.load(List.of(file));
    this.gate = gate;
    request = Request.at(hours);
  }

  public static void main(String[] arguments) {
    if (arguments.length < 3 || !List.of("edit", "trials").contains(arguments[0])) {
      System.err.println("usage: warm edit|trials MODEL GATE [HOURS]");
      System.exit(2);
    }
    double hours =
        arguments.length > 3 ? Double.parseDouble(arguments[3]) : PointValues.DEFAULT_MISSION_TIME;
    Warm warm = new Warm(Path.of(arguments[1]), arguments[2], hours);
    if (arguments[0].equals("edit")) {
      warm.edits();
    } else {
      warm.trials();
    }
  }

  private void edits() {
    Event.Basic event = firstPlainEvent();
    List<Model> versions = List.of(edited(event, 0), edited(event, 1));
    time("edit the text, read it again, quantify", run -> probability(edited(event, run)));
    time("quantify, with the diagrams kept", run -> probability(versions.get(run % 2)));
    time(
        "quantify, compiling anew",
        run ->
            Quantification.of(model, model.gate(gate), request.missionTime(), () -> {})
                .probability());
  }

  private Event.Basic firstPlainEvent() {
    for (String id : model.eventsUnder(model.gate(gate)).stream().sorted().toList()) {
      if (model.events().get(id) instanceof Event.Basic basic
          && basic.probability().orElseThrow() instanceof Expression.Constant plain
          && plain.value() > 0
          && plain.value() < 1) {
        return basic;
      }
    }
    throw new IllegalArgumentException("no event under " + gate + " has a plain number");
  }

  private Model edited(Event.Basic event, int run) {
    List<Element> parts = event.declaration().element().children();
    return MefReader.reread(
        model,
        model
            .fileOf(event.declaration())
            .edit()
            .replace(
                parts.get(parts.size() - 1), MefMarkup.expression(Expression.of(0.1 / (run + 1))))
            .apply());
  }

  private double probability(Model version) {
    return analyser.analyse(version, version.gate(gate), request, fraction -> {}).probability();
  }

  private void trials() {
    time(TRIALS + " trials of the model's deviates", seed -> mean(Sampling.of(TRIALS, seed)));
    JointSampling posteriors = JointSampling.of(model, new OnlyBfr(), Progress.NONE);
    posteriors.warnings().forEach(System.err::println);
    if (!posteriors.joint().isEmpty()) {
      time(TRIALS + " trials of the joint posterior", seed -> mean(posteriors.plan(TRIALS, seed)));
    }
  }

  private double mean(Sampling plan) {
    Request sampled = request.withUncertainty(plan);
    return analyser
        .analyse(model, model.gate(gate), sampled, fraction -> {})
        .uncertainty()
        .orElseThrow()
        .mean();
  }

  private static void time(String what, IntToDoubleFunction work) {
    for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_NANOS; ) {
      work.applyAsDouble(0);
    }
    double[] milliseconds = new double[RUNS];
    double result = 0;
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      result = work.applyAsDouble(run);
      milliseconds[run] = (System.nanoTime() - start) / 1e6;
    }
    Arrays.sort(milliseconds);
    System.out.printf(
        Locale.ROOT,
        "%-40s median %7.1f ms, slowest %7.1f ms (result %.6g)%n",
        what,
        milliseconds[RUNS / 2],
        milliseconds[RUNS - 1],
        result);
  }
}
