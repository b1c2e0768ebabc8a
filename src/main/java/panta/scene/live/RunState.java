package panta.scene.live;

import java.util.List;
import java.util.Map;
import panta.sph.Frame;

/**
 * An immutable report of a {@link LiveRun}. Speeds are in simulated seconds per real second.
 *
 * @param frames what to show, one for each tank; empty until the solvers have started
 * @param time of those frames, in s
 * @param recordedUntil the end of the timeline so far, in s
 * @param speed what was asked for
 * @param achievedSpeed what playback has really reached of late; 0 when it is not playing
 * @param possibleSpeed what the solvers could reach if they never waited; NaN until measured
 * @param progress of the computing, from 0 to 1
 * @param failures why a tank has stopped, by its index
 */
public record RunState(
    Phase phase,
    List<Frame> frames,
    double time,
    double recordedUntil,
    double speed,
    double achievedSpeed,
    double possibleSpeed,
    double progress,
    Map<Integer, String> failures) {

  /** What a run is doing. */
  public enum Phase {
    /** Laying out the particles. */
    STARTING,
    PAUSED,
    PLAYING,
    /** Computing ahead, with the picture held. */
    COMPUTING,
    /** Computing its way back to the moment shown, because that moment was edited. */
    CATCHING_UP
  }

  public boolean playing() {
    return phase == Phase.PLAYING;
  }

  /** Whether a progress bar with a cancel button is called for. */
  public boolean busy() {
    return phase == Phase.COMPUTING || phase == Phase.CATCHING_UP;
  }

  /** Each reason that a solver has given to doubt its run, up to the moment shown. */
  public List<String> warnings() {
    return frames.stream()
        .flatMap(frame -> frame.statistics().warnings().stream())
        .distinct()
        .toList();
  }

  /** Whether any solver had to retry a step, or did not converge, at the moment shown. */
  public boolean struggling() {
    return frames.stream().anyMatch(frame -> frame.statistics().struggling());
  }
}
