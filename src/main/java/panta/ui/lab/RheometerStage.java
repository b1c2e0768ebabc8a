package panta.ui.lab;

import java.util.List;
import javafx.animation.AnimationTimer;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import panta.render.chart.Plot;
import panta.render.chart.Series;
import panta.render.lab.MeasurementPlots;
import panta.ui.common.Styling;
import panta.ui.plot.PlotView;

/** Plays a measurement back: the gap moves while the two plots draw. */
final class RheometerStage extends VBox {
  private static final double PLAYING_SECONDS = 9;

  private final GapView gap = new GapView();
  private final PlotView stimulus = new PlotView();
  private final PlotView response = new PlotView();
  private final Label remark = Parts.paragraph("", Styling.CALLOUT, Styling.WARNING);
  private RheometerModel.@Nullable Result result;
  private double progress;
  private boolean playing;

  /** When the last frame was drawn, in ns; 0 before the first. */
  private long lastFrame;

  private final AnimationTimer timer =
      new AnimationTimer() {
        @Override
        public void handle(long now) {
          double seconds = lastFrame == 0 ? 0 : (now - lastFrame) * 1e-9;
          lastFrame = now;
          progress = Math.min(1, progress + seconds / PLAYING_SECONDS);
          draw();
          if (progress >= 1) {
            pause();
          }
        }
      };

  RheometerStage() {
    getStyleClass().add("lab-stack");
    HBox instrument = new HBox(Parts.wide(gap), Parts.wide(stimulus));
    instrument.getStyleClass().add("instrument");
    gap.setPrefWidth(100);
    stimulus.setPrefWidth(100);
    response.setId("lab-response");
    remark.setId("lab-remark");
    setVgrow(response, Priority.ALWAYS);
    setVgrow(this, Priority.ALWAYS);
    getChildren().addAll(instrument, remark, response);
  }

  /** Shows another result, from as far on as the last one was. */
  void show(RheometerModel.Result shown) {
    result = shown;
    MeasurementPlots plots = shown.plots();
    stimulus.setPlot(frame(plots.stimulus(0)));
    response.setPlot(frame(plots.response(0)));
    remark.setText(shown.measurement().remark());
    draw();
  }

  /** Says why there is no result, in place of the last one. */
  void refuse(String reason) {
    result = null;
    remark.setText(reason);
    stimulus.setLive(List.of());
    response.setLive(List.of());
  }

  /** The axes and the legend alone, since the series are drawn live above them. */
  private static Plot frame(Plot plot) {
    return new Plot(
        plot.title(),
        plot.x(),
        plot.y(),
        plot.series().stream()
            .map(s -> new Series(s.name(), new double[0], new double[0], s.colour(), s.style()))
            .toList(),
        List.of(),
        plot.legend());
  }

  void playFromStart() {
    progress = 0;
    play();
  }

  void playOrPause() {
    if (playing) {
      pause();
    } else {
      progress = progress >= 1 ? 0 : progress;
      play();
    }
  }

  private void play() {
    playing = true;
    lastFrame = 0;
    timer.start();
  }

  void pause() {
    playing = false;
    timer.stop();
  }

  private void draw() {
    RheometerModel.Result shown = result;
    if (shown != null) {
      GapMotion motion = GapMotion.at(shown, progress);
      MeasurementPlots plots = shown.plots();
      gap.show(motion, shown.material().colour());
      stimulus.setLive(plots.stimulus(motion.rows()).series());
      response.setLive(plots.response(motion.rows()).series());
    }
  }
}
