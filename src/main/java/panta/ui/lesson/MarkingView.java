package panta.ui.lesson;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextArea;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import panta.lesson.Lesson;
import panta.lesson.homework.ClassReport;
import panta.lesson.homework.Gradebook;
import panta.lesson.homework.Marker;
import panta.lesson.homework.Marking;
import panta.text.AtomicFiles;
import panta.text.BadInputException;
import panta.ui.common.Buttons;
import panta.ui.common.FileKind;
import panta.ui.common.Icon;
import panta.ui.common.ScreenContext;
import panta.ui.common.Styling;

/** Marks a folder off the JavaFX thread, and offers the gradebook and the report. */
final class MarkingView extends VBox {
  private final ScreenContext context;
  private final ProgressBar bar = new ProgressBar();

  /** Closing its dialog stops the marking. */
  MarkingView(ScreenContext context, Lesson lesson, Path folder) {
    this.context = context;
    Styling.addSheet(this, MarkingView.class);
    setId("marking");
    getStyleClass().add("marking");
    bar.setMaxWidth(Double.MAX_VALUE);
    bar.setAccessibleText(LessonTexts.of("mark.busy"));
    getChildren().addAll(LessonTexts.label(LessonTexts.of("mark.busy")), bar);
    Thread worker = new Thread(() -> mark(lesson, folder), "panta-mark");
    worker.setDaemon(true);
    sceneProperty()
        .addListener(
            (property, before, now) -> {
              if (now == null) {
                worker.interrupt();
              }
            });
    worker.start();
  }

  private void mark(Lesson lesson, Path folder) {
    try {
      int threads = Math.max(1, Runtime.getRuntime().availableProcessors() - 1);
      Marking marking =
          Marker.mark(
              folder, lesson, threads, done -> Platform.runLater(() -> bar.setProgress(done)));
      Platform.runLater(() -> show(marking));
    } catch (CancellationException closed) {
      return;
    } catch (RuntimeException e) {
      String message = e instanceof BadInputException ? "" + e.getMessage() : e.toString();
      Platform.runLater(
          () -> getChildren().setAll(LessonTexts.label(message, Styling.CALLOUT, Styling.BAD)));
    }
  }

  private void show(Marking marking) {
    List<String> lines = marking.summary();
    TextArea details = new TextArea(String.join("\n", lines.subList(1, lines.size())));
    details.setId("marking-details");
    details.setEditable(false);
    details.setWrapText(true);
    details.setAccessibleText(LessonTexts.of("mark.details"));
    LessonTexts.show(details, lines.size() > 1);
    String name = marking.lesson().name();
    Button gradebook =
        save(
            "mark.gradebook",
            name + " marks",
            "csv",
            () -> Gradebook.BYTE_ORDER_MARK + Gradebook.csv(marking));
    gradebook.getStyleClass().add(Styling.PRIMARY);
    FlowPane buttons =
        new FlowPane(
            gradebook,
            save("mark.report", name + " report", "html", () -> ClassReport.html(marking)));
    buttons.getStyleClass().add(Styling.BAR);
    buttons.setDisable(marking.rows().isEmpty());
    getChildren().setAll(LessonTexts.label(lines.get(0), Styling.HEADING), details, buttons);
    gradebook.requestFocus();
  }

  private Button save(String key, String name, String extension, Supplier<String> text) {
    FileKind kind = FileKind.of(LessonTexts.of("kind." + extension), extension);
    Button button =
        Buttons.text(
            Icon.SAVE,
            LessonTexts.of(key),
            () ->
                context.export(
                    LessonTexts.of(key), name, file -> AtomicFiles.write(file, text.get()), kind));
    button.setId("save-" + extension);
    return button;
  }
}
