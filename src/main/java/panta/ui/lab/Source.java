package panta.ui.lab;

import static panta.ui.lab.Parts.TEXTS;

import java.util.Map;
import panta.lab.read.Corrections;
import panta.lab.read.DataFile;
import panta.lab.read.Reading;
import panta.lab.rheometer.FlowSweep;
import panta.rheology.Flow;
import panta.rheology.Material;
import panta.rheology.Models;

/**
 * A file and what was made of it.
 *
 * @param title its name on screen
 * @param measured false if its numbers come from a model and not from an instrument
 */
record Source(
    String title, boolean measured, DataFile file, Corrections corrections, Reading reading) {
  static Source of(String title, boolean measured, DataFile file, Corrections corrections) {
    return new Source(title, measured, file, corrections, file.read(corrections));
  }

  /** A noisy sweep of a gel, for the screen to open on. */
  static Source madeUp() {
    Flow flow =
        Flow.of(
            Models.named("herschel-bulkley"),
            Map.of("yield-stress", 42.0, "consistency", 17.0, "flow-index", 0.38));
    String title = TEXTS.get("data.madeUp");
    Material gel = new Material(title, 1000, 0, flow, null, null);
    String csv = new FlowSweep(0.01, 1000, 10).run(gel).withNoise(0.025, 3).toCsv();
    return of(title, false, DataFile.of(csv, title), Corrections.NONE);
  }

  Source corrected(Corrections changed) {
    return of(title, measured, file, changed);
  }

  /** Without its folders. */
  String fileName() {
    return file.name().replaceFirst("(?s).*[/\\\\]", "");
  }

  boolean hasCurves() {
    return !reading.tests().isEmpty();
  }
}
