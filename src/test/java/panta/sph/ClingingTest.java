package panta.sph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static panta.sph.Tanks.body;
import static panta.sph.Tanks.runTo;
import static panta.sph.Tanks.world;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import panta.sph.world.World;

/** Where liquid holds on to a wall, and where it lets go. */
class ClingingTest {
  private static final String CEILING =
      """
      spacing: 0.003
      duration: 1
      domain: {min: [0, 0], max: [0.12, 0.24], walls: {top: {%s}}}
      materials:
        stuff: {density: 1000, flow: {%s}}
      bodies:
        - {name: stuff, material: stuff, box: {min: [%s, 0.21], max: [%s, 0.24]}}
      """;

  private static final String WATER = "model: newtonian, viscosity: 0.001";
  private static final String PASTE = "model: bingham, yield-stress: 600, plastic-viscosity: 5";

  /**
   * A film as deep as the particle would run at ρ g sin θ h² / 3μ = 0.65 mm/s, and a free slide at
   * 490 mm/s. One particle resolves no flow, so only the film's order is asked for.
   */
  @Test
  void aLoneDropOfSyrupCreepsDownASlopeAndDoesNotSkate() {
    World world =
        Tanks.world(
            """
            dimensions: 3
            spacing: 0.002
            duration: 0.2
            gravity: [4.9, -8.5, 0]
            domain: {min: [0, 0, 0], max: [0.2, 0.02, 0.02]}
            materials:
              syrup: {density: 1000, flow: {model: newtonian, viscosity: 10}}
            bodies:
              - {name: drop, material: syrup, box: {min: [0.01, 0, 0.01], max: [0.012, 0.002, 0.012]}}
            """);
    assertThat(Tanks.topSpeed(Tanks.runTo(world, 0.1))).isBetween(0.000065, 0.0065);
  }

  @Test
  void waterLeavesACeiling() {
    Frame end = runTo(world(CEILING, "", WATER, 0.03, 0.09), 0.6);
    assertThat(body(end, "stuff").position().y()).isLessThan(0.06);
  }

  @Test
  void waterLeavesAnUpturnedTankThatItSpans() {
    Frame end = runTo(world(CEILING, "", WATER, 0, 0.12), 1);
    assertThat(body(end, "stuff").position().y()).isLessThan(0.06);
  }

  @Test
  void pasteStaysOnACeilingUnlessItDoesNotWetIt() {
    assertThat(body(runTo(world(CEILING, "", PASTE, 0.03, 0.09), 1), "stuff").position().y())
        .isCloseTo(0.225, within(0.0005));
    assertThat(
            body(runTo(world(CEILING, "contact-angle: 180", PASTE, 0.03, 0.09), 0.3), "stuff")
                .position()
                .y())
        .isLessThan(0.05);
  }

  @Test
  void aFilledSiphonRuns() {
    World world =
        world(
            """
            spacing: 0.002
            duration: 0.5
            domain: {min: [0, 0], max: [0.16, 0.16]}
            materials:
              water: {density: 1000, flow: {model: newtonian, viscosity: 0.001}}
            bodies:
              - name: water
                material: water
                union:
                  - box: {min: [0, 0.06], max: [0.08, 0.11]}
                  - box: {min: [0.068, 0.11], max: [0.08, 0.142]}
                  - box: {min: [0.08, 0.13], max: [0.098, 0.142]}
                  - box: {min: [0.086, 0.04], max: [0.098, 0.13]}
              - name: beaker
                obstacle: {}
                union:
                  - box: {min: [0, 0.054], max: [0.086, 0.06]}
                  - box: {min: [0.08, 0.04], max: [0.086, 0.13]}
              - name: tube
                obstacle: {}
                union:
                  - box: {min: [0.062, 0.074], max: [0.068, 0.148]}
                  - box: {min: [0.062, 0.142], max: [0.104, 0.148]}
                  - box: {min: [0.098, 0.04], max: [0.104, 0.148]}
            """);
    Frame end = runTo(world, 0.3);
    long left =
        IntStream.range(0, end.size())
            .filter(i -> end.get(Field.X, i) < 0.062 && end.get(Field.Y, i) > 0.06)
            .count();
    // That part of the beaker started with 31 columns of 25, and the level falls by over 2 cm.
    assertThat(left).isLessThan(31 * 15);
  }

  @Test
  void puttyBouncesButFollowsAPlateThatItHasLainOn() {
    String scene =
        """
        spacing: 0.002
        duration: 0.3
        domain: {min: [-0.05, 0], max: [0.05, 0.12]}
        materials:
          putty: {density: 1100, flow: {model: maxwell, viscosity: 3000, relaxation-time: 0.2}}
        bodies:
        %s
        """;
    Frame bounced =
        runTo(
            world(
                scene,
                "  - {name: putty, material: putty, sphere: {center: [0, 0.03], radius: 0.02}, velocity: [0, -1]}"),
            0.07);
    assertThat(body(bounced, "putty").extent().min().y()).isGreaterThan(0.007);
    Frame drawn =
        runTo(
            world(
                scene,
                """
                  - {name: putty, material: putty, box: {min: [-0.02, 0], max: [0.02, 0.02]}}
                  - {name: plate, obstacle: {}, box: {min: [-0.03, 0.02], max: [0.03, 0.03]}, motion: {velocity: [0, 0.1]}}
                """),
            0.07);
    assertThat(body(drawn, "putty").extent().size().y()).isGreaterThan(0.024);
  }
}
