package panta.scene.known;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import panta.measure.Instrument;
import panta.measure.Measure;
import panta.rheology.FlowModel;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;
import panta.sph.world.World;

/**
 * A bob of radius a that turns in a cup of radius b. A torque M on a length L gives the stress τ(r)
 * = M / 2πr²L, and so the spin ω(r) = ∫ γ̇(τ)/r dr from r to b, for any flow model.
 *
 * @param spin of the bob, in rad/s
 * @param bobRadius in m
 * @param cupRadius in m
 * @param length of the bob's wetted part, in m; 1 in 2D
 */
public record CouetteCell(
    Body.Obstacle bob, Vector spin, double bobRadius, double cupRadius, double length) {
  private static final int SLICES = 400;

  /** The first obstacle that is turning as a run ends, in the first body of material. */
  public static Optional<CouetteCell> of(World world) {
    return Apparatus.of(world).flatMap(apparatus -> of(apparatus, world.duration()));
  }

  static Optional<CouetteCell> of(Apparatus apparatus, double time) {
    double instant = 1e-6 * apparatus.world().duration();
    double before = Math.max(0, time - instant);
    for (Body body : apparatus.world().bodies()) {
      if (body instanceof Body.Obstacle bob) {
        Vector turn = bob.motion().turn(before + instant).minus(bob.motion().turn(before));
        if (turn.length() > 0) {
          Vector size = apparatus.start().size();
          return Optional.of(
              new CouetteCell(
                  bob,
                  turn.times(1 / instant),
                  bob.shape().bounds().size().x() / 2,
                  size.x() / 2,
                  apparatus.plane() ? 1 : Math.abs(size.dot(turn.unit()))));
        }
      }
    }
    return Optional.empty();
  }

  /** The stress on the bob in Pa, by bisection. */
  double stress(FlowModel model) {
    double low = 1e-9;
    double high = 1e9;
    for (int k = 0; k < 32; k++) {
      double middle = Math.sqrt(low * high);
      boolean slow = spins(model, middle)[0] < spin.length();
      low = slow ? middle : low;
      high = slow ? high : middle;
    }
    return high;
  }

  /** The shear rate at the bob's surface, in 1/s. */
  public double shearRate(FlowModel model) {
    return model.shearRate(stress(model));
  }

  /** In N·m. */
  double torque(FlowModel model) {
    return 2 * Math.PI * bobRadius * bobRadius * length * stress(model);
  }

  /** The speed in m/s at a radius in m. */
  DoubleUnaryOperator speeds(FlowModel model) {
    double[] table = spins(model, stress(model));
    return radius -> {
      double share = (radius - bobRadius) / (cupRadius - bobRadius);
      double place = Math.max(0, Math.min(1, share)) * SLICES;
      int k = Math.min(SLICES - 1, (int) place);
      return radius * (table[k] + (place - k) * (table[k + 1] - table[k]));
    };
  }

  /** ω from the bob to the cup, in rad/s, for a stress on the bob. */
  private double[] spins(FlowModel model, double onBob) {
    double slice = (cupRadius - bobRadius) / SLICES;
    double[] table = new double[SLICES + 1];
    for (int k = SLICES - 1; k >= 0; k--) {
      double radius = bobRadius + (k + 0.5) * slice;
      double stress = onBob * Math.pow(bobRadius / radius, 2);
      table[k] = table[k + 1] + model.shearRate(stress) * slice / radius;
    }
    return table;
  }

  static Optional<Prediction> predict(Apparatus apparatus, Instrument instrument, Measure measure) {
    return of(apparatus, apparatus.world().duration())
        .filter(cell -> measure == Measure.TORQUE && apparatus.gauges(instrument, cell.bob))
        .flatMap(cell -> apparatus.fluid().map(cell::torque))
        .map(torque -> new Prediction("Steady torque, from the flow curve", torque));
  }
}
