package panta.ui.workbench;

import java.util.stream.Collectors;
import panta.scene.live.RunState;
import panta.text.Numbers;
import panta.ui.common.Texts;

/** What the transport bar says about a run, in plain words. */
final class RunStatus {
  private static final Texts TEXTS = Texts.of(RunStatus.class);

  /** Playback within this share of the chosen speed counts as keeping up. */
  private static final double KEEPING_UP = 0.9;

  private RunStatus() {}

  /** Simulated time, with as many decimals as the speed of playback makes readable. */
  static String clock(RunState state) {
    return TEXTS.get("clock", Numbers.fixed(state.time(), state.speed() < 0.5 ? 3 : 2));
  }

  static String describe(RunState state, boolean ended) {
    return switch (state.phase()) {
      case STARTING -> TEXTS.get("status.starting");
      case COMPUTING -> TEXTS.get("status.computing", Math.round(100 * state.progress()));
      case CATCHING_UP -> TEXTS.get("status.catching-up");
      case PAUSED -> TEXTS.get(ended ? "status.ended" : "status.paused");
      case PLAYING ->
          state.achievedSpeed() < KEEPING_UP * state.speed()
              ? TEXTS.get("status.behind", Numbers.display(state.achievedSpeed(), 2))
              : state.speed() == 1
                  ? TEXTS.get("status.real-time")
                  : TEXTS.get("status.playing", Numbers.display(state.speed(), 2));
    };
  }

  /** Why tanks have stopped; empty if none has. */
  static String failures(RunState state, Experiment experiment) {

    if (state.failures().isEmpty()) {
      return "";
    }
    if (!experiment.sideBySide() || state.failures().size() >= experiment.tankCount()) {
      return TEXTS.get("failed", state.failures().values().iterator().next());
    }
    return TEXTS.get(
        "failed.some",
        state.failures().keySet().stream()
            .sorted()
            .filter(tank -> tank < experiment.tankCount())
            .map(experiment::title)
            .collect(Collectors.joining(", ")),
        state.failures().values().iterator().next());
  }
}
