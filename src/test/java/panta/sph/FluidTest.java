package panta.sph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static panta.sph.Tanks.body;
import static panta.sph.Tanks.runTo;
import static panta.sph.Tanks.topSpeed;
import static panta.sph.Tanks.world;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import panta.sph.geometry.Sphere;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;
import panta.sph.world.World;

/** Fluids, and rigid bodies in them. */
class FluidTest {
  private static final String POOL =
      """
      dimensions: 2
      spacing: %s
      duration: 10
      domain: {min: [0, 0], max: [%s, 0.45]}
      materials:
        fluid: {density: 1000, flow: {%s}}
      bodies:
        - {name: pool, material: fluid, box: {min: [0, 0], max: [%2$s, 0.15]}}
      %s
      """;
  private static final String BALL =
      "  - {name: ball, rigid: {density: %s}, sphere: {center: [%s, %s], radius: 0.02135}, velocity: [0, %s]}";
  private static final String WATER = "model: newtonian, viscosity: 0.001";
  private static final String CORNSTARCH = "model: power-law, consistency: 20, flow-index: 1.1";
  private static final String KETCHUP = "model: power-law, consistency: 5.86, flow-index: 0.26";

  @Test
  void waterAtRestStaysAtRestForTenSeconds() {
    World world = world(POOL, 0.0075, 0.15, WATER, "");
    Frame end = runTo(world, 10);
    assertThat(topSpeed(end)).isLessThan(0.01);
    assertThat(body(end, "pool").position().y()).isCloseTo(0.075, within(0.001));
    assertThat(Tanks.max(end, i -> world.domain().box().distance(end.position(i)))).isNegative();
  }

  @Test
  void aBallAsDenseAsTheFluidStartsQuietlyUnderItsSurface() {
    Frame end =
        runTo(
            world(
                POOL,
                0.005,
                0.15,
                "model: newtonian, viscosity: 1",
                BALL.formatted(1000, 0.071, 0.08, 0)),
            0.3);
    assertThat(body(end, "ball").position().y()).isCloseTo(0.08, within(0.002));
    assertThat(topSpeed(end)).isLessThan(0.03);
  }

  @ParameterizedTest
  @CsvSource({"0.005, 0.3, -3", "0.006, 0.24, -2.5"})
  void aGolfBallStopsInCornstarchAndPlungesIntoKetchup(double spacing, double width, double speed) {
    String ball = BALL.formatted(1127, width / 2, 0.18, speed);
    BodyState stopped = body(runTo(world(POOL, spacing, width, CORNSTARCH, ball), 0.15), "ball");
    BodyState plunged = body(runTo(world(POOL, spacing, width, KETCHUP, ball), 0.15), "ball");
    assertThat(stopped.velocity().length()).isLessThan(0.03 * -speed);
    assertThat(0.15 - plunged.extent().min().y())
        .isGreaterThan(2 * (0.15 - stopped.extent().min().y()));
  }

  @Test
  void twoFluidsBetweenSlidingPlatesShareOneStress() {
    World world =
        world(
            """
            dimensions: 2
            spacing: 0.001
            gravity: [0, 0]
            duration: 1
            domain: {min: [0, 0], max: [0.01, 0.024], periodic: [x], walls: {top: {velocity: [0.1, 0]}}}
            materials:
              thin: {density: 1000, flow: {model: newtonian, viscosity: 2}}
              thick: {density: 1000, flow: {model: newtonian, viscosity: 6}}
            bodies:
              - {name: lower, material: thin, box: {min: [0, 0], max: [0.01, 0.012]}}
              - {name: upper, material: thick, box: {min: [0, 0.012], max: [0.01, 0.024]}}
            """);
    Frame end = runTo(world, 1);
    // The interface moves at three quarters of the plate's speed.
    assertThat(body(end, "lower").velocity().x()).isCloseTo(0.0375, within(0.002));
    assertThat(body(end, "upper").velocity().x()).isCloseTo(0.0875, within(0.002));
  }

  @Test
  void aCylinderInSimpleShearTurnsAtHalfTheShearRate() {
    World world =
        world(
            """
            dimensions: 2
            spacing: 0.001
            gravity: [0, 0]
            duration: 1
            domain:
              min: [0, 0]
              max: [0.04, 0.036]
              periodic: [x]
              walls: {top: {velocity: [0.018, 0]}, bottom: {velocity: [-0.018, 0]}}
            materials:
              syrup: {density: 1000, flow: {model: newtonian, viscosity: 50}}
            bodies:
              - {name: syrup, material: syrup, box: {min: [0, 0], max: [0.04, 0.036]}}
              - {name: ball, rigid: {density: 1000}, sphere: {center: [0.02, 0.018], radius: 0.004}}
            """);
    assertThat(2 * Math.asin(body(runTo(world, 1), "ball").pose().rotation().z()))
        .isCloseTo(-0.5, within(0.04));
  }

  @Test
  void aPlanarThreadIsPulledThinWithFourTimesItsViscosity() {
    World world =
        world(
            """
            dimensions: 2
            spacing: 0.001
            duration: 1
            domain: {min: [0, 0], max: [0.04, 0.12]}
            materials:
              tar: {density: 1000, flow: {model: newtonian, viscosity: 500}}
            bodies:
              - name: thread
                material: tar
                box: {min: [0.014, 0.04], max: [0.026, 0.103]}
                hold: {min: [0, 0.1], max: [0.04, 0.11]}
            """);
    // Trouton: a slice with a length s below it lengthens by 1 / (1 − ρ g s t / 4μ).
    double strain = 1000 * 9.81 * 0.06 / (4 * 500);
    double growth = 0.06 * (-Math.log(1 - strain) / strain - 1);
    assertThat(0.0405 - body(runTo(world, 1), "thread").extent().min().y())
        .isCloseTo(growth, within(0.12 * growth));
  }

  @Test
  void aThickeningFluidHoldsBackAFastStrokeMoreThanASlowOne() {
    assertThat(strokeShare(0.01)).isGreaterThan(1.5 * strokeShare(0.2));
  }

  /** The share of a pull that the spoon has made good after a moment. */
  private static double strokeShare(double pull) {
    try (Solver solver =
        new Solver(
            world(POOL, 0.0075, 0.3, "model: power-law, consistency: 10, flow-index: 2", ""), 2)) {
      solver.add(
          new Body.Rigid(
              "spoon",
              new Sphere(new Vector(0.07, 0.2, 0), 0.02),
              2000,
              Vector.ZERO,
              Vector.ZERO,
              0));
      solver.pull("spoon", new Vector(0.07, 0.09, 0));
      solver.advanceTo(3);
      double start = body(solver.frame(), "spoon").position().x();
      solver.pull("spoon", new Vector(start + pull, 0.09, 0));
      solver.advanceTo(3.1);
      return (body(solver.frame(), "spoon").position().x() - start) / pull;
    }
  }

  @Test
  void aSlowSlumpTakesLongStepsAndEndsWhereShortOnesDo() {
    World world =
        world(
            """
            dimensions: 2
            spacing: 0.002
            duration: 2
            domain: {min: [0, 0], max: [0.2, 0.1]}
            materials:
              syrup: {density: 1300, flow: {model: newtonian, viscosity: 150}}
            bodies:
              - {name: block, material: syrup, box: {min: [0.08, 0], max: [0.12, 0.04]}}
            """);
    Frame free = runTo(world, 2);
    Frame held = runTo(world.withResolution(world.spacing(), 0.004), 2);
    assertThat(free.statistics().steps()).isLessThan(held.statistics().steps() / 5);
    assertThat(body(held, "block").position().y()).isLessThan(0.015);
    assertThat(body(free, "block").position().y())
        .isCloseTo(body(held, "block").position().y(), withinPercentage(2));
  }

  @Test
  void theNumberOfThreadsChangesNoBit() {
    World world = world(POOL, 0.006, 0.24, KETCHUP, BALL.formatted(1127, 0.1, 0.18, -3));
    try (Solver one = new Solver(world, 1);
        Solver three = new Solver(world, 3)) {
      one.advanceTo(0.05);
      three.advanceTo(0.05);
      assertThat(three.frame().bodies()).isEqualTo(one.frame().bodies());
    }
  }

  @Test
  void aNozzlePoursAtItsRate() {
    World world =
        world(
            """
            dimensions: 2
            spacing: 0.002
            duration: 1
            domain: {min: [0, 0], max: [0.1, 0.08]}
            materials:
              honey: {density: 1400, flow: {model: newtonian, viscosity: 10}}
            bodies:
              - {name: jet, material: honey, nozzle: {center: [0.05, 0.06], diameter: 0.01}, velocity: [0, -0.1]}
            """);
    BodyState jet = body(runTo(world, 0.8), "jet");
    assertThat(jet.mass()).isCloseTo(1400 * 0.01 * 0.1 * 0.8, within(0.04));
    assertThat(jet.extent().min().y()).isLessThan(0.002);
  }

  @Test
  void dyeThatIsStirredSlowlyComesBackWhenTheBobTurnsBack() {
    World world =
        world(
            """
            spacing: 0.0025
            duration: 4
            gravity: [0, 0]
            domain: {min: [-0.055, -0.055], max: [0.055, 0.055]}
            materials:
              syrup: {density: 1400, flow: {model: newtonian, viscosity: 50}}
            bodies:
              - name: sample
                material: syrup
                sphere: {center: [0, 0], radius: 0.05}
                paint: {patch: {sphere: {center: [0.038, 0], radius: 0.007}, colour: "#ff0000"}}
              - name: bob
                obstacle: {}
                sphere: {center: [0, 0], radius: 0.025}
                motion: {smooth: true, path: [{time: 2, turn: 360}, {time: 4, turn: 0}]}
              - name: cup
                obstacle: {}
                subtract:
                  - box: {min: [-0.06, -0.06], max: [0.06, 0.06]}
                  - sphere: {center: [0, 0], radius: 0.05}
            """);
    Frame end = runTo(world, 4);
    assertThat(
            IntStream.range(0, end.size())
                .filter(i -> end.colour(i) == 0xFF0000)
                .mapToObj(end::position))
        .hasSizeBetween(18, 32)
        .allMatch(place -> place.minus(new Vector(0.038, 0, 0)).length() < 0.011);
  }
}
