package panta.lesson;

import org.jspecify.annotations.Nullable;
import panta.lesson.claim.Claim;

/**
 * When the tank pauses.
 *
 * @param seconds of simulated time; with an event, the latest it may come; infinite for never
 * @param event pauses it as soon as this holds
 */
public record Stop(double seconds, @Nullable Claim event) {
  public static final Stop START = new Stop(0, null);
  static final Stop LIVE = new Stop(Double.POSITIVE_INFINITY, null);

  /** Whether the tank just keeps running, for the learner to play with. */
  public boolean isLive() {
    return Double.isInfinite(seconds);
  }
}
