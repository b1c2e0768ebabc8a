package panta.sph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import panta.rheology.Flow;
import panta.rheology.Material;
import panta.rheology.Models;
import panta.scene.Scene;
import panta.scene.Scenes;

/** The opening scene, against a Newtonian liquid that is as viscous as its paste at 0.1/s. */
class ThickeningTest {
  private static final Scene GOLF = Scenes.get("golf-thickening");

  /** Of the ball's underside, in m. */
  private static double depth(Scene scene, double time) {
    return 0.15 - Tanks.body(Tanks.runTo(scene.world(), time), "ball").extent().min().y();
  }

  private static double depthOverControl(Scene scene, double time) {
    Material paste = scene.material();
    double gently = paste.flow().model().viscosity(0.1);
    Flow newtonian = Flow.of(Models.named("newtonian"), Map.of("viscosity", gently));
    return depth(scene, time) / depth(scene.withMaterial(paste.withFlow(newtonian)), time);
  }

  @Test
  void thePasteStopsAFastBallInUnderHalfTheDepth() {
    assertThat(depthOverControl(GOLF, 0.15)).isLessThan(0.5);
  }

  @Test
  void aBallLaidOnThePasteSinksNearlyAsFar() {
    assertThat(depthOverControl(GOLF.withParameter("drop-speed", 0), 0.3)).isBetween(0.75, 1.0);
  }
}
