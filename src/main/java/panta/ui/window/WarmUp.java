package panta.ui.window;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import panta.render.chart.ChartStyle;
import panta.render.chart.CurveQuantity;
import panta.render.chart.FlowCurves;
import panta.render.chart.PlotFiles;
import panta.render.formula.Formula;
import panta.render.tank.FieldRanges;
import panta.render.tank.Pixels;
import panta.render.tank.StyledFrame;
import panta.render.tank.TankPainter;
import panta.render.tank.TankStyle;
import panta.render.tank.overlay.Notes;
import panta.rheology.Flow;
import panta.rheology.Material;
import panta.scene.Quality;
import panta.scene.Scene;
import panta.scene.Scenes;
import panta.sph.Solver;
import panta.ui.workbench.Workbench;

/**
 * Loads code on a spare processor, by using it once before the window does. It never fails:
 * whatever is wrong shows itself when the work is done in earnest.
 */
final class WarmUp {
  /** Of the pictures that it throws away, in px. */
  private static final int SIZE = 160;

  private WarmUp() {}

  /** The scene reader, the solver and the tank's painter. */
  static CompletableFuture<Boolean> tank() {
    return start(
        () -> {
          Scene scene = Scenes.get(Workbench.FIRST_SCENE).withQuality(Quality.DRAFT);
          try (Solver solver = new Solver(scene.world(), 1)) {
            solver.step(scene.duration());
            StyledFrame styled =
                new StyledFrame(
                    solver.frame(), TankStyle.PLAIN, Notes.NONE, new FieldRanges(), SIZE, SIZE);
            new TankPainter().paint(new Pixels(SIZE, SIZE), styled);
          }
        });
  }

  /** The libraries that draw charts and formulas. */
  static CompletableFuture<Boolean> chartsAndFormulas() {
    return start(
        () -> {
          Material material = Scenes.get(Workbench.FIRST_SCENE).material();
          Flow flow = material.flow();
          if (flow != null) {
            Formula.of(flow.type().equation()).draw(16, 0);
          }
          PlotFiles.image(
              List.of(
                  FlowCurves.plot(
                      CurveQuantity.STRESS, FlowCurves.rateAxis(true, 1, 10), List.of(material))),
              ChartStyle.LIGHT,
              SIZE,
              SIZE);
        });
  }

  private static CompletableFuture<Boolean> start(Runnable work) {
    return CompletableFuture.runAsync(work, task -> Threads.daemon(task, "panta-warm-up").start())
        .handle((nothing, failure) -> failure == null);
  }
}
