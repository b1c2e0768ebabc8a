package panta.sph;

import java.util.Locale;

/**
 * Why a step was undone. If it still fails when it is very short, the run stops for this reason.
 */
enum Failure {
  SPEED(
      1e-7,
      "even a very short step gave speeds without bound. Material may be trapped with nowhere to go."),
  COMPRESSION(
      0.01,
      "the liquid would be compressed by more than 1%. It is being pushed in faster than it can"
          + " get out. Widen its way out, use a finer spacing, or slow down what pushes it."),
  SEALED(
      0.01,
      "liquid that is sealed in is being squeezed, and a liquid keeps its volume. Give it a way"
          + " out, stop what pushes it sooner, or make that a rigid body, which the liquid can hold back."),
  STRETCHED(
      0.01,
      "liquid that is sealed in is being pulled apart, and would boil. Leave a way for air to get"
          + " in, or start with a gap between the liquid and what pulls on it.");

  /** The share of the usual step below which no shorter one is tried. */
  final double shortest;

  private final String reason;

  Failure(double shortest, String reason) {
    this.shortest = shortest;
    this.reason = reason;
  }

  /** A message for a run that stopped at a time in s. */
  String explain(double time) {
    return String.format(Locale.ROOT, "The simulation stopped at %.3g s: %s", time, reason);
  }
}
