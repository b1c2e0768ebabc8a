package panta.ui.workbench;

import java.util.List;
import panta.rheology.Material;
import panta.scene.MaterialEntry;
import panta.scene.MaterialLibrary;

/**
 * The part of a setup that Undo restores, and that it would hurt to lose.
 *
 * @param ghosts the curves pinned to compare with
 */
public record UndoableState(Experiment experiment, List<Material> ghosts, MeasuredPoints measured) {
  /** Whether it holds anything that a few choices from the gallery and a library cannot rebuild. */
  boolean original(MaterialLibrary library) {
    return !ghosts.isEmpty()
        || !measured.equals(MeasuredPoints.NONE)
        || experiment.materials().stream()
            .filter(material -> !among(material, experiment.scene().world().materials()))
            .anyMatch(
                material ->
                    !among(material, library.all().stream().map(MaterialEntry::material).toList()));
  }

  /** Whether the two differ in nothing but quality. */
  boolean sameAs(UndoableState other) {
    return ghosts.equals(other.ghosts)
        && measured.equals(other.measured)
        && experiment.materials().equals(other.experiment.materials())
        && experiment.scene().name().equals(other.experiment.scene().name());
  }

  private static boolean among(Material material, List<Material> known) {
    return known.stream()
        .anyMatch(one -> one.equals(material.withName(one.name()).withColour(one.colour())));
  }
}
