package panta.scene.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import panta.rheology.Material;
import panta.scene.Samples;
import panta.scene.Scene;
import panta.scene.SceneFiles;
import panta.sph.Frame;
import panta.sph.geometry.Sphere;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;

/** The live run, driven as the window drives it. */
class LiveRunTest {
  private static final Scene POOL = Samples.pool();
  private static final Material TAR =
      POOL.material().withFlow(POOL.material().flow().with("viscosity", 500));

  private final List<RunState> heard = new CopyOnWriteArrayList<>();
  private LiveRun run;

  private void start(Scene... scenes) {
    run = new LiveRun(List.of(scenes), new LiveRun.Resources(1, 8 << 20), heard::add);
  }

  @AfterEach
  void close() {
    run.close();
  }

  private static <T> T await(CompletableFuture<T> future) {
    return future.orTimeout(120, TimeUnit.SECONDS).join();
  }

  private RunState state() {
    return await(run.settled());
  }

  private static double height(Frame frame) {
    return frame.body("ball").orElseThrow().position().y();
  }

  @Test
  void closingEndsAStrideThatWouldTakeForEver() throws InterruptedException {
    Scene endless =
        SceneFiles.parse(
            "endless",
            Samples.POOL.replaceAll("duration: .*", "duration: 0.001\ntime-step: 2e-12"));
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    start(endless, endless);
    CompletableFuture<Boolean> arrival = run.playTo(1);
    while (threadsSince(before).stream().noneMatch(t -> t.getName().equals("panta-solver"))) {
      assertThat(arrival).isNotDone();
      Thread.sleep(10);
    }
    List<Thread> threads = threadsSince(before);
    run.close();
    assertThat(await(arrival)).isFalse();
    for (Thread thread : threads) {
      thread.join(60_000);
      assertThat(thread.isAlive()).as(thread.getName()).isFalse();
    }
  }

  private static List<Thread> threadsSince(Set<Thread> before) {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> !before.contains(thread) && thread.getName().startsWith("panta-"))
        .toList();
  }

  @Test
  void itStartsPausedAndThenSaysNothingMore() {
    start(POOL);
    RunState first = state();
    assertThat(first.phase()).isEqualTo(RunState.Phase.PAUSED);
    assertThat(first.frames().get(0).size()).isEqualTo(72);
    state();
    assertThat(heard).containsExactly(first);
  }

  @Test
  void tanksStopTogetherAtExactlyTheTimeAskedFor() {
    start(POOL, POOL.withMaterial(TAR));
    assertThat(await(run.playTo(0.13))).isTrue();
    RunState state = run.state();
    assertThat(state.playing()).isFalse();
    assertThat(state.frames()).extracting(Frame::time).containsExactly(0.13, 0.13);
    assertThat(height(state.frames().get(0))).isLessThan(height(state.frames().get(1)));
    assertThat(heard).allSatisfy(s -> assertThat(s.frames()).allMatch(f -> f.time() == s.time()));
  }

  @Test
  void itPausesAtTheFirstPictureThatMeetsACondition() {
    start(POOL);
    run.setSpeed(0.2);
    assertThat(await(run.playUntil(frames -> height(frames.get(0)) < 0.08, 0.2))).isTrue();
    assertThat(height(run.state().frames().get(0))).isBetween(0.07, 0.08);
    run.stepBack();
    assertThat(height(state().frames().get(0))).isGreaterThanOrEqualTo(0.08);
    assertThat(await(run.playUntil(frames -> false, 0.05))).isFalse();
  }

  @Test
  void playbackNeverOutrunsItsSpeed() {
    start(POOL);
    await(run.computeAhead(0.2));
    long started = System.nanoTime();
    run.setSpeed(0.5);
    await(run.playTo(0.2));
    assertThat((System.nanoTime() - started) / 1e9).isGreaterThanOrEqualTo(0.399);
  }

  @Test
  void computingAheadHoldsThePictureAndPlaybackTakesNoMoreSteps() {
    start(POOL);
    assertThat(await(run.computeAhead(0.2))).isTrue();
    assertThat(run.state().time()).isZero();
    assertThat(run.state().recordedUntil()).isEqualTo(0.2);
    assertThat(heard).anyMatch(RunState::busy);
    run.seek(0.2);
    Frame end = state().frames().get(0);
    run.seek(0);
    await(run.playTo(0.2));
    assertThat(run.state().frames().get(0)).isSameAs(end);
  }

  @Test
  void computingCanBeCancelled() {
    start(POOL);
    CompletableFuture<Boolean> ahead = run.computeAhead(1e6);
    run.cancel();
    assertThat(await(ahead)).isFalse();
    assertThat(state().busy()).isFalse();
  }

  @Test
  void aMaterialActsAtOnceAndOutlivesAReset() {
    start(POOL);
    run.step();
    run.setMaterial(0, 0, TAR);
    assertThat(state().time()).isPositive();
    assertThat(state().frames().get(0).material(0)).isEqualTo(TAR);
    run.reset();
    assertThat(state().recordedUntil()).isZero();
    assertThat(state().frames().get(0).material(0)).isEqualTo(TAR);
  }

  @Test
  void anEditInThePastRetracesTheRunExactlyAndDropsItsFuture() {
    start(POOL);
    await(run.playTo(0.03));
    run.add(
        new Body.Rigid(
            "pebble",
            new Sphere(new Vector(0.03, 0.15, 0), 0.015),
            2000,
            Vector.ZERO,
            Vector.ZERO,
            0));
    await(run.playTo(0.1));
    Frame before = run.state().frames().get(0);
    await(run.playTo(0.2));
    run.seek(0.1);
    run.setMaterial(0, 0, TAR);
    await(run.computeAhead(0.1));
    Frame after = state().frames().get(0);
    assertThat(after.material(0)).isEqualTo(TAR);
    assertThat(state().recordedUntil()).isEqualTo(0.1);
    assertThat(after.body("pebble").orElseThrow().position())
        .isEqualTo(before.body("pebble").orElseThrow().position());
    IntStream.range(0, 72)
        .forEach(i -> assertThat(after.position(i)).isEqualTo(before.position(i)));
    assertThat(run.moments().join()).allMatch(moment -> moment.time() <= 0.1);
  }

  @Test
  void aMaterialChosenInADroppedFutureStillHolds() {
    start(POOL);
    await(run.playTo(0.05));
    run.setMaterial(0, 0, TAR);
    await(run.playTo(0.1));
    run.seek(0);
    run.pull("ball", new Vector(0.06, 0.15, 0));
    await(run.computeAhead(0));
    assertThat(state().recordedUntil()).isZero();
    assertThat(state().frames().get(0).material(0)).isEqualTo(TAR);
  }

  @Test
  void beyondTheDurationAnEditActsOnTheNewestMoment() {
    start(POOL);
    await(run.computeAhead(0.4));
    run.seek(0.3);
    run.setMaterial(0, 0, TAR);
    assertThat(state().time()).isEqualTo(0.4);
  }

  @Test
  void aBreakdownKeepsTheLastPictureAndResetRecovers() {
    start(POOL);
    await(run.playTo(0.05));
    assertThat(
            await(
                run.playUntil(
                    frames -> {
                      throw new OutOfMemoryError();
                    },
                    1)))
        .isFalse();
    assertThat(state().failures().get(0)).contains("not enough memory");
    assertThat(state().frames().get(0).time()).isEqualTo(0.05);
    run.reset();
    assertThat(await(run.playTo(0.01))).isTrue();
  }

  @Test
  void closingAnswersAllWhoWait() {
    start(POOL);
    CompletableFuture<Boolean> endless = run.playTo(Double.POSITIVE_INFINITY);
    run.close();
    assertThat(await(endless)).isFalse();
    assertThat(await(run.computeAhead(1))).isFalse();
  }
}
