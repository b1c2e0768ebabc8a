package panta.ui.workbench;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import panta.render.video.PictureSize;
import panta.text.BadInputException;
import panta.ui.common.ScreenContext;
import panta.ui.common.Texts;

/** The dialog before a picture or a video is exported: what it shows, and its size. */
final class PictureChoices extends VBox {
  private static final Texts TEXTS = Texts.of(PictureChoices.class);
  private static final List<String> SIZES =
      List.of("1920x1080", "1280x720", "768x432", "1080x1080");

  /** What was chosen. */
  record Chosen(boolean withCurves, PictureSize size) {}

  private final CheckBox curves = new CheckBox(TEXTS.get("export.with-curves"));
  private final ComboBox<String> size = new ComboBox<>(FXCollections.observableArrayList(SIZES));
  private final Label problem = new Label();
  private final Button save = new Button(TEXTS.get("export.save"));

  private PictureChoices(PictureSize usual) {
    super(12);
    size.setEditable(true);
    size.setValue(usual.toString());
    Label label = new Label(TEXTS.get("export.size"));
    label.setLabelFor(size);
    HBox row = new HBox(8, label, size);
    row.setAlignment(Pos.CENTER_LEFT);
    problem.setWrapText(true);
    problem.managedProperty().bind(problem.textProperty().isNotEmpty());
    save.setDefaultButton(true);
    save.setId("export-save");
    getChildren().addAll(curves, row, problem, save);
  }

  /**
   * @param hasCurves false for a mystery fluid, which its curves would give away
   */
  static void ask(
      ScreenContext context,
      boolean hasCurves,
      String title,
      PictureSize usual,
      Consumer<Chosen> then) {
    PictureChoices choices = new PictureChoices(usual);
    choices.curves.setSelected(hasCurves);
    choices.curves.setDisable(!hasCurves);
    Runnable close = context.showDialog(title.replace("…", ""), choices);
    choices.save.requestFocus();
    choices.save.setOnAction(
        event ->
            choices
                .chosen()
                .ifPresent(
                    chosen -> {
                      close.run();
                      then.accept(chosen);
                    }));
  }

  private Optional<Chosen> chosen() {
    try {
      return Optional.of(
          new Chosen(curves.isSelected(), PictureSize.parse(size.getEditor().getText())));
    } catch (BadInputException e) {
      problem.setText(e.getMessage());
      return Optional.empty();
    }
  }
}
