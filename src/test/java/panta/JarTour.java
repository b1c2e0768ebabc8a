package panta;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextField;
import javafx.stage.Window;
import panta.cli.Main;

/**
 * Uses the finished jar as a student does, for {@code .ci/try-jar}. It only looks at the window.
 * Each click, key and screenshot is a line that it prints, which the script carries out on the
 * display and then marks as done with a numbered file.
 */
public final class JarTour {
  private static final int PATIENCE_SECONDS = Integer.getInteger("panta.patience", 300);

  private int requests;

  private JarTour() {}

  /** Starts Panta as {@code panta first.panta} would, in a folder that the script has filled. */
  public static void main(String[] arguments) {
    new Thread(() -> Main.main(new String[] {"first.panta"})).start();
    JarTour tour = new JarTour();
    try {
      tour.saveAndReopen();
      tour.export();
      tour.takeGolfLesson();
      tour.fitAndQuit();
    } catch (RuntimeException e) {
      e.printStackTrace();
      tour.ask("shot failure");
      System.exit(1);
    }
  }

  private void saveAndReopen() {
    find("Кетчуп");
    find("Linear");
    enter("#field-flow-index", "0.5");
    ask("key ctrl+shift+s");
    chooseFile("saved.panta");
    awaitFile("saved.panta");
    enter("#field-flow-index", "0.9");
    ask("key ctrl+o");
    chooseFile("saved.panta");
    click("Open without saving");
    TextField index = (TextField) find("#field-flow-index");
    await("the saved value", () -> onFx(() -> index.getText().equals("0.5")));
    ask("shot setup");
    ask("key ctrl+p");
  }

  private void export() {
    click("Flow curves.*SVG.*", "_?File", "Export");
    chooseFile("plot.svg");
    awaitFile("plot.svg");
    click("Tank as a video.*", "_?File", "Export");
    chooseFile("film.mp4");
    awaitFile("film.mp4");
  }

  private void takeGolfLesson() {
    click("Lessons");
    click("#lesson-03-golf");
    click("#option-2");
    finishStep(1);
    click("#option-1");
    finishStep(2);
    enter("#number", "100");
    finishStep(3);
    click("#option-3");
    finishStep(4);
    Node graph = find("#lesson-graph");
    ask("drag " + point(graph, 0.15, 0.7) + " " + point(graph, 0.97, 0.2));
    click("#sketch-done");
    finishStep(5);
    enter("#field-flow-index", "3");
    click("#test");
    finishStep(6);
    click("#option-2");
    finishStep(7);
    click("#option-2");
    finishStep(8);
    click("#option-3");
    finishStep(9);
    find("In your kitchen");
    click("#next");
    find(".*every step.*");
    ask("shot lesson-end");
    click("#to-map");
  }

  private void finishStep(int number) {
    find("#explanation");
    ask("shot lesson-" + number);
    click("#next");
  }

  private void fitAndQuit() {
    ask("key ctrl+o");
    chooseFile("sauce.csv");
    find("Herschel.*");
    ask("shot fit");
    click("About Panta", "_?Help");
    find("Licences and notices in full");
    ask("shot about");
    click("Licences and notices in full");
    find("MIT License");
    ask("shot notices");
    ask("finished");
    ask("key ctrl+q");
  }

  /** Clicks what a query finds, after the menus that lead to it. */
  private void click(String query, String... menus) {
    Stream.of(menus).forEach(this::click);
    ask("click " + point(find(query), 0.5, 0.5));
  }

  private void enter(String query, String text) {
    click(query);
    ask("key ctrl+a");
    ask("type " + text);
  }

  private void chooseFile(String name) {
    ask("file " + Path.of(name).toAbsolutePath());
  }

  private static void awaitFile(String name) {
    await(name, () -> Files.exists(Path.of(name)));
  }

  private void ask(String request) {
    System.out.println(request);
    awaitFile("done/" + ++requests);
  }

  private static String point(Node node, double across, double down) {
    Bounds box = onFx(() -> node.localToScreen(node.getLayoutBounds()));
    return Math.round(box.getMinX() + across * box.getWidth())
        + " "
        + Math.round(box.getMinY() + down * box.getHeight());
  }

  /** Waits for a node on show: by "#id", or by a pattern for its words. */
  private static Node find(String query) {
    Predicate<Node> wanted =
        node ->
            query.startsWith("#")
                ? query.substring(1).equals(node.getId())
                : node instanceof Labeled label && String.valueOf(label.getText()).matches(query);
    Supplier<Optional<Node>> search =
        () ->
            List.copyOf(Window.getWindows()).stream()
                .flatMap(window -> shown(window.getScene().getRoot()))
                .filter(wanted.and(node -> node.getLayoutBounds().getWidth() > 0))
                .reduce((earlier, later) -> later);
    await(query, () -> !Window.getWindows().isEmpty() && onFx(search).isPresent());
    return onFx(search).orElseThrow();
  }

  private static Stream<Node> shown(Node node) {
    List<Node> children =
        node instanceof Parent parent ? parent.getChildrenUnmodifiable() : List.of();
    return node.isVisible() && !node.isDisabled()
        ? Stream.concat(Stream.of(node), children.stream().flatMap(JarTour::shown))
        : Stream.empty();
  }

  private static void await(String what, BooleanSupplier condition) {
    for (int tenths = 0; !condition.getAsBoolean(); tenths += 3) {
      if (tenths > 10 * PATIENCE_SECONDS) {
        throw new IllegalStateException("Waited in vain for " + what);
      }
      try {
        Thread.sleep(300);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new IllegalStateException(e);
      }
    }
  }

  private static <T> T onFx(Supplier<T> question) {
    return CompletableFuture.supplyAsync(question, Platform::runLater).join();
  }
}
