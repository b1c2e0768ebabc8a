package panta.scene.known;

import java.util.Optional;
import panta.measure.Instrument;
import panta.measure.Measure;
import panta.rheology.FlowModel;
import panta.sph.geometry.Box;
import panta.sph.geometry.Vector;

/**
 * Steady flow along x under a force G on each volume: in a slit, as a film on a slope, or in a
 * round pipe. At a distance s from the middle (or the free surface) the stress is G s, or G s / 2
 * in a pipe, so u(s) = ∫ γ̇(τ) ds from s to the wall, for any flow model.
 */
final class Duct {
  private static final int SLICES = 400;

  private final Apparatus apparatus;
  private final FlowModel model;
  private final boolean round;

  /** The part of the material that is in the tank, and where its stress is 0. */
  private final Box wetted;

  private final Vector middle;

  /** From there to the wall, in m. */
  private final double reach;

  /** In Pa; negative if the push is to the left. */
  private final double wallStress;

  /** In m/s, from the middle to the wall. */
  private final double[] speeds = new double[SLICES + 1];

  private Duct(Apparatus apparatus, FlowModel model) {
    this.apparatus = apparatus;
    this.model = model;
    Box start = apparatus.start();
    Box tank = apparatus.tank();
    double spacing = apparatus.world().spacing();
    round = !apparatus.plane() && apparatus.matter().shape().distance(start.min()) > spacing;
    boolean film = !round && start.max().y() < tank.max().y() - spacing;
    double floor = round ? start.min().y() : tank.min().y();
    double top = round || film ? start.max().y() : tank.max().y();
    wetted =
        new Box(
            new Vector(tank.min().x(), Math.max(floor, tank.min().y()), tank.min().z()),
            new Vector(tank.max().x(), Math.min(top, tank.max().y()), tank.max().z()));
    reach = (top - floor) / (film ? 1 : 2);
    middle = new Vector(tank.center().x(), floor + reach, start.center().z());
    double force =
        apparatus.material().density() * apparatus.world().gravity().x()
            + apparatus.world().domain().pressureDrop();
    wallStress = force * reach / (round ? 2 : 1);
    for (int k = SLICES - 1; k >= 0; k--) {
      double rate = model.shearRate(Math.abs(wallStress) * (k + 0.5) / SLICES);
      speeds[k] = speeds[k + 1] + Math.signum(force) * rate * reach / SLICES;
    }
  }

  static Optional<Duct> of(Apparatus apparatus) {
    return apparatus
        .fluid()
        .filter(model -> apparatus.world().domain().periodic().contains(0))
        .map(model -> new Duct(apparatus, model));
  }

  boolean round() {
    return round;
  }

  Vector middle() {
    return middle;
  }

  double reach() {
    return reach;
  }

  /** How far a point is from the middle: 0 there, and 1 at the wall. */
  double share(Vector point) {
    Vector arm = point.minus(middle);
    return Math.min(1, Math.hypot(arm.y(), round ? arm.z() : 0) / reach);
  }

  /** In m/s, at a share of the way to the wall. */
  double speed(double share) {
    int k = Math.min(SLICES - 1, (int) (share * SLICES));
    return speeds[k] + (share * SLICES - k) * (speeds[k + 1] - speeds[k]);
  }

  private double meanSpeed() {
    double sum = 0;
    for (int k = 0; k < SLICES; k++) {
      double share = (k + 0.5) / SLICES;
      sum += speed(share) * (round ? 2 * share : 1);
    }
    return sum / SLICES;
  }

  /** Of the section that is in the tank, in m². */
  private double area() {
    return round
        ? Math.PI * reach * reach * apparatus.share(middle)
        : wetted.size().y() * (apparatus.plane() ? 1 : wetted.size().z());
  }

  static Optional<Prediction> predict(Apparatus apparatus, Instrument instrument, Measure measure) {
    return of(apparatus)
        .map(duct -> duct.value(instrument, measure))
        .filter(Double::isFinite)
        .map(value -> new Prediction("Steady flow, from the flow curve", value));
  }

  private double value(Instrument instrument, Measure measure) {
    if (instrument instanceof Instrument.FlowMeter meter && spans(meter)) {
      double flow = Math.signum(meter.to().y() - meter.from().y()) * meanSpeed();
      boolean square = meter.to().x() == meter.from().x();
      return measure == Measure.FLOW_RATE ? flow * area() : square ? flow : Double.NaN;
    }
    boolean whole = apparatus.gauges(instrument, apparatus.matter());
    if (instrument instanceof Instrument.Probe probe
        && apparatus.matter().shape().distance(probe.at()) <= 1e-9) {
      double share = share(probe.at());
      return switch (measure) {
        case VX -> speed(share);
        case SPEED -> Math.abs(speed(share));
        case SHEAR_STRESS -> Math.abs(wallStress) * share;
        case SHEAR_RATE -> model.shearRate(Math.abs(wallStress) * share);
        default -> Double.NaN;
      };
    }
    return switch (measure) {
      case VX -> whole ? meanSpeed() : Double.NaN;
      case SPEED -> whole ? Math.abs(meanSpeed()) : Double.NaN;
      default -> Double.NaN;
    };
  }

  /** Whether all of the flow passes through a meter. */
  private boolean spans(Instrument.FlowMeter meter) {
    double slack = apparatus.world().spacing() / 10;
    return Math.min(meter.from().y(), meter.to().y()) < wetted.min().y() + slack
        && Math.max(meter.from().y(), meter.to().y()) > wetted.max().y() - slack
        && meter.from().z() == meter.to().z();
  }
}
