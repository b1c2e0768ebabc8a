package panta.ui.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static panta.ui.workbench.SampleSetups.oil;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import panta.lesson.LessonFiles;
import panta.lesson.StepSetup;
import panta.measure.Colouring;
import panta.measure.Measure;
import panta.render.tank.Aid;
import panta.render.tank.Camera;
import panta.render.tank.TankStyle;
import panta.scene.Quality;
import panta.scene.Scenes;
import panta.text.BadInputException;
import panta.text.Yaml;
import panta.ui.instrument.Trace;
import panta.ui.workbench.Experiment;
import panta.ui.workbench.MeasuredPoints;
import panta.ui.workbench.SampleSetups;
import panta.ui.workbench.Setup;
import panta.ui.workbench.UndoableState;
import panta.ui.workbench.WorkbenchPart;

/** The setup file. */
class SetupFilesTest {
  @TempDir Path folder;

  @Test
  void theFrozenSampleOfFormat1Opens() throws IOException {
    Setup setup = parse(sample());

    assertThat(setup.experiment().sideBySide()).isTrue();
    assertThat(setup.experiment().scene().quality()).isEqualTo(Quality.DRAFT);
    assertThat(setup.experiment().materials().get(0).flow().model().stress(10)).isEqualTo(50);
    assertThat(setup.work().ghosts()).containsExactly(oil("oil", 0.5));
    assertThat(setup.work().measured().stresses()).containsExactly(32.0, 51.0);
    assertThat(setup.selected()).isEqualTo(1);
    assertThat(setup.tank().colouring()).isEqualTo(Colouring.SHEAR_RATE);
    assertThat(setup.plots()).isEqualTo(WorkbenchPart.TIME_PLOTS);
    assertThat(SetupFiles.text(setup)).isEqualTo(sample());
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "<b>", "a: b # c", "null", "1e3", " two\nlines \"quoted\""})
  void aCustomSceneAndAMaterialOfAnyNameTravelInsideTheFile(String name) {
    Setup setup = plain(Experiment.of(SampleSetups.puddle(), List.of(oil(name, 0.1 + 0.2))));
    Setup back = parse(SetupFiles.text(setup));

    assertThat(back.experiment().materials()).isEqualTo(setup.experiment().materials());
    assertThat(back.experiment().tanks().get(0).world())
        .isEqualTo(setup.experiment().tanks().get(0).world());
    assertThat(back.experiment().scene().title()).isEqualTo("Puddle");
  }

  @Test
  void everyBuiltInSceneComesBackTheSame() {
    Scenes.all().stream()
        .map(scene -> plain(Experiment.of(scene)))
        .forEach(setup -> assertThat(parse(SetupFiles.text(setup)).work()).isEqualTo(setup.work()));
  }

  @Test
  void theCameraAndTheCutAreKeptIn3d() {
    TankStyle style = TankStyle.PLAIN.withCamera(new Camera(-40, 10, 2)).withCut(0.5);
    UndoableState work = plain(Experiment.of(Scenes.get("slump-3d"))).work();
    Setup setup = new Setup(work, true, 0, 1, style, true, WorkbenchPart.CURVES);
    assertThat(parse(SetupFiles.text(setup))).isEqualTo(setup);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "windows-1252", "x-UTF-16LE-BOM"})
  void otherEncodingsAndLineEndsReadTheSame(String encoding) throws IOException {
    Path file = folder.resolve("setup.panta");
    Files.writeString(file, sample().replace("\n", "\r\n"), Charset.forName(encoding));
    assertThat(SetupFiles.read(file)).isEqualTo(parse(sample()));
  }

  @ParameterizedTest
  @CsvSource({
    "format: 1, format: 2, 1, newer",
    "scene: slump, scene: slunp, 3, 'slump'",
    "speed:, sped:, 5, 'speed'",
    "setup: compare, setup: explore, 6, room for 1",
    "selected: 2, selected: 3, 15, selected",
    "'[32, 51]', '[32]', 21, one stress",
    "yield-stress: 30, yield-stress: -30, 10, yield"
  })
  void aMistakeIsReportedOnItsLine(String right, String wrong, int line, String cause)
      throws IOException {
    String text = sample().replace(right, wrong);
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("setup.panta:" + line + ":")
        .hasMessageContaining(cause);
  }

  private static final String MEASURING =
      """
    format: 1
    setup: compare
    scene: channel
    parameters: {gap: 0.03}
    vary: {parameter: push, values: [2, 4, 8]}
    mystery: 1
    instruments:
      - {name: =1+1, probe: {at: [0.001, 0.025]}}
    ruler: {from: [0, 0], to: [0, 0.03]}
    readings:
      - {measure: pressure, of: =1+1}
    view: {aids: [grid, arrows]}
    """;

  @Test
  void instrumentsParametersAndAMysteryComeBackTheSame() {
    Setup setup = parse(MEASURING);
    assertThat(setup.experiment().tanks())
        .extracting(tank -> tank.world().gravity().x())
        .containsExactly(2.0, 4.0, 8.0);
    assertThat(setup.work().concealed()).isTrue();
    assertThat(setup.work().instruments().traces())
        .containsExactly(new Trace(Measure.PRESSURE, "=1+1"));
    assertThat(setup.tank().aids()).containsExactlyInAnyOrder(Aid.GRID, Aid.ARROWS);
    assertThat(parse(SetupFiles.text(setup))).isEqualTo(setup);
  }

  @ParameterizedTest
  @CsvSource({
    "gap: 0.03, gab: 0.03, 4, 'gap'",
    "parameter: push, parameter: pull, 5, no parameter",
    "'[2, 4, 8]', '[2]', 5, 2 to 8",
    "mystery: 1, mystery: 2, 6, mystery",
    "0.025, 0.035, 8, outside the tank",
    "'to: [0, 0.03]', 'to: [0]', 9, not a point",
    "measure: pressure, measure: torque, 11, has no",
    "arrows, arows, 12, 'arrows'"
  })
  void aMistakeInThoseIsReportedOnItsLine(String right, String wrong, int line, String cause) {
    assertThatThrownBy(() -> parse(MEASURING.replace(right, wrong)))
        .hasMessageStartingWith("setup.panta:" + line + ":")
        .hasMessageContaining(cause);
  }

  @Test
  void aStepThatIsCopiedFromASetupHasItsParametersAndInstruments() throws IOException {
    Setup setup = parse(MEASURING);
    Path file =
        Files.writeString(
            folder.resolve("lesson.md"), "---\ntitle: T\n---\n" + SetupSteps.text(setup, 0));
    StepSetup step = LessonFiles.read(file).steps().get(0).setup();
    assertThat(step.source().changedParameters()).containsEntry("gap", 0.03);
    assertThat(step.spread()).isEqualTo(Map.of("push", List.of(2.0, 4.0, 8.0)));
    assertThat(step.placed()).isEqualTo(setup.work().instruments().instruments());
  }

  private static Setup plain(Experiment experiment) {
    return new Setup(
        new UndoableState(experiment, List.of(), MeasuredPoints.NONE),
        true,
        0,
        1,
        TankStyle.PLAIN,
        true,
        WorkbenchPart.CURVES);
  }

  private static Setup parse(String text) {
    return SetupFiles.read(Yaml.parse(text, "setup.panta"));
  }

  private static String sample() throws IOException {
    try (InputStream in =
        SetupFilesTest.class.getResourceAsStream("/panta/ui/explore/format-1.panta")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
