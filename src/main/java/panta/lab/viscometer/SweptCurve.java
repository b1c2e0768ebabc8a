package panta.lab.viscometer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import panta.lab.Point;
import panta.lab.fit.Fit;
import panta.lab.fit.Fitter;
import panta.measure.Instrument;
import panta.measure.Measure;
import panta.rheology.FlowModel;
import panta.rheology.Models;
import panta.scene.Scene;
import panta.scene.known.CouetteCell;
import panta.scene.known.KnownAnswers;
import panta.scene.results.Subjects;
import panta.scene.sweep.Observable;
import panta.scene.sweep.Sweep;
import panta.scene.sweep.SweepPoint;
import panta.text.Csv;
import panta.text.Numbers;

/**
 * Turns a sweep of a cup and bob's torque against its spin into a flow curve, as a real
 * viscometer's readings are. It knows nothing of the material.
 *
 * <p>The stress at the bob follows from the torque alone. The rate there also depends on the shape
 * of the curve, and the usual local power law can miss a yield stress by 13% in a wide gap. So
 * where a Herschel–Bulkley fluid fits the points closely, its shape gives the rates instead.
 */
public final class SweptCurve {
  private static final int DIGITS = 6;
  private static final int ROUNDS = 8;
  private static final int FEWEST_TO_FIT = 4;
  private static final double CLOSE_PERCENT = 2;

  private SweptCurve() {}

  /** Whether a sweep reads the torque on a bob, and changes nothing but its spin. */
  public static boolean suits(Sweep sweep) {
    if (sweep.variable().ofMaterial() || torque(sweep).isEmpty()) {
      return false;
    }
    List<Scene> scenes = sweep.values().stream().map(sweep::at).toList();
    List<CouetteCell> cells = scenes.stream().flatMap(scene -> cell(scene).stream()).toList();
    return scenes.stream().map(Scene::material).distinct().count() == 1
        && cells.stream().map(SweptCurve::geometry).distinct().count() == 1
        && cells.stream().map(CouetteCell::spin).distinct().count() > 1;
  }

  private static Optional<CouetteCell> cell(Scene scene) {
    return CouetteCell.of(scene.world())
        .filter(cell -> scene.knownAnswer().equals(KnownAnswers.named("cup-and-bob")));
  }

  private static Geometry geometry(CouetteCell cell) {
    return new BobAndCup(cell.bobRadius(), cell.cupRadius(), cell.length());
  }

  /** Which of its readings is the bob's torque. */
  private static OptionalInt torque(Sweep sweep) {
    Optional<String> bob = cell(sweep.scene()).map(cell -> cell.bob().name());
    return IntStream.range(0, sweep.readings().size())
        .filter(
            index ->
                sweep.readings().get(index) instanceof Observable.Final last
                    && last.measure() == Measure.TORQUE
                    && Subjects.instrument(sweep.scene(), Measure.TORQUE, last.subject())
                            .orElse(null)
                        instanceof Instrument.Gauge gauge
                    && bob.filter(name -> name.equals(gauge.body())).isPresent())
        .findFirst();
  }

  /** The curve at the bob's surface, from those points that have a spin and a torque. */
  public static List<Point> points(Sweep sweep, List<SweepPoint> points) {
    int column = torque(sweep).orElseThrow();
    List<CouetteCell> cells = new ArrayList<>();
    List<Point> readings = new ArrayList<>();
    for (SweepPoint point :
        points.stream().sorted(Comparator.comparingDouble(SweepPoint::value)).toList()) {
      CouetteCell cell = cell(sweep.at(point.value())).orElse(null);
      double torque = point.readings().get(column);
      if (cell != null && torque > 0) {
        cells.add(cell);
        readings.add(new Point(cell.spin().length(), torque));
      }
    }
    if (cells.isEmpty()) {
      return List.of();
    }
    List<Point> first = geometry(cells.get(0)).flowCurve(readings, Load.TORQUE);
    return first.size() < FEWEST_TO_FIT ? first : refined(first, cells);
  }

  private static List<Point> refined(List<Point> first, List<CouetteCell> cells) {
    List<Point> curve = first;
    double misfit = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Fit fit = Fitter.fit(Models.named("herschel-bulkley"), curve);
      FlowModel like = fit.flow().model();
      misfit = Fit.percent(fit.rmsLog10());
      curve =
          IntStream.range(0, cells.size())
              .mapToObj(k -> new Point(cells.get(k).shearRate(like), first.get(k).stress()))
              .toList();
    }
    return misfit < CLOSE_PERCENT ? curve : first;
  }

  /** The same as a table that the lab reads. */
  public static String csv(Sweep sweep, List<SweepPoint> points) {
    StringBuilder table = new StringBuilder(Csv.row("Shear rate (1/s)", "Shear stress (Pa)"));
    for (Point point : points(sweep, points)) {
      table.append(
          Csv.row(Numbers.round(point.shearRate(), DIGITS), Numbers.round(point.stress(), DIGITS)));
    }
    return table.toString();
  }
}
