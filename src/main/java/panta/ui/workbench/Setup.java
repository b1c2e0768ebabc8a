package panta.ui.workbench;

import panta.render.tank.TankStyle;

/**
 * Everything needed to see the same again, on any computer.
 *
 * @param automaticQuality whether the quality is left to the computer that opens it
 * @param selected the index of the material that has the sliders
 * @param speed of playback, in simulated seconds per real second
 * @param tank how the tank is drawn; its theme and scale are the viewer's own affair
 * @param plots the kind of plot on show
 */
public record Setup(
    UndoableState work,
    boolean automaticQuality,
    int selected,
    double speed,
    TankStyle tank,
    boolean logarithmic,
    WorkbenchPart plots) {
  public Experiment experiment() {
    return work.experiment();
  }
}
