package panta.lab.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import panta.lab.Datum;
import panta.lab.Messages;
import panta.lab.TestData;
import panta.lab.TestKind;
import panta.rheology.Flow;
import panta.rheology.FlowFormula;
import panta.rheology.Material;

/**
 * The best of one model for some tests.
 *
 * @param estimates one for each of its values, in the model's order
 * @param rmsLog10 the root mean square of all the residuals
 * @param score as {@link Fit#score()}: lower is better
 * @param cautions what a reader should know before trusting it, each as a sentence
 * @param withLoss false if G″ was left out of it
 */
public record TestFit(
    TestModel model,
    List<Estimate> estimates,
    Response response,
    double rmsLog10,
    double score,
    List<String> cautions,
    boolean withLoss) {
  /** A typical miss of more than this, in log₁₀, is no description of the data. */
  static final double POOR = Math.log10(1.25);

  static TestFit of(
      TestModel model, List<Estimate> estimates, List<TestData> tests, List<String> notes) {
    Map<String, Double> values = new HashMap<>();
    estimates.forEach(estimate -> values.put(estimate.parameter().key(), estimate.value()));
    Response response = model.response().apply(values);
    List<double[]> curves =
        tests.stream().map(test -> TestEvidence.residuals(response, inOrder(test))).toList();
    double[] all =
        curves.stream()
            .flatMapToDouble(Arrays::stream)
            .map(one -> Double.isFinite(one) ? one : Problem.REFUSED)
            .toArray();
    double rms = Math.sqrt(Problem.sumOfSquares(all) / all.length);
    int free =
        (int) estimates.stream().filter(one -> one.status() != Estimate.Status.FIXED).count();
    List<String> cautions = new ArrayList<>(notes);
    if (rms > POOR) {
      cautions.add(Messages.get("fit.poor"));
    } else if (Residuals.wavy(curves)) {
      cautions.add(Messages.get("fit.wavy"));
    }
    return new TestFit(
        model, estimates, response, rms, Fit.score(rms, all.length, free), cautions, true);
  }

  /** The same for the fit of one flow curve. */
  public static TestFit of(Fit fit) {
    return of(
        TestModel.of(fit.flow().type()),
        fit.estimates(),
        List.of(TestData.flow(fit.points())),
        List.of());
  }

  private static TestData inOrder(TestData test) {
    return test.kind() == TestKind.THIXOTROPY
        ? test
        : test.with(test.values().stream().sorted(Comparator.comparingDouble(Datum::x)).toList());
  }

  /**
   * How far each reading of a test lies above the curve, in log₁₀; those of G″ after those of G′.
   */
  public double[] residuals(TestData test) {
    double[] all = TestEvidence.residuals(response, test);
    return withLoss ? all : Arrays.copyOf(all, test.values().size());
  }

  /** As a material with no name, and the density of water; empty if no material behaves so. */
  public Optional<Material> material() {
    return response
        .material()
        .map(
            one ->
                one.withFlow(
                    Optional.ofNullable(one.flow())
                        .map(flow -> Flow.of(flow.type(), flow.values()))
                        .orElse(null)));
  }

  /** The same values, where nothing is left over to tell how far they can be trusted. */
  public TestFit withoutIntervals() {
    List<Estimate> open =
        estimates.stream()
            .map(
                one ->
                    one.status() == Estimate.Status.FIXED
                        ? one
                        : new Estimate(
                            one.parameter(),
                            one.value(),
                            0,
                            Double.POSITIVE_INFINITY,
                            Estimate.Status.UNDETERMINED))
            .toList();
    return new TestFit(model, open, response, rmsLog10, score, cautions, withLoss);
  }

  /** The model's name; of a typed formula, its equation. */
  public String label() {
    return model.name().equals(FlowFormula.MODEL) ? model.title() : model.name();
  }

  public int freeParameters() {
    return (int) estimates.stream().filter(one -> one.status() != Estimate.Status.FIXED).count();
  }

  public boolean isDetermined() {
    return estimates.stream().noneMatch(one -> one.status() == Estimate.Status.UNDETERMINED);
  }
}
