package panta.ui.lab;

import static panta.ui.lab.Parts.TEXTS;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import panta.rheology.Material;
import panta.ui.common.Buttons;
import panta.ui.common.Export;
import panta.ui.common.Screen;
import panta.ui.common.ScreenContext;
import panta.ui.common.Styling;

/** The Lab tab: fit measured tests and put the sample in the tank, or measure any material. */
public final class LabScreen implements Screen {
  private enum Bench {
    FIT,
    COMBINE,
    RHEOMETER
  }

  private final ScreenContext context;
  private final ThreadPoolExecutor worker =
      new ThreadPoolExecutor(
          0,
          1,
          5,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(),
          work -> {
            Thread thread = new Thread(work, "panta-lab");
            thread.setDaemon(true);
            return thread;
          },
          new ThreadPoolExecutor.DiscardPolicy());
  private final Background.Threads threads = new Background.Threads(worker, Platform::runLater);
  private final BorderPane root = new BorderPane();
  private final ObjectProperty<Bench> bench = new SimpleObjectProperty<>(Bench.FIT);
  private final Label purpose = new Label();
  private final DataModel data;
  private final FitBench fitting;
  private @Nullable CombineBench combining;
  private @Nullable RheometerBench rheometer;

  public LabScreen(ScreenContext context) {
    this.context = context;
    data = new DataModel(threads, context::showError);
    fitting = new FitBench(data, threads, context, this::predict);
    Styling.addSheet(root, LabScreen.class);
    purpose.getStyleClass().add(Styling.HINT);
    HBox bar =
        Parts.row(
            Buttons.choice(
                TEXTS.get("bench"),
                List.of(Bench.values()),
                one -> TEXTS.get("bench." + one),
                bench),
            purpose);
    bar.getStyleClass().add("lab-bar");
    root.setTop(bar);
    root.setMinSize(0, 0);
    bench.addListener((property, before, now) -> showBench());
    // Dropped files are the window's to route; cells dragged from a spreadsheet are the lab's.
    root.setOnDragOver(
        event -> {
          if (!event.getDragboard().hasFiles() && event.getDragboard().hasString()) {
            event.acceptTransferModes(TransferMode.COPY);
          }
        });
    root.setOnDragDropped(
        event -> {
          if (!event.getDragboard().hasFiles() && event.getDragboard().hasString()) {
            paste(event.getDragboard().getString());
            event.setDropCompleted(true);
            event.consume();
          }
        });
    showBench();
  }

  private RheometerBench rheometer() {
    if (rheometer == null) {
      rheometer =
          new RheometerBench(
              threads,
              context,
              (title, csv) -> {
                bench.set(Bench.FIT);
                data.take(title, csv);
              });
    }
    return rheometer;
  }

  private CombineBench combining() {
    if (combining == null) {
      combining = new CombineBench(data, threads, context, this::predict);
    }
    return combining;
  }

  private void predict(Material material) {
    rheometer().load(material);
    bench.set(Bench.RHEOMETER);
  }

  private void leaveRheometer() {
    if (bench.get() == Bench.RHEOMETER) {
      bench.set(Bench.FIT);
    }
  }

  private void showBench() {
    hidden();
    purpose.setText(TEXTS.get("bench." + bench.get() + ".about"));
    root.setCenter(
        switch (bench.get()) {
          case FIT -> fitting;
          case COMBINE -> combining();
          case RHEOMETER -> rheometer();
        });
    shown();
  }

  @Override
  public Node view() {
    return root;
  }

  @Override
  public void shown() {
    if (bench.get() == Bench.RHEOMETER) {
      rheometer().stage().playFromStart();
    }
  }

  @Override
  public void hidden() {
    if (rheometer != null) {
      rheometer.stage().pause();
    }
  }

  @Override
  public void close() {
    hidden();
    worker.shutdownNow();
  }

  @Override
  public void open(Path file) {
    leaveRheometer();
    data.open(file);
  }

  /** Fits a table that a simulation made. */
  public void take(String title, String csv) {
    bench.set(Bench.FIT);
    data.take(title, csv);
  }

  @Override
  public void paste(String text) {
    leaveRheometer();
    data.paste(text);
  }

  @Override
  public void playOrPause() {
    if (bench.get() == Bench.RHEOMETER) {
      rheometer().stage().playOrPause();
    }
  }

  @Override
  public void page(boolean forward) {
    if (bench.get() == Bench.RHEOMETER) {
      rheometer().page(forward);
    } else if (bench.get() == Bench.FIT) {
      int curves = data.choice().source().reading().tests().size();
      data.choose(Math.floorMod(data.choice().index() + (forward ? 1 : -1), curves));
    }
  }

  @Override
  public List<Export> exports() {
    return switch (bench.get()) {
      case FIT -> fitting.exports();
      case COMBINE -> combining().exports();
      case RHEOMETER -> rheometer().exports();
    };
  }
}
