package panta.ui.lesson;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import panta.lesson.Course;
import panta.lesson.Draw;
import panta.lesson.Lesson;
import panta.lesson.LessonFiles;
import panta.lesson.LessonPack;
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
import panta.ui.common.SaveWatch;
import panta.ui.common.Screen;
import panta.ui.common.ScreenContext;
import panta.ui.common.Styling;

/** The course map, or the lesson that is open. Files are read off the JavaFX thread. */
public final class LessonsScreen implements Screen {
  private static final int LONGEST_ID = 100;

  private final ScreenContext context;
  private final Locale locale;
  private final ProgressStore progress;
  private final StackPane root = new StackPane();
  private final CourseMap map;
  private final LessonLibrary library;
  private final Teaching teaching;
  private List<LessonLibrary.Opened> opened = List.of();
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
                Platform.runLater(
                    () ->
                        context.showError(
                            LessonTexts.of(
                                trouble.damaged() ? "progress.damaged" : "progress.unsaved",
                                trouble.detail()))));
    library = new LessonLibrary(progress, locale);
    teaching = new Teaching(context);
    map =
        new CourseMap(
            progress,
            this::play,
            this::open,
            Buttons.text(Icon.BOOK, LessonTexts.of("glossary"), this::showGlossary),
            Buttons.text(Icon.OPEN, LessonTexts.of("map.open"), this::chooseFile),
            Buttons.text(Icon.EXPORT, LessonTexts.of("hand-in.course"), this::handInAll),
            Buttons.text(Icon.CHECK, LessonTexts.of("mark"), this::chooseToMark));
    Styling.addSheet(root, LessonsScreen.class);
    root.setMinSize(0, 0);
    root.getChildren().add(map);
    Appearance.shared().watch(root, this::followPresenter);
    read(
        library::course,
        lessons -> {
          course = lessons;
          refreshMap();
        });
  }

  @Override
  public Node view() {
    return root;
  }

  /** Opens a built-in lesson by its name, and says whether there is one. */
  public boolean open(String name) {
    Optional<Lesson> lesson = Course.builtIn().find(name, locale).map(library::forPractice);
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
        lesson ->
            identify(
                lesson,
                id ->
                    read(
                        () -> library.forStudent(lesson, id),
                        own -> {
                          if (asked == openings) {
                            library.remember(file, own);
                            play(own);
                            warn(own);
                            watch = saves;
                            saves.start(
                                () ->
                                    read(
                                        () -> library.forStudent(reader.get(), id),
                                        changed -> reload(saves, changed)));
                          }
                        })));
  }

  /** Homework is kept, and its numbers are drawn, by the student's ID. */
  private void identify(Lesson lesson, Consumer<String> then) {
    if (!lesson.edition().homework()) {
      then.accept("");
      return;
    }
    read(
        library::lastId,
        last ->
            context.askText(
                LessonTexts.of("homework.id"),
                last,
                id -> {
                  if (Draw.of(id).seed().isEmpty() || id.length() > LONGEST_ID) {
                    context.showError(LessonTexts.of("homework.no-id", LONGEST_ID));
                  } else {
                    then.accept(id);
                  }
                }));
  }

  private void warn(Lesson lesson) {
    lesson.warnings().stream().findFirst().ifPresent(first -> context.showError(first.toString()));
  }

  private void reload(SaveWatch saves, Lesson changed) {
    if (watch == saves && player != null) {
      player.reload(changed);
      player.setActive(inView);
      context.showNotice(LessonTexts.of("reloaded", changed.title()));
      warn(changed);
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
    LessonPlayer begun = new LessonPlayer(lesson, context, progress, this::showMap, this::finish);
    player = begun;
    root.getChildren().setAll(begun);
    if (inView) {
      begun.focusStep();
    } else {
      begun.setActive(false);
    }
  }

  private void showMap() {
    close();
    refreshMap();
    root.getChildren().setAll(map);
  }

  private void refreshMap() {
    if (course.isEmpty()) {
      return;
    }
    course = course.stream().map(library::forPractice).toList();
    map.show(course, opened);
    read(
        library::opened,
        now -> {
          if (!now.isEmpty() || !opened.isEmpty()) {
            opened = now;
            map.show(course, opened);
          }
        });
  }

  private void finish() {
    player().ifPresent(open -> showEnding(open.lesson()));
  }

  private void showEnding(Lesson lesson) {
    player().ifPresent(LessonPlayer::keepWork);
    int place = course.stream().map(Lesson::file).toList().indexOf(lesson.file());
    Optional<Lesson> following =
        course.stream().skip(place + 1).filter(map::lists).findFirst().filter(any -> place >= 0);
    LessonSummary ending = new LessonSummary(lesson, progress.load(lesson));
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
                      progress.update(open.lesson(), LessonProgress::startedOver);
                      open.restart(library.forPractice(open.lesson()));
                    }));
  }

  private void handIn(List<Lesson> lessons) {
    player().ifPresent(LessonPlayer::keepWork);
    HandInDialog.show(context, lessons, progress);
  }

  private void handInAll() {
    read(
        library::opened,
        own ->
            handIn(
                Stream.concat(
                        // A copy of one of the course's files shares its progress.
                        course.stream()
                            .filter(
                                lesson ->
                                    own.stream()
                                        .noneMatch(
                                            one ->
                                                !one.lesson().edition().homework()
                                                    && one.lesson().name().equals(lesson.name()))),
                        own.stream().map(LessonLibrary.Opened::lesson))
                    .toList()));
  }

  private void chooseToMark() {
    context
        .chooseToOpen(LessonTexts.of("mark.lesson"), lessonFiles())
        .ifPresent(file -> read(() -> LessonFiles.read(file), teaching::mark));
  }

  private static FileKind lessonFiles() {
    return FileKind.of(LessonTexts.of("map.kind"), "md", LessonPack.EXTENSION);
  }

  private void showGlossary() {
    context.showDialog(
        LessonTexts.of("glossary"),
        new GlossaryView(context, Course.builtIn().glossary(locale), ""));
  }

  private void chooseFile() {
    context.chooseToOpen(LessonTexts.of("map.open"), lessonFiles()).ifPresent(context::open);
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
    exports.add(
        new Export(
            LessonTexts.of("hand-in"),
            () ->
                player().ifPresentOrElse(open -> handIn(List.of(open.lesson())), this::handInAll)));
    player().ifPresent(open -> exports.addAll(open.exports()));
    player().ifPresent(open -> exports.addAll(teaching.exports(open.lesson())));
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
