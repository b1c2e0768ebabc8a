package panta.sph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import panta.rheology.Flow;
import panta.rheology.Material;
import panta.rheology.Models;
import panta.scene.Scene;
import panta.scene.Scenes;
import panta.sph.world.World;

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

  @ParameterizedTest
  @ValueSource(doubles = {0.003, 0.0025})
  void theDepthHardlyDependsOnWhereAStepLandsTheBall(double spacing) {
    World finer = GOLF.world().withResolution(spacing, GOLF.world().longestStep());
    double depth = 0.15 - Tanks.body(Tanks.runTo(finer, 0.06), "ball").extent().min().y();
    assertThat(depth / depth(GOLF, 0.06)).isBetween(0.97, 1.03);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1803, 0.185, 0.19})
  void aBallNeverBouncesOffAViscousLiquidHoweverSteeplyItThickens(double height) {
    World world =
        Tanks.world(
            """
            dimensions: 2
            spacing: 0.00375
            duration: 2
            domain: {min: [0, 0], max: [0.3, 0.3]}
            materials:
              steep:
                density: 1000
                flow: {model: carreau, zero-shear-viscosity: 2, infinite-shear-viscosity: 0,
                       time-constant: 0.2, flow-index: 5, transition: 4}
            bodies:
              - {name: pool, material: steep, box: {min: [0, 0], max: [0.3, 0.15]}}
              - name: ball
                rigid: {density: 1127}
                sphere: {center: [0.15, %s], radius: 0.02135}
                velocity: [0, -3]
            """,
            height);
    assertThat(Tanks.body(Tanks.runTo(world, 0.01), "ball").velocity().y()).isBetween(-1.5, 0.0);
  }

  @Test
  void aBallLaidOnThePasteSinksNearlyAsFar() {
    assertThat(depthOverControl(GOLF.withParameter("drop-speed", 0), 0.3)).isBetween(0.75, 1.0);
  }
}
