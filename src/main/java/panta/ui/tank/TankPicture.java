package panta.ui.tank;

import java.nio.IntBuffer;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import panta.render.tank.Pixels;
import panta.render.tank.StyledFrame;
import panta.render.tank.TankPainter;

/**
 * Gets a frame onto the screen. The work is done on a thread that all tanks share; the JavaFX
 * thread only copies the result. A 3D tank goes through JavaFX's 3D where there is one, with the
 * legend laid over it, unless the property {@code panta.3d} is {@code software}.
 */
final class TankPicture extends Region {
  private static final Executor PAINTER =
      new ThreadPoolExecutor(
          0,
          1,
          30,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(),
          work -> {
            Thread thread = new Thread(work, "panta-tank");
            thread.setDaemon(true);
            return thread;
          });

  private final ImageView imageView = new ImageView();
  private final TankPainter painter = new TankPainter();
  private PixelBuffer<IntBuffer> onScreen = buffer(1, 1);
  private Pixels pixels = new Pixels(1, 1);
  private @Nullable SpaceView space;

  TankPicture() {
    setMouseTransparent(true);
    getChildren().add(imageView);
  }

  /**
   * Draws a frame. Do not call it again until it has ended.
   *
   * @param onCard whether the graphics card could draw it
   * @param shown told on the JavaFX thread of the frame that is now on screen
   * @param ended run on the JavaFX thread afterwards, even if drawing failed
   */
  void draw(
      boolean onCard, Supplier<StyledFrame> layout, Consumer<StyledFrame> shown, Runnable ended) {
    SpaceView hardware = onCard ? hardware() : null;
    PAINTER.execute(
        () -> {
          try {
            StyledFrame styled = layout.get();
            paint(styled, hardware);
            Platform.runLater(
                () -> {
                  present(styled, hardware);
                  shown.accept(styled);
                });
          } finally {
            Platform.runLater(ended);
          }
        });
  }

  private @Nullable SpaceView hardware() {
    if (space == null
        && !"software".equals(System.getProperty("panta.3d"))
        && Platform.isSupported(ConditionalFeature.SCENE3D)) {
      space = new SpaceView();
      getChildren().add(0, space.node());
    }
    return space;
  }

  private void paint(StyledFrame styled, @Nullable SpaceView hardware) {
    int width = styled.projection().width();
    int height = styled.projection().height();
    if (pixels.width() != width || pixels.height() != height) {
      pixels = new Pixels(width, height);
    }
    if (hardware == null) {
      painter.paint(pixels, styled);
    } else {
      hardware.prepare(styled);
      TankPainter.paintOverlay(pixels, styled);
    }
  }

  private void present(StyledFrame styled, @Nullable SpaceView hardware) {
    int width = pixels.width();
    int height = pixels.height();
    if (onScreen.getWidth() != width || onScreen.getHeight() != height) {
      onScreen = buffer(width, height);
      imageView.setImage(new WritableImage(onScreen));
    }
    onScreen.updateBuffer(
        target -> {
          target.getBuffer().put(0, pixels.values());
          return null;
        });
    if (hardware != null) {
      hardware.present(styled);
    }
    if (space != null) {
      space.node().setVisible(hardware != null);
    }
  }

  /** In the painter's own format, so that no pixel is converted on its way to the screen. */
  private static PixelBuffer<IntBuffer> buffer(int width, int height) {
    return new PixelBuffer<>(
        width, height, IntBuffer.allocate(width * height), PixelFormat.getIntArgbPreInstance());
  }

  @Override
  protected void layoutChildren() {
    imageView.setFitWidth(Math.max(1, getWidth()));
    imageView.setFitHeight(Math.max(1, getHeight()));
    if (space != null) {
      space.node().setWidth(Math.max(1, getWidth()));
      space.node().setHeight(Math.max(1, getHeight()));
    }
  }
}
