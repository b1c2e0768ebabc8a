package panta.sph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static panta.sph.Tanks.body;
import static panta.sph.Tanks.runTo;
import static panta.sph.Tanks.world;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import panta.sph.world.World;

/** Rigid bodies on the floor, and against each other. */
class RigidBodyTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 | | sphere: {center: [0.1, 0.02], radius: 0.02} | -25",
        "3 | , %s | sphere: {center: [0.1, 0.02, 0.05], radius: 0.02} | [0, 0, -25]",
        "3 | , %s | cylinder: {from: [0.1, 0.02, 0.02], to: [0.1, 0.02, 0.08], radius: 0.02} | [0, 0, -25]"
      })
  void aRoundBodyRollsOn(int dimensions, String depth, String shape, String spin) {
    String z = dimensions == 2 ? "" : depth;
    World world =
        world(
            """
            dimensions: %d
            spacing: 0.005
            duration: 1
            domain: {min: [0, 0%s], max: [1, 0.1%s]}
            bodies:
              - {name: far, material: honey, box: {min: [0, 0%2$s], max: [0.01, 0.01%s]}}
              - {name: ball, rigid: {density: 1000}, %s, velocity: [0.5, 0%2$s], spin: %s}
            """,
            dimensions, z.formatted(0), z.formatted(0.1), z.formatted(0.01), shape, spin);
    BodyState ball = body(runTo(world, 1), "ball");
    assertThat(ball.velocity().x()).isCloseTo(0.5, withinPercentage(1));
    assertThat(ball.spin().z()).isCloseTo(-25, withinPercentage(1));
  }

  @Test
  void ballsThatStartInsideEachOtherPartAndFloat() {
    Frame end =
        runTo(
            world(
                """
                spacing: 0.005
                duration: 1.5
                domain: {min: [0, 0], max: [0.2, 0.2]}
                bodies:
                  - {name: pool, material: glycerol, box: {min: [0, 0], max: [0.2, 0.08]}}
                  - {name: a, rigid: {density: 630}, sphere: {center: [0.1, 0.1], radius: 0.02}}
                  - {name: b, rigid: {density: 630}, sphere: {center: [0.115, 0.105], radius: 0.02}}
                """),
            1.5);
    assertThat(body(end, "a").position().minus(body(end, "b").position()).length())
        .isGreaterThan(0.0395);
    assertThat(body(end, "a").position().y()).isCloseTo(0.0863, within(0.004));
  }
}
