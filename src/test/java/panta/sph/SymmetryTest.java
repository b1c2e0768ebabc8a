package panta.sph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import panta.sph.geometry.Box;
import panta.sph.geometry.Vector;
import panta.sph.world.Domain;
import panta.sph.world.Wall;
import panta.sph.world.World;

/** Half a tank behind a plane of symmetry behaves as the whole one does. */
class SymmetryTest {
  private static final String TANK =
      """
      dimensions: 2
      spacing: 0.002
      duration: 0.5
      domain: {min: [-0.04, 0], max: [0.04, 0.1]}
      materials:
        syrup: {density: 1000, flow: {model: newtonian, viscosity: 5}}
        jelly: {density: 1000, elasticity: {youngs-modulus: 2e4, poisson-ratio: 0.3}}
      bodies:
      %s
      """;

  private static World half(World whole) {
    Box box = new Box(Vector.ZERO, whole.domain().box().max());
    Domain domain = new Domain(box, Set.of(), Map.of(Domain.Side.LEFT, Wall.SYMMETRY));
    return new World(
        2,
        whole.spacing(),
        whole.gravity(),
        whole.duration(),
        whole.longestStep(),
        domain,
        whole.materials(),
        whole.bodies(),
        whole.heatSources());
  }

  @Test
  void aBallSinksAlongThePlaneAsFastAndBearsHalfTheForce() {
    World world =
        Tanks.world(
            TANK,
            """
            - {name: pool, material: syrup, box: {min: [-0.04, 0], max: [0.04, 0.09]}}
            - {name: ball, rigid: {density: 2000}, sphere: {center: [0, 0.06], radius: 0.01}}
            """);
    BodyState whole = Tanks.body(Tanks.runTo(world, 0.4), "ball");
    Frame frame = Tanks.runTo(half(world), 0.4);
    BodyState halved = Tanks.body(frame, "ball");

    assertThat(frame.statistics().warnings()).isEmpty();
    assertThat(halved.position().x()).isZero();
    assertThat(0.06 - halved.position().y())
        .isCloseTo(0.06 - whole.position().y(), withinPercentage(3));
    assertThat(2 * halved.force().y()).isCloseTo(whole.force().y(), withinPercentage(3));
  }

  @Test
  void aBlockSlumpsAsFar() {
    World world =
        Tanks.world(
            TANK, "- {name: block, material: syrup, box: {min: [-0.016, 0], max: [0.016, 0.04]}}");

    assertThat(Tanks.body(Tanks.runTo(half(world), 0.2), "block").position().y())
        .isCloseTo(
            Tanks.body(Tanks.runTo(world, 0.2), "block").position().y(), withinPercentage(1));
  }

  @Test
  void whatThePlaneCannotHoldIsWarnedOf() {
    World world =
        Tanks.world(
            TANK,
            """
            - {name: block, material: jelly, box: {min: [-0.016, 0], max: [0.016, 0.02]}}
            - {name: ball, rigid: {density: 2000}, sphere: {center: [0.004, 0.06], radius: 0.01}}
            """);

    assertThat(Tanks.runTo(half(world), 0.002).statistics().warnings())
        .anyMatch(warning -> warning.startsWith("An elastic solid"))
        .anyMatch(warning -> warning.startsWith("A rigid body"));
  }
}
