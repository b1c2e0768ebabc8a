package panta.render.chart;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;
import panta.text.AtomicFiles;
import panta.text.BadInputException;

/** A figure as PNG, SVG or PDF, each of which states its size on paper. */
public final class FigureFiles {
  public static final List<String> FORMATS = List.of("png", "svg", "pdf");

  private static final double PIXELS_PER_CM = 96 / 2.54;
  private static final float POINTS_PER_PIXEL = 72f / 96;

  /** A PNG has 288 dots to the inch. */
  private static final int SHARPNESS = 3;

  private FigureFiles() {}

  /**
   * The format that a file's name ends with.
   *
   * @throws BadInputException if it is none of the {@link #FORMATS}
   */
  public static String format(Path file) {
    return FORMATS.stream()
        .filter(format -> file.toString().toLowerCase(Locale.ROOT).endsWith("." + format))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    file.toString(),
                    0,
                    "A figure is saved as PNG, SVG or PDF.",
                    "End the name with .png, .svg or .pdf."));
  }

  public static void write(Path file, Figure figure, FigureSize size) throws IOException {
    int width = (int) Math.round(size.width() * PIXELS_PER_CM);
    int height = (int) Math.round(size.height() * PIXELS_PER_CM);
    switch (format(file)) {
      case "svg" -> {
        SvgCanvas canvas = new SvgCanvas("figure");
        figure.draw(canvas, width, height);
        AtomicFiles.write(file, canvas.element(width, height));
      }
      case "pdf" -> AtomicFiles.write(file, out -> pdf(figure, width, height, out));
      default -> AtomicFiles.write(file, out -> png(figure, width, height, out));
    }
  }

  /** Its letters are outlines, so that it needs no font. */
  private static void pdf(Figure figure, int width, int height, OutputStream out)
      throws IOException {
    try (PDDocument document = new PDDocument()) {
      PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, width, height);
      figure.draw(graphics, width, height);
      graphics.dispose();
      PDPage page =
          new PDPage(new PDRectangle(width * POINTS_PER_PIXEL, height * POINTS_PER_PIXEL));
      document.addPage(page);
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.transform(Matrix.getScaleInstance(POINTS_PER_PIXEL, POINTS_PER_PIXEL));
        content.drawForm(graphics.getXFormObject());
      }
      document.save(out);
    }
  }

  private static void png(Figure figure, int width, int height, OutputStream out)
      throws IOException {
    BufferedImage image =
        new BufferedImage(SHARPNESS * width, SHARPNESS * height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(SHARPNESS, SHARPNESS);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    figure.draw(graphics, width, height);
    graphics.dispose();
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
    IIOMetadataNode density = new IIOMetadataNode("pHYs");
    String perMetre = String.valueOf(Math.round(100 * SHARPNESS * PIXELS_PER_CM));
    density.setAttribute("pixelsPerUnitXAxis", perMetre);
    density.setAttribute("pixelsPerUnitYAxis", perMetre);
    density.setAttribute("unitSpecifier", "meter");
    IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
    root.appendChild(density);
    metadata.mergeTree(root.getNodeName(), root);
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      writer.setOutput(stream);
      writer.write(new IIOImage(image, null, metadata));
    } finally {
      writer.dispose();
    }
  }
}
