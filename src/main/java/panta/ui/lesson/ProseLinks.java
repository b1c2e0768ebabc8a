package panta.ui.lesson;

import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import panta.lesson.prose.LessonPicture;
import panta.ui.common.ScreenContext;

/** What a click in a lesson's text can do. */
record ProseLinks(ScreenContext context, Consumer<String> lookUp) {
  private static final int LARGE_PIXELS = 1400;

  /** Of a dialog, as a share of the window. */
  private static final double SHARE = 0.72;

  void enlarge(Node from, LessonPicture picture, String description) {
    StackPane large = new StackPane(large(picture, description));
    large.setMinSize(0, 0);
    large.setPrefSize(SHARE * from.getScene().getWidth(), SHARE * from.getScene().getHeight());
    context.showDialog(LessonTexts.of("picture"), large);
  }

  /** A picture to fill a pane, with its caption. */
  static Node large(LessonPicture picture, String description) {
    VBox both =
        new VBox(
            new PictureView(picture, description, LARGE_PIXELS, false),
            LessonTexts.label(description));
    both.getStyleClass().add("large-picture");
    both.setMinSize(0, 0);
    return both;
  }
}
