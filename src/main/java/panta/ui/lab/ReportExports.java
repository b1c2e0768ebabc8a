package panta.ui.lab;

import static panta.ui.lab.Parts.TEXTS;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import panta.lab.fit.TestFit;
import panta.lab.study.Study;
import panta.lab.study.StudyTable;
import panta.render.chart.FigureFiles;
import panta.render.chart.FigureSize;
import panta.render.chart.Plot;
import panta.render.chart.PlotFiles;
import panta.render.lab.StudyFigure;
import panta.text.AtomicFiles;
import panta.text.BadInputException;
import panta.ui.common.Export;
import panta.ui.common.FileKind;
import panta.ui.common.ScreenContext;

/** The entries of the Export menu for a report: its figure, its table, and the plotted numbers. */
final class ReportExports {
  private static final FileKind CSV = FileKind.of(TEXTS.get("kind.csv"), "csv");

  private ReportExports() {}

  static List<Export> entries(
      ScreenContext context,
      Supplier<Study> study,
      Supplier<@Nullable TestFit> fit,
      Supplier<List<Plot>> plots) {
    List<Export> exports = new ArrayList<>();
    for (String format : FigureFiles.FORMATS) {
      String title = TEXTS.get("export.figure", format.toUpperCase(Locale.ROOT));
      exports.add(
          new Export(
              title,
              () ->
                  context.askText(
                      TEXTS.get("export.size"),
                      FigureSize.USUAL.toString(),
                      size -> figure(context, title, format, size, study.get(), fit.get()))));
    }
    String table = TEXTS.get("export.fits");
    exports.add(
        new Export(
            table,
            () ->
                save(context, table, TEXTS.get("export.fits.name"), StudyTable.csv(study.get()))));
    String numbers = TEXTS.get("export.numbers");
    exports.add(
        new Export(
            numbers,
            () -> save(context, numbers, TEXTS.get("export.plots"), PlotFiles.csv(plots.get()))));
    return exports;
  }

  private static void figure(
      ScreenContext context,
      String title,
      String format,
      String size,
      Study study,
      @Nullable TestFit fit) {
    try {
      FigureSize paper = FigureSize.parse(size);
      context.export(
          title,
          study.title(),
          file -> FigureFiles.write(file, StudyFigure.of(study, fit), paper),
          FileKind.of(format.toUpperCase(Locale.ROOT), format));
    } catch (BadInputException refusal) {
      context.showError(String.valueOf(refusal.getMessage()));
    }
  }

  private static void save(ScreenContext context, String title, String name, String csv) {
    context.export(title, name, file -> AtomicFiles.write(file, "\uFEFF" + csv), CSV);
  }
}
