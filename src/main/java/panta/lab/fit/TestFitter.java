package panta.lab.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import panta.lab.Messages;
import panta.lab.TestData;
import panta.lab.TestKind;
import panta.rheology.ModelType;
import panta.rheology.Models;
import panta.rheology.Thermal;
import panta.text.BadInputException;
import panta.text.Suggestions;

/**
 * Fits one model to any tests at once, by least squares on the logarithm of all that was measured.
 */
public final class TestFitter {
  /** A test with more than twice this many readings is thinned to about this many. */
  public static final int MOST_READINGS = 200;

  private static final Set<TestKind> LINEAR =
      EnumSet.of(TestKind.FREQUENCY_SWEEP, TestKind.CREEP, TestKind.RELAXATION);
  private static final Map<String, TestModel> OWN = new HashMap<>();

  static {
    List.of(
            TestModel.KELVIN_VOIGT,
            TestModel.ZENER,
            TestModel.BURGERS,
            TestModel.POWER_LAW_GEL,
            TestModel.ARRHENIUS,
            TestModel.WLF)
        .forEach(model -> OWN.put(model.name(), model));
  }

  /** The names of the laws that may have several modes. */
  public static final List<String> WITH_MODES =
      Models.all().stream().filter(law -> !law.modes().isEmpty()).map(ModelType::name).toList();

  private final List<TestData> tests;
  private final int modes;
  private ModeSearch.@Nullable Candidate linear;

  /** A number of modes of 0 leaves it to the data. */
  public TestFitter(List<TestData> tests, int modes) {
    this.tests = tests.stream().map(test -> Thinning.of(test, MOST_READINGS)).toList();
    this.modes = modes;
  }

  /**
   * The names of the models that these tests can determine, simplest first.
   *
   * @throws BadInputException if no one model describes them all
   */
  public List<String> models() {
    Set<TestKind> kinds = EnumSet.noneOf(TestKind.class);
    tests.forEach(test -> kinds.add(test.kind()));
    boolean flows = kinds.remove(TestKind.FLOW);
    if (kinds.isEmpty()) {
      return Fitter.models().stream().map(ModelType::name).toList();
    }
    if (kinds.equals(Set.of(TestKind.THIXOTROPY))) {
      return List.of("thixotropic");
    }
    if (!flows && kinds.equals(Set.of(TestKind.TEMPERATURE_SWEEP))) {
      return List.of("arrhenius", "wlf");
    }
    if (!LINEAR.containsAll(kinds)) {
      throw new BadInputException(Messages.get("fit.mixed"), Messages.get("fit.mixed.fix"));
    }
    if (flows) {
      return List.of("maxwell", "giesekus", "ptt", "fene-p", "saramito");
    }
    List<String> names =
        new ArrayList<>(List.of("kelvin-voigt", "power-law-gel", "zener", "burgers", "maxwell"));
    names.remove(kinds.contains(TestKind.RELAXATION) ? "kelvin-voigt" : "");
    names.remove(kinds.equals(Set.of(TestKind.FREQUENCY_SWEEP)) ? "burgers" : "");
    return names;
  }

  /**
   * Every model that has fewer parameters than there are readings, best first. Values are held by
   * model.
   */
  public List<TestFit> fitAll(Map<String, Map<String, Double>> fixed) {
    List<TestFit> fits = new ArrayList<>();
    BadInputException tooFew = null;
    for (String name : models()) {
      try {
        fits.add(fit(name, fixed.getOrDefault(name, Map.of())));
      } catch (BadInputException refusal) {
        tooFew = tooFew == null ? refusal : tooFew;
      }
    }
    if (fits.isEmpty() && tooFew != null) {
      throw tooFew;
    }
    // Burgers's model is two Maxwell modes. Of two that are as good, the one listed first stays
    // first.
    fits.sort(
        Comparator.comparingDouble(
            fit -> fit.score() + 0.01 * models().indexOf(fit.model().name())));
    return fits;
  }

  /**
   * Fits one model, with some values held.
   *
   * @throws BadInputException if it is not one of the {@link #models}, or there are too few
   *     readings
   * @throws panta.rheology.InvalidParameterException if it refuses the held values
   */
  public TestFit fit(String name, Map<String, Double> fixed) {
    boolean modesOfFlow =
        modes > 0
            && WITH_MODES.contains(name)
            && tests.stream().allMatch(test -> test.kind() == TestKind.FLOW);
    if (!models().contains(name) && !modesOfFlow) {
      throw new BadInputException(
          Messages.get("fit.unsuited", Suggestions.quote(name)), Suggestions.hint(name, models()));
    }
    TestModel own = OWN.get(name);
    if (own == null && !Models.named(name).modes().isEmpty()) {
      return withModes(Models.named(name), fixed);
    }
    TestModel model = own != null ? own : TestModel.of(Models.named(name));
    Fitter.check(name, model.parameters(), fixed);
    Map<String, Double> held = new HashMap<>(fixed);
    if (name.equals("thixotropic")) {
      held.putIfAbsent("initial-structure", 1.0);
    } else if (model.parameters().contains(Thermal.REFERENCE_TEMPERATURE)) {
      double middle =
          tests.stream()
              .mapToDouble(test -> (test.range().getMin() + test.range().getMax()) / 2)
              .average()
              .orElseThrow();
      held.putIfAbsent(Thermal.REFERENCE_TEMPERATURE.key(), 5 * Math.rint(middle / 5));
    }
    TestFit fit = search(model, held, true);
    return name.equals("saramito") && missesLoss(fit) ? search(model, held, false) : fit;
  }

  /**
   * Saramito's solid loses nothing but to its solvent, and a real gel's G″ would spoil the rest of
   * the fit.
   */
  private boolean missesLoss(TestFit fit) {
    return tests.stream()
        .filter(test -> test.kind().oscillates())
        .map(fit::residuals)
        .anyMatch(
            both ->
                Math.sqrt(
                        Problem.sumOfSquares(Arrays.copyOfRange(both, both.length / 2, both.length))
                            * 2
                            / both.length)
                    > TestFit.POOR);
  }

  private TestFit search(TestModel model, Map<String, Double> held, boolean withLoss) {
    Problem problem =
        Problem.of(model.parameters(), held, new TestEvidence(model, tests, withLoss));
    Fitter.checkEnough(model.title(), problem);
    double[] optimum = Search.optimum(problem, problem.allowed());
    List<Estimate> estimates = Fitter.estimates(problem, model.parameters(), optimum);
    TestFit fit =
        TestFit.of(
            model,
            estimates,
            tests,
            withLoss ? List.of() : List.of(Messages.get("fit.withoutLoss")));
    if (withLoss) {
      return fit;
    }
    // It is ranked by all the readings, but a G″ of nothing would be an endless miss.
    double rms = Math.sqrt(problem.cost(optimum) / problem.evidence().size());
    int all = new TestEvidence(model, tests, true).size();
    double overall =
        Math.sqrt(
            (problem.cost(optimum)
                    + (all - problem.evidence().size()) * TestFit.POOR * TestFit.POOR)
                / all);
    return new TestFit(
        model,
        estimates,
        fit.response(),
        rms,
        Fit.score(overall, all, optimum.length),
        rms > TestFit.POOR ? fit.cautions() : fit.cautions().subList(0, 1),
        false);
  }

  private TestFit withModes(ModelType law, Map<String, Double> fixed) {
    law.withModes(Math.max(1, modes));
    List<TestData> slight = tests.stream().filter(test -> LINEAR.contains(test.kind())).toList();
    ModeSearch.Candidate best;
    if (slight.isEmpty() || slight.size() == tests.size()) {
      best = new ModeSearch(law, tests, fixed).linear(modes);
    } else {
      linear =
          linear != null
              ? linear
              : new ModeSearch(Models.named("maxwell"), slight, Map.of()).linear(modes);
      best = new ModeSearch(law, tests, fixed).from(linear, modes > 0);
    }
    TestModel model = best.model();
    Fitter.check(law.name(), model.parameters(), fixed);
    Problem problem = Problem.of(model.parameters(), fixed, new TestEvidence(model, tests, true));
    Fitter.checkEnough(model.title(), problem);
    double[] optimum = Search.from(problem, List.of(problem.logarithms(best.values())));
    return TestFit.of(
        model, Fitter.estimates(problem, model.parameters(), optimum), tests, List.of());
  }
}
