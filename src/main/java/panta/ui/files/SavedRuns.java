package panta.ui.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import panta.render.tank.TankStyle;
import panta.scene.Scene;
import panta.scene.live.LiveRun;
import panta.scene.live.Moment;
import panta.scene.saved.RunHeader;
import panta.scene.saved.RunReader;
import panta.scene.saved.RunWriter;
import panta.text.Yaml;
import panta.ui.workbench.Experiment;
import panta.ui.workbench.MeasuredPoints;
import panta.ui.workbench.Setup;
import panta.ui.workbench.UndoableState;
import panta.ui.workbench.Variation;
import panta.ui.workbench.WorkbenchPart;

/** Saved runs as the window has them: a timeline, and the setup that it was seen in. */
public final class SavedRuns {
  private SavedRuns() {}

  public static void write(Path file, Setup setup, List<Moment> moments) throws IOException {
    new RunWriter(file, new RunHeader(setup.experiment().tanks(), SetupFiles.text(setup)))
        .writeAll(moments);
  }

  /** The scene and materials are the run's own, whatever has since become of their files. */
  static Document.OfRun read(Path file) {
    try (RunReader reader = new RunReader(file)) {
      RunHeader header = reader.header();
      String text = header.setup();
      Setup seen =
          text == null
              ? asHinted(header.scene())
              : SetupFiles.read(Yaml.parse(text, file.toString()));
      Variation variation = seen.experiment().variation();
      Experiment experiment =
          variation != null
              ? Experiment.of(header.scene(), header.scene().material(), variation)
              : header.tanks().size() > 1 || seen.experiment().sideBySide()
                  ? new Experiment(
                      header.scene(),
                      header.tanks().stream().map(tank -> tank.world().materials().get(0)).toList(),
                      true)
                  : Experiment.of(header.scene());
      return new Document.OfRun(
          new Setup(
              seen.work().with(experiment),
              seen.automaticQuality(),
              seen.selected(),
              seen.speed(),
              seen.tank(),
              seen.logarithmic(),
              seen.plots()),
          reader.moments(LiveRun.Resources.usual().recordingBytes()));
    }
  }

  private static Setup asHinted(Scene scene) {
    return new Setup(
        new UndoableState(Experiment.of(scene), List.of(), MeasuredPoints.NONE),
        true,
        0,
        scene.playbackSpeed(),
        TankStyle.PLAIN.withHints(scene.view()),
        true,
        WorkbenchPart.CURVES);
  }
}
