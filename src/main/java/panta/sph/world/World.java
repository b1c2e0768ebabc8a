package panta.sph.world;

import java.util.List;
import panta.rheology.Material;
import panta.sph.geometry.Vector;

/**
 * Everything the solver needs to start. In 2D, masses, forces and energies are per metre of depth.
 *
 * @param dimensions 2 or 3
 * @param spacing between particles at rest, in m
 * @param gravity in m/s²
 * @param duration in s; it sets the viscosity cap, and the solver may run past it
 * @param longestStep an upper bound on the time step in s; infinite for none
 */
public record World(
    int dimensions,
    double spacing,
    Vector gravity,
    double duration,
    double longestStep,
    Domain domain,
    List<Material> materials,
    List<Body> bodies,
    List<HeatSource> heatSources) {
  /** The same world with another spacing in m, and another bound on the step in s. */
  public World withResolution(double newSpacing, double newLongestStep) {
    return new World(
        dimensions,
        newSpacing,
        gravity,
        duration,
        newLongestStep,
        domain,
        materials,
        bodies,
        heatSources);
  }

  public World withContents(List<Material> newMaterials, List<Body> newBodies) {
    return new World(
        dimensions,
        spacing,
        gravity,
        duration,
        longestStep,
        domain,
        List.copyOf(newMaterials),
        List.copyOf(newBodies),
        heatSources);
  }
}
