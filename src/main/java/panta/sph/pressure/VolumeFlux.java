package panta.sph.pressure;

/** Something besides the velocity's divergence that brings a particle volume. */
public interface VolumeFlux {
  /** Adds what flows into each liquid particle, in 1/s. */
  void addInflow(double[] velocity, double[] inflow, double step);
}
