package panta.scene.known;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import panta.rheology.FlowModel;
import panta.rheology.Material;
import panta.sph.BodyState;
import panta.sph.Frame;
import panta.sph.geometry.Box;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;

/** What the known answers read from a frame: the first body of material, and its surroundings. */
record Setting(Frame frame, Body.Matter matter, BodyState state, Material material) {
  private static final int CURVE_POINTS = 80;

  /** About how many dots a comparison shows. */
  private static final int DOTS = 400;

  static Optional<Setting> of(Frame frame) {
    for (BodyState state : frame.bodies()) {
      if (state.body() instanceof Body.Matter matter && state.particles() > 0) {
        return Optional.of(
            new Setting(frame, matter, state, frame.world().materials().get(matter.material())));
      }
    }
    return Optional.empty();
  }

  /** A polyline from a function of a number between 0 and 1. */
  static List<Vector> curve(DoubleFunction<Vector> point) {
    return IntStream.rangeClosed(0, CURVE_POINTS)
        .mapToObj(k -> point.apply((double) k / CURVE_POINTS))
        .toList();
  }

  static double relativeError(double simulated, double known) {
    return Math.abs(simulated / known - 1);
  }

  /** An even share of the particles, to draw. */
  IntStream dots() {
    int stride = (frame.size() / DOTS) | 1;
    return IntStream.range(0, frame.size()).filter(i -> i % stride == 0);
  }

  Apparatus apparatus() {
    return new Apparatus(frame.world(), matter);
  }

  Box tank() {
    return apparatus().tank();
  }

  Box start() {
    return apparatus().start();
  }

  double spacing() {
    return frame.world().spacing();
  }

  double gravity() {
    return apparatus().gravity();
  }

  boolean plane() {
    return apparatus().plane();
  }

  Optional<FlowModel> fluid() {
    return apparatus().fluid();
  }

  Optional<Double> newtonian() {
    return apparatus().newtonian();
  }

  /** How far the material reaches from the left wall, in m. */
  double front() {
    return state.extent().max().x() + spacing() / 2 - tank().min().x();
  }

  Optional<BodyState> rigidBody() {
    return frame.bodies().stream().filter(other -> other.body() instanceof Body.Rigid).findFirst();
  }

  /** A point in the middle plane of the tank. */
  Vector point(double x, double y) {
    return new Vector(x, y, tank().center().z());
  }
}
