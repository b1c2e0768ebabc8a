package panta.ui.workbench;

import java.util.Map;
import java.util.Optional;
import panta.rheology.Flow;
import panta.rheology.InvalidParameterException;
import panta.rheology.Material;
import panta.rheology.Models;
import panta.scene.Scene;

/** The plain liquid that a scene may ask to have beside its own, so that one thing differs. */
final class NewtonianControl {
  static final String NAME = "Newtonian control";

  private static final int COLOUR = 0xE0A030;

  /** In 1/s. */
  private static final double SLOW = 0.1;

  private NewtonianControl() {}

  /**
   * Like a material in all but its flow law, and as viscous as it is in a slow flow. Empty if the
   * scene asks for none, or no such liquid can be made.
   */
  static Optional<Material> of(Material material, Scene scene) {
    Flow flow = material.flow();
    if (!scene.view().control() || flow == null) {
      return Optional.empty();
    }
    try {
      double viscosity = flow.model().viscosity(SLOW);
      return Optional.of(
          material
              .withName(NAME)
              .withColour(COLOUR)
              .withElasticity(null)
              .withFlow(Flow.of(Models.named("newtonian"), Map.of("viscosity", viscosity))));
    } catch (InvalidParameterException e) {
      return Optional.empty();
    }
  }
}
