package panta.cli;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import panta.render.tank.TankStyle;
import panta.render.video.TankVideo;
import panta.scene.Scene;
import panta.sph.Solver;

/** Films a run from the steps that it takes anyway, so that a video never changes the results. */
final class RunRecorder implements Closeable {
  private final TankVideo video;

  /** How many pictures have fallen due. */
  private long pictures;

  RunRecorder(Path file, Scene scene) throws IOException {
    video =
        TankVideo.create(
            file,
            TankStyle.PLAIN.withHints(scene.view()),
            scene.playbackSpeed(),
            scene.knownAnswer().orElse(null));
  }

  void see(Solver solver) throws IOException {
    long due = (long) (solver.time() / video.interval() + 1e-6) + 1;
    if (due > pictures) {
      video.add(solver.frame());
      pictures = due;
    }
  }

  void finish() throws IOException {
    video.finish();
  }

  @Override
  public void close() throws IOException {
    video.close();
  }
}
