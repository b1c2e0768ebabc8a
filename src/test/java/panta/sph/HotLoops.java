package panta.sph;

import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import panta.scene.Scenes;
import panta.sph.world.World;

/** JMH benchmarks of the parts of a step, on one thread, in a slump that is under way. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class HotLoops {
  @Param({"slump", "slump-3d"})
  public String scene;

  private Scheme scheme;
  private Rounds rounds;
  private double time;
  private double step;

  @Setup
  public void slump() {
    World world = Scenes.get(scene).world();
    scheme = new Scheme(world, 1, Set.of());
    rounds = new Rounds(scheme);
    Stepper stepper = new Stepper(scheme, world);
    while (stepper.time() < 0.15) {
      stepper.step(1);
    }
    time = stepper.time();
    step = stepper.statistics().lastStep();
    scheme.prepare(0);
  }

  @Benchmark
  public void searchAndClosure() {
    scheme.search();
  }

  @Benchmark
  public void pressureForce() {
    scheme.pressure.findForces(null, true);
  }

  @Benchmark
  public void viscousAndPressureSolves() {
    rounds.solve(time, step, false);
    scheme.undo(false);
  }
}
