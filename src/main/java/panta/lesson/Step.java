package panta.lesson;

import java.util.List;
import org.jspecify.annotations.Nullable;
import panta.lesson.claim.Claim;
import panta.lesson.claim.ClaimMeasurement;
import panta.lesson.prose.Prose;

/**
 * One page of a lesson.
 *
 * @param id names its place in the lesson; the same in every translation
 * @param explanation shown once the task is done and the tank has run
 * @param stop where the tank pauses, as this step or an earlier one with the same setup says
 * @param runs whether the step itself runs the tank
 * @param readouts what the tank reads out; empty for its instruments' usual readings
 * @param mystery the index among its materials of one whose curves and values are hidden; or -1
 */
public record Step(
    String id,
    int line,
    String title,
    Prose text,
    Prose hint,
    Prose explanation,
    StepSetup setup,
    View view,
    Controls controls,
    Stop stop,
    boolean runs,
    Pointers pointers,
    @Nullable Graph graph,
    @Nullable Task task,
    List<Claim> claims,
    List<Cause> causes,
    @Nullable StepSweep sweep,
    List<ClaimMeasurement> readouts,
    int mystery,
    Question question) {

  /** Whether the learner commits to an answer, and only then sees the tank settle it. */
  public boolean isPrediction() {
    return runs
        && !stop.isLive()
        && ((task instanceof Task.Choice choice && !choice.identifies())
            || task instanceof Task.Sketch);
  }
}
