package panta.sph.stabiliser;

import panta.sph.boundary.Contact;
import panta.sph.core.Context;
import panta.sph.core.Particles;
import panta.sph.core.Ramp;
import panta.sph.core.Stabiliser;
import panta.sph.core.Triples;
import panta.sph.geometry.Vector;
import panta.sph.neighbour.Stencil;
import panta.sph.pressure.VolumeFlux;
import panta.sph.surface.FreeSurface;
import panta.sph.surface.Geometry;

/**
 * Makes a wall of the face of a void that air has not reached, such as the wedge under a sunken
 * ball. Pressure does not push liquid into it, so its flow into it must count as compression too,
 * or the pressure there would have no boundary condition. The inflow is −(1 − Z) R·(v − v₀), with
 * v₀ the walls' velocity in a wedge, and elsewhere the particle's own last one.
 */
public final class VoidFaces implements VolumeFlux, Stabiliser {
  /** A face is made of the particles whose R, in 1/spacing, is beyond what closure leaves. */
  private static final double FAINT = 0.05;

  private static final double PLAIN = 0.2;

  private final Context context;
  private final Particles particles;
  private final Stencil stencil;
  private final FreeSurface surface;

  public VoidFaces(Geometry geometry) {
    context = geometry.context();
    particles = context.particles;
    stencil = geometry.stencil();
    surface = geometry.surface();
  }

  @Override
  public void addInflow(double[] velocity, double[] inflow, double step) {
    double faint = FAINT * FAINT / (particles.spacing * particles.spacing);
    context.forEach(
        (from, to) -> {
          for (int i = from; i < to; i++) {
            if (surface.exposure(i) < 1 && Triples.squaredLength(stencil.unitForce, i) > faint) {
              inflow[i] += inflow(i, velocity);
            }
          }
        });
  }

  private double inflow(int i, double[] velocity) {
    Vector face = Triples.get(stencil.unitForce, i);
    double share =
        (1 - surface.exposure(i)) * Ramp.of(face.length() * particles.spacing, FAINT, PLAIN);
    return share * faceVelocity(i).minus(Triples.get(velocity, i)).dot(face);
  }

  private Vector faceVelocity(int i) {
    Contact.Wedge wedge = Contact.wedge(stencil.contacts[i]);
    return wedge == null ? Triples.get(particles.velocity, i) : wedge.velocity();
  }
}
