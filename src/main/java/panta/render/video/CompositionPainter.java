package panta.render.video;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import panta.render.chart.ChartStyle;
import panta.render.chart.Charts;
import panta.render.chart.Plot;
import panta.render.tank.Pixels;
import panta.render.tank.Rgb;
import panta.render.tank.Tiles;
import panta.render.tank.overlay.Notes;
import panta.scene.live.Moment;

/** Draws moments as a {@link Composition} asks: the tanks, with the plots to their right. */
final class CompositionPainter {
  /** The least and the most of the width that goes to the tanks when there are plots. */
  private static final double LEAST_SHARE = 0.45;

  private static final double MOST_SHARE = 0.6;

  /** The height in pixels at which text has its size on an ordinary screen. */
  private static final double PLAIN_HEIGHT = 500;

  private final Composition composition;
  private final Tiles tiles;
  private final Pixels whole;
  private final Pixels tanks;

  /**
   * @param usualHeight in pixels, for a composition that states no size
   * @param sharp whether to draw the tanks at twice the size and average them down
   */
  CompositionPainter(Composition composition, Moment first, int usualHeight, boolean sharp) {
    this.composition = composition;
    tiles = new Tiles(composition.ranges(), sharp);
    double aspect = first.frames().size() * Tiles.aspect(first.frames().get(0));
    boolean alone = composition.plots() == null;
    PictureSize size =
        Objects.requireNonNullElse(
            composition.size(),
            PictureSize.fitting(alone ? aspect : Double.POSITIVE_INFINITY, usualHeight));
    whole = new Pixels(size.width(), size.height());
    double share = Math.max(LEAST_SHARE, Math.min(MOST_SHARE, aspect * whole.height / whole.width));
    tanks = alone ? whole : new Pixels((int) (share * whole.width), whole.height);
  }

  /** The picture, which the next call draws over. The caption follows each tank's own. */
  BufferedImage paint(Moment moment, String caption) {
    double scale = Math.max(1, Math.min(whole.height, whole.width) / PLAIN_HEIGHT);
    List<Notes> notes =
        composition.notes().stream()
            .map(
                one ->
                    one.withCaption(
                        one.caption().isEmpty() ? caption : one.caption() + ", " + caption))
            .toList();
    tiles.paint(tanks, moment.frames(), composition.style().withScale(scale), notes);
    Function<Moment, List<Plot>> plots = composition.plots();
    if (plots != null) {
      Graphics2D graphics = whole.graphics();
      graphics.drawImage(tanks.image(), 0, 0, null);
      drawPlots(graphics, plots.apply(moment));
      graphics.dispose();
    }
    return whole.image();
  }

  private void drawPlots(Graphics2D graphics, List<Plot> plots) {
    int width = whole.width - tanks.width;
    double each = (double) whole.height / Math.max(2, plots.size());
    double em = Math.max(7, Math.min(width / 30.0, each / 20));
    ChartStyle given = composition.chartStyle();
    ChartStyle style =
        new ChartStyle(
            given.background(), given.foreground(), given.muted(), given.grid(), em, em / 14);
    graphics.setColor(Rgb.awt(style.background()));
    graphics.fillRect(tanks.width, 0, width, whole.height);
    double height = (whole.height - em) / plots.size();
    for (int index = 0; index < plots.size(); index++) {
      Charts.build(plots.get(index), style)
          .draw(
              graphics,
              new Rectangle2D.Double(tanks.width, em / 2 + index * height, width - em / 2, height));
    }
  }
}
