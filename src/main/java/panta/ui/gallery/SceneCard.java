package panta.ui.gallery;

import java.util.function.Consumer;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import panta.render.tank.Thumbnails;
import panta.scene.Scene;
import panta.text.TextFiles;
import panta.ui.common.Buttons;
import panta.ui.common.Icon;
import panta.ui.common.ScreenContext;
import panta.ui.common.Styling;
import panta.ui.common.Texts;

/** One experiment in the gallery: a button with its picture and sentence, and one for its twin. */
final class SceneCard extends StackPane {
  private static final Texts TEXTS = Texts.of(SceneCard.class);

  private final ImageView image = new ImageView();

  private SceneCard(String id, String title, String description, Runnable open) {
    StackPane picture = new StackPane(image);
    picture.getStyleClass().add("gallery-picture");
    picture.setMinWidth(0);
    image.setPreserveRatio(true);
    image.fitWidthProperty().bind(picture.widthProperty().subtract(2));
    image.fitHeightProperty().bind(picture.prefHeightProperty());
    VBox face = new VBox(picture, line(title, Styling.HEADING), line(description, Styling.HINT));
    face.getStyleClass().add("gallery-face");
    Button card = new Card(face);
    card.setId(id);
    card.setAccessibleText(TEXTS.get("open", title, description));
    card.setOnAction(event -> open.run());
    getChildren().add(card);
  }

  /** For one of the user's scenes. One that cannot play opens in the editor. */
  SceneCard(OwnScene own, ScreenContext context) {
    this(
        "own-" + TextFiles.stem(own.file()),
        own.title(),
        own.description(),
        own.scene() == null ? () -> context.editScene(own.file()) : () -> context.open(own.file()));
    Button edit = Buttons.text(Icon.EDIT, "", () -> context.editScene(own.file()));
    addCorner(Buttons.named(edit, TEXTS.get("own.edit", own.title())));
  }

  SceneCard(GalleryModel.Entry entry, Consumer<String> onChosen) {
    this(
        "scene-" + entry.scene().name(),
        entry.scene().title(),
        entry.scene().description(),
        () -> onChosen.accept(entry.scene().name()));
    Scene scene = entry.scene();
    show(image, scene);
    Scene twin = entry.twin();
    if (twin != null) {
      Button other = Buttons.text(TEXTS.get("3d"), () -> onChosen.accept(twin.name()));
      Buttons.named(other, TEXTS.get("open.3d", scene.title()));
      other.setId("scene-" + twin.name());
      other
          .hoverProperty()
          .addListener((property, before, over) -> show(image, over ? twin : scene));
      other
          .focusedProperty()
          .addListener((property, before, focused) -> show(image, focused ? twin : scene));
      addCorner(other);
    }
  }

  void setPicture(Image picture) {
    image.setImage(picture);
  }

  private void addCorner(Button button) {
    button.getStyleClass().add("gallery-twin");
    setAlignment(button, Pos.TOP_RIGHT);
    setMargin(button, new Insets(6));
    getChildren().add(button);
  }

  private static void show(ImageView view, Scene scene) {
    view.setImage(
        Thumbnails.stored(scene).map(url -> new Image(url.toExternalForm(), true)).orElse(null));
  }

  private static Label line(String text, String styleClass) {
    Label label = new Label(text);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    label.getStyleClass().add(styleClass);
    return label;
  }

  /** A button as tall as its face is once the text has wrapped. */
  private static final class Card extends Button {
    private final VBox face;

    Card(VBox face) {
      super("", face);
      this.face = face;
      getStyleClass().addAll(Styling.CARD, "gallery-card");
      setMaxHeight(Double.MAX_VALUE);
    }

    @Override
    protected double computePrefHeight(double width) {
      return face.prefHeight(face.getPrefWidth()) + snappedTopInset() + snappedBottomInset();
    }
  }
}
