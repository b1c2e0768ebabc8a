package panta.lesson;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import panta.lesson.claim.Claim;
import panta.lesson.claim.Expression;
import panta.lesson.claim.Instruments;
import panta.lesson.prose.Prose;
import panta.measure.Quantity;
import panta.measure.Unit;
import panta.rheology.Material;

/** What a step asks of the learner. */
public sealed interface Task {
  /** An item of a step's check list, with the quotation under it. */
  record Option(Prose text, Prose feedback, boolean ticked, int line) {}

  /**
   * Pick one. The ticked options are right.
   *
   * @param identifies whether it names a mystery material, from what the tank has shown
   */
  record Choice(List<Option> options, boolean identifies) implements Task {}

  /** A wrong number that the author saw coming. */
  record Mistake(Quantity value, Prose feedback, int line) {}

  /**
   * Type a number.
   *
   * @param claim an equation whose right-hand side is the answer: a value, or a measurement
   * @param unit in which it is asked for
   */
  record Numeric(Claim claim, Unit unit, List<Mistake> mistakes) implements Task {
    /** The answer in SI, unless it has to be measured. */
    public OptionalDouble stated() {
      return claim.terms().get(1) instanceof Expression.Constant constant
          ? OptionalDouble.of(constant.quantity().value())
          : OptionalDouble.empty();
    }

    /** The answer in SI. */
    public double answer(Instruments instruments) {
      return claim.terms().get(1).evaluate(instruments, claim.conditions());
    }

    public Optional<Mistake> mistakeAt(double value) {
      return mistakes.stream().filter(known -> claim.close(value, known.value.value())).findFirst();
    }
  }

  /** Explain in one's own words. Only a person can judge it. */
  record Written() implements Task {
    /** In characters. */
    public static final int LONGEST = 3000;
  }

  /** A wrong shape that the author saw coming. */
  record WrongShape(List<CurveShape> shape, Prose feedback, int line) {}

  /**
   * Draw the first curve of the step's graph before it is shown.
   *
   * @param shape what the sketch must do; empty for what the true curve plainly does
   * @param tolerance the root mean square gap allowed, as a share of the graph's height; NaN if the
   *     level does not matter
   */
  record Sketch(List<CurveShape> shape, double tolerance, List<WrongShape> mistakes)
      implements Task {
    /** How many evenly spaced heights make up a sketch. */
    public static final int POINTS = 41;

    /** For a curve that has no plain shape. */
    private static final double USUAL_TOLERANCE = 0.15;

    /** A shape is plain if it survives thresholds this much narrower and wider. */
    private static final double MARGIN = 1.6;

    /** Judges a sketch against the true curve. Both are heights from 0 to 1. */
    public boolean accepts(Graph graph, List<Double> drawn, List<Double> truth) {
      double gap = gap(drawn, truth);
      if (shape.isEmpty() && !Double.isNaN(tolerance)) {
        return gap <= tolerance;
      }
      CurveOutline real = CurveOutline.on(graph, truth);
      CurveOutline sketch = CurveOutline.on(graph, drawn);
      List<CurveShape> wanted = wanted(real);
      boolean strayTurn =
          Arrays.stream(CurveShape.values())
              .anyMatch(turn -> turn.isTurn() && sketch.has(turn) && !turn.fits(real, 1 / MARGIN));
      double allowed = wanted.isEmpty() ? USUAL_TOLERANCE : Double.isNaN(tolerance) ? 1 : tolerance;
      return wanted.stream().allMatch(sketch::has) && !strayTurn && gap <= allowed;
    }

    /** What a sketch must do, given the true curve. */
    public List<CurveShape> wanted(CurveOutline real) {
      return !shape.isEmpty()
          ? shape
          : real.course().stream()
              .filter(one -> one.fits(real, MARGIN) && one.fits(real, 1 / MARGIN))
              .toList();
    }

    /** The first of the listed wrong shapes that a sketch has. */
    public Optional<WrongShape> mistakeIn(CurveOutline sketch) {
      return mistakes.stream()
          .filter(known -> known.shape.stream().allMatch(sketch::has))
          .findFirst();
    }

    /** The gap between two curves, each given as heights from 0 to 1; NaN stands for not drawn. */
    private static double gap(List<Double> drawn, List<Double> truth) {
      double sum = 0;
      int count = 0;
      for (int i = 0; i < Math.min(drawn.size(), truth.size()); i++) {
        double difference = drawn.get(i) - Math.max(0, Math.min(1, truth.get(i)));
        if (!Double.isNaN(difference)) {
          sum += difference * difference;
          count++;
        }
      }
      return count == 0 ? 1 : Math.sqrt(sum / count);
    }
  }

  /** One thing that a challenge asks for, in words and as a claim. */
  record Goal(Prose text, Prose advice, Claim claim) {}

  /**
   * Change the first material and the scene until every goal holds.
   *
   * @param solution one way to do it
   */
  record Challenge(List<Goal> goals, StepSetup solution) implements Task {}

  /**
   * Bring the first material's curve onto the step's data.
   *
   * @param tolerance the typical error allowed, as a share of the stress
   * @param solution the best fit that the step's controls allow
   */
  record Fit(double tolerance, Material solution) implements Task {}
}
