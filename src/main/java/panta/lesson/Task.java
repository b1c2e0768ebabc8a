package panta.lesson;

import java.util.List;
import java.util.Optional;
import panta.lesson.claim.Claim;
import panta.lesson.claim.Expression;
import panta.lesson.prose.Prose;
import panta.measure.Quantity;
import panta.rheology.Material;

/** What a step asks of the learner. */
public sealed interface Task {
  /** An item of a step's check list, with the quotation under it. */
  record Option(Prose text, Prose feedback, boolean ticked, int line) {}

  /** Pick one. The ticked options are right. */
  record Choice(List<Option> options) implements Task {}

  /** A wrong number that the author saw coming. */
  record Mistake(Quantity value, Prose feedback, int line) {}

  /**
   * Type a number.
   *
   * @param claim an equation whose right-hand side is the answer
   */
  record Numeric(Claim claim, List<Mistake> mistakes) implements Task {
    public Quantity answer() {
      return ((Expression.Constant) claim.terms().get(1)).quantity();
    }

    /** Whether a value in SI is within the tolerance. */
    public boolean accepts(double value) {
      return claim.close(value, answer().value());
    }

    public Optional<Mistake> mistakeAt(double value) {
      return mistakes.stream().filter(known -> claim.close(value, known.value.value())).findFirst();
    }
  }

  /**
   * Draw the first curve of the step's graph before it is shown.
   *
   * @param tolerance the root mean square gap allowed, as a share of the graph's height
   */
  record Sketch(double tolerance) implements Task {
    /** How many evenly spaced heights make up a sketch. */
    public static final int POINTS = 41;

    /** The gap between two curves, each given as heights from 0 to 1; NaN stands for not drawn. */
    public static double gap(List<Double> drawn, List<Double> truth) {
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

  /** Change the first material until every goal holds. The solution is one way to do it. */
  record Challenge(List<Goal> goals, Material solution) implements Task {}

  /**
   * Bring the first material's curve onto the step's data.
   *
   * @param tolerance the typical error allowed, as a share of the stress
   * @param solution the best fit that the step's controls allow
   */
  record Fit(double tolerance, Material solution) implements Task {}
}
