package panta.lesson.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import panta.lesson.SampleLessons;
import panta.lesson.claim.MaterialMeasure;
import panta.measure.Measure;
import panta.render.formula.Formula;

/** The checker passes a true lesson, and finds each kind of lie. */
class LessonCheckerTest {
  private static final Path MANUAL = Path.of("docs/writing-lessons.md");

  private final LessonChecker checker = new LessonChecker(1, Formula::of);
  private final List<CheckResult> findings = new ArrayList<>();
  @TempDir Path folder;

  @AfterEach
  void close() {
    checker.close();
  }

  private List<CheckResult> failures(String lesson) {
    boolean passed = checker.check(SampleLessons.save(folder, lesson), findings::add);
    List<CheckResult> failures = findings.stream().filter(finding -> !finding.passed()).toList();
    assertThat(passed).isEqualTo(failures.isEmpty());
    return failures;
  }

  @Test
  void trueLessonPassesWithOneSimulationForEachMaterial() {
    assertThat(failures(SampleLessons.lesson())).isEmpty();
    assertThat(findings).hasSize(12);
    assertThat(checker.simulations()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          in thick > 3 *      | in thick < 3 *      | mean-stress in thick
          = 20 Pa within      | = 25 Pa within      | answer:
          - [ ] 5 Pa          | - [ ] 20.5 Pa       | is wrong
          {viscosity: 40}     | {viscosity: 15}     | solution:
          mean-stress > 60 Pa | mean-stress > 6 Pa  | the challenge starts unsolved
          fit: 5%             | fit: 0.1%           | the fit has a solution
          sample: thick       | sample: syrup       | the fit starts unsolved
          layer > 1 mm        | layer > 1 m         | until
          y: 0 to 3 mm        | y: 0 to 0.5 mm      | the curves lie on the graph
          """)
  void lessonMadeWrongOnPurposeFails(String old, String changed, String subject) {
    assertThat(failures(SampleLessons.lessonWith(old, changed)).get(0).subject()).contains(subject);
  }

  @Test
  void measuresAgreeWithTheirClosedForms() {
    assertThat(
            failures(
                """
                ---
                title: Measures
                materials:
                  putty: {density: 1000, flow: {model: maxwell, viscosity: 100, relaxation-time: 2}}
                  gel:
                    density: 1000
                    flow: {model: saramito, yield-stress: 20, consistency: 1, flow-index: 1, shear-modulus: 100}
                ---
                ## In a sheared gap
                ```panta
                scene: gap.yaml
                run: 0.2 s
                claims:
                  - particles = 80
                  - top - bottom = thickness = 1 cm within 3%
                  - height = 5 mm within 2%
                  - share-below at 3 mm = 30% within 5%
                  - flow-speed at 7.5 mm = 1.5 cm/s within 5%
                  - speed = 1 cm/s within 5%
                  - travel at 0.153 s = 1.53 mm within 8%
                  - highest travel = 2 mm within 8%
                  - lowest travel from 0.1 s = 1 mm within 8%
                  - mean-stress = mean-viscosity * mean-shear-rate = 20 Pa within 10%
                  - relaxation-modulus of putty at 2 s = 50 Pa / 2.718 within 1%
                  - start-up-stress of putty at 3 /s at 2 s = 300 Pa * 0.632 within 1%
                  - creep-strain of putty at 10 Pa at 4 s = 0.2 + 0.4 within 1%
                  - at 0.5 rad/s, storage-modulus of putty = loss-modulus of putty = 25 Pa within 1%
                  - at 0.5 rad/s, storage-modulus of putty at 200% = 25 Pa within 1%
                  - at 1 rad/s, storage-modulus of gel at 1% > 5 * storage-modulus of gel at 300%
                  - normal-stress of putty at 3 /s = 3600 Pa within 1%
                  - extensional-viscosity of putty at 0.001 /s at 20 s = 300 Pa·s within 1%
                ```
                """))
        .isEmpty();
  }

  @Test
  void examplesInTheManualPass() throws IOException {
    List<String> examples =
        Pattern.compile("(?s)````markdown\n(.*?)````")
            .matcher(Files.readString(MANUAL))
            .results()
            .map(match -> match.group(1))
            .toList();
    assertThat(examples).hasSize(2).allSatisfy(example -> assertThat(failures(example)).isEmpty());
    assertThat(examples.get(0).lines()).hasSize(10);
  }

  @Test
  void manualNamesEveryMeasure() throws IOException {
    String manual = Files.readString(MANUAL);
    String measuring = Files.readString(MANUAL.resolveSibling("measuring.md"));
    assertThat(MaterialMeasure.values()).allMatch(one -> manual.contains("`" + one.word() + "`"));
    assertThat(Measure.values()).allMatch(one -> measuring.contains("`" + one.word() + "`"));
  }
}
