package panta.lesson.claim;

import panta.text.BadInputException;

/** Takes the measurements that a claim asks for. */
public interface Instruments {
  /**
   * A value in SI.
   *
   * @param at the measurement's own conditions together with those of the claim around it
   * @throws BadInputException if it cannot be measured
   */
  double measure(ClaimMeasurement measurement, Conditions at);

  /** The time in s between the moments at which a claim over a stretch of time is tested. */
  default double interval(Claim claim, Claim.Stretch stretch) {
    return (stretch.to() - stretch.from()) / 50;
  }
}
