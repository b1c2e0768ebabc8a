package panta.lesson.prose;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.jspecify.annotations.Nullable;
import panta.text.BadInputException;
import panta.text.Numbers;

/** A PNG, JPEG or SVG file that has been found to be within the limits, and to name no other. */
public final class LessonPicture {
  /** In bytes. */
  public static final int LIMIT = 5 << 20;

  private static final long MOST_PIXELS = 25_000_000;

  private final String name;
  private final String type;
  private final byte[] bytes;

  private LessonPicture(String name, String type, byte[] bytes) {
    this.name = name;
    this.type = type;
    this.bytes = bytes.clone();
  }

  /**
   * Tells the kind from the bytes, whatever the name says.
   *
   * @throws BadInputException with no file or line, if it cannot be shown
   */
  public static LessonPicture of(String name, byte[] bytes) {
    String start = new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1);
    if (start.equals("\u0089PNG") || start.startsWith("\u00FF\u00D8\u00FF")) {
      String format = start.endsWith("PNG") ? "png" : "jpeg";
      requireSize(format, bytes);
      return new LessonPicture(name, "image/" + format, bytes);
    }
    PlainSvg.require(bytes);
    return new LessonPicture(name, "image/svg+xml", bytes);
  }

  private static void requireSize(String format, byte[] bytes) {
    ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
    long pixels;
    try (var in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      reader.setInput(in, true, true);
      pixels = (long) reader.getWidth(0) * reader.getHeight(0);
    } catch (IOException | RuntimeException e) {
      throw new BadInputException("It is damaged.", "Save it again as PNG or JPEG.");
    } finally {
      reader.dispose();
    }
    if (pixels > MOST_PIXELS) {
      throw new BadInputException(
          "It has more than " + Numbers.count(MOST_PIXELS) + " pixels.", "Scale it down.");
    }
  }

  /** As the lesson names its file. */
  public String name() {
    return name;
  }

  /** Its media type, such as image/png. */
  public String type() {
    return type;
  }

  public boolean isSvg() {
    return type.contains("svg");
  }

  public byte[] bytes() {
    return bytes.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LessonPicture picture && Arrays.equals(bytes, picture.bytes);
  }

  @Override
  public int hashCode() {
    return bytes.length;
  }
}
