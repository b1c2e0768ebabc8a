package panta.ui.lesson;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import panta.lesson.Course;
import panta.lesson.Lesson;
import panta.lesson.LessonFiles;
import panta.lesson.progress.LessonProgress;
import panta.lesson.progress.ProgressStore;
import panta.render.formula.Formula;
import panta.text.BadInputException;
import panta.text.UserFolder;
import panta.ui.common.Appearance;
import panta.ui.common.Buttons;
import panta.ui.common.Export;
import panta.ui.common.FileKind;
import panta.ui.common.Icon;
import panta.ui.common.Screen;
import panta.ui.common.ScreenContext;
import panta.ui.common.Styling;

/** The course map, or the lesson that is open. Files are read off the JavaFX thread. */
public final class LessonsScreen implements Screen {
  private final ScreenContext context;
  private final Locale locale;
  private final ProgressStore progress;
  private final StackPane root = new StackPane();
  private final CourseMap map;
  private List<Lesson> course = List.of();
  private @Nullable LessonPlayer player;
  private @Nullable SaveWatch watch;
  private Runnable closeEnding = () -> {};
  private boolean inView = true;
  private boolean presenting = Appearance.shared().presenter();
  private int openings;

  public LessonsScreen(ScreenContext context) {
    this(context, UserFolder.resolve("progress"), Locale.getDefault());
  }

  LessonsScreen(ScreenContext context, Path progressFolder, Locale locale) {
    this.context = context;
    this.locale = locale;
    progress =
        new ProgressStore(
            progressFolder,
            trouble ->
                context.showError(
                    LessonTexts.of(
                        trouble.damaged() ? "progress.damaged" : "progress.unsaved",
                        trouble.detail())));
    map =
        new CourseMap(
            progress,
            this::play,
            Buttons.text(Icon.BOOK, LessonTexts.of("glossary"), this::showGlossary),
            Buttons.text(Icon.OPEN, LessonTexts.of("map.open"), this::chooseFile),
            Buttons.text(Icon.EXPORT, LessonTexts.of("hand-in.course"), () -> handIn(course)));
    Styling.addSheet(root, LessonsScreen.class);
    root.setMinSize(0, 0);
    root.getChildren().add(map);
    Appearance.shared().watch(root, this::followPresenter);
    read(
        () -> Course.builtIn().lessons(locale),
        lessons -> {
          course = lessons;
          map.show(course);
        });
  }

  @Override
  public Node view() {
    return root;
  }

  /** Opens a built-in lesson by its name, and says whether there is one. */
  public boolean open(String name) {
    Optional<Lesson> lesson = Course.builtIn().find(name, locale);
    lesson.ifPresent(this::play);
    return lesson.isPresent();
  }

  @Override
  public void open(Path file) {
    int asked = ++openings;
    SaveWatch saves = new SaveWatch();
    Supplier<Lesson> reader =
        () -> LessonFiles.read(file, locale, saves::add).checkFormulas(Formula::of);
    read(
        reader,
        lesson -> {
          if (asked == openings) {
            play(lesson);
            watch = saves;
            saves.start(() -> read(reader, changed -> reload(saves, changed)));
          }
        });
  }

  private void reload(SaveWatch saves, Lesson changed) {
    if (watch == saves && player != null) {
      player.reload(changed);
      player.setActive(inView);
      context.showNotice(LessonTexts.of("reloaded", changed.title()));
    }
  }

  /** A failure is reported, and changes nothing. */
  private <T> void read(Supplier<T> reader, Consumer<T> then) {
    CompletableFuture.supplyAsync(reader)
        .whenComplete(
            (result, failure) ->
                Platform.runLater(
                    () -> {
                      if (failure == null) {
                        then.accept(result);
                      } else if (failure.getCause() instanceof BadInputException bad) {
                        context.showError(String.valueOf(bad.getMessage()));
                      } else {
                        context.showError(String.valueOf(failure.getCause()));
                      }
                    }));
  }

  private void play(Lesson lesson) {
    close();
    LessonPlayer opened = new LessonPlayer(lesson, context, progress, this::showMap, this::finish);
    player = opened;
    root.getChildren().setAll(opened);
    if (inView) {
      opened.focusStep();
    } else {
      opened.setActive(false);
    }
  }

  private void showMap() {
    close();
    if (!course.isEmpty()) {
      map.show(course);
    }
    root.getChildren().setAll(map);
  }

  private void finish() {
    player().ifPresent(open -> showEnding(open.lesson()));
  }

  private void showEnding(Lesson lesson) {
    int place = course.stream().map(Lesson::file).toList().indexOf(lesson.file());
    Optional<Lesson> following =
        course.stream().skip(place + 1).findFirst().filter(any -> place >= 0);
    LessonSummary ending = new LessonSummary(lesson, progress.load(lesson.name()));
    following.ifPresent(
        next ->
            ending.offer(
                "next-lesson",
                Icon.RIGHT,
                LessonTexts.of("ending.next", next.title()),
                () -> play(next)));
    ending.offer("hand-in", Icon.EXPORT, LessonTexts.of("hand-in"), () -> handIn(List.of(lesson)));
    ending.offer("to-map", Icon.GRID, LessonTexts.of("map"), this::showMap);
    ending.offer("start-over", Icon.RESET, LessonTexts.of("ending.again"), this::startOver);
    closeEnding.run();
    closeEnding = context.showDialog(lesson.title(), ending);
  }

  private void startOver() {
    player()
        .ifPresent(
            open ->
                context.confirm(
                    LessonTexts.of("ending.again.question"),
                    LessonTexts.of("ending.again"),
                    () -> {
                      closeEnding.run();
                      progress.update(open.lesson().name(), LessonProgress::startedOver);
                      open.restart();
                    }));
  }

  private void handIn(List<Lesson> lessons) {
    HandInDialog.show(context, lessons, progress);
  }

  private void showGlossary() {
    context.showDialog(
        LessonTexts.of("glossary"), new GlossaryView(Course.builtIn().glossary(locale), ""));
  }

  private void chooseFile() {
    context
        .chooseToOpen(LessonTexts.of("map.open"), FileKind.of(LessonTexts.of("map.kind"), "md"))
        .ifPresent(context::open);
  }

  private void followPresenter() {
    if (presenting != Appearance.shared().presenter()) {
      presenting = !presenting;
      player().ifPresent(open -> open.reload(open.lesson()));
      player().filter(open -> !inView).ifPresent(open -> open.setActive(false));
    }
  }

  Optional<LessonPlayer> player() {
    return Optional.ofNullable(player);
  }

  @Override
  public void page(boolean forward) {
    player().ifPresent(open -> open.page(forward));
  }

  @Override
  public void playOrPause() {
    player().ifPresent(open -> open.controller().playOrPause());
  }

  @Override
  public List<Export> exports() {
    List<Export> exports = new ArrayList<>();
    List<Lesson> lessons = player().map(open -> List.of(open.lesson())).orElse(course);
    exports.add(new Export(LessonTexts.of("hand-in"), () -> handIn(lessons)));
    player().ifPresent(open -> exports.addAll(open.exports()));
    return exports;
  }

  @Override
  public void shown() {
    if (!inView) {
      inView = true;
      player().ifPresentOrElse(open -> open.setActive(true), this::showMap);
    }
    player().ifPresent(LessonPlayer::focusStep);
  }

  @Override
  public void hidden() {
    inView = false;
    player().ifPresent(open -> open.setActive(false));
  }

  @Override
  public void close() {
    openings++;
    closeEnding.run();
    closeEnding = () -> {};
    if (watch != null) {
      watch.close();
      watch = null;
    }
    player().ifPresent(LessonPlayer::close);
    player = null;
  }
}
