package panta.ui.workbench;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import panta.rheology.Material;
import panta.scene.MaterialEntry;
import panta.scene.MaterialLibrary;
import panta.ui.instrument.InstrumentSet;

/**
 * The part of a setup that Undo restores, and that it would hurt to lose.
 *
 * @param ghosts the curves pinned to compare with
 * @param mystery a material that is concealed while it is in a tank
 */
public record UndoableState(
    Experiment experiment,
    List<Material> ghosts,
    MeasuredPoints measured,
    InstrumentSet instruments,
    @Nullable Material mystery) {
  /** With the scene's own instruments, and no mystery. */
  public UndoableState(Experiment experiment, List<Material> ghosts, MeasuredPoints measured) {
    this(experiment, ghosts, measured, InstrumentSet.of(experiment.scene()), null);
  }

  /** Whether a tank holds the mystery fluid. */
  public boolean concealed() {
    return mystery != null && experiment.materials().contains(mystery);
  }

  /** With another experiment, to whose scene the instruments are carried over. */
  public UndoableState with(Experiment next) {
    return new UndoableState(
        next, ghosts, measured, instruments.carried(experiment.scene(), next.scene()), mystery);
  }

  UndoableState with(MeasuredPoints points) {
    return new UndoableState(experiment, ghosts, points, instruments, mystery);
  }

  UndoableState withMystery(@Nullable Material hidden) {
    return new UndoableState(experiment, ghosts, measured, instruments, hidden);
  }

  /** Whether it holds anything that a few choices from the gallery and a library cannot rebuild. */
  boolean original(MaterialLibrary library) {
    return !ghosts.isEmpty()
        || !measured.equals(MeasuredPoints.NONE)
        || experiment.materials().stream()
            .filter(material -> !material.equals(mystery))
            .filter(material -> !among(material, experiment.scene().world().materials()))
            .anyMatch(
                material ->
                    !among(material, library.all().stream().map(MaterialEntry::material).toList()));
  }

  /** Whether the two differ in nothing but quality. */
  boolean sameAs(UndoableState other) {
    return ghosts.equals(other.ghosts)
        && measured.equals(other.measured)
        && instruments.equals(other.instruments)
        && Objects.equals(experiment.variation(), other.experiment.variation())
        && experiment.scene().parameters().equals(other.experiment.scene().parameters())
        && experiment.materials().equals(other.experiment.materials())
        && experiment.scene().name().equals(other.experiment.scene().name());
  }

  private static boolean among(Material material, List<Material> known) {
    return known.stream()
        .anyMatch(one -> one.equals(material.withName(one.name()).withColour(one.colour())));
  }
}
