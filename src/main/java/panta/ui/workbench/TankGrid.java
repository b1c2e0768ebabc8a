package panta.ui.workbench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import panta.sph.Frame;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;
import panta.ui.common.Appearance;
import panta.ui.instrument.InstrumentLayer;
import panta.ui.tank.TankActions;
import panta.ui.tank.TankView;

/** A workbench's tanks, in as many columns as shows each of them largest. */
final class TankGrid extends Region {
  private final Workbench bench;
  private final List<TankView> views = new ArrayList<>();
  private final List<InstrumentLayer> layers = new ArrayList<>();
  private final BooleanProperty toolsAllowed = new SimpleBooleanProperty(true);
  private final TankActions actions;

  TankGrid(Workbench bench) {
    this.bench = bench;
    Playback playback = bench.playback();
    actions =
        new TankActions() {
          @Override
          public void add(Body.Rigid body) {
            playback.add(body);
          }

          @Override
          public void pull(String name, @Nullable Vector target) {
            playback.pull(name, target);
          }

          @Override
          public void remove(String name) {
            playback.remove(name);
          }

          @Override
          public void dye(Shape region, int colour) {
            playback.dye(region, colour);
          }
        };
    setId("tanks");
    setMinSize(0, 0);
    bench.experimentProperty().addListener((property, before, now) -> match());
    bench.concealedProperty().addListener((property, before, now) -> match());
    bench.knownAnswerShownProperty().addListener((property, before, now) -> match());
    toolsAllowed.addListener((property, before, now) -> match());
    playback.stateProperty().addListener((property, before, now) -> show(now.frames()));
    match();
    show(playback.state().frames());
  }

  List<TankView> views() {
    return List.copyOf(views);
  }

  List<InstrumentLayer> layers() {
    return List.copyOf(layers);
  }

  BooleanProperty actionsProperty() {
    return toolsAllowed;
  }

  void close() {
    views.forEach(TankView::close);
  }

  private void match() {
    Experiment experiment = bench.experiment();
    int count = Math.min(experiment.tankCount(), bench.tanks().size());
    while (views.size() > count) {
      TankView gone = views.remove(views.size() - 1);
      getChildren().remove(gone);
      gone.close();
      layers.remove(layers.size() - 1).close();
    }
    while (views.size() < count) {
      addView(views.size());
    }
    for (int index = 0; index < count; index++) {
      TankView view = views.get(index);
      view.setKnownAnswer(bench.notes(index).knownAnswer());
      view.setCaption(experiment.sideBySide() ? experiment.title(index) : "");
      view.setActions(toolsAllowed.get() ? actions : null);
    }
    requestLayout();
  }

  private void addView(int index) {
    TankView view = new TankView(bench.display());
    view.hoveredProperty()
        .addListener((property, before, now) -> bench.curves().mark(index, now.intValue()));
    view.addEventFilter(
        MouseEvent.MOUSE_PRESSED,
        event -> {
          if (bench.experiment().sideBySide() && bench.experiment().variation() == null) {
            bench.selectedProperty().set(index);
          }
        });
    views.add(view);
    layers.add(new InstrumentLayer(bench.instruments(), view, index));
    getChildren().add(view);
  }

  private void show(List<Frame> frames) {
    if (frames.isEmpty()) {
      views.forEach(TankView::forgetPointer);
    }
    for (int index = 0; index < Math.min(frames.size(), views.size()); index++) {
      views.get(index).show(frames.get(index));
    }
  }

  /** The number of columns in which some pictures of one shape come out largest. */
  private static int columns(int count, double aspect, double width, double height) {
    return IntStream.rangeClosed(1, count)
        .boxed()
        .max(
            Comparator.comparingDouble(
                columns ->
                    Math.min(
                        width / columns / aspect, withoutWriting(height / rows(count, columns)))))
        .orElse(1);
  }

  /** The height left for a tank by its caption and its legend. */
  private static double withoutWriting(double height) {
    return Math.max(height / 2, height - 6 * Appearance.shared().fontSize());
  }

  private static int rows(int count, int columns) {
    return (count + columns - 1) / columns;
  }

  @Override
  protected void layoutChildren() {
    Vector size = bench.experiment().scene().world().domain().box().size();
    int count = views.size();
    int rows =
        rows(
            count, columns(count, (size.x() + 0.4 * size.z()) / size.y(), getWidth(), getHeight()));
    int columns = rows(count, rows);
    double width = Math.floor(getWidth() / columns);
    double height = Math.floor(getHeight() / rows);
    for (int index = 0; index < count; index++) {
      int row = index / columns;
      views.get(index).resizeRelocate(index % columns * width, row * height, width, height);
    }
  }
}
