package panta.render;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DocumentLimits;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import com.github.weisj.jsvg.view.FloatSize;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import panta.lesson.prose.LessonPicture;
import panta.text.BadInputException;
import panta.text.Suggestions;

/** Draws a lesson's picture on white, since its author drew it for paper. */
public final class PictureFiles {
  /** As a multiple of the width. */
  private static final double TALLEST = 2;

  private static final int MOST_PATHS = 20_000;

  /** Held, or its level would be forgotten. It remarks on every style that it skips. */
  private static final Logger LIBRARY_LOG = Logger.getLogger("com.github.weisj.jsvg");

  static {
    LIBRARY_LOG.setLevel(Level.OFF);
  }

  private PictureFiles() {}

  /**
   * A drawing is made some px wide. A photograph is never enlarged, and at most twice as wide.
   *
   * @throws BadInputException if it turns out to be damaged
   */
  public static BufferedImage draw(LessonPicture picture, int width) {
    try {
      return picture.isSvg() ? drawing(picture.bytes(), width) : photograph(picture, width);
    } catch (IOException | RuntimeException e) {
      throw new BadInputException(
          "The picture " + Suggestions.quote(picture.name()) + " cannot be drawn.",
          "Save it again as PNG.");
    }
  }

  private static BufferedImage drawing(byte[] bytes, int width) throws IOException {
    // Makes the font that Panta carries known, for a drawing that names it.
    Fonts.sans(1, false);
    LoaderContext rules =
        LoaderContext.builder()
            .externalResourcePolicy(ResourcePolicy.DENY_ALL)
            .documentLimits(
                new DocumentLimits(
                    DocumentLimits.DEFAULT_MAX_NESTING_DEPTH,
                    DocumentLimits.DEFAULT_MAX_USE_NESTING_DEPTH,
                    MOST_PATHS))
            .build();
    SVGDocument document = new SVGLoader().load(new ByteArrayInputStream(bytes), null, rules);
    if (document == null || !(document.size().width > 0 && document.size().height > 0)) {
      throw new IOException("no drawing");
    }
    FloatSize size = document.size();
    double scale = Math.min(width / size.width, TALLEST * width / size.height);
    return onWhite(
        (int) Math.max(1, Math.round(size.width * scale)),
        (int) Math.max(1, Math.round(size.height * scale)),
        pen ->
            document.render(
                (Component) null,
                pen,
                new ViewBox(0, 0, (float) (size.width * scale), (float) (size.height * scale))));
  }

  private static BufferedImage photograph(LessonPicture picture, int width) throws IOException {
    ImageReader reader = ImageIO.getImageReadersByMIMEType(picture.type()).next();
    try (var in = new MemoryCacheImageInputStream(new ByteArrayInputStream(picture.bytes()))) {
      reader.setInput(in, true, true);
      int every =
          Math.max(1, Math.max(reader.getWidth(0), (int) (reader.getHeight(0) / TALLEST)) / width);
      ImageReadParam sparse = reader.getDefaultReadParam();
      sparse.setSourceSubsampling(every, every, 0, 0);
      BufferedImage image = reader.read(0, sparse);
      int turns = ExifOrientation.quarterTurns(picture.bytes());
      int across = turns % 2 == 0 ? image.getWidth() : image.getHeight();
      int down = turns % 2 == 0 ? image.getHeight() : image.getWidth();
      return onWhite(
          across,
          down,
          pen -> {
            pen.translate(across / 2.0, down / 2.0);
            pen.transform(AffineTransform.getQuadrantRotateInstance(turns));
            pen.translate(-image.getWidth() / 2.0, -image.getHeight() / 2.0);
            pen.drawImage(image, 0, 0, null);
          });
    } finally {
      reader.dispose();
    }
  }

  private static BufferedImage onWhite(int width, int height, Consumer<Graphics2D> painter) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = image.createGraphics();
    try {
      pen.setColor(Color.WHITE);
      pen.fillRect(0, 0, width, height);
      pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
      painter.accept(pen);
    } finally {
      pen.dispose();
    }
    return image;
  }
}
