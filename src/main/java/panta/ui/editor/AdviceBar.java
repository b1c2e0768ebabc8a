package panta.ui.editor;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import panta.scene.document.PartKind;
import panta.text.YamlNode;
import panta.text.YamlPath;
import panta.ui.common.Buttons;
import panta.ui.common.Styling;
import panta.ui.common.Texts;

/** Under the drawing: how to use the tool in hand, or else what is wrong and a way to mend it. */
final class AdviceBar extends HBox {
  private static final Texts TEXTS = Texts.of(AdviceBar.class);

  private final EditorModel model;
  private final ObservableValue<Optional<Advice>> advice;
  private final Label words = new Label();

  AdviceBar(EditorModel model, ObservableValue<Optional<Advice>> advice) {
    this.model = model;
    this.advice = advice;
    words.setId("advice");
    words.setWrapText(true);
    words.setMaxWidth(Double.MAX_VALUE);
    words.setPrefWidth(0);
    words.setTooltip(new Tooltip());
    words.getTooltip().textProperty().bind(words.textProperty());
    setHgrow(words, Priority.ALWAYS);
    Stream.of(advice, model.toolProperty(), model.shapeProperty(), model.selectionProperty())
        .forEach(property -> property.addListener((same, before, now) -> show()));
    show();
  }

  private void show() {
    getStyleClass().setAll(Styling.BAR, "advice-bar");
    getChildren().setAll(words);
    Optional<PartKind> tool = model.toolProperty().get();
    Advice found = tool.isPresent() ? null : advice.getValue().orElse(null);
    if (found == null) {
      words.setText(tool.map(this::howToDraw).orElseGet(this::howToSelect));
      return;
    }
    getStyleClass().addAll(Styling.CALLOUT, found.blocking() ? Styling.BAD : Styling.WARNING);
    words.setText(found.message());
    YamlPath part = found.part();
    if (part != null && !model.selectionProperty().get().equals(Optional.of(part))) {
      getChildren().add(Buttons.text(TEXTS.get("advice.show"), () -> model.select(part)));
    }
    Advice.Remedy remedy = found.remedy();
    if (remedy != null) {
      Button mend = Buttons.text(remedy.label(), () -> model.edit(remedy.changes()));
      mend.setId("remedy");
      getChildren().add(mend);
    }
  }

  private String howToDraw(PartKind kind) {
    String gesture = YamlNode.word(kind == PartKind.NOZZLE ? kind : model.shapeProperty().get());
    return TEXTS.get("about." + YamlNode.word(kind)) + " " + TEXTS.get("how." + gesture);
  }

  private String howToSelect() {
    String how = TEXTS.get(model.selected().isPresent() ? "how.change" : "how.select");
    return model.sketch().dimensions() == 3 ? TEXTS.get("how.3d") + " " + how : how;
  }
}
