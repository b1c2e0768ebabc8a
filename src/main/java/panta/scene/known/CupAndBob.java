package panta.scene.known;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import panta.rheology.FlowModel;
import panta.sph.BodyState;
import panta.sph.Frame;
import panta.sph.geometry.Vector;

/** The velocities between a cup and its bob, beside those of a {@link CouetteCell}. */
public final class CupAndBob {
  private CupAndBob() {}

  private static Optional<CouetteCell> cell(Setting setting) {
    return CouetteCell.of(setting.apparatus(), setting.frame().time());
  }

  static Optional<Comparison> compare(Setting setting) {
    return setting
        .fluid()
        .flatMap(model -> cell(setting).map(cell -> profile(setting, model, cell)));
  }

  /** The torque on the bob over the known one. The frame must be of a cup and bob. */
  public static double torqueRatio(Frame frame) {
    Setting setting = Setting.of(frame).orElseThrow();
    CouetteCell cell = cell(setting).orElseThrow();
    double torque = frame.body(cell.bob().name()).orElseThrow().torque().length();
    return torque / cell.torque(setting.fluid().orElseThrow());
  }

  private static Comparison profile(Setting setting, FlowModel model, CouetteCell cell) {
    DoubleUnaryOperator speed = cell.speeds(model);
    Frame frame = setting.frame();
    BodyState bob = frame.body(cell.bob().name()).orElseThrow();
    Vector axis = cell.spin().unit();
    IntFunction<Vector> arm =
        i -> {
          Vector way = frame.position(i).minus(bob.position());
          return way.minus(axis.times(way.dot(axis)));
        };
    double wrong = 0;
    double total = 0;
    for (int i = 0; i < frame.size(); i++) {
      double known = speed.applyAsDouble(arm.apply(i).length());
      Vector miss = frame.velocity(i).minus(axis.cross(arm.apply(i).unit()).times(known));
      wrong += miss.dot(miss);
      total += known * known;
    }
    double inner = cell.bobRadius();
    double scale = 0.8 * inner / speed.applyAsDouble(inner);
    // In 3D the profile stands on the surface.
    Vector base =
        setting.plane()
            ? bob.position()
            : setting.point(bob.position().x(), setting.start().max().y());
    List<Vector> line =
        Setting.curve(
            t -> {
              double radius = inner + t * (cell.cupRadius() - inner);
              return base.plus(new Vector(radius, scale * speed.applyAsDouble(radius), 0));
            });
    List<Vector> dots =
        setting
            .dots()
            .mapToObj(i -> new Vector(arm.apply(i).length(), scale * frame.velocity(i).length(), 0))
            .map(base::plus)
            .toList();
    return new Comparison("Steady velocity profile", Math.sqrt(wrong / total), List.of(line), dots);
  }
}
