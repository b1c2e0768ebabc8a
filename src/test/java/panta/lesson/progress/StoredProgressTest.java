package panta.lesson.progress;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import panta.lesson.Course;
import panta.lesson.Lesson;
import panta.lesson.LessonFiles;
import panta.lesson.SampleLessons;
import panta.lesson.Step;

/** An old answer is kept, and never shown as the answer to a different question. */
class StoredProgressTest {
  private static final String GOLF =
      """
      format: 1
      place: read-the-curves
      visited: 1790000000300
      restarted: 0
      steps:
        place-your-bet: {when: 1790000000100, done: true, solved: false, tries: ["1"]}
      end: true
      """;

  private static final String BET =
      """
      ---
      title: Golf
      ---
      ## Place your bet

      A golf ball hits each at 3 m/s. **Where does it go deeper?**

      ```panta
      {scene: golf-ketchup, material: [cornstarch, ketchup]}
      ```

      - [ ] In the cornstarch, since it is the thinner one
        > No.
      - [x] In the ketchup
      - [ ] About the same in both
        > No.
      """
          .replace(
              "title: Golf",
              "title: Golf\nmaterials: {cornstarch: {like: honey}, ketchup: {like: water}}");

  @TempDir Path folder;

  private ProgressStore store() {
    return new ProgressStore(
        folder,
        trouble -> {
          throw new AssertionError(trouble);
        });
  }

  private Lesson golf(String text) throws IOException {
    Files.writeString(folder.resolve("lesson-03-golf.yaml"), GOLF);
    return LessonFiles.read(Files.writeString(folder.resolve("03-golf.md"), text));
  }

  @Test
  void releasedAnswerStillAnswersAQuestionThatIsUnchanged() throws IOException {
    Lesson lesson = golf(BET.replace("A golf ball", "New words.\n\nA golf ball"));
    assertThat(store().load(lesson).answer(lesson.steps().get(0)).tries()).containsExactly("1");
    assertThat(store().load(lesson).earlier(lesson)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "deeper, slower",
    "In the ketchup, In the paste",
    "'[ ] About', '[x] About'",
    "golf-ketchup, slump"
  })
  void releasedAnswerIsKeptWithItsOwnQuestionWhenThatChanges(String old, String changed)
      throws IOException {
    Lesson lesson = golf(BET.replace(old, changed));
    Step step = lesson.steps().get(0);
    assertThat(store().load(lesson).answer(step)).isEqualTo(Answer.NONE);
    store().update(lesson, before -> before.with(step, Answer.NONE.tried("3", false)));
    assertThat(store().load(lesson).answer(step).tries()).containsExactly("3");
    assertThat(store().load(lesson).earlier(lesson))
        .singleElement()
        .extracting(answer -> answer.asked().orElseThrow().inWords(answer.last()))
        .isEqualTo("In the cornstarch, since it is the thinner one");
  }

  @Test
  void releasedAnswerToSomeonesOwnLessonIsTiedToItsQuestionFromThenOn() throws IOException {
    Files.writeString(folder.resolve("lesson-sample.yaml"), SampleLessons.text("progress-1.yaml"));
    Lesson lesson = LessonFiles.read(SampleLessons.save(folder, SampleLessons.lesson()));
    assertThat(
            store()
                .update(lesson, before -> before.at("choose"))
                .answer(lesson.steps().get(0))
                .solved())
        .isTrue();
    Lesson edited =
        LessonFiles.read(
            SampleLessons.save(folder, SampleLessons.lessonWith("Is it", "Is it not")));
    assertThat(store().load(edited).answer(edited.steps().get(0))).isEqualTo(Answer.NONE);
    assertThat(store().load(edited).earlier(edited)).hasSize(1);
  }

  @Test
  void everyRealAnswerIsEitherCurrentOrKept() throws IOException {
    Path real = Path.of("../shared/stored/progress");
    org.junit.jupiter.api.Assumptions.assumeTrue(Files.isDirectory(real));
    for (String name : Course.builtIn().names()) {
      Path file = real.resolve("lesson-" + name + ".yaml");
      if (Files.exists(file)) {
        Files.copy(file, folder.resolve(file.getFileName()));
        Lesson lesson = Course.builtIn().find(name, Locale.ENGLISH).orElseThrow();
        store().update(lesson, before -> before.at(lesson.steps().get(0).id()));
        LessonProgress progress = store().load(lesson);
        assertThat(progress.earlier(lesson)).allMatch(answer -> answer.asked().isPresent());
        assertThat(
                Stream.concat(
                        lesson.steps().stream().map(progress::answer),
                        progress.earlier(lesson).stream())
                    .filter(answer -> !answer.tries().isEmpty()))
            .hasSize(Files.readString(file).split("tries:", -1).length - 1);
      }
    }
  }
}
