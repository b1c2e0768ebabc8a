package panta.rheology;

import java.util.function.DoublePredicate;

/** Finds where a condition starts to hold, between two positive numbers of any size. */
final class Bisection {
  private static final int HALVINGS = 50;

  private Bisection() {}

  /** The condition must fail at the low end, and hold from somewhere up to the high end. */
  static double least(double low, double high, DoublePredicate holds) {
    double below = low;
    double above = high;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = Math.sqrt(below * above);
      if (holds.test(middle)) {
        above = middle;
      } else {
        below = middle;
      }
    }
    return above;
  }
}
