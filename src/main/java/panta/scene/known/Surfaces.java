package panta.scene.known;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import panta.rheology.Capillarity;
import panta.sph.Field;
import panta.sph.Frame;
import panta.sph.geometry.Box;
import panta.sph.geometry.Vector;

/** The shape of a free surface that gravity or surface tension sets. */
public final class Surfaces {
  private static final int SLICES = 2000;

  private Surfaces() {}

  /** ω = √(g k tanh kd) of a standing wave in a pool, with k = nπ / width, in rad/s. */
  public static double sloshingRate(Box pool, double gravity, int mode) {
    double wave = mode * Math.PI / pool.size().x();
    return Math.sqrt(gravity * wave * Math.tanh(wave * pool.size().y()));
  }

  /**
   * When gravity leans by a slope s, a level pool's surface is Σ aₙ (1 − cos ωₙt) cos kₙx over the
   * odd modes, with aₙ = −4 s width / (nπ)². The error is that of its centre of mass.
   */
  static Optional<Comparison> sloshing(Setting setting) {
    Box pool = setting.start();
    double width = pool.size().x();
    double slope = setting.frame().world().gravity().x() / setting.gravity();
    if (slope == 0 || setting.newtonian().filter(viscosity -> viscosity < 0.01).isEmpty()) {
      return Optional.empty();
    }
    double[] amplitudes = new double[16];
    double moment = 0;
    for (int n = 1; n < amplitudes.length; n += 2) {
      double phase = sloshingRate(pool, setting.gravity(), n) * setting.frame().time();
      amplitudes[n] = -4 * slope * width / Math.pow(n * Math.PI, 2) * (1 - Math.cos(phase));
      moment -= 2 * amplitudes[n] * width / Math.pow(n * Math.PI, 2) / pool.size().y();
    }
    List<Vector> line =
        Setting.curve(
            t ->
                setting.point(
                    pool.min().x() + t * width,
                    pool.max().y()
                        + IntStream.range(1, amplitudes.length)
                            .mapToDouble(n -> amplitudes[n] * Math.cos(n * Math.PI * t))
                            .sum()));
    double swing = slope * width * width / (6 * pool.size().y());
    double miss = setting.state().position().x() - pool.center().x() - moment;
    return Optional.of(
        new Comparison(
            "Centre of mass, over its swing", Math.abs(miss / swing), List.of(line), List.of()));
  }

  /**
   * A 2D puddle at rest. Its curvature grows with the depth below its top as 1/ℓ², with ℓ² = σ/ρg,
   * and it meets the floor at the contact angle.
   */
  static Optional<Comparison> beading(Setting setting) {
    Capillarity capillarity = setting.material().capillarity();
    boolean flows = setting.fluid().filter(model -> model.yieldStress() == 0).isPresent();
    if (!setting.plane()
        || !flows
        || capillarity.surfaceTension() == 0
        || capillarity.contactAngle() < 10) {
      return Optional.empty();
    }
    double length =
        Math.sqrt(
            capillarity.surfaceTension() / (setting.material().density() * setting.gravity()));
    double area = setting.state().mass() / setting.material().density();
    List<Vector> half =
        halfOutline(Math.toRadians(capillarity.contactAngle()), area / (length * length));
    double height = half.get(SLICES).y() * length;
    Frame frame = setting.frame();
    double middle = setting.state().position().x();
    double floor = setting.tank().min().y();
    List<Vector> line =
        Setting.curve(
            t -> {
              Vector point = half.get((int) Math.round(Math.abs(2 * t - 1) * SLICES)).times(length);
              return setting.point(
                  middle + Math.signum(2 * t - 1) * point.x(), floor + height - point.y());
            });
    // The depth of liquid under a tent four spacings wide on each side.
    double tent = 4 * setting.spacing();
    double found =
        IntStream.range(0, frame.size())
                .mapToDouble(i -> Math.max(0, 1 - Math.abs(frame.get(Field.X, i) - middle) / tent))
                .sum()
            * setting.spacing()
            / 4;
    return Optional.of(
        new Comparison(
            "Height at rest", Setting.relativeError(found, height), List.of(line), List.of()));
  }

  /**
   * From the top down, as width and depth in units of ℓ. The top's curvature is found by bisection.
   */
  private static List<Vector> halfOutline(double angle, double area) {
    double low = 1e-9;
    double high = 1e4;
    List<Vector> outline = List.of();
    for (int k = 0; k < 40; k++) {
      double top = Math.sqrt(low * high);
      outline = outline(angle, top);
      Vector foot = outline.get(SLICES);
      // The weight is what the pressure on the floor and the pull of the surface carry between
      // them.
      boolean large = 2 * (foot.x() * (top + foot.y()) - Math.sin(angle)) > area;
      low = large ? top : low;
      high = large ? high : top;
    }
    return outline;
  }

  /** At a tilt φ, the curvature is √(top² + 2 (1 − cos φ)). */
  private static List<Vector> outline(double angle, double top) {
    List<Vector> points = new ArrayList<>(List.of(Vector.ZERO));
    double width = 0;
    for (int k = 1; k <= SLICES; k++) {
      double before = angle * Math.pow((k - 1.0) / SLICES, 3);
      double tilt = angle * Math.pow((double) k / SLICES, 3);
      double between = (before + tilt) / 2;
      width += Math.cos(between) * (tilt - before) / Math.hypot(top, 2 * Math.sin(between / 2));
      points.add(new Vector(width, Math.hypot(top, 2 * Math.sin(tilt / 2)) - top, 0));
    }
    return points;
  }
}
