package panta.ui.plot;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import panta.render.chart.ChartStyle;
import panta.render.chart.Plot;
import panta.render.chart.PlotFiles;
import panta.ui.common.Export;
import panta.ui.common.FileKind;
import panta.ui.common.ScreenContext;

/** The entries of the Export menu for a set of plots. */
public final class PlotExports {
  private PlotExports() {}

  /** PNG, SVG and CSV. The name, such as "Flow curves", heads each entry and names the file. */
  public static List<Export> entries(
      ScreenContext context, String name, Supplier<List<Plot>> plots) {
    return entries(context, name, plots, plots);
  }

  /** The same, with other plots for the table. */
  public static List<Export> entries(
      ScreenContext context, String name, Supplier<List<Plot>> plots, Supplier<List<Plot>> table) {
    return Stream.of("png", "svg", "csv")
        .map(format -> entry(context, name, format, format.equals("csv") ? table : plots))
        .toList();
  }

  /** The look of the plots on screen. */
  public static ChartStyle style() {
    return PlotAppearance.exportStyle();
  }

  private static Export entry(
      ScreenContext context, String name, String format, Supplier<List<Plot>> plots) {
    String title = PlotAppearance.TEXTS.get("export." + format, name);
    return new Export(
        title,
        () -> {
          List<Plot> shown = plots.get();
          ChartStyle style = PlotAppearance.exportStyle();
          context.export(
              title,
              name,
              file -> PlotFiles.write(file, style, shown),
              FileKind.of(PlotAppearance.TEXTS.get("kind." + format), format));
        });
  }
}
