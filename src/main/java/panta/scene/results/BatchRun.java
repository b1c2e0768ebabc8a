package panta.scene.results;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import panta.scene.Scene;
import panta.scene.build.ThinPlaces;
import panta.sph.Frame;
import panta.sph.Solver;
import panta.sph.SolverException;
import panta.text.AtomicFiles;

/** Runs a scene and writes its result files. Watching it does not change its steps. */
public final class BatchRun {
  /** Sees the solver at the start and after every step. */
  public interface Watcher {
    void see(Solver solver) throws IOException;
  }

  /**
   * How a run ended.
   *
   * @param last the last good state, which the files describe
   * @param failure why the solver stopped early; null if it did not
   */
  public record Outcome(Frame last, @Nullable String failure) {}

  private final Scene scene;
  private final int threads;
  private final List<String> forewarnings;
  private @Nullable String failure;

  public BatchRun(Scene scene, int threads) {
    this.scene = scene;
    this.threads = threads;
    forewarnings = ThinPlaces.withWarningsOf(scene);
  }

  /** What is doubtful before it starts, as sentences. */
  public List<String> forewarnings() {
    return forewarnings;
  }

  /** Runs to a time in s. Earlier results in the folder stay until the new ones are whole. */
  public Outcome run(double end, Path folder, Watcher watcher) throws IOException {
    failure = null;
    try (Solver solver = new Solver(scene.world(), threads)) {
      AtomicFiles.makeAll(
          Stream.of(
                  "bodies.csv", "particles.csv", "summary.json", "instruments.csv", "profiles.csv")
              .map(folder::resolve)
              .toList(),
          drafts -> {
            // A run may be long, and is often ended with Ctrl-C.
            drafts.forEach(draft -> draft.toFile().deleteOnExit());
            try (Writer out = Files.newBufferedWriter(drafts.get(0));
                Writer values = Files.newBufferedWriter(drafts.get(3));
                Writer profiles = Files.newBufferedWriter(drafts.get(4))) {
              simulate(
                  solver,
                  end,
                  watcher,
                  out,
                  new InstrumentFiles(scene.instruments(), values, profiles));
            }
            Frame last = solver.frame();
            try (Writer out = Files.newBufferedWriter(drafts.get(1))) {
              ResultFiles.writeParticles(last, out);
            }
            Files.writeString(drafts.get(2), ResultFiles.summary(last, threads, warnings(last)));
          });
      return new Outcome(solver.frame(), failure);
    }
  }

  /** The scene's own warnings, the solver's, and why it stopped if it did. */
  private List<String> warnings(Frame last) {
    return Stream.of(
            forewarnings.stream(),
            last.statistics().warnings().stream(),
            Stream.ofNullable(failure))
        .flatMap(sentences -> sentences)
        .toList();
  }

  private void simulate(
      Solver solver, double end, Watcher watcher, Writer out, InstrumentFiles instruments)
      throws IOException {
    Frame first = solver.frame();
    out.write(ResultFiles.BODIES_HEADER + ResultFiles.bodyRows(first));
    instruments.add(first);
    watcher.see(solver);
    // In decimal, so that the third of 0.1 s falls at 0.3 and not just beside it.
    BigDecimal interval = BigDecimal.valueOf(scene.outputInterval());
    for (long row = 1; solver.time() < end && failure == null; row++) {
      double before = solver.time();
      double due = interval.multiply(BigDecimal.valueOf(row)).doubleValue();
      double target = due > end - 1e-6 * scene.outputInterval() ? end : due;
      try {
        while (solver.time() < target) {
          solver.step(target);
          watcher.see(solver);
        }
      } catch (SolverException e) {
        failure = String.valueOf(e.getMessage());
      }
      if (solver.time() > before) {
        Frame frame = solver.frame();
        out.write(ResultFiles.bodyRows(frame));
        instruments.add(frame);
      }
    }
  }
}
