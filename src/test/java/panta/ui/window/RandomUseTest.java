package panta.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.ToDoubleFunction;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.control.MenuBar;
import org.junit.jupiter.api.Test;
import panta.scene.MaterialEntry;
import panta.scene.MaterialFiles;
import panta.text.Yaml;
import panta.ui.common.FileKind;
import panta.ui.common.WindowTest;
import panta.ui.files.SetupFiles;
import panta.ui.workbench.SampleSetups;
import panta.ui.workbench.Setup;
import panta.ui.workbench.WorkbenchScreen;

/**
 * Uses the whole window at random, and fails on any exception, freeze or lasting growth. It is
 * short unless {@code panta.random.seconds} is set; {@code panta.random.seed} and {@code
 * panta.random.pause} (ms between actions) vary it.
 */
class RandomUseTest extends WholeWindow {
  private static final long SECONDS = Long.getLong("panta.random.seconds", 0);
  private static final long SEED = Long.getLong("panta.random.seed", 1);
  private static final long PAUSE = Long.getLong("panta.random.pause", SECONDS > 0 ? 100 : 5);
  private static final int SHORT_ACTIONS = 80;
  private static final int FREEZE_SECONDS = 30;
  private static final int READINGS = 24;

  /** A shorter run is still opening screens for the first time, so its heap is not judged. */
  private static final int SETTLED_SECONDS = 1200;

  private final List<Throwable> failures = new CopyOnWriteArrayList<>();
  private final Deque<String> lastActions = new ArrayDeque<>();
  private final List<HeapCensus> readings = new ArrayList<>();
  private final Map<Tab, Integer> actionsOn = new EnumMap<>(Tab.class);
  private final List<Path> files = new ArrayList<>();
  private final Random chooser = new Random(SEED);
  private Thread interfaceThread;
  private long longestNanos;
  private String slowest = "";

  @Override
  boolean keepsPace() {
    return true;
  }

  @Override
  public Optional<Path> toOpen(String title, List<FileKind> kinds) {
    return Optional.of(files.get(chooser.nextInt(files.size())));
  }

  /** One file for each ending, so that an hour's exports take little room. */
  @Override
  public Optional<Path> toSave(String title, String suggestedName, List<FileKind> kinds) {
    Path file = scratch.resolve("saved" + suggestedName.substring(suggestedName.lastIndexOf('.')));
    return Optional.of(file).filter(unused -> chooser.nextInt(4) > 0);
  }

  @Test
  void randomUseThrowsNothingFreezesNothingAndLeaksNothing() throws Exception {
    writeFiles();
    Complaints complaints = new Complaints(failures::add);
    try (complaints) {
      drive(ask(this::prepare));
    }
    System.out.printf(
        "Seed %d: actions %s; longest wait for the window %d ms, after %s%n",
        SEED, actionsOn, longestNanos / 1_000_000, slowest);
    assertThat(actionsOn).containsOnlyKeys(Tab.values());
    if (SECONDS > 0) {
      System.out.printf(
          "Faults of the stand-in screen: %d%nGrown most in the second half: %s%n",
          complaints.ofHeadlessScreen(),
          readings.get(readings.size() - 1).grownSince(readings.get(readings.size() / 2)));
      System.out.println(
          "Threads: "
              + Thread.getAllStackTraces().keySet().stream()
                  .map(Thread::getName)
                  .sorted()
                  .toList());
      assertNoGrowth("threads", HeapCensus::threads, 2);
    }
    if (SECONDS >= SETTLED_SECONDS) {
      assertNoGrowth("heap, MB", HeapCensus::megabytes, 16);
      assertNoGrowth("heap without arrays of numbers, MB", HeapCensus::objectMegabytes, 4);
    }
  }

  @Test
  void randomUseOfTheInstrumentsThrowsNothingAndLeavesASetupThatOpens() throws Exception {
    Set<Class<?>> used = new HashSet<>();
    Complaints complaints = new Complaints(failures::add);
    try (complaints) {
      RandomUser user = ask(this::prepare);
      for (Tab tab : List.of(Tab.EXPLORE, Tab.COMPARE)) {
        WorkbenchScreen screen = (WorkbenchScreen) ask(() -> window.screens().get(tab));
        interact(
            () -> {
              screen.openScene(SampleSetups.puddle());
              window.show(tab);
              screen.toggleToolbox();
            });
        WindowTest.waitUntil("the tank is drawn", screen::showsMovement);
        for (int count = 0; count < Math.max(70, SECONDS); count++) {
          act(ask(user::nextWithInstruments));
          Setup setup = ask(screen::setup);
          setup.work().instruments().instruments().forEach(one -> used.add(one.getClass()));
          assertThat(
                  SetupFiles.read(Yaml.parse(SetupFiles.text(setup), "saved")).work().instruments())
              .as(story("Saving"))
              .isEqualTo(setup.work().instruments());
        }
      }
    }
    assertThat(used).as("kinds of instrument").hasSizeGreaterThan(1);
  }

  /** Compares the last third of the run with the middle one; the first builds the screens. */
  private void assertNoGrowth(String what, ToDoubleFunction<HeapCensus> figure, double noise) {
    System.out.printf(
        "%s, lowest in each third: %.1f, %.1f, %.1f%n",
        what, least(0, figure), least(1, figure), least(2, figure));
    assertThat(least(2, figure)).as(what).isLessThanOrEqualTo(least(1, figure) + noise);
  }

  private RandomUser prepare() {
    interfaceThread = Thread.currentThread();
    ((MenuBar) stage.getScene().lookup(".menu-bar"))
        .getMenus()
        .get(0)
        .getItems()
        .removeIf(item -> "menu-quit".equals(item.getId()));
    return new RandomUser(SEED, stage, window, files);
  }

  private void drive(RandomUser user) throws InterruptedException {
    long start = System.nanoTime();
    int part = -1;
    for (int count = 0; ; count++) {
      double seconds = (System.nanoTime() - start) / 1e9;
      double share = SECONDS > 0 ? seconds / SECONDS : (double) count / SHORT_ACTIONS;
      int parts =
          SECONDS >= SETTLED_SECONDS ? READINGS : SECONDS > 0 ? READINGS / 2 : Tab.values().length;
      if ((int) (share * parts) > part) {
        part = (int) (share * parts);
        if (SECONDS > 0 && count > 0) {
          read(seconds, count);
        }
        Tab tab = Tab.values()[part % Tab.values().length];
        ask(() -> window.show(tab));
      }
      if (share >= 1) {
        return;
      }
      act(ask(user::next));
      Thread.sleep(PAUSE);
    }
  }

  private void act(RandomUser.Action action) {
    actionsOn.merge(ask(() -> window.screens().tabProperty().get()), 1, Integer::sum);
    lastActions.add(action.description());
    if (lastActions.size() > 15) {
      lastActions.remove();
    }
    action.parts().forEach(part -> ask(Executors.callable(part)));
    // A run turns its own exceptions into a message.
    String message =
        ask(
            () ->
                stage.getScene().lookup("#failure") instanceof Label label ? label.getText() : "");
    if (message.contains("fault in Panta")) {
      failures.add(new AssertionError(message));
    }
    if (!failures.isEmpty()) {
      throw new AssertionError(story("An exception"), failures.get(0));
    }
  }

  /**
   * Measures with every screen at one size and a small scene in both workbenches, so that readings
   * can be compared.
   */
  private void read(double seconds, int actions) throws InterruptedException {
    ask(
        () -> {
          WindowTest.resetAppearance();
          window.dialogs().closeAll();
          stage.setWidth(1280);
          stage.setHeight(720);
          return null;
        });
    for (Tab tab : List.of(Tab.LESSONS, Tab.LAB, Tab.COMPARE, Tab.EXPLORE)) {
      ask(
          () -> {
            if (window.show(tab) instanceof WorkbenchScreen screen) {
              screen.openScene(SampleSetups.puddle());
            }
            return null;
          });
      Thread.sleep(400);
    }
    // The renderer frees a picture only when it next draws after a collection.
    for (int pass = 0; pass < 3; pass++) {
      ask(Executors.callable(() -> bench().playback().replay()));
      Thread.sleep(700);
      HeapCensus.collectCachesToo();
    }
    HeapCensus reading = HeapCensus.take();
    readings.add(reading);
    System.out.printf(
        "%5.0f s %6d actions %4.0f MB of heap (%5.1f without arrays of numbers) %3d threads%n",
        seconds, actions, reading.megabytes(), reading.objectMegabytes(), reading.threads());
  }

  /** The lowest reading in one third of the run; a film or a lesson may raise any one of them. */
  private double least(int third, ToDoubleFunction<HeapCensus> figure) {
    int size = readings.size() / 3;
    return readings.subList(third * size, (third + 1) * size).stream()
        .mapToDouble(figure)
        .min()
        .orElseThrow();
  }

  private <T> T ask(Callable<T> question) {
    FutureTask<T> task = new FutureTask<>(question);
    long asked = System.nanoTime();
    Platform.runLater(task);
    try {
      return task.get(FREEZE_SECONDS, TimeUnit.SECONDS);
    } catch (TimeoutException e) {
      throw new AssertionError(
          story("A freeze in " + Arrays.toString(interfaceThread.getStackTrace())), e);
    } catch (ExecutionException | InterruptedException e) {
      throw new AssertionError(story("An exception"), e);
    } finally {
      if (System.nanoTime() - asked > longestNanos) {
        longestNanos = System.nanoTime() - asked;
        slowest = String.valueOf(lastActions.peekLast());
      }
    }
  }

  private String story(String what) {
    return what + ", with seed " + SEED + ", after:\n  " + String.join("\n  ", lastActions);
  }

  private void writeFiles() throws IOException {
    write("puddle.yaml", SampleSetups.PUDDLE);
    write("bad.yaml", SampleSetups.PUDDLE.replace("spacing", "spaceing"));
    write("oil.yaml", MaterialFiles.text(MaterialEntry.of(SampleSetups.oil("<b>=oil", 2))));
    write(
        "gel.csv",
        "shear rate (1/s),stress (Pa)\n0.1,14\n0.3,17\n1,23\n3,35\n10,62\n30,116\n100,243\n");
    write("words.txt", "No table here.\n");
    write("notes.md", "# Not a lesson\n");
    write("start.panta", "format: 1\nsetup: explore\nscene: slump\nquality: draft\n");
    files.addAll(List.of(scratch.resolve("saved.panta"), scratch.resolve("saved.csv"), scratch));
  }

  private void write(String name, String text) throws IOException {
    files.add(Files.writeString(scratch.resolve(name), text));
  }
}
