package panta.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import panta.lesson.claim.ClaimParser;
import panta.lesson.progress.ProgressStore;
import panta.text.BadInputException;

/** Damaged input is read or refused, and never crashes. -Dpanta.fuzz=N runs N times as much. */
class LessonFuzzTest {
  private static final int SCALE = Integer.getInteger("panta.fuzz", 1);
  private static final List<String> PIECES =
      List.of(
          ("\n|\n## |\n### Hint\n|```|```panta\n|---\n|- [x] |- [ ] |> |$|$$|[[|]]|[|]|{|}|(|)|: |, |\"|*|&a |*a"
                  + "|0|-1|1e999|1e-320|1e300|%| s| /s| Pa| at | of | in | to | = | < | / | within |highest "
                  + "|until |none|auto|model|[]|{}|\t|\\|é|\uD83C\uDF6F|../|.yaml|thick|layer|draft|")
              .split("\\|", -1));

  @TempDir Path folder;

  private static String damage(String text, Random random) {
    List<String> words = new ArrayList<>(List.of(text.split("(?<=[ \n])|(?=\n)")));
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int place = random.nextInt(words.size());
      String piece =
          random.nextBoolean()
              ? PIECES.get(random.nextInt(PIECES.size()))
              : words.get(random.nextInt(words.size()));
      words.set(place, random.nextBoolean() ? piece : piece + words.get(place));
    }
    return String.join("", words);
  }

  @Test
  void damagedLessonIsReadOrRefusedByName() {
    Random random = new Random(6);
    int refused = 0;
    for (int i = 0; i < 300 * SCALE; i++) {
      String text = damage(SampleLessons.lesson(), random);
      try {
        assertThat(LessonFiles.read(SampleLessons.save(folder, text)).steps()).isNotEmpty();
      } catch (BadInputException e) {
        assertThat(e.file()).as(e.getMessage()).endsWith("sample.md");
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError(text, e);
      }
    }
    assertThat(refused).isBetween(30 * SCALE, 290 * SCALE);
  }

  @Test
  void damagedClaimIsTestedOrRefused() {
    Random random = new Random(7);
    String claim =
        "at 2 s, highest top of \"a b\" in c from 0 s to 1 s / 2 = (3 cm + depth) within 5%";
    for (int i = 0; i < 3000 * SCALE; i++) {
      try {
        assertThat(ClaimParser.claim(damage(claim, random), 1).test((what, at) -> 1).values())
            .isNotEmpty();
      } catch (BadInputException e) {
        assertThat(e.fix()).isNotEmpty();
      }
    }
  }

  @Test
  void damagedProgressIsReadOrKeptAside() throws IOException {
    Random random = new Random(8);
    Lesson lesson = LessonFiles.read(SampleLessons.save(folder, SampleLessons.lesson()));
    Path file = folder.resolve("lesson-sample.yaml");
    for (int i = 0; i < 200 * SCALE; i++) {
      String text = damage(SampleLessons.text("progress-1.yaml"), random);
      Files.writeString(file, text);
      List<ProgressStore.Trouble> troubles = new ArrayList<>();
      new ProgressStore(folder, troubles::add).load(lesson);
      Path kept = Files.exists(file) ? file : Path.of(troubles.get(0).detail());
      assertThat(kept).usingCharset("UTF-8").hasContent(text);
      Files.delete(kept);
    }
  }
}
