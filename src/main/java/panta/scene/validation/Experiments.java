package panta.scene.validation;

import java.util.Arrays;
import panta.sph.BodyState;
import panta.sph.Solver;
import panta.sph.world.World;

/** The cases whose error cannot be read from a single frame. */
final class Experiments {
  private static final String SLUMP =
      """
      dimensions: 2
      spacing: 0.002
      duration: 1
      domain: {min: [0, 0], max: [0.25, 0.1], walls: {left: {slip: true}}}
      materials:
        paste:
          density: 1000
          flow: {model: herschel-bulkley, yield-stress: 80, consistency: 40, flow-index: 0.7}
      bodies:
        - {name: block, material: paste, box: {min: [0, 0], max: [0.048, 0.08]}}
      """;

  private static final String BALL =
      """
      dimensions: 2
      spacing: 0.002
      duration: 1
      domain: {min: [0, 0], max: [0.12, 0.2]}
      materials:
        rubber:
          density: 1000
          elasticity: {youngs-modulus: 1.0e7, poisson-ratio: 0.42}
      bodies:
        - {name: ball, material: rubber, sphere: {center: [0.06, 0.13], radius: 0.03}}
      """;

  private Experiments() {}

  /**
   * The largest change in a slump's front, at four times, when the solver's mean step is halved.
   */
  static double halvedStep(Trials trials) {
    World world = trials.world(SLUMP);
    double[] fronts = new double[4];
    double step;
    try (Solver solver = new Solver(world, trials.threads())) {
      Arrays.setAll(fronts, k -> front(solver, 0.25 * (k + 1)));
      step = solver.time() / solver.statistics().steps();
    }
    double worst = 0;
    try (Solver solver =
        new Solver(world.withResolution(world.spacing(), step / 2), trials.threads())) {
      for (int k = 0; k < fronts.length; k++) {
        worst = Math.max(worst, Math.abs(fronts[k] / front(solver, 0.25 * (k + 1)) - 1));
      }
    }
    return worst;
  }

  private static double front(Solver solver, double time) {
    solver.advanceTo(time);
    return body(solver).extent().max().x();
  }

  private static BodyState body(Solver solver) {
    return solver.frame().bodies().get(0);
  }

  /** How far short of its start a dropped ball comes back, as a share of its fall. */
  static double bounce(Trials trials) {
    World world = trials.world(BALL);
    try (Solver solver = new Solver(world, trials.threads())) {
      BodyState start = body(solver);
      double fall = start.extent().min().y() - world.spacing() / 2;
      double flight = Math.sqrt(2 * fall / world.gravity().length());
      double highest = 0;
      for (double time = 1.5 * flight; time < 2.5 * flight; time += flight / 40) {
        solver.advanceTo(time);
        highest = Math.max(highest, body(solver).position().y());
      }
      return Math.abs(start.position().y() - highest) / fall;
    }
  }
}
