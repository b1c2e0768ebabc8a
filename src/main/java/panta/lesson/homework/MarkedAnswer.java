package panta.lesson.homework;

import panta.lesson.Step;

/**
 * One student's answer to one question, as judged afresh.
 *
 * @param given the answer in words; where it could not be judged, the reason
 * @param mistake what is wrong, in words that all who made the same mistake share; else empty
 */
public record MarkedAnswer(Outcome outcome, String given, String mistake) {
  static final MarkedAnswer NONE = new MarkedAnswer(Outcome.UNANSWERED, "", "");

  /** How it stands. */
  public enum Outcome {
    RIGHT,
    WRONG,
    /** In the student's own words, for the instructor to read. */
    WRITTEN,
    UNANSWERED,
    /** It was answered, but could not be judged. */
    UNJUDGED
  }

  /** A prediction earns its point by being made. */
  public boolean earnsPoint(Step step) {
    return outcome == Outcome.RIGHT || (step.isPrediction() && outcome != Outcome.UNANSWERED);
  }
}
