package panta.sph.pressure;

import java.util.Arrays;
import panta.sph.core.Context;
import panta.sph.core.Particles;
import panta.sph.core.Triples;
import panta.sph.solid.Solids;

/**
 * Keeps the liquid's mean pressure from squeezing a solid. The squeeze would act on the solid as it
 * lay at the start of a step and be resisted as it lies at the end, and that twists a turning solid
 * ever faster. So the part of the forces that follows the solid's own areas S is taken out. Those
 * have no net force or torque, so buoyancy is not changed.
 */
final class SolidPressure {
  private final Context context;
  private final Particles particles;
  private final double[] areas;

  SolidPressure(Context context) {
    this.context = context;
    particles = context.particles;
    areas = new double[3 * particles.capacity];
  }

  /** Takes in the solids' shapes at the start of a step. */
  void measure(Solids solids) {
    context.forEach(
        (from, to) -> {
          for (int i = from; i < to; i++) {
            Triples.set(areas, i, solids.bonds.area(i));
          }
        });
  }

  /** Takes each solid body's mean pressure, Σ F·S / Σ S·S, out of the forces on it. */
  void relieve(double[] forces) {
    int bodies = 1 + Arrays.stream(particles.body, 0, particles.count).max().orElse(0);
    double[] along = new double[bodies];
    double[] squares = new double[bodies];
    for (int i = 0; i < particles.count; i++) {
      along[particles.body[i]] += Triples.dot(forces, i, areas, i);
      squares[particles.body[i]] += Triples.squaredLength(areas, i);
    }
    for (int k = 0; k < 3 * particles.count; k++) {
      int body = particles.body[k / 3];
      forces[k] -= areas[k] == 0 ? 0 : along[body] / squares[body] * areas[k];
    }
  }
}
