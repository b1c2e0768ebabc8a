package panta.sph.stabiliser;

import java.util.Arrays;
import panta.sph.core.Context;
import panta.sph.core.Particles;
import panta.sph.core.Stabiliser;
import panta.sph.stress.StrainRates;
import panta.sph.surface.Pockets;
import panta.sph.term.Loads;
import panta.sph.term.Term;

/**
 * Damps motion that is rougher than the particles resolve, where the liquid is too thin to do so
 * itself. It is a floor on the penalty, so linear flows feel none of it. With ℓ the spacing, the
 * floor is ρ ℓ (a ℓ roughness + b D χ √(g ℓ)) + c √(ρ σ ℓ): an eddy viscosity, and what damps the
 * shortest waves of gravity and of surface tension.
 */
public final class SubgridDamping implements Term, Stabiliser {
  private static final double EDDY = 0.3;
  private static final double GRAVITY_WAVE = 0.15;
  private static final double RIPPLE = 0.2;

  private final Context context;
  private final Particles particles;
  private final StrainRates rates;
  private final Pockets pockets;

  public SubgridDamping(Context context, StrainRates rates, Pockets pockets) {
    this.context = context;
    this.rates = rates;
    this.pockets = pockets;
    particles = context.particles;
  }

  @Override
  public void addStresses(Loads loads, double step, int from, int to) {
    double spacing = particles.spacing;
    double waveSpeed =
        GRAVITY_WAVE * particles.dimensions * Math.sqrt(context.balancedGravity.length() * spacing);
    boolean layered =
        Arrays.stream(context.materials)
            .anyMatch(m -> m.density() != context.materials[0].density());
    for (int i = from; i < to; i++) {
      double density = particles.density[i];
      // A sealed liquid of one density has no gravity waves.
      double waves = layered || pockets.pocket[i] == Pockets.OPEN ? loads.supported[i] : 0;
      double tension = context.material(i).capillarity().surfaceTension();
      loads.damping[i] +=
          density * spacing * (EDDY * spacing * rates.roughness[i] + waves * waveSpeed)
              + (tension > 0 ? RIPPLE * Math.sqrt(density * tension * spacing) : 0);
    }
  }
}
