package panta.scene.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import panta.scene.Quality;
import panta.scene.Samples;
import panta.scene.Scene;
import panta.sph.Frame;
import panta.sph.Solver;
import panta.sph.SolverException;
import panta.sph.world.World;

/** The parts of a live run that need no thread. */
class RecordingTest {
  @Test
  void aLongRunStaysInItsBudgetWithTheRecentPastKeptBest() {
    try (Solver solver = new Solver(Samples.pool().world(), 1)) {
      List<Frame> frames = List.of(solver.frame());
      long budget = 100 * frames.get(0).bytes();
      Recording recording = new Recording(budget, 10);
      IntStream.rangeClosed(0, 5000).forEach(time -> recording.add(new Moment(time, frames)));
      assertThat(recording.bytes()).isEqualTo(budget);
      assertThat(recording.at(0).time()).isZero();
      assertThat(recording.before(5000).time()).isEqualTo(4999);
      assertThat(recording.at(2500).time()).isBetween(2000.0, 2500.0);
    }
  }

  @Test
  void aTankThatFailsStandsStillWhileTheOthersGoOnUntilItIsEdited() {
    World world = Samples.pool().world();
    try (Tanks tanks = new Tanks(List.of(world, world), 2)) {
      LiveTank failing = tanks.each().get(0);
      failing.run(
          solver -> {
            throw new SolverException("Too stiff.");
          });
      tanks.stride(0.01, 1);
      assertThat(tanks.failures()).isEqualTo(Map.of(0, "Too stiff."));
      assertThat(failing.frame().time()).isZero();
      assertThat(tanks.time()).isPositive();
      failing.edit(solver -> solver.setMaterial(0, world.materials().get(0)));
      tanks.stride(0.01, 1);
      assertThat(failing.time()).isEqualTo(tanks.time());
    }
  }

  @Test
  void aSlowComputerGetsALowerQualityOrNone() {
    Scene fine = Samples.pool().withQuality(Quality.FINE);
    assertThat(LiveQuality.best(fine, Double.NaN)).hasValue(Quality.FINE);
    assertThat(LiveQuality.best(fine, 1)).hasValue(Quality.FINE);
    assertThat(LiveQuality.best(fine, 0.3)).hasValue(Quality.NORMAL);
    assertThat(LiveQuality.best(fine, 0.1)).hasValue(Quality.DRAFT);
    assertThat(LiveQuality.best(fine, 0.01)).isEmpty();
  }
}
