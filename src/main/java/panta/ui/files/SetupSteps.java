package panta.ui.files;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import panta.lesson.StepText;
import panta.lesson.View;
import panta.measure.Instrument;
import panta.render.tank.Camera;
import panta.ui.workbench.Experiment;
import panta.ui.workbench.Setup;
import panta.ui.workbench.Variation;

/** Turns a setup into the text of a lesson's step. */
public final class SetupSteps {
  private SetupSteps() {}

  /**
   * @param seconds where the step is to pause; 0 to let it run to the end
   */
  public static String text(Setup setup, double seconds) {
    Set<View.Part> parts =
        switch (setup.plots()) {
          case TIME_PLOTS -> EnumSet.of(View.Part.TANK, View.Part.TIME_PLOTS);
          case SOLID_PLOTS -> EnumSet.of(View.Part.TANK, View.Part.SOLID_PLOTS);
          case ELASTIC_PLOTS -> EnumSet.of(View.Part.TANK, View.Part.ELASTIC_PLOTS);
          default -> View.USUAL.parts();
        };
    Camera camera = setup.tank().camera();
    View view =
        new View(
            parts,
            setup.logarithmic(),
            List.of(),
            setup.tank().colouring(),
            setup.tank().particles(),
            List.of(camera.yaw(), camera.pitch(), camera.zoom()),
            setup.speed(),
            View.USUAL.data());
    // In a step, several materials mean several tanks; a single tank takes only its main one.
    Experiment experiment = setup.experiment();
    Variation variation = experiment.variation();
    List<String> own = experiment.scene().instruments().stream().map(Instrument::name).toList();
    return StepText.of(
        experiment.scene(),
        experiment.sideBySide() ? experiment.materials() : experiment.materials().subList(0, 1),
        variation == null ? Map.of() : Map.of(variation.parameter(), variation.values()),
        SetupInstruments.lasting(setup.work().instruments(), experiment.scene()).stream()
            .filter(one -> !own.contains(one.name()))
            .toList(),
        view,
        seconds);
  }
}
