package panta.render.tank;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;

/** A picture that can be written both pixel by pixel and with Java 2D. */
public final class Pixels {
  public final int width;
  public final int height;
  public final int[] values;
  private final BufferedImage image;

  /** A transparent picture. */
  public Pixels(int width, int height) {
    this.width = width;
    this.height = height;
    image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
    values = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** The pixels themselves, row by row, as premultiplied 0xAARRGGBB. */
  public int[] values() {
    return values;
  }

  /** The same pixels as an image. */
  public BufferedImage image() {
    return image;
  }

  public Graphics2D graphics() {
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    return graphics;
  }
}
