package panta.lab.study;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import panta.lab.Datum;
import panta.lab.Messages;
import panta.lab.TestKind;
import panta.lab.fit.TestFit;
import panta.rheology.Material;
import panta.scene.MaterialEntry;

/** Makes a study's fit into a material that says where it came from. */
public final class FittedMaterial {
  /** Sky blue, which no colour-blind reader takes for the ball. */
  private static final int COLOUR = 0x56b4e9;

  private static final double ROOM_TEMPERATURE = 20;
  private static final int MOST_NAMED = 4;

  private FittedMaterial() {}

  /**
   * A material with no name yet, under a title. Unless its tests were measured, it is illustrative.
   */
  public static MaterialEntry of(
      Study study,
      Material fitted,
      double temperature,
      String title,
      double density,
      boolean measured) {
    DoubleSummaryStatistics rates =
        flowReadings(study).stream().mapToDouble(Datum::x).summaryStatistics();
    String tests =
        study.tests().stream()
            .limit(MOST_NAMED)
            .map(test -> test.file() + ", " + test.name())
            .collect(Collectors.joining("; ", "", study.tests().size() > MOST_NAMED ? "; …" : ""));
    String source =
        Messages.get("material.source", tests)
            + (Double.isNaN(temperature) ? " " + Messages.get("material.room") : "")
            + (fitted.thermal() == null ? "" : " " + Messages.get("material.diffusivity"));
    return new MaterialEntry(
        fitted.withName(title).withDensity(density).withColour(COLOUR),
        title,
        "",
        Double.isNaN(temperature) ? ROOM_TEMPERATURE : Math.rint(10 * temperature) / 10,
        rates.getMax() > rates.getMin()
            ? new MaterialEntry.Rates(rates.getMin(), rates.getMax())
            : null,
        source,
        !measured,
        List.of(),
        List.of());
  }

  /** The same from one of the study's fits; empty if no material behaves as it does. */
  public static Optional<MaterialEntry> of(
      Study study, TestFit fit, String title, double density, boolean measured) {
    return study
        .material(fit)
        .map(material -> of(study, material, study.temperature(fit), title, density, measured));
  }

  /** The readings of its flow curves, which the curves beside the tank can show. */
  public static List<Datum> flowReadings(Study study) {
    return study.tests().stream()
        .filter(test -> test.used().kind() == TestKind.FLOW)
        .flatMap(test -> test.used().values().stream())
        .toList();
  }
}
