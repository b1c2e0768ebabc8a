package panta.lesson.progress;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import panta.lesson.SampleLessons;
import panta.lesson.progress.ProgressStore.Trouble;

/** Progress is never lost: not to a restart, a second window, damage or a newer version. */
class ProgressStoreTest {
  private static final Answer RIGHT = Answer.NONE.tried("a: \"b\", [c]\n", true).finished();

  private final List<Trouble> troubles = new ArrayList<>();
  @TempDir Path folder;

  private ProgressStore window() {
    return new ProgressStore(folder, troubles::add);
  }

  private Path file() {
    return folder.resolve("lesson-sample.yaml");
  }

  @Test
  void frozenSampleOpensAndIsWrittenTheSame() throws IOException {
    Files.writeString(file(), SampleLessons.text("progress-1.yaml"));
    LessonProgress progress = window().load("sample");
    assertThat(progress.place()).isEqualTo("number");
    assertThat(progress.answers().values())
        .extracting(Answer::last)
        .containsExactly("2", "Newtonian: μ = 12 Pa·s", "30 %");
    assertThat(ProgressFormat.write(progress)).isEqualTo(SampleLessons.text("progress-1.yaml"));
  }

  @Test
  void answersSurviveARestartWhateverTheLessonIsCalled() {
    LessonProgress saved =
        window().update("../é: 1", before -> before.with("one", RIGHT).at("two"));
    assertThat(window().load("../é: 1")).isEqualTo(saved);
    assertThat(window().load("../è: 1")).isEqualTo(LessonProgress.NONE);
  }

  @Test
  void twoWindowsAddUp() {
    ProgressStore first = window();
    ProgressStore second = window();
    first.load("sample");
    second.update("sample", before -> before.with("one", RIGHT));
    first.update("sample", before -> before.with("two", RIGHT));
    first.update("sample", before -> before.with("one", Answer.NONE.tried("wrong", false)));
    assertThat(window().load("sample").answers()).containsOnlyKeys("one", "two");
    assertThat(window().load("sample").answers().values())
        .allMatch(Answer::done)
        .allMatch(Answer::solved);
  }

  @Test
  void startingOverIsNotUndoneByAnotherWindow() {
    ProgressStore stale = window();
    stale.update("sample", before -> before.with("one", RIGHT));
    window().update("sample", LessonProgress::startedOver);
    stale.update("sample", before -> before.with("two", RIGHT));
    assertThat(window().load("sample").answers()).containsOnlyKeys("two");
  }

  @Test
  void fileCutShortIsSetAsideAndNeverOverwritten() throws IOException {
    String half = SampleLessons.text("progress-1.yaml").replace("end: true\n", "");
    Files.writeString(file(), half);
    window().update("sample", before -> before.with("one", RIGHT));
    assertThat(troubles).singleElement().matches(Trouble::damaged);
    assertThat(Files.readString(Path.of(troubles.get(0).detail()))).isEqualTo(half);
    assertThat(window().load("sample").answers()).containsOnlyKeys("one");
  }

  @Test
  void newerFileIsLeftAlone() throws IOException {
    Files.writeString(file(), "format: 2\n");
    window().update("sample", before -> before.with("one", RIGHT));
    assertThat(file()).hasContent("format: 2");
    assertThat(troubles).singleElement().matches(trouble -> trouble.detail().contains("newer"));
  }

  @Test
  void whereNothingCanBeSavedItWarnsOnceAndRemembers() throws IOException {
    Path blocked = Files.createFile(folder.resolve("file")).resolve("progress");
    ProgressStore store = new ProgressStore(blocked, troubles::add);
    store.update("sample", before -> before.with("one", RIGHT));
    store.update("sample", before -> before.with("two", RIGHT));
    assertThat(store.load("sample").answers()).containsOnlyKeys("one", "two");
    assertThat(troubles).hasSize(1);
  }

  @Test
  void fileThatCannotBeReadJustNowIsNotTakenForDamaged() throws IOException {
    Files.createDirectory(file());
    window().update("sample", before -> before.with("one", RIGHT));
    assertThat(file()).isDirectory();
    assertThat(troubles).singleElement().matches(trouble -> !trouble.damaged());
  }
}
