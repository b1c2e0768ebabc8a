package panta.measure;

import java.util.Optional;
import panta.rheology.Flow;
import panta.rheology.Material;
import panta.rheology.ViscoelasticFlow;
import panta.sph.Field;
import panta.sph.Frame;
import panta.sph.geometry.Vector;

/**
 * The dimensionless numbers of a body of material at one moment. The rate γ̇ and the speed U are
 * those that a twentieth of its particles exceed, so that no lone particle decides them.
 *
 * @param weissenberg λ γ̇, with λ the relaxation time; 0 for a material with none
 * @param deborah λ/t, with t the time for which it has been watched; NaN at the start
 * @param reynolds ρ U L/μ, with L the shortest side of the box round it, and μ its viscosity at γ̇
 */
public record FlowNumbers(double weissenberg, double deborah, double reynolds) {
  private static final double MOST = 0.95;

  /** Of all the material in the tank; empty if there is none. */
  public static Optional<FlowNumbers> of(Frame frame) {
    return MaterialSample.of(frame, MaterialSample.ALL, null).map(FlowNumbers::of);
  }

  /** Where there are several materials, the oldest particle's stands for all. */
  static FlowNumbers of(MaterialSample sample) {
    Frame frame = sample.frame();
    Material material = sample.material();
    Flow flow = material.flow();
    double rate = sample.quantile(MOST, i -> frame.get(Field.SHEAR_RATE, i));
    double speed = sample.quantile(MOST, i -> frame.velocity(i).length());
    Vector size = sample.extent().size();
    double length = Math.min(size.x(), size.y());
    if (frame.world().dimensions() == 3) {
      length = Math.min(length, size.z());
    }
    // The solver's own viscosities take in heat, structure and the cap.
    double viscosity =
        sample.quantile(
            0.5, i -> frame.get(Field.VISCOSITY, i), i -> frame.get(Field.SHEAR_RATE, i) >= rate);
    double time =
        flow != null && flow.model() instanceof ViscoelasticFlow elastic
            ? elastic.relaxationTime()
            : 0;
    return new FlowNumbers(
        time * rate,
        frame.time() > 0 ? time / frame.time() : Double.NaN,
        viscosity > 0 ? material.density() * speed * length / viscosity : Double.NaN);
  }

  /** Whether a material is a liquid with polymers in it. */
  public static boolean elastic(Material material) {
    Flow flow = material.flow();
    return flow != null && flow.model() instanceof ViscoelasticFlow;
  }
}
