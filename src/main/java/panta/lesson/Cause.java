package panta.lesson;

import org.jspecify.annotations.Nullable;
import panta.lesson.claim.Claim;

/**
 * A "because": an effect that is there in an experiment, and gone in a control that differs from it
 * in one thing.
 *
 * @param because the cause in the author's words; may be empty
 * @param without what the control does instead, if the author says
 * @param experiment its first material is the one under test
 * @param difference the one thing, in words
 */
public record Cause(
    int line,
    String because,
    Claim effect,
    @Nullable Claim without,
    StepSetup experiment,
    StepSetup control,
    String difference) {

  /** Whether a setup has the control in a tank of its own. */
  public boolean isShownBy(StepSetup setup) {
    return swapsMaterial()
        ? setup.materials().contains(control.first())
            && setup.materials().contains(experiment.first())
        : setup.spread().entrySet().stream()
            .anyMatch(
                spread ->
                    spread.getValue().stream()
                        .anyMatch(
                            value ->
                                setup
                                    .source()
                                    .withParameter(spread.getKey(), value)
                                    .parameters()
                                    .equals(control.source().parameters())));
  }

  /** Whether the control has another material, and not another scene. */
  public boolean swapsMaterial() {
    return experiment.source().equals(control.source());
  }
}
