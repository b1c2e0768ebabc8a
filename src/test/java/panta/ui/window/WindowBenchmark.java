package panta.ui.window;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.Slider;
import panta.scene.Scene;
import panta.scene.Scenes;

/**
 * Times a real window: the launch, the pictures a second, and the delay from a slider to its
 * curves. Each figure comes from a fresh process with this one's Java options and an empty user's
 * folder. The arguments are {@code launch} and names of scenes; with none, it times the launch, a
 * 2D scene and a 3D scene.
 */
public final class WindowBenchmark {
  private static final String LAUNCH = "launch";
  private static final String LAUNCHED_AT = "panta.bench.launched";
  private static final int LAUNCHES = Integer.getInteger("panta.bench.launches", 5);

  /** The length of the warm-up and of each measurement. */
  private static final int SECONDS = Integer.getInteger("panta.bench.seconds", 10);

  /** How often a dragged slider moves, in ms: as often as a mouse reports to a 60 Hz screen. */
  private static final int DRAG_PERIOD = 16;

  /** When a slider was moved, and where to. */
  private record Move(long nanos, double place) {}

  private WindowBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    Long launched = Long.getLong(LAUNCHED_AT);
    if (launched != null) {
      if (arguments[0].equals(LAUNCH)) {
        timeLaunch(launched);
      } else {
        timeScene(arguments[0]);
      }
      // An orderly exit races with the window's own threads.
      Runtime.getRuntime().halt(0);
    }
    for (String job :
        arguments.length > 0
            ? List.of(arguments)
            : List.of(LAUNCH, "golf-cornstarch", "golf-cornstarch-3d")) {
      for (int run = job.equals(LAUNCH) ? LAUNCHES : 1; run > 0; run--) {
        spawn(job);
      }
    }
  }

  private static void spawn(String job) throws IOException, InterruptedException {
    Path home = Files.createTempDirectory("panta-bench");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of("-Dpanta.home=" + home, "-Dpanta.keep-pace=false"));
    command.add("-D" + LAUNCHED_AT + "=" + System.currentTimeMillis());
    command.addAll(List.of(WindowBenchmark.class.getName(), job));
    int status = new ProcessBuilder(command).inheritIO().start().waitFor();
    try (Stream<Path> files = Files.walk(home)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    }
    if (status != 0) {
      throw new IllegalStateException(job + " ended with status " + status);
    }
  }

  private static void timeLaunch(long launched) throws InterruptedException {
    ScreenProbe probe = new ScreenProbe();
    CompletableFuture<Long> moving = new CompletableFuture<>();
    CompletableFuture<Long> whole = new CompletableFuture<>();
    AtomicInteger pictures = new AtomicInteger();
    // It takes two pictures to see a movement.
    probe.onPicture(
        time -> {
          if (pictures.incrementAndGet() == 2) {
            ScreenProbe.whenOnScreen(() -> moving.complete(System.currentTimeMillis()));
          }
        });
    probe.onPulse(
        () -> {
          if (probe.scene().lookup("#plot-stress") != null
              && probe.scene().lookup(".material-panel") != null) {
            ScreenProbe.whenOnScreen(() -> whole.complete(System.currentTimeMillis()));
          }
        });
    double seconds = (moving.join() - launched) / 1e3;
    int classes = ManagementFactory.getClassLoadingMXBean().getLoadedClassCount();
    long processor = ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis();
    Map<String, Long> threads = processorNanos();
    say(
        "Launch: the tank moves after %.2f s (%d classes, %.2f s of processor time);"
            + " sliders and curves are there after %.2f s",
        seconds, classes, processor / 1e3, (whole.join() - launched) / 1e3);
    sayBusy(Map.of(), threads, 1, "until it moves");
  }

  private static void timeScene(String name) throws InterruptedException {
    Scene scene = Scenes.get(name);
    AtomicReference<Double> shown = new AtomicReference<>(0.0);
    DoubleAdder simulated = new DoubleAdder();
    ScreenProbe probe = new ScreenProbe("open", name);
    AtomicInteger pictures = new AtomicInteger();
    AtomicInteger pulses = new AtomicInteger();
    probe.onPulse(pulses::incrementAndGet);
    probe.onPicture(
        time -> {
          pictures.incrementAndGet();
          simulated.add(Math.max(0, time - shown.getAndSet(time)));
          if (time > 0.9 * scene.duration()) {
            Platform.runLater(((Button) probe.scene().lookup("#reset"))::fire);
          }
        });
    Thread.sleep(1000L * SECONDS);
    pictures.set(0);
    pulses.set(0);
    simulated.reset();
    Map<String, Long> before = processorNanos();
    Thread.sleep(1000L * SECONDS);
    say(
        "%s, playing: %.1f window frames and %.1f new pictures of the tank a second,"
            + " at %.2f of its playback speed",
        name,
        (double) pulses.get() / SECONDS,
        (double) pictures.get() / SECONDS,
        simulated.sum() / SECONDS / scene.playbackSpeed());
    sayBusy(before, processorNanos(), pictures.get(), "for each picture");
    timeDrag(name, probe);
  }

  private static void timeDrag(String name, ScreenProbe probe) throws InterruptedException {
    Slider slider =
        ScreenProbe.ask(() -> (Slider) probe.scene().lookup(".parameter-slider .slider"));
    double start = ScreenProbe.ask(slider::getValue);
    Queue<Move> waiting = new ConcurrentLinkedQueue<>();
    List<Long> undrawn = new ArrayList<>();
    List<Double> delays = new CopyOnWriteArrayList<>();
    AtomicInteger frames = new AtomicInteger();
    probe.onPulse(
        () -> {
          if (!undrawn.isEmpty()) {
            List<Long> moves = List.copyOf(undrawn);
            undrawn.clear();
            frames.incrementAndGet();
            ScreenProbe.whenOnScreen(
                () -> moves.forEach(moved -> delays.add((System.nanoTime() - moved) / 1e6)));
          }
        });
    Map<String, Long> before = Map.of();
    for (int pass = 0; pass < 2; pass++) {
      // The first pass warms up.
      delays.clear();
      frames.set(0);
      before = processorNanos();
      long end = System.nanoTime() + SECONDS * 1_000_000_000L;
      for (int move = 0; System.nanoTime() < end; move++) {
        double place = Math.max(0, start - 0.2) + 0.02 * Math.abs(move % 20 - 10);
        // As with a mouse, moves that the window has not yet taken merge into the newest.
        waiting.add(new Move(System.nanoTime(), place));
        Platform.runLater(
            () -> {
              Move newest = null;
              while (!waiting.isEmpty()) {
                newest = waiting.remove();
                undrawn.add(newest.nanos());
              }
              if (newest != null) {
                slider.setValue(newest.place());
              }
            });
        Thread.sleep(DRAG_PERIOD);
      }
    }
    List<Double> sorted = delays.stream().sorted().toList();
    say(
        "%s, dragging a slider: %.1f window frames a second; the curves follow in %.0f ms"
            + " (median), %.0f ms (95th percentile)",
        name,
        (double) frames.get() / SECONDS,
        sorted.get(sorted.size() / 2),
        sorted.get(sorted.size() * 95 / 100));
    sayBusy(before, processorNanos(), frames.get(), "for each frame");
  }

  /** The processor time of the live threads, by name. */
  private static Map<String, Long> processorNanos() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    Map<String, Long> times = new TreeMap<>();
    for (ThreadInfo thread : threads.getThreadInfo(threads.getAllThreadIds())) {
      if (thread != null) {
        times.merge(
            thread.getThreadName() + " #" + thread.getThreadId(),
            threads.getThreadCpuTime(thread.getThreadId()),
            Long::sum);
      }
    }
    return times;
  }

  private static void sayBusy(
      Map<String, Long> before, Map<String, Long> after, int count, String per) {
    List<String> busy = new ArrayList<>();
    after.forEach(
        (name, nanos) -> {
          double each = (nanos - before.getOrDefault(name, 0L)) / 1e6 / Math.max(1, count);
          if (each >= (count == 1 ? 20 : 0.5)) {
            busy.add(String.format(Locale.ROOT, "%s %.1f", name, each));
          }
        });
    say("  Processor ms %s: %s", per, String.join(", ", busy));
  }

  private static void say(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
