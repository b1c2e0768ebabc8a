package panta.ui.workbench;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import panta.rheology.Flow;
import panta.rheology.FlowModel;
import panta.rheology.Material;
import panta.rheology.Models;
import panta.text.Numbers;

/** The kinds of fluid that a mystery may turn out to be. */
public enum FluidKind {
  NEWTONIAN,
  THINNING,
  THICKENING,
  YIELDING;

  /** At which the viscosity is asked for, in 1/s. The built-in experiments all reach it. */
  public static final double RATE = 10;

  /** A flow curve whose logarithmic slope is this near to 1 counts as a straight line. */
  private static final double STRAIGHT = 0.1;

  private static final int COLOUR = 0x8456B8;

  /** By its yield stress, or else by the slope of its curve about {@link #RATE}. */
  public static FluidKind of(FlowModel model) {
    double slope = Math.log10(model.stress(3 * RATE) / model.stress(0.3 * RATE));
    if (model.yieldStress() > 0) {
      return YIELDING;
    }
    return Math.abs(slope - 1) < STRAIGHT ? NEWTONIAN : slope < 1 ? THINNING : THICKENING;
  }

  /** A fluid of any kind. All look alike, and none is told by its thickness alone. */
  static Material draw(Random random) {
    double stress = RATE * 1.5 * Math.pow(5, random.nextDouble());
    double share = random.nextDouble();
    Flow flow =
        switch (values()[random.nextInt(values().length)]) {
          case NEWTONIAN -> flow("newtonian", Map.of("viscosity", stress / RATE));
          case THINNING -> powerLaw(stress, 0.4 + 0.2 * share);
          case THICKENING -> powerLaw(stress, 1.4 + 0.3 * share);
          case YIELDING ->
              flow(
                  "bingham",
                  Map.of(
                      "yield-stress",
                      (0.55 + 0.2 * share) * stress,
                      "plastic-viscosity",
                      (0.45 - 0.2 * share) * stress / RATE));
        };
    return new Material("mystery fluid", 1000, COLOUR, flow, null, null);
  }

  private static Flow powerLaw(double stress, double index) {
    return flow(
        "power-law", Map.of("consistency", stress / Math.pow(RATE, index), "flow-index", index));
  }

  private static Flow flow(String model, Map<String, Double> values) {
    Map<String, Double> round = new HashMap<>(values);
    round.replaceAll((key, value) -> Numbers.round(value, 2));
    return Flow.of(Models.named(model), round);
  }
}
