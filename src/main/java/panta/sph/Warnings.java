package panta.sph;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import panta.sph.boundary.Boundary;
import panta.sph.boundary.RigidBody;
import panta.sph.core.Particles;
import panta.sph.core.Triples;
import panta.sph.geometry.Vector;
import panta.sph.surface.NarrowGaps;

/** Notes each reason to doubt a run, once, in a sentence. */
final class Warnings {
  /** Steps far from converged may make up this share of the time before a run is doubtful. */
  private static final double UNCONVERGED = 0.02;

  private static final int STEPS_BETWEEN_SURVEYS = 64;

  private final Scheme scheme;
  private final Map<String, String> found = new LinkedHashMap<>();
  private List<String> sentences = List.of();
  private double unconverged;
  private int steps;

  Warnings(Scheme scheme) {
    this.scheme = scheme;
  }

  List<String> sentences() {
    return sentences;
  }

  /** Counts a step, in s, that was taken although its solves were far from converged. */
  void unconverged(double step) {
    unconverged += step;
  }

  void gainedEnergy(double time) {
    note(
        "energy",
        "At %.3g s the run gained energy from nowhere, so what follows may be wrong.",
        time);
  }

  /** Looks at the state after a step. */
  void observe(double time) {
    if (unconverged > UNCONVERGED * Math.max(time, scheme.context.duration / 10)) {
      note(
          "unconverged",
          "By %.3g s the solver had failed to converge in many steps, so the flow may be wrong.",
          time);
    }
    if (scheme.volume.error < -scheme.context.tolerances.volume()) {
      note(
          "swollen",
          "At %.3g s the liquid took up over 1%% more room than it should. It was torn or pulled apart faster than this spacing resolves.",
          time);
    }
    for (String nozzle : scheme.sources.shutNozzles()) {
      note(
          "full " + nozzle,
          "The nozzle '%s' stopped at %.3g s, because the tank is full.",
          nozzle,
          time);
    }
    if (steps == 0) {
      noteBrokenSymmetry();
    }
    if (steps++ % STEPS_BETWEEN_SURVEYS == 0 && !found.containsKey("gap")) {
      NarrowGaps.narrowest(scheme.geometry).ifPresent(this::noteGap);
    }
  }

  /** A plane of symmetry holds only liquid, and rigid bodies that it cuts through their centres. */
  private void noteBrokenSymmetry() {
    Particles particles = scheme.particles;
    for (Boundary plane : scheme.boundaries.all) {
      if (!plane.surface().symmetry()) {
        continue;
      }
      for (RigidBody body : scheme.boundaries.rigid) {
        if (!body.symmetry.halves(plane)
            && body.samples().stream()
                .map(body.state.pose()::toWorld)
                .anyMatch(
                    at ->
                        plane.distance(at.x(), at.y(), at.z(), particles.spacing)
                            < -particles.spacing / 2)) {
          note(
              "body across a plane",
              "A rigid body lies across a plane of symmetry, but its centre is not on the plane, so it is pushed out. Centre it there.");
        }
      }
      for (int i = 0; i < particles.count; i++) {
        Vector at = Triples.get(particles.position, i);
        if (particles.solid[i] == 1
            && plane.distance(at.x(), at.y(), at.z(), particles.spacing) < particles.spacing) {
          note(
              "solid on a plane",
              "An elastic solid lies against a plane of symmetry, which pushes it but does not hold it. Put the whole solid in the tank.");
        }
      }
    }
  }

  private void noteGap(NarrowGaps.Gap gap) {
    Vector at = gap.middle();
    String place =
        scheme.particles.dimensions == 2
            ? String.format(Locale.ROOT, "(%.3g, %.3g)", at.x(), at.y())
            : String.format(Locale.ROOT, "(%.3g, %.3g, %.3g)", at.x(), at.y(), at.z());
    note(
        "gap",
        "The gap in or beside '%s' at %s is %.2g m wide, which is only %.1f spacings, so the flow through it is not resolved. A spacing of %.2g m or less would do.",
        gap.obstacle(),
        place,
        gap.width(),
        gap.width() / scheme.particles.spacing,
        gap.width() / NarrowGaps.RESOLVED);
  }

  private void note(String kind, String format, Object... values) {
    if (!found.containsKey(kind)) {
      found.put(kind, String.format(Locale.ROOT, format, values));
      sentences = List.copyOf(found.values());
    }
  }
}
