package panta.lesson.check;

import java.util.LinkedHashMap;
import java.util.Map;
import panta.lesson.StepSetup;
import panta.scene.Scene;
import panta.scene.results.MeasuredRun;

/** The latest simulations, kept so that steps and lessons share them. For one thread at a time. */
public final class Runs implements AutoCloseable {
  private static final int MOST_RUNS = 16;
  private static final long MOST_PARTICLES = 100_000;

  private final int threads;
  private final Map<Scene, MeasuredRun> runs = new LinkedHashMap<>(MOST_RUNS, 1, true);
  private int started;

  public Runs(int threads) {
    this.threads = threads;
  }

  /** The run of a setup's first tank. A material's name and colour make no difference. */
  MeasuredRun of(StepSetup setup) {
    return of(sceneOf(setup));
  }

  static Scene sceneOf(StepSetup setup) {
    return setup.withFirst(setup.first().withName("").withColour(0)).scene();
  }

  MeasuredRun of(Scene scene) {
    MeasuredRun run = runs.get(scene);
    if (run == null) {
      while (!runs.isEmpty() && (runs.size() >= MOST_RUNS || crowded(scene))) {
        var eldest = runs.values().iterator();
        eldest.next().close();
        eldest.remove();
      }
      run = new MeasuredRun(scene, threads);
      runs.put(scene, run);
      started++;
    }
    return run;
  }

  private boolean crowded(Scene added) {
    return added.particles() + runs.keySet().stream().mapToLong(Scene::particles).sum()
        > MOST_PARTICLES;
  }

  /** How many simulations have been started. */
  int started() {
    return started;
  }

  @Override
  public void close() {
    runs.values().forEach(MeasuredRun::close);
    runs.clear();
  }
}
