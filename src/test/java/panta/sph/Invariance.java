package panta.sph;

import java.util.List;
import java.util.SplittableRandom;
import panta.sph.geometry.Rotation;
import panta.sph.geometry.Vector;
import panta.sph.world.World;

/** A change that must leave a {@link RandomScene}'s flow as it is. */
enum Invariance {
  GRAVITY_IN_A_FULL_TANK,
  STEADY_DRIFT,
  TURNED_SCENE,
  SCALE,
  DENSITY_IN_CREEPING_FLOW,
  HALVED_STEP;

  /** The flow is read at this many times. */
  private static final int READINGS = 12;

  /**
   * What is compared, in the scene's own units.
   *
   * @param paths how far the ball and the second fluid have gone, by their velocities
   * @param speed the root mean square speed of the fluids over the run
   * @param step the solver's mean step, in s
   */
  record Reading(Vector[] paths, double speed, double step, List<String> warnings) {}

  /** Each seed takes the next change in turn. */
  static Invariance of(long seed) {
    return values()[(int) (seed % values().length)];
  }

  RandomScene scene(SplittableRandom random) {
    RandomScene.Vessel vessel =
        switch (this) {
          case STEADY_DRIFT -> RandomScene.Vessel.CHANNEL;
          case TURNED_SCENE -> RandomScene.Vessel.values()[random.nextInt(2)];
          case GRAVITY_IN_A_FULL_TANK, DENSITY_IN_CREEPING_FLOW ->
              RandomScene.Vessel.values()[2 * random.nextInt(2)];
          case SCALE, HALVED_STEP -> RandomScene.Vessel.values()[random.nextInt(3)];
        };
    return new RandomScene(
        random, vessel, this == DENSITY_IN_CREEPING_FLOW || random.nextInt(3) == 0);
  }

  private RandomScene.View view(SplittableRandom random) {
    RandomScene.View plain = RandomScene.View.PLAIN;
    boolean scaled = this == SCALE;
    return new RandomScene.View(
        plain.length() * (scaled ? Math.pow(30, random.nextDouble(-1, 1)) : 1),
        plain.speed() * (scaled ? Math.pow(3, random.nextDouble(-1, 1)) : 1),
        plain.density() * (scaled ? Math.pow(3, random.nextDouble(-1, 1)) : 1),
        this == DENSITY_IN_CREEPING_FLOW ? 0.1 : 1,
        this == TURNED_SCENE ? random.nextDouble(0.1, 1.4) : 0,
        this == STEADY_DRIFT ? random.nextDouble(-2, 2) : 0,
        this == GRAVITY_IN_A_FULL_TANK ? 9.81 * Math.pow(5, random.nextDouble(-1, 1)) : 0);
  }

  /**
   * How much the change moves a seed's flow: the larger of the change in the fluids' speed, and of
   * that in the paths. A path is measured against the distance that this speed covers.
   */
  double error(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    RandomScene scene = scene(random);
    Reading before = read(scene, RandomScene.View.PLAIN, Double.POSITIVE_INFINITY);
    Reading after =
        read(scene, view(random), this == HALVED_STEP ? before.step / 2 : Double.POSITIVE_INFINITY);
    double error = Math.abs(after.speed / before.speed - 1);
    double covered =
        before.speed
            * scene.world(RandomScene.View.PLAIN).duration()
            / RandomScene.View.PLAIN.time();
    for (int k = 0; k < before.paths.length; k++) {
      double scale = Math.max(covered, before.paths[k].length());
      error = Math.max(error, after.paths[k].minus(before.paths[k]).length() / scale);
    }
    return before.warnings.isEmpty() && after.warnings.isEmpty() ? error : Double.POSITIVE_INFINITY;
  }

  private static Reading read(RandomScene scene, RandomScene.View view, double longestStep) {
    World world = scene.world(view);
    Vector drift = Vector.X.times(view.drift() * view.speed());
    Rotation back = Rotation.about(Vector.Z.times(-view.angle()));
    Vector[] paths = {Vector.ZERO, Vector.ZERO};
    double squares = 0;
    try (Solver solver = new Solver(world.withResolution(world.spacing(), longestStep), 1)) {
      for (int reading = 1; reading <= READINGS; reading++) {
        double until = world.duration() * reading / READINGS;
        while (solver.time() < until) {
          solver.step(until);
          Frame frame = solver.frame();
          double step = frame.statistics().lastStep();
          for (int k = 0; k < paths.length; k++) {
            Vector velocity = frame.bodies().get(1 + k).velocity().minus(drift);
            paths[k] = paths[k].plus(back.apply(velocity).times(step / view.length()));
          }
          for (int i = 0; i < frame.size(); i++) {
            Vector velocity = frame.velocity(i).minus(drift);
            squares += velocity.dot(velocity) * step / frame.size();
          }
        }
      }
      Statistics done = solver.statistics();
      return new Reading(
          paths,
          Math.sqrt(squares / world.duration()) / view.speed(),
          world.duration() / done.steps(),
          done.warnings());
    }
  }
}
