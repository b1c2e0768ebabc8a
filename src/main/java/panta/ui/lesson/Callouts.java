package panta.ui.lesson;

import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import panta.lesson.prose.Prose;
import panta.ui.common.Icon;
import panta.ui.common.Styling;

/** Tinted boxes of feedback. Each says in words and by an icon what its colour says. */
record Callouts(ProseLinks links) {
  VBox right(String heading, Prose text) {
    return box(Icon.CHECK, heading, text, Styling.GOOD);
  }

  VBox wrong(String heading, Prose text) {
    return box(Icon.CLOSE, heading, text, Styling.WARNING);
  }

  VBox plain(String heading, Prose text) {
    return box(Icon.INFO, heading, text, "plain");
  }

  ProseView prose(Prose text) {
    return new ProseView(text, links);
  }

  private VBox box(Icon icon, String heading, Prose text, String style) {
    Label title = LessonTexts.label(heading, Styling.HEADING);
    title.setGraphic(icon.node());
    VBox box = new VBox(title);
    if (!text.isEmpty()) {
      box.getChildren().add(prose(text));
    }
    box.getStyleClass().addAll(Styling.CALLOUT, style);
    return box;
  }

  /** For an answer that is kept, but not judged. */
  VBox recorded(StepModel model) {
    return plain(LessonTexts.of(model.staysOpen() ? "recorded.open" : "recorded"), Prose.EMPTY);
  }
}
