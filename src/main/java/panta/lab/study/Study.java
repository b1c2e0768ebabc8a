package panta.lab.study;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import panta.lab.Datum;
import panta.lab.Messages;
import panta.lab.TestData;
import panta.lab.TestKind;
import panta.lab.fit.Fit;
import panta.lab.fit.TestFit;
import panta.lab.fit.TestFitter;
import panta.rheology.Flow;
import panta.rheology.Material;
import panta.rheology.Thermal;
import panta.rheology.ViscoelasticFlow;
import panta.text.BadInputException;
import panta.text.Numbers;

/**
 * Some tests, and all that was made of them.
 *
 * @param tests as they are fitted and shown: shifted, for a master curve
 * @param fits best first; none for an overlay, or for amplitude sweeps alone
 * @param softening the laws of temperature that go with those fits, best first; often none
 * @param master null unless that was the aim
 * @param notes what was done to the data, each as a sentence
 */
public record Study(
    Plan.Aim aim,
    List<NamedTest> tests,
    List<TestFit> fits,
    List<TestFit> softening,
    List<Landmark> findings,
    @Nullable MasterCurve master,
    List<String> notes) {
  /** The most tests that are taken at once. */
  public static final int MOST_TESTS = 40;

  /** Tests further apart than this, in K, are not of one material. */
  private static final double SAME_TEMPERATURE = 3;

  /** Neighbouring curves further apart than this, in log₁₀, do not superpose. */
  private static final double SUPERPOSED = Math.log10(1.1);

  /**
   * Carries out a plan.
   *
   * @throws BadInputException if the tests do not allow it
   * @throws panta.rheology.InvalidParameterException if a model refuses the held values
   */
  public static Study of(List<NamedTest> given, Plan plan) {
    if (given.isEmpty()
        || given.size() > MOST_TESTS
        || given.stream().anyMatch(test -> test.used().values().size() < 2)) {
      throw new BadInputException(
          Messages.get("study.count", MOST_TESTS), Messages.get("study.count.fix"));
    }
    List<String> notes = new ArrayList<>();
    MasterCurve master =
        plan.aim() == Plan.Aim.MASTER_CURVE
            ? MasterCurve.of(given, plan.reference(), plan.shifts())
            : null;
    List<NamedTest> tests =
        master != null
            ? master.shifted()
            : plan.aim() == Plan.Aim.COX_MERZ ? asFlow(given, notes) : given;
    List<Landmark> findings = new ArrayList<>();
    if (master == null) {
      tests.forEach(test -> findings.addAll(Landmarks.of(test)));
    } else {
      notes.add(Messages.get("master.note", Numbers.format(master.reference(), 4)));
      if (master.mismatch() > SUPERPOSED) {
        notes.add(
            Messages.get(
                Double.isFinite(master.mismatch()) ? "master.apart" : "master.gap",
                Numbers.format(Fit.percent(master.mismatch()), 2)));
      }
      for (int i = 0; i < tests.size(); i++) {
        findings.add(new Landmark(tests.get(i), "shift-factor", master.factors().get(i), ""));
      }
    }
    List<TestData> warmed = those(tests, TestKind.TEMPERATURE_SWEEP);
    List<TestData> fitted = new ArrayList<>(tests.stream().map(NamedTest::used).toList());
    fitted.removeAll(those(tests, TestKind.AMPLITUDE_SWEEP));
    if (plan.aim() == Plan.Aim.OVERLAY || fitted.isEmpty()) {
      if (!plan.model().isEmpty()) {
        throw new BadInputException(
            Messages.get("study.noModel"), Messages.get("study.noModel.fix"));
      }
      return new Study(plan.aim(), tests, List.of(), List.of(), findings, master, notes);
    }
    if (fitted.size() < tests.size()) {
      notes.add(Messages.get("study.predicted"));
    }
    List<TestFit> softening = List.of();
    if (master != null) {
      softening = shiftLaws(master.sweep(), master.reference());
      fitted = List.of(merged(fitted));
    } else if (warmed.size() < fitted.size()) {
      fitted.removeAll(warmed);
      DoubleSummaryStatistics degrees =
          fitted.stream()
              .mapToDouble(TestData::temperature)
              .filter(Double::isFinite)
              .summaryStatistics();
      if (degrees.getMax() - degrees.getMin() > SAME_TEMPERATURE) {
        notes.add(
            Messages.get(
                "study.temperatures",
                Numbers.format(degrees.getMin(), 3),
                Numbers.format(degrees.getMax(), 3)));
      }
      if (!warmed.isEmpty()) {
        softening =
            laws(merged(warmed), Map.of(), degrees.getCount() > 0 ? degrees.getAverage() : 20);
        notes.addAll(degrees.getCount() > 0 ? List.of() : List.of(Messages.get("study.room")));
      }
    }
    if (fitted.stream().anyMatch(test -> test.values().size() > 2 * TestFitter.MOST_READINGS)) {
      notes.add(Messages.get("study.thinned", TestFitter.MOST_READINGS));
    }
    TestFitter fitter = new TestFitter(fitted, plan.modes());
    List<TestFit> fits =
        plan.model().isEmpty()
            ? fitter.fitAll(plan.fixed())
            : List.of(fitter.fit(plan.model(), plan.fixed().getOrDefault(plan.model(), Map.of())));
    return new Study(plan.aim(), tests, fits, softening, findings, master, notes);
  }

  /** One flow curve, with fits that have been made already. */
  public static Study of(NamedTest test, List<Fit> fits) {
    return new Study(
        Plan.Aim.FIT,
        List.of(test),
        fits.stream().map(TestFit::of).toList(),
        List.of(),
        List.of(),
        null,
        List.of());
  }

  private static List<TestData> those(List<NamedTest> tests, TestKind kind) {
    return tests.stream().map(NamedTest::used).filter(test -> test.kind() == kind).toList();
  }

  private static TestData merged(List<TestData> tests) {
    return tests.get(0).with(tests.stream().flatMap(test -> test.values().stream()).toList());
  }

  private static List<NamedTest> asFlow(List<NamedTest> tests, List<String> notes) {
    if (those(tests, TestKind.FREQUENCY_SWEEP).isEmpty()) {
      throw new BadInputException(Messages.get("study.noSweep"), Messages.get("study.noSweep.fix"));
    }
    notes.add(Messages.get("study.coxMerz"));
    return tests.stream()
        .map(
            test ->
                test.used().kind() != TestKind.FREQUENCY_SWEEP
                    ? test
                    : test.with(TestData.flow(test.used().points()).at(test.used().temperature())))
        .toList();
  }

  /**
   * The factor at the reference is 1 by definition, and is no reading. It counts only where there
   * is one other, through which Arrhenius's law then passes with no interval.
   */
  private static List<TestFit> shiftLaws(TestData factors, double reference) {
    List<Datum> others =
        factors.values().stream().filter(one -> one.x() != reference || one.y() != 1).toList();
    Map<String, Double> held = Map.of("viscosity", 1.0);
    return others.size() > 1
        ? laws(factors.with(others), held, reference)
        : laws(factors, held, reference).stream().map(TestFit::withoutIntervals).toList();
  }

  private static List<TestFit> laws(TestData sweep, Map<String, Double> held, double reference) {
    Map<String, Double> fixed = new HashMap<>(held);
    fixed.put(Thermal.REFERENCE_TEMPERATURE.key(), reference);
    return new TestFitter(List.of(sweep), 0).fitAll(Map.of("arrhenius", fixed, "wlf", fixed));
  }

  /**
   * One of its fits as a material with no name, with the best law of temperature if there is one.
   */
  public Optional<Material> material(TestFit fit) {
    return fit.material()
        .map(material -> softening.isEmpty() ? material : material.withThermal(thermal(material)));
  }

  /**
   * The tank scales a plain liquid's stress, where a master curve scales its time. Its law is then
   * fitted to what the shifts do to the stress at the middle of the rates.
   */
  private @Nullable Thermal thermal(Material material) {
    Flow flow = material.flow();
    TestFit law = softening.get(0);
    if (master != null
        && flow != null
        && !(flow.model() instanceof ViscoelasticFlow)
        && material.elasticity() == null) {
      DoubleSummaryStatistics rates =
          merged(master.tests().stream().map(NamedTest::used).toList()).range();
      double rate = Math.sqrt(rates.getMin() * rates.getMax());
      TestData sweep = master.sweep();
      List<Datum> stresses =
          sweep.values().stream()
              .map(
                  one ->
                      new Datum(
                          one.x(),
                          flow.model().stress(one.y() * rate) / flow.model().stress(rate),
                          0,
                          0))
              .toList();
      law = shiftLaws(sweep.with(stresses), master.reference()).get(0);
    }
    return law.material().map(Material::thermal).orElse(null);
  }

  /** The temperature at which its fits hold, in °C; NaN if that is not known. */
  public double temperature(TestFit fit) {
    return material(fit)
        .map(Material::thermal)
        .map(Thermal::referenceTemperature)
        .orElse(
            tests.stream()
                .mapToDouble(test -> test.used().temperature())
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN));
  }

  /** The samples that its files name, or else those files. */
  public String title() {
    List<String> names =
        tests.stream()
            .map(test -> test.sample().isEmpty() ? test.file() : test.sample())
            .distinct()
            .toList();
    return String.join(", ", names.subList(0, Math.min(3, names.size())))
        + (names.size() > 3 ? ", …" : "");
  }
}
