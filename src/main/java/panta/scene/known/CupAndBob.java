package panta.scene.known;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import panta.rheology.FlowModel;
import panta.sph.BodyState;
import panta.sph.Frame;
import panta.sph.geometry.Vector;

/**
 * A bob of radius a that turns in a cup of radius b. A torque M for each metre gives the stress
 * τ(r) = M / 2πr², and so the spin ω(r) = ∫ γ̇(τ)/r dr from r to b, for any flow model.
 */
public final class CupAndBob {
  private static final int SLICES = 400;

  private final Setting setting;
  private final FlowModel model;
  private final BodyState bob;
  private final double inner;
  private final double outer;

  /** The stress on the bob, in Pa. */
  private final double stress;

  private CupAndBob(Setting setting, FlowModel model, BodyState bob) {
    this.setting = setting;
    this.model = model;
    this.bob = bob;
    inner = bob.extent().size().x() / 2;
    outer = setting.start().size().x() / 2;
    double low = 1e-9;
    double high = 1e9;
    for (int k = 0; k < 50; k++) {
      double middle = Math.sqrt(low * high);
      boolean slow = spins(middle)[0] < Math.abs(bob.spin().z());
      low = slow ? middle : low;
      high = slow ? high : middle;
    }
    stress = low;
  }

  private static Optional<CupAndBob> of(Setting setting) {
    Optional<BodyState> bob =
        setting.frame().bodies().stream().filter(body -> body.spin().z() != 0).findFirst();
    return setting
        .fluid()
        .filter(model -> setting.plane())
        .flatMap(model -> bob.map(turning -> new CupAndBob(setting, model, turning)));
  }

  static Optional<Comparison> compare(Setting setting) {
    return of(setting).map(CupAndBob::profile);
  }

  /** The torque on the bob over the known one. The frame must be of a cup and bob. */
  public static double torqueRatio(Frame frame) {
    CupAndBob cell = Setting.of(frame).flatMap(CupAndBob::of).orElseThrow();
    return Math.abs(cell.bob.torque().z()) / (2 * Math.PI * cell.inner * cell.inner * cell.stress);
  }

  /** ω from the bob to the cup, in rad/s, for a stress on the bob. */
  private double[] spins(double onBob) {
    double slice = (outer - inner) / SLICES;
    double[] table = new double[SLICES + 1];
    for (int k = SLICES - 1; k >= 0; k--) {
      double radius = inner + (k + 0.5) * slice;
      table[k] =
          table[k + 1] + model.shearRate(onBob * Math.pow(inner / radius, 2)) * slice / radius;
    }
    return table;
  }

  private Comparison profile() {
    double[] table = spins(stress);
    DoubleUnaryOperator speed =
        radius -> {
          double place = Math.max(0, Math.min(1, (radius - inner) / (outer - inner))) * SLICES;
          int k = Math.min(SLICES - 1, (int) place);
          return radius * (table[k] + (place - k) * (table[k + 1] - table[k]));
        };
    Frame frame = setting.frame();
    Vector turn = Vector.Z.times(Math.signum(bob.spin().z()));
    double wrong = 0;
    double total = 0;
    for (int i = 0; i < frame.size(); i++) {
      Vector arm = frame.position(i).minus(bob.position());
      double known = speed.applyAsDouble(arm.length());
      Vector miss = frame.velocity(i).minus(turn.cross(arm.unit()).times(known));
      wrong += miss.dot(miss);
      total += known * known;
    }
    double scale = 0.8 * inner / speed.applyAsDouble(inner);
    List<Vector> line =
        Setting.curve(
            t -> {
              double radius = inner + t * (outer - inner);
              return bob.position()
                  .plus(new Vector(radius, scale * speed.applyAsDouble(radius), 0));
            });
    List<Vector> dots =
        setting
            .dots()
            .mapToObj(
                i ->
                    new Vector(
                        frame.position(i).minus(bob.position()).length(),
                        scale * frame.velocity(i).length(),
                        0))
            .map(bob.position()::plus)
            .toList();
    return new Comparison("Steady velocity profile", Math.sqrt(wrong / total), List.of(line), dots);
  }
}
