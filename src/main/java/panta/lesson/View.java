package panta.lesson;

import java.util.List;
import java.util.Set;
import panta.measure.Colouring;

/**
 * What a step shows, and how. Each setting lasts until a later step changes it.
 *
 * @param rates the two ends of the plots' shear-rate axis, in 1/s; empty to let the plots choose
 * @param camera yaw and pitch in degrees, and zoom; empty for the usual view
 * @param speed of playback, as a share of real time; 0 for the scene's own
 * @param data measured points on the plots
 */
public record View(
    Set<Part> parts,
    boolean logarithmic,
    List<Double> rates,
    Colouring colour,
    boolean particles,
    List<Double> camera,
    double speed,
    Data data) {

  /** Before any step has changed it. */
  public static final View USUAL =
      new View(
          Set.of(Part.TANK, Part.RHEOGRAM, Part.VISCOSITY_PLOT),
          true,
          List.of(),
          Colouring.MATERIAL,
          false,
          List.of(),
          0,
          Data.NONE);

  /** The parts of the workbench. */
  public enum Part {
    TANK,
    RHEOGRAM,
    VISCOSITY_PLOT,
    TIME_PLOTS,
    ELASTIC_PLOTS,
    PROFILES,
    SOLID_PLOTS,
    /** How far each point of the data lies from the first material's curve. */
    RESIDUALS
  }
}
