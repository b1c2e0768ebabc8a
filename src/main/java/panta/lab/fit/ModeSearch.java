package panta.lab.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import panta.lab.Point;
import panta.lab.TestData;
import panta.lab.TestKind;
import panta.rheology.ModelType;

/**
 * Finds as many modes as the data support. It adds one at a time, with and without a solvent, and
 * stops when two more have not paid for their parameters. Every mode is positive, since the search
 * is in logarithms.
 */
final class ModeSearch {
  private static final int MOST_MODES = 16;
  private static final int PATIENCE = 2;
  private static final int SKETCHED_POINTS = 40;
  private static final String SOLVENT = "solvent-viscosity";

  /** Modes, slowest first, and the other values that go with them. */
  record Candidate(
      TestModel model, List<Spectrum.Mode> modes, Map<String, Double> others, double score) {
    Map<String, Double> values() {
      return ModeSearch.values(modes, others);
    }
  }

  private final ModelType law;
  private final List<TestData> tests;
  private final Map<String, Double> fixed;
  private final List<Point> scales;

  ModeSearch(ModelType law, List<TestData> tests, Map<String, Double> fixed) {
    this.law = law;
    this.tests = tests.stream().map(test -> Thinning.of(test, SKETCHED_POINTS)).toList();
    this.fixed = fixed;
    scales = new TestEvidence(TestModel.of(law), this.tests, true).scales();
  }

  private static String key(String plain, int mode) {
    return mode == 0 ? plain : plain + "-" + (mode + 1);
  }

  private static Map<String, Double> values(List<Spectrum.Mode> modes, Map<String, Double> others) {
    Map<String, Double> values = new HashMap<>(others);
    for (int i = 0; i < modes.size(); i++) {
      values.put(key("viscosity", i), modes.get(i).modulus() * modes.get(i).time());
      values.put(key("relaxation-time", i), modes.get(i).time());
    }
    return values;
  }

  /** The best with a number of modes, or with whatever number is best if that is 0. */
  Candidate linear(int wanted) {
    List<Candidate> found = new ArrayList<>();
    List<Spectrum.Mode> last = List.of();
    int best = 0;
    for (int count = 1;
        wanted > 0 ? count <= wanted : count <= Math.min(MOST_MODES, best + PATIENCE);
        count++) {
      if (count > 1
          && 2 * count + 1 >= new TestEvidence(TestModel.of(law), tests, true).size()
          && wanted == 0) {
        break;
      }
      Candidate plain = descend(count, Map.of(), starts(last, count));
      last = plain.modes;
      List<Candidate> both =
          new ArrayList<>(fixed.containsKey(SOLVENT) ? List.of() : List.of(plain));
      if (fixed.containsKey(SOLVENT)
          || tests.stream().anyMatch(test -> test.kind() != TestKind.RELAXATION)) {
        both.add(descend(count, Map.of(SOLVENT, faintSolvent()), List.of(last, spread(count))));
      }
      for (Candidate one : both) {
        boolean fits =
            one.model.parameters().stream()
                .map(parameter -> parameter.key())
                .toList()
                .containsAll(fixed.keySet());
        if (!fits || (wanted > 0 && count < wanted)) {
          best = count;
        } else if (found.isEmpty() || one.score < found.get(found.size() - 1).score) {
          found.add(one);
          best = count;
        }
      }
    }
    return found.isEmpty()
        ? descend(last.size(), Map.of(), List.of(last))
        : found.get(found.size() - 1);
  }

  /**
   * The best of this law from the modes of the linear tests alone. Unless their number is wanted,
   * the flow curve may call for one more, slower than any that those tests could see.
   */
  Candidate from(Candidate linear, boolean countWanted) {
    List<Candidate> found = new ArrayList<>();
    List<List<Spectrum.Mode>> starts = new ArrayList<>(List.of(linear.modes));
    if (!countWanted && linear.modes.size() < MOST_MODES) {
      Spectrum.Mode slowest = linear.modes.get(0);
      starts.add(
          with(linear.modes, new Spectrum.Mode(slowest.modulus() / 30, 10 * slowest.time())));
    }
    for (List<Spectrum.Mode> start : starts) {
      Map<String, Double> others =
          new HashMap<>(Map.of(SOLVENT, linear.others.getOrDefault(SOLVENT, faintSolvent())));
      Candidate wet = descend(start.size(), others, List.of(start));
      found.add(wet);
      if (!linear.others.containsKey(SOLVENT) && !fixed.containsKey(SOLVENT)) {
        others.putAll(wet.others);
        others.remove(SOLVENT);
        found.add(descend(start.size(), others, List.of(wet.modes)));
      }
    }
    return found.stream().min(Comparator.comparingDouble(Candidate::score)).orElseThrow();
  }

  private double faintSolvent() {
    return scales.stream().mapToDouble(Point::viscosity).min().orElseThrow() / 10;
  }

  /**
   * Modes spread evenly over the data's times, and the last best with one more where it has a gap.
   */
  private List<List<Spectrum.Mode>> starts(List<Spectrum.Mode> last, int count) {
    DoubleSummaryStatistics times =
        scales.stream().mapToDouble(point -> 1 / point.shearRate()).summaryStatistics();
    List<Double> edges = new ArrayList<>(last.stream().map(Spectrum.Mode::time).toList());
    edges.add(0, times.getMax() * 30);
    edges.add(times.getMin() / 30);
    int widest = 0;
    for (int i = 1; i + 1 < edges.size(); i++) {
      widest =
          edges.get(i) / edges.get(i + 1) > edges.get(widest) / edges.get(widest + 1) ? i : widest;
    }
    List<List<Spectrum.Mode>> starts =
        new ArrayList<>(
            List.of(
                spread(count),
                with(last, near(Math.sqrt(edges.get(widest) * edges.get(widest + 1)), 0.1))));
    if (count <= 2) {
      starts.add(with(last, near(times.getMax(), 0.5)));
      starts.add(with(last, near(times.getMin(), 0.5)));
    }
    return starts;
  }

  private List<Spectrum.Mode> spread(int count) {
    DoubleSummaryStatistics times =
        scales.stream().mapToDouble(point -> 1 / point.shearRate()).summaryStatistics();
    List<Spectrum.Mode> modes = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      modes.add(
          near(
              times.getMax() * Math.pow(times.getMin() / times.getMax(), (i + 0.3) / (count - 0.4)),
              0.4));
    }
    return modes;
  }

  /** A mode with a share of the modulus that the data show at its time. */
  private Spectrum.Mode near(double time, double share) {
    Point nearest =
        scales.stream()
            .min(Comparator.comparingDouble(point -> Math.abs(Math.log(point.shearRate() * time))))
            .orElseThrow();
    return new Spectrum.Mode(share * nearest.stress(), time);
  }

  private static List<Spectrum.Mode> with(List<Spectrum.Mode> modes, Spectrum.Mode more) {
    List<Spectrum.Mode> all = new ArrayList<>(modes);
    all.add(more);
    all.sort(Comparator.comparingDouble(mode -> -mode.time()));
    return all;
  }

  private Candidate descend(
      int count, Map<String, Double> others, List<List<Spectrum.Mode>> starts) {
    TestModel model = TestModel.of(law, count, others.containsKey(SOLVENT));
    Map<String, Double> held = new HashMap<>(fixed);
    held.keySet().retainAll(model.parameters().stream().map(parameter -> parameter.key()).toList());
    Problem problem = Problem.of(model.parameters(), held, new TestEvidence(model, tests, true));
    double[] optimum =
        Search.from(
            problem,
            starts.stream().map(start -> problem.logarithms(values(start, others))).toList());
    Map<String, Double> rest = problem.values(optimum);
    List<Spectrum.Mode> modes = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double time = Objects.requireNonNull(rest.remove(key("relaxation-time", i)));
      modes.add(
          new Spectrum.Mode(Objects.requireNonNull(rest.remove(key("viscosity", i))) / time, time));
    }
    // A held value belongs to its mode's number, so then the modes keep their places.
    if (held.keySet().stream().allMatch(rest::containsKey)) {
      modes.sort(Comparator.comparingDouble(mode -> -mode.time()));
    }
    int size = problem.evidence().size();
    return new Candidate(
        model,
        modes,
        rest,
        Fit.score(Math.sqrt(problem.cost(optimum) / size), size, optimum.length));
  }
}
