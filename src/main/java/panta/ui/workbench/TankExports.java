package panta.ui.workbench;

import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import panta.render.video.Composition;
import panta.render.video.PictureSize;
import panta.render.video.TankFigure;
import panta.render.video.TankVideo;
import panta.scene.live.Moment;
import panta.scene.results.ResultFiles;
import panta.sph.Frame;
import panta.text.AtomicFiles;
import panta.ui.common.Export;
import panta.ui.common.FileKind;
import panta.ui.common.ScreenContext;
import panta.ui.common.Texts;
import panta.ui.plot.PlotExports;

/** The Export menu's entries for the tank. Each takes what is on show when it is chosen. */
final class TankExports {
  private static final Texts TEXTS = Texts.of(TankExports.class);

  /** The longest film, in s; a longer recording is filmed at a higher speed. */
  private static final double LONGEST_FILM = 120;

  private final Workbench bench;
  private final PlotColumn plots;
  private final ScreenContext context;

  TankExports(Workbench bench, PlotColumn plots, ScreenContext context) {
    this.plots = plots;
    this.bench = bench;
    this.context = context;
  }

  List<Export> entries() {
    return List.of(
        entry("picture", this::picture),
        entry("mp4", () -> film("mp4", new PictureSize(1280, 720))),
        entry("gif", () -> film("gif", new PictureSize(768, 432))),
        entry("particles", this::particles));
  }

  private Export entry(String key, Runnable action) {
    return new Export(
        TEXTS.get("export." + key),
        () -> {
          if (frames().isEmpty()) {
            context.showNotice(TEXTS.get("export.nothing"));
          } else {
            action.run();
          }
        });
  }

  private void picture() {
    Moment shown = new Moment(bench.playback().state().time(), frames());
    compose(
        "picture",
        PictureSize.LARGEST,
        composition ->
            save(
                "picture",
                "png",
                file -> new TankFigure(file, composition).writeAll(List.of(shown))));
  }

  private void film(String format, PictureSize usual) {
    double length = bench.playback().state().recordedUntil();
    if (length == 0) {
      context.showNotice(TEXTS.get("export.nothing"));
      return;
    }
    Future<List<Moment>> moments = bench.playback().moments();
    double speed = Math.max(bench.playback().speedProperty().get(), length / LONGEST_FILM);
    compose(
        format,
        usual,
        composition ->
            save(
                format,
                format,
                file -> new TankVideo(file, composition, speed).writeAll(moments.get())));
  }

  /** Asks for the size, and whether the curves go beside the tank. */
  private void compose(String key, PictureSize usual, Consumer<Composition> then) {
    Composition screen =
        new Composition(
            bench.display().style(),
            IntStream.range(0, bench.tanks().size())
                .mapToObj(
                    tank ->
                        bench
                            .notes(tank)
                            .withCaption(
                                bench.tanks().size() == 1 ? "" : bench.experiment().title(tank)))
                .toList(),
            bench.display().ranges().copy(),
            null,
            PlotExports.style(),
            null);
    PictureChoices.ask(
        context,
        !bench.concealedProperty().get(),
        TEXTS.get("export." + key),
        usual,
        chosen ->
            then.accept(
                screen
                    .withSize(chosen.size())
                    .withPlots(chosen.withCurves() ? plots.curves().live() : null)));
  }

  private void particles() {
    if (bench.concealedProperty().get()) {
      context.showNotice(TEXTS.get("export.concealed"));
      return;
    }
    Frame frame = frames().get(Math.min(bench.selected(), frames().size() - 1));
    save(
        "particles",
        "csv",
        file ->
            AtomicFiles.write(
                file,
                out -> {
                  Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
                  ResultFiles.writeParticles(frame, writer);
                  writer.flush();
                }));
  }

  private void save(String key, String format, ScreenContext.FileWriter writer) {
    context.export(
        TEXTS.get("export." + key),
        bench.experiment().scene().name(),
        writer,
        FileKind.of(TEXTS.get("kind." + format), format));
  }

  private List<Frame> frames() {
    return bench.playback().state().frames();
  }
}
