package panta.ui.workbench;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Future;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;
import panta.render.tank.TankPainter;
import panta.render.tank.TankStyle;
import panta.render.video.TankVideo;
import panta.scene.known.KnownAnswer;
import panta.scene.live.Moment;
import panta.scene.results.ResultFiles;
import panta.sph.Frame;
import panta.text.AtomicFiles;
import panta.ui.common.Export;
import panta.ui.common.FileKind;
import panta.ui.common.ScreenContext;
import panta.ui.common.Texts;

/** The Export menu's entries for the tank. Each takes what is on show when it is chosen. */
final class TankExports {
  private static final Texts TEXTS = Texts.of(TankExports.class);

  /** In px. */
  private static final int WIDTH = 1920;

  private static final int HEIGHT = 1080;

  /** The longest film, in s; a longer recording is filmed at a higher speed. */
  private static final double LONGEST_FILM = 120;

  private final Workbench bench;
  private final ScreenContext context;

  TankExports(Workbench bench, ScreenContext context) {
    this.bench = bench;
    this.context = context;
  }

  List<Export> entries() {
    return List.of(
        entry("picture", this::picture),
        entry("mp4", () -> film("mp4")),
        entry("gif", () -> film("gif")),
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
    List<Frame> frames = frames();
    TankStyle style = bench.display().style().withScale(2);
    KnownAnswer answer = answer();
    save(
        "picture",
        "png",
        file -> {
          BufferedImage image = TankPainter.still(frames, style, answer, WIDTH, HEIGHT);
          AtomicFiles.write(
              file,
              out -> {
                try (var stream = new MemoryCacheImageOutputStream(out)) {
                  ImageIO.write(image, "png", stream);
                }
              });
        });
  }

  private void film(String format) {
    double length = bench.playback().state().recordedUntil();
    if (length == 0) {
      context.showNotice(TEXTS.get("export.nothing"));
      return;
    }
    Future<List<Moment>> moments = bench.playback().moments();
    TankStyle style = bench.display().style();
    KnownAnswer answer = answer();
    double speed = Math.max(bench.playback().speedProperty().get(), length / LONGEST_FILM);
    save(format, format, file -> film(file, moments.get(), style, speed, answer));
  }

  private static void film(
      Path file, List<Moment> moments, TankStyle style, double speed, @Nullable KnownAnswer answer)
      throws IOException {
    try (TankVideo video = TankVideo.create(file, style, speed, answer)) {
      for (Moment moment : moments) {
        if (Thread.currentThread().isInterrupted()) {
          throw new InterruptedIOException();
        }
        video.add(moment.frames());
      }
      video.finish();
    }
  }

  private void particles() {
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

  private @Nullable KnownAnswer answer() {
    return bench.experiment().scene().knownAnswer().orElse(null);
  }
}
