package panta.render.chart;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import panta.text.AtomicFiles;
import panta.text.BadInputException;
import panta.text.Csv;

/** Plots as PNG, SVG and CSV. Several plots stand side by side, and wrap after every two. */
public final class PlotFiles {
  private static final int WIDTH = 600;
  private static final int HEIGHT = 460;

  /** Picture pixels per layout pixel, so that a slide stays sharp. */
  private static final int SHARPNESS = 2;

  private PlotFiles() {}

  /** Refuses a name that is not that of a PNG or SVG file, with a BadInputException. */
  public static void checkPicture(Path file) {
    if (!endsWith(file, ".png") && !endsWith(file, ".svg")) {
      throw new BadInputException(
          file.toString(), 0, "A plot is saved as PNG or SVG.", "End the name with .png or .svg.");
    }
  }

  /** Saves plots in the format that the file's name ends with: .png, .svg or .csv. */
  public static void write(Path file, ChartStyle style, List<Plot> plots) throws IOException {
    if (endsWith(file, ".csv")) {
      AtomicFiles.write(file, "\uFEFF" + csv(plots));
      return;
    }
    checkPicture(file);
    int width = plots.size() > 1 ? 2 * WIDTH : 4 * WIDTH / 3;
    int height = HEIGHT * rows(plots);
    if (endsWith(file, ".svg")) {
      AtomicFiles.write(file, svg(plots, style, width, height));
      return;
    }
    BufferedImage image = image(plots, style, width, height);
    AtomicFiles.write(
        file,
        out -> {
          try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", stream);
          }
        });
  }

  /** A picture laid out for a size in px, with twice as many pixels each way. */
  public static BufferedImage image(List<Plot> plots, ChartStyle style, int width, int height) {
    BufferedImage image =
        new BufferedImage(SHARPNESS * width, SHARPNESS * height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(SHARPNESS, SHARPNESS);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    draw(graphics, plots, style, width, height);
    graphics.dispose();
    return image;
  }

  /** An svg element, fit to be a file or a part of a page. */
  public static String svg(List<Plot> plots, ChartStyle style, int width, int height) {

    // Clip paths are named after the plots, so that pictures on one page do not share a name.
    int identity =
        Objects.hash(
            width,
            height,
            style,
            plots.stream()
                .map(
                    plot ->
                        List.of(
                            plot.title(),
                            plot.x(),
                            plot.y(),
                            plot.series().stream().map(Series::name).toList()))
                .toList());
    SvgCanvas graphics = new SvgCanvas("plot" + Integer.toHexString(identity));
    draw(graphics, plots, style, width, height);
    return graphics.element(width, height);
  }

  /** One table of the named series: the name, then a column for each distinct axis title. */
  public static String csv(List<Plot> plots) {
    List<String> columns =
        Stream.concat(plots.stream().map(Plot::x), plots.stream().map(Plot::y))
            .map(Axis::title)
            .distinct()
            .toList();
    Map<List<Object>, Object[]> rows = new LinkedHashMap<>();
    for (Plot plot : plots) {
      Map<String, Integer> seen = new HashMap<>();
      for (Series series : plot.series()) {
        int namesake = seen.merge(series.name(), 1, Integer::sum);
        for (int i = 0; i < series.x().length && !series.name().isEmpty(); i++) {
          if (Double.isFinite(series.x()[i]) && Double.isFinite(series.y()[i])) {
            Object[] row =
                rows.computeIfAbsent(
                    List.of(series.name(), namesake, i, series.x()[i]),
                    key -> Collections.nCopies(columns.size() + 1, "").toArray());
            row[0] = series.name();
            row[1 + columns.indexOf(plot.x().title())] = series.x()[i];
            row[1 + columns.indexOf(plot.y().title())] = series.y()[i];
          }
        }
      }
    }
    StringBuilder table =
        new StringBuilder(Csv.row(Stream.concat(Stream.of("series"), columns.stream()).toList()));
    rows.values().forEach(row -> table.append(Csv.row(row)));
    return table.toString();
  }

  private static void draw(
      Graphics2D graphics, List<Plot> plots, ChartStyle style, int width, int height) {
    graphics.setPaint(ChartStyle.paint(style.background()));
    graphics.fillRect(0, 0, width, height);
    double gap = 0.6 * style.fontSize();
    double across = (double) width / Math.min(2, plots.size());
    double down = (double) height / rows(plots);
    for (int i = 0; i < plots.size(); i++) {
      int row = i / 2;
      Charts.build(plots.get(i), style)
          .draw(
              graphics,
              new Rectangle2D.Double(
                  i % 2 * across + gap, row * down + gap, across - 2 * gap, down - 2 * gap));
    }
  }

  private static int rows(List<Plot> plots) {
    return Math.max(1, (plots.size() + 1) / 2);
  }

  private static boolean endsWith(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }
}
