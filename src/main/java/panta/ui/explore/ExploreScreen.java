package panta.ui.explore;

import panta.rheology.Material;
import panta.scene.Scenes;
import panta.ui.common.ScreenContext;
import panta.ui.workbench.Experiment;
import panta.ui.workbench.MeasuredPoints;
import panta.ui.workbench.Workbench;
import panta.ui.workbench.WorkbenchScreen;

/** One tank, with its material's equation on one side and its curves on the other. */
public final class ExploreScreen extends WorkbenchScreen {
  public ExploreScreen(ScreenContext context) {
    super(Experiment.of(Scenes.get(Workbench.FIRST_SCENE)), context);
  }

  /**
   * Plays the scene with a material, whose curves get the points that it was fitted to.
   *
   * @param shearRates in 1/s; may be empty
   * @param stresses in Pa
   */
  public void putInTank(Material material, double[] shearRates, double[] stresses) {
    actions().putInTank(material, MeasuredPoints.of(shearRates, stresses));
  }
}
