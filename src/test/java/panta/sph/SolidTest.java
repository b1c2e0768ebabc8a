package panta.sph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static panta.sph.Tanks.body;
import static panta.sph.Tanks.runTo;
import static panta.sph.Tanks.topSpeed;
import static panta.sph.Tanks.world;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import panta.sph.world.World;

/** Elastic and plastic solids, and what touches them. */
class SolidTest {
  private static final String TANK =
      """
      dimensions: 2
      spacing: 0.003
      duration: 2
      domain: {min: [0, 0], max: [0.15, 0.2], walls: {bottom: {%s}}}
      materials:
        water: {density: 1000, flow: {model: newtonian, viscosity: 0.5}}
        solid: {%s}
      bodies:
      %s
      """;
  private static final String BLOCK =
      "  - {name: block, material: solid, box: {min: [0.051, 0], max: [0.099, 0.03]}}\n";

  @Test
  void aStiffAndViscousSolidGainsNoSpinInFlight() {
    World world =
        Tanks.world(
            """
            dimensions: 3
            spacing: 0.005
            duration: 0.2
            gravity: [0, 0, 0]
            domain: {min: [-0.05, -0.05, -0.05], max: [0.05, 0.05, 0.05]}
            materials:
              stiff:
                density: 1000
                flow: {model: giesekus, viscosity: 1e6, relaxation-time: 0.47, mobility: 0.02}
                elasticity: {youngs-modulus: 1e9, poisson-ratio: 0.39}
            bodies:
              - name: cube
                material: stiff
                box: {min: [-0.015, -0.015, -0.015], max: [0.015, 0.015, 0.015]}
                spin: [0, 0, 200]
            """);
    double before = Tanks.body(Tanks.runTo(world, 0), "cube").kineticEnergy();
    double after = Tanks.body(Tanks.runTo(world, 0.015), "cube").kineticEnergy();
    assertThat(after / before).isBetween(0.95, 1.005);
  }

  @Test
  void aStiffSolidRestsWithoutTremblingOrTinySteps() {
    Frame end =
        runTo(
            world(
                TANK,
                "",
                "density: 1000, elasticity: {youngs-modulus: 1.0e9, poisson-ratio: 0.45}",
                BLOCK),
            2);
    assertThat(topSpeed(end)).isLessThan(1e-4);
    assertThat(end.statistics().steps()).isLessThan(500);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void aSpinningSolidFeelsOnlyItsCentrifugalStress(int dimensions) {
    String z = dimensions == 3 ? ", %s" : "%.0s";
    Frame end =
        runTo(
            world(
                """
                dimensions: %s
                spacing: 0.005
                gravity: [0, 0%s]
                duration: 1
                domain: {min: [0, 0%2$s], max: [0.1, 0.1%s]}
                materials:
                  solid: {density: 1000, elasticity: {youngs-modulus: 1.0e8, poisson-ratio: 0.3}}
                bodies:
                  - {name: top, material: solid, box: {min: [0.03, 0.03%s], max: [0.07, 0.07%s]}, spin: %s}
                """,
                dimensions,
                z.formatted(0),
                z.formatted(0.1),
                z.formatted(0.03),
                z.formatted(0.07),
                dimensions == 3 ? "[0, 0, 10]" : "10"),
            1);
    double cornerSpeed = 10 * 0.0175 * Math.sqrt(2);
    assertThat(topSpeed(end)).isCloseTo(cornerSpeed, within(0.03 * cornerSpeed));
    // ρω²R² is 60 Pa; a strain of one part in ten thousand would be 4,000 Pa.
    assertThat(Tanks.max(end, i -> end.get(Field.STRESS, i))).isLessThan(200);
  }

  @Test
  void theLastingDentGrowsAsTheElasticLimitFalls() {
    double[] heights =
        DoubleStream.of(1, 0.05, 0.02, 0.005).map(SolidTest::heightAfterImpact).toArray();
    assertThat(heights[0]).isCloseTo(0.045, within(0.001));
    for (int k = 1; k < heights.length; k++) {
      assertThat(heights[k]).isLessThan(heights[k - 1] - 0.0003);
    }
  }

  private static double heightAfterImpact(double limit) {
    String material =
        "density: 1000, flow: {model: newtonian, viscosity: 20}, elasticity: {youngs-modulus: 1.0e6, poisson-ratio: 0.42, elastic-limit: "
            + limit
            + "}";
    String ball =
        "  - {name: ball, material: solid, sphere: {center: [0.075, 0.03], radius: 0.024}, velocity: [0, -2]}";
    return body(runTo(world(TANK, "", material, ball), 0.08), "ball").extent().size().y();
  }

  @Test
  void solidsStackWithoutPassingThroughEachOther() {
    String upper =
        "  - {name: upper, material: solid, box: {min: [0.0615, 0.06], max: [0.0885, 0.081]}}";
    Frame end =
        runTo(
            world(
                TANK,
                "",
                "density: 1000, flow: {model: newtonian, viscosity: 200}, elasticity: {youngs-modulus: 1.0e6, poisson-ratio: 0.3}",
                BLOCK + upper),
            0.6);
    assertThat(body(end, "upper").extent().min().y() - body(end, "block").extent().max().y())
        .isCloseTo(0.003, within(0.0012));
  }

  @Test
  void aLightSolidFloatsAtArchimedesDepth() {
    String bodies =
        """
          - {name: pool, material: water, box: {min: [0, 0], max: [0.15, 0.06]}}
          - {name: raft, material: solid, box: {min: [0.039, 0.036], max: [0.111, 0.066]}}
        """;
    Frame end =
        runTo(
            world(
                TANK,
                "",
                "density: 500, elasticity: {youngs-modulus: 1.0e7, poisson-ratio: 0.3}",
                bodies),
            2);
    // Half under water, its centre is at the water line.
    double level = (0.15 * 0.06 - 0.072 * 0.024 + 0.072 * 0.015) / 0.15;
    assertThat(body(end, "raft").position().y()).isCloseTo(level, within(0.003));
  }

  @Test
  void aBladeLeavesTwoHalves() {
    String blade =
        """
          - name: blade
            obstacle: {cuts: true, slip: true}
            polygon: {points: [[0.075, 0.035], [0.079, 0.06], [0.079, 0.1], [0.071, 0.1], [0.071, 0.06]]}
            motion: {path: [{time: 0, move: [0, 0]}, {time: 0.6, move: [0, -0.06]}, {time: 1, move: [0, 0.02]}]}
        """;
    Frame end =
        runTo(
            world(
                TANK,
                "",
                "density: 1000, flow: {model: newtonian, viscosity: 200}, elasticity: {youngs-modulus: 2.0e5, poisson-ratio: 0.3}",
                BLOCK + blade),
            1.3);
    assertThat(
            IntStream.range(0, end.size())
                .filter(i -> Math.abs(end.get(Field.X, i) - 0.075) < 0.003))
        .isEmpty();
    assertThat(body(end, "block").extent().max().y()).isGreaterThan(0.025);
  }

  @Test
  void aSolidMeltsOnAHotFloorAndStandsOnACoolOne() {
    String wax =
        "density: 900, flow: {model: newtonian, viscosity: 500}, elasticity: {youngs-modulus: 1.0e6, poisson-ratio: 0.3}, thermal: {diffusivity: 1.0e-3, temperature-sensitivity: 0.1}";
    assertThat(
            body(runTo(world(TANK, "temperature: 25", wax, BLOCK), 2), "block").extent().max().y())
        .isGreaterThan(0.027);
    assertThat(
            body(runTo(world(TANK, "temperature: 100", wax, BLOCK), 2), "block").extent().max().y())
        .isLessThan(0.015);
  }

  @Test
  void deepWaterSlowsASpinningSolidAndDoesNotDriveIt() {
    World world =
        world(
            """
            spacing: 0.005
            duration: 0.2
            domain: {min: [0, 0], max: [0.1, 0.2]}
            materials:
              water: {density: 1000, flow: {model: newtonian, viscosity: 0.001}}
              rubber: {density: 1000, elasticity: {youngs-modulus: 1.0e6, poisson-ratio: 0.45}}
            bodies:
              - {name: pool, material: water, box: {min: [0, 0], max: [0.1, 0.19]}}
              - {name: ball, material: rubber, spin: 10, sphere: {center: [0.05, 0.05], radius: 0.022}}
            """);
    assertThat(body(runTo(world, 0.2), "ball").kineticEnergy())
        .isLessThan(body(runTo(world, 0), "ball").kineticEnergy());
  }
}
