package panta.ui.workbench;

import java.util.Map;
import panta.rheology.Flow;
import panta.rheology.Material;
import panta.rheology.Models;
import panta.scene.Scene;
import panta.scene.SceneFiles;

/** Scenes and materials that are small enough for any test. */
public final class SampleSetups {
  /** A pool of 240 particles under a falling ball. */
  public static final String PUDDLE =
      """
      format: 1
      title: Puddle
      dimensions: 2
      spacing: 0.01
      duration: 0.3
      domain: {min: [0, 0], max: [0.24, 0.24]}
      materials:
        syrup:
          density: 1000
          flow: {model: power-law, consistency: 2, flow-index: 0.8}
      bodies:
        - {name: pool, material: syrup, box: {min: [0, 0], max: [0.24, 0.1]}}
        - {name: ball, rigid: {density: 1500}, sphere: {center: [0.19, 0.15], radius: 0.025}}
      """;

  private SampleSetups() {}

  public static Scene puddle() {
    return SceneFiles.parse("puddle", PUDDLE);
  }

  /** A Newtonian fluid, with a viscosity in Pa·s. */
  public static Material oil(String name, double viscosity) {
    Flow flow = Flow.of(Models.named("newtonian"), Map.of("viscosity", viscosity));
    return new Material(name, 900, 0x3366cc, flow, null, null);
  }
}
