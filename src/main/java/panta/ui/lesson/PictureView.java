package panta.ui.lesson;

import java.awt.image.BufferedImage;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.geometry.HPos;
import javafx.geometry.Orientation;
import javafx.geometry.VPos;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import panta.lesson.prose.LessonPicture;
import panta.render.PictureFiles;
import panta.ui.common.Styling;

/** A lesson's picture, as large as its place allows. It is drawn off the JavaFX thread. */
final class PictureView extends Region {
  /** Height over width, until the picture has been drawn. */
  private static final double USUAL_SHAPE = 9.0 / 16;

  private final ImageView view = new ImageView();
  private final Label failure = LessonTexts.label("", Styling.HINT);
  private final boolean keepsShape;
  private double shape = USUAL_SHAPE;

  /**
   * @param pixels the width at which it is drawn
   * @param keepsShape whether its place stays 16 by 9, whatever the picture's own shape
   */
  PictureView(LessonPicture picture, String description, int pixels, boolean keepsShape) {
    this.keepsShape = keepsShape;
    getStyleClass().add("picture");
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    setAccessibleText(description);
    setMinWidth(0);
    view.setPreserveRatio(true);
    view.setSmooth(true);
    getChildren().addAll(view, failure);
    CompletableFuture.supplyAsync(() -> image(PictureFiles.draw(picture, pixels)))
        .whenComplete((image, failed) -> Platform.runLater(() -> show(image)));
  }

  private static Image image(BufferedImage drawn) {
    int width = drawn.getWidth();
    int height = drawn.getHeight();
    WritableImage image = new WritableImage(width, height);
    image
        .getPixelWriter()
        .setPixels(
            0,
            0,
            width,
            height,
            PixelFormat.getIntArgbInstance(),
            drawn.getRGB(0, 0, width, height, null, 0, width),
            0,
            width);
    return image;
  }

  private void show(@Nullable Image image) {
    if (image == null) {
      failure.setText(LessonTexts.of("picture.failed"));
      return;
    }
    view.setImage(image);
    shape = keepsShape ? shape : image.getHeight() / image.getWidth();
    requestLayout();
  }

  boolean drawn() {
    return view.getImage() != null;
  }

  @Override
  public Orientation getContentBias() {
    return Orientation.HORIZONTAL;
  }

  @Override
  protected double computePrefWidth(double height) {
    return 1;
  }

  @Override
  protected double computePrefHeight(double width) {
    return Math.max(0, width) * shape;
  }

  @Override
  protected void layoutChildren() {
    view.setFitWidth(Math.max(1, getWidth()));
    view.setFitHeight(Math.max(1, getHeight()));
    for (Node child : getChildren()) {
      layoutInArea(child, 0, 0, getWidth(), getHeight(), 0, HPos.CENTER, VPos.CENTER);
    }
  }
}
