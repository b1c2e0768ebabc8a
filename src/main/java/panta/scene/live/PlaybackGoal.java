package panta.scene.live;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import panta.sph.Frame;

/**
 * Playing or computing up to a goal, and the promise to say how it went.
 *
 * @param until in s
 * @param condition ends it early
 * @param timed whether reaching the time counts as success
 */
record PlaybackGoal(
    double until,
    Predicate<List<Frame>> condition,
    boolean timed,
    CompletableFuture<Boolean> outcome) {

  static PlaybackGoal to(double until) {
    return new PlaybackGoal(until, frames -> false, true, new CompletableFuture<>());
  }
}
