package panta.sph;

import static org.assertj.core.api.Assertions.assertThat;
import static panta.sph.Tanks.body;
import static panta.sph.Tanks.world;

import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import panta.scene.Scenes;
import panta.sph.core.Stabiliser;
import panta.sph.stabiliser.Closure;
import panta.sph.stabiliser.Cohesion;
import panta.sph.stabiliser.DensityCorrection;
import panta.sph.stabiliser.GravityBalance;
import panta.sph.stabiliser.PressureSmoothing;
import panta.sph.stabiliser.Shifting;
import panta.sph.stabiliser.SubgridDamping;
import panta.sph.stabiliser.TautSurface;
import panta.sph.stabiliser.VoidFaces;
import panta.sph.world.World;

/** Each stabiliser has a flow that is right with it, and wrong without it. */
class StabiliserTest {
  private static final String POOL =
      """
      spacing: 0.005
      duration: %s
      gravity: [%s, -9.81]
      domain: {min: [0, 0], max: [0.12, 0.2], walls: {left: {slip: true}, right: {slip: true}, bottom: {slip: true}}}
      materials:
        water: {density: 1000, flow: {model: newtonian, viscosity: 0.001}}
      bodies:
        - {name: pool, material: water, box: {min: [0, 0], max: [0.12, 0.08]}}
      %s
      """;

  private static final String POST =
      "  - {name: post, obstacle: {}, sphere: {center: [0.0583, 0.041], radius: 0.02}}";

  private static final String SINKING =
      """
      spacing: 0.004
      duration: 2.5
      domain: {min: [0, 0], max: [0.12, 0.2]}
      materials:
        liquid: {density: 1000, flow: {model: newtonian, viscosity: %s}}
      bodies:
        - {name: pool, material: liquid, box: {min: [0, 0], max: [0.12, 0.1]}}
        - {name: ball, rigid: {density: %s}, sphere: {center: [0.0583, 0.045], radius: %s}}
      """;

  private static final String SQUEEZE =
      """
      spacing: 0.001
      duration: 1
      gravity: [0, 0]
      domain: {min: [0, -0.05], max: [0.05, 0.05], walls: {left: {slip: true}}}
      materials:
        tar: {density: 1000, flow: {model: newtonian, viscosity: 100}}
      bodies:
        - {name: tar, material: tar, box: {min: [0, -0.006], max: [0.03, 0.006]}}
        - {name: plate, obstacle: {slip: true}, box: {min: [0.03, -0.06], max: [0.06, 0.06]}, motion: {velocity: [-0.022, 0]}}
      """;

  private static void assertNeeded(
      Class<? extends Stabiliser> stabiliser,
      World world,
      double limit,
      ToDoubleFunction<Frame> error) {
    double with = error(world, Set.of(), error);
    double without = error(world, Set.of(stabiliser), error);
    assertThat(with).as("with it").isLessThan(limit);
    assertThat(without).as("without it").isGreaterThan(limit);
  }

  /** A run that stops, or stalls, is as wrong as can be. */
  private static double error(
      World world, Set<Class<? extends Stabiliser>> without, ToDoubleFunction<Frame> error) {
    try (Solver solver = new Solver(world, 1, without)) {
      while (solver.time() < world.duration() && solver.statistics().steps() < 1000) {
        solver.step(world.duration());
      }
      return solver.time() < world.duration()
          ? Double.POSITIVE_INFINITY
          : error.applyAsDouble(solver.frame());
    } catch (SolverException e) {
      return Double.POSITIVE_INFINITY;
    }
  }

  private static double meanSpeed(Frame frame) {
    return IntStream.range(0, frame.size())
        .mapToDouble(i -> frame.velocity(i).length())
        .average()
        .orElseThrow();
  }

  @Test
  void closureKeepsTheStressEvenInAStretchedSheet() {
    World sheet =
        world(
            """
            spacing: 0.001
            duration: 1
            gravity: [0, 0]
            domain: {min: [0, 0], max: [0.03, 0.06], walls: {left: {symmetry: true}, bottom: {symmetry: true}}}
            materials:
              boger: {density: 1000, flow: {model: maxwell, viscosity: 50, relaxation-time: 1, solvent-viscosity: 10}}
            bodies:
              - {name: sample, material: boger, box: {min: [0, 0], max: [0.024, 0.01]}}
              - {name: plate, obstacle: {slip: true}, box: {min: [-0.01, 0.01], max: [0.04, 0.014]}, motion: {velocity: [0, 0.02]}}
            """);
    assertNeeded(
        Closure.class,
        sheet,
        0.13,
        frame -> scatter(frame, Field.STRESS_YY) / Tanks.mean(frame, Field.STRESS_YY));
  }

  private static double scatter(Frame frame, Field field) {
    double mean = Tanks.mean(frame, field);
    return Math.sqrt(
        IntStream.range(0, frame.size())
            .mapToDouble(i -> Math.pow(frame.get(field, i) - mean, 2))
            .average()
            .orElseThrow());
  }

  @Test
  void tautSurfaceKeepsAnElasticThreadWhole() {
    World thread =
        world(
            """
            spacing: 0.001
            duration: 0.8
            domain: {min: [-0.03, 0], max: [0.03, 0.056]}
            materials:
              boger: {density: 1000, flow: {model: maxwell, viscosity: 15, relaxation-time: 1, solvent-viscosity: 5}}
            bodies:
              - {name: sample, material: boger, box: {min: [-0.02, 0], max: [0.02, 0.012]}}
              - {name: plate, obstacle: {}, box: {min: [-0.03, 0.012], max: [0.03, 0.016]}, motion: {smooth: true, path: [{time: 0.3, move: [0, 0.036]}]}}
            """);
    assertNeeded(TautSurface.class, thread, 0.001, StabiliserTest::widestBreak);
  }

  @Test
  void cohesionKeepsAHangingGelOnTheCeiling() {
    World gel =
        world(
            """
            spacing: 0.0025
            duration: 1
            domain: {min: [-0.025, -0.2], max: [0.025, 0]}
            materials:
              gel: {density: 1000, flow: {model: maxwell, viscosity: 600, relaxation-time: 2, solvent-viscosity: 30}}
            bodies:
              - {name: gel, material: gel, capsule: {from: [0, 0], to: [0, -0.06], radius: 0.0125}}
            """);
    assertNeeded(
        Cohesion.class,
        gel,
        0.004,
        frame -> Math.max(widestBreak(frame), -body(frame, "gel").extent().max().y()));
  }

  /** The tallest stretch of the liquid's height that has no particle, in m. */
  private static double widestBreak(Frame frame) {
    double[] heights =
        IntStream.range(0, frame.size()).mapToDouble(i -> frame.get(Field.Y, i)).sorted().toArray();
    return IntStream.range(1, heights.length)
        .mapToDouble(k -> heights[k] - heights[k - 1])
        .max()
        .orElseThrow();
  }

  @Test
  void gravityBalanceKeepsWaterStillRoundAPost() {
    assertNeeded(GravityBalance.class, world(POOL, 1, 0, POST), 0.003, StabiliserTest::meanSpeed);
  }

  @Test
  void subgridDampingCalmsTheWaterAfterABallHasSunk() {
    assertNeeded(
        SubgridDamping.class,
        world(SINKING, 0.001, 2500, 0.017),
        2.5,
        frame -> Tanks.mean(frame, Field.SHEAR_RATE));
  }

  @Test
  void pressureSmoothingKeepsThePressureInACupFromFlickering() {
    World cup = Scenes.get("known-cup-and-bob").world();
    assertNeeded(
        PressureSmoothing.class,
        cup.withResolution(1.5 * cup.spacing(), cup.longestStep()),
        7,
        frame -> scatter(frame, Field.PRESSURE));
  }

  @Test
  void shiftingKeepsParticlesApartInASqueeze() {
    assertNeeded(
        Shifting.class, world(SQUEEZE), 0.5, frame -> 1 - closest(frame) / frame.world().spacing());
  }

  private static double closest(Frame frame) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < frame.size(); i++) {
      for (int j = 0; j < i; j++) {
        least = Math.min(least, frame.position(i).minus(frame.position(j)).length());
      }
    }
    return least;
  }

  @Test
  void densityCorrectionKeepsTheVolumeOfASplash() {
    assertNeeded(
        DensityCorrection.class,
        world(POOL, 1.5, 9, ""),
        0.01,
        frame -> frame.statistics().maxDensityError());
  }

  @Test
  void voidFacesLetAHeavyBallRestOnTheFloor() {
    assertNeeded(VoidFaces.class, world(SINKING, 20, 3000, 0.024), 0.005, Tanks::topSpeed);
  }
}
