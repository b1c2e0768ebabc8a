package panta.scene.known;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import panta.sph.BodyState;
import panta.sph.Field;
import panta.sph.Frame;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;

/** A rigid body that floats in a pool. */
final class Immersed {
  private Immersed() {}

  /** Archimedes: a floating block's draught is the ratio of densities times its height. */
  static Optional<Comparison> floating(Setting setting) {
    return setting
        .fluid()
        .flatMap(model -> setting.rigidBody())
        .flatMap(block -> floating(setting, block));
  }

  private static Optional<Comparison> floating(Setting setting, BodyState block) {
    Body.Rigid body = (Body.Rigid) block.body();
    Vector size = body.shape().bounds().size();
    double draught = size.y() * body.density() / setting.material().density();
    Frame frame = setting.frame();
    // Away from the block, the water's centre of mass is at half its depth.
    double floor = setting.tank().min().y();
    double centre =
        IntStream.range(0, frame.size())
            .filter(i -> Math.abs(frame.get(Field.X, i) - block.position().x()) > 0.6 * size.x())
            .mapToDouble(i -> frame.get(Field.Y, i))
            .average()
            .orElse(Double.NaN);
    double level = floor + 2 * (centre - floor);
    if (!(draught < size.y() && level - draught > floor)) {
      return Optional.empty();
    }
    double x = block.position().x();
    List<Vector> keel =
        List.of(
            setting.point(x - 0.8 * size.x(), level - draught),
            setting.point(x + 0.8 * size.x(), level - draught));
    double error = Setting.relativeError(level - (block.position().y() - size.y() / 2), draught);
    return Optional.of(new Comparison("Draught (Archimedes)", error, List.of(keel), List.of()));
  }
}
