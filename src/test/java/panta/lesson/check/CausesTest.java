package panta.lesson.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import panta.lesson.LessonFiles;
import panta.lesson.SampleLessons;
import panta.text.BadInputException;

/** A cause passes only if its effect is in the experiment and gone in a fair control. */
class CausesTest {
  private static final LessonChecker CHECKER = new LessonChecker(1, latex -> {});

  @TempDir Path folder;

  @AfterAll
  static void close() {
    CHECKER.close();
  }

  private List<String> failures(String... changes) {
    List<CheckResult> findings = new ArrayList<>();
    boolean passed = CHECKER.check(SampleLessons.saveRich(folder, changes), findings::add);
    List<String> failed =
        findings.stream().filter(one -> !one.passed()).map(CheckResult::toString).toList();
    assertThat(passed).isEqualTo(failed.isEmpty());
    assertThat(findings).anyMatch(one -> one.subject().contains("control:"));
    return failed;
  }

  @Test
  void frozenSamplePasses() {
    assertThat(failures()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "control: syrup | control: thick | the effect is there too",
        "control: syrup | control: {viscosity: 40} | the effect is there too",
        "control: syrup | control: {density: 1000} | the effect is there too",
        "{lid: 0} | {lid: 0.02} | the effect is there too",
        "control: syrup | 'control: thick\n    experiment: syrup' | experiment:",
        "from 0.1 s to 0.2 s, mean-stress | from 0 s to 0.2 s, mean-stress | at 0 s",
        "keeps rising] | levels off] | it lacks: levels off",
        "- [ ] rises, levels off | - [ ] rises | the right shape has it",
        "'run: 0.1 s\nanswer: speed of middle' | 'answer: speed of middle' | exactly zero",
        "(lid.svg) | (../lid.svg) | outside",
        "https://example.org | file://example.org | Only http",
        "= {{mu * rate}} Pa | = {{mu * 2}} Pa | rate = 4"
      })
  void checkFails(String old, String changed, String reason) {
    assertThat(failures(old, changed)).anyMatch(line -> line.contains(reason));
  }

  @Test
  void controlThatOnlyJustCrossesTheLineProvesNothing() {
    assertThat(
            failures(
                "from 0.1 s to 0.2 s, mean-stress > 60 Pa",
                "stress at 2 /s > 79 Pa",
                "control: syrup",
                "control: {viscosity: 39}"))
        .anyMatch(line -> line.contains("within 5 % of the experiment"));
  }

  @Test
  void effectMustBeAbsentAllThroughItsStretch() {
    assertThat(
            failures(
                "effect: travel of layer > 1 mm",
                "effect: from 0.05 s to 0.2 s, travel of layer > 0.3 mm",
                "{lid: 0}",
                "{lid: 0.005}"))
        .isNotEmpty()
        .allMatch(line -> line.contains("the effect is there too"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "like: syrup, viscosity: 40 | like: syrup, viscosity: 40, density: 900 | more than one thing",
        "{lid: 0} | {lid: 0, viscosity: 1} | exactly one thing",
        "{lid: 0} | {led: 0} | Did you mean 'lid'",
        "mean-stress > 60 Pa | density > 1 kg/m3 | Nothing in this claim changes",
        "from 0.1 s to 0.2 s | from 0.1 s to 9 s | leaves out 9 s",
        "{{rate}} per | {{rote}} per | rote",
        "unit: cm/s | unit: cm | not a unit of what is measured"
      })
  void readerRefuses(String old, String changed, String reason) {
    assertThatThrownBy(() -> LessonFiles.read(SampleLessons.saveRich(folder, old, changed)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("rich.md:", reason);
  }
}
