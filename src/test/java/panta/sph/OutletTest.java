package panta.sph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import panta.sph.geometry.Box;
import panta.sph.geometry.Sphere;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;
import panta.sph.world.World;

class OutletTest {
  private static World drained(World world, double left, double right, double top) {
    List<Body> bodies = new ArrayList<>(world.bodies());
    bodies.add(
        new Body.Outlet("drain", new Box(new Vector(left, -1, -1), new Vector(right, top, 1))));
    return world.withContents(world.materials(), bodies);
  }

  private static double mean(Frame frame, Field field, double x) {
    return IntStream.range(0, frame.size())
        .filter(i -> Math.abs(frame.position(i).x() - x) < 0.002)
        .mapToDouble(i -> frame.get(field, i))
        .average()
        .orElseThrow();
  }

  @Test
  void aNozzleFeedsASlitManyTimesOverAndItsPressureFallsAsPoiseuillesDoes() {
    World world =
        Tanks.world(
            """
            dimensions: 2
            spacing: 0.001
            duration: 6
            gravity: [0, 0]
            domain: {min: [0, 0], max: [0.06, 0.012]}
            materials: {syrup: {density: 1000, flow: {model: newtonian, viscosity: 2}}}
            bodies:
              - {name: tap, material: syrup, velocity: [0.03, 0], nozzle: {center: [0.002, 0.006], diameter: 0.012}}
            """);
    Frame frame = Tanks.runTo(drained(world, 0.055, 0.06, 0.012), 5.5);

    assertThat(frame.statistics().warnings()).isEmpty();
    assertThat((double) frame.size()).isCloseTo(53 * 12, withinPercentage(3));
    assertThat(mean(frame, Field.VX, 0.03)).isCloseTo(0.03, withinPercentage(3));
    double gradient =
        (mean(frame, Field.PRESSURE, 0.02) - mean(frame, Field.PRESSURE, 0.04)) / 0.02;
    assertThat(gradient).isCloseTo(12 * 2 * 0.03 / (0.012 * 0.012), withinPercentage(5));
  }

  @Test
  void aSolidIsUntroubledByWhatDrainsBesideItAndGoesItselfWhenItEnters() {
    World world =
        Tanks.world(
            """
            dimensions: 2
            spacing: 0.004
            duration: 1
            domain: {min: [0, 0], max: [0.2, 0.2]}
            materials:
              water: {density: 1000, flow: {model: newtonian, viscosity: 0.01}}
              jelly: {density: 1000, elasticity: {youngs-modulus: 2e4, poisson-ratio: 0.3}}
            bodies:
              - {name: splash, material: water, box: {min: [0.02, 0.03], max: [0.06, 0.07]}}
              - {name: falling, material: jelly, box: {min: [0.02, 0.1], max: [0.06, 0.14]}}
              - {name: standing, material: jelly, box: {min: [0.14, 0], max: [0.18, 0.06]}}
            """);
    Frame frame = Tanks.runTo(drained(world, 0, 0.1, 0.02), 0.4);
    Frame alone =
        Tanks.runTo(world.withContents(world.materials(), world.bodies().subList(2, 3)), 0.4);

    assertThat(frame.size()).isEqualTo(alone.size());
    assertThat(frame.position(frame.size() - 1).minus(alone.position(alone.size() - 1)).length())
        .isLessThan(3e-4);
  }

  @Test
  void dyeStaysOnItsOwnLiquidWhileOlderLiquidDrains() {
    World world =
        Tanks.world(
            """
            dimensions: 2
            spacing: 0.004
            duration: 1
            gravity: [0, 0]
            domain: {min: [0, 0], max: [0.2, 0.06]}
            materials: {syrup: {density: 1000, flow: {model: newtonian, viscosity: 1}}}
            bodies:
              - {name: slug, material: syrup, velocity: [-0.1, 0], box: {min: [0.04, 0.02], max: [0.16, 0.04]}}
            """);
    try (Solver solver = new Solver(drained(world, 0, 0.02, 0.06), 1)) {
      solver.advanceTo(0.1);
      solver.dye(new Sphere(new Vector(0.12, 0.03, 0), 0.0085), 0xff00ff);
      solver.advanceTo(0.7);
      Frame frame = solver.frame();
      Sphere carried = new Sphere(new Vector(0.06, 0.03, 0), 0.0085);

      assertThat(frame.size()).isLessThan(100);
      for (int i = 0; i < frame.size(); i++) {
        assertThat(frame.colour(i) == 0xff00ff).isEqualTo(carried.distance(frame.position(i)) < 0);
      }
      solver.advanceTo(2);
      assertThat(solver.frame().size()).isZero();
    }
  }
}
