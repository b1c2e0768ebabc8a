package panta.lesson;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import panta.text.BadInputException;

/** A lesson reads only its own folder, by whatever route it names a file, and writes nothing. */
class StrangersLessonTest {
  private static final String MESH =
      "v 0 0 -1\nv 1 0 1\nv -1 0 1\nv 0 1 0\nf 1 2 3\nf 1 4 2\nf 2 4 3\nf 3 4 1\n";

  @TempDir Path outside;
  private Path own;

  /** The same sound files lie inside the lesson's folder and outside it. */
  @BeforeEach
  void layOut() throws IOException {
    own = Files.createDirectories(outside.resolve("my lessons"));
    for (Path folder : List.of(outside, own)) {
      Files.writeString(folder.resolve("a.yaml"), SampleLessons.text("gap.yaml"));
      Files.writeString(folder.resolve("a.csv"), "Shear rate,Stress\n1,40\n2,80\n4,160\n");
      Files.writeString(folder.resolve("a.obj"), MESH);
    }
  }

  private Path lesson(String settings) throws IOException {
    return Files.writeString(
        own.resolve("lesson.md"), "---\ntitle: T\n---\n## S\n```panta\n" + settings + "\n```\n");
  }

  private static String sceneWithMesh(String name) {
    return SampleLessons.text("gap.yaml")
        + "  - {name: lump, material: honey, mesh: {file: '%s', center: [0.004, 0.005], size: 0.006}}\n"
            .formatted(name);
  }

  /** A lesson that names a file, given without its extension, by one of the routes. */
  private Path naming(String route, String stem) throws IOException {
    Files.writeString(own.resolve("meshed.yaml"), sceneWithMesh(stem + ".obj"));
    return lesson(
        switch (route) {
          case "scene" -> "scene: '" + stem + ".yaml'";
          case "claim" -> "claims: 'top in \"" + stem + ".yaml\" > 0 m'";
          case "data" -> "data: '" + stem + ".csv'";
          default -> "scene: meshed.yaml";
        });
  }

  private void link(Path link, Path target) throws IOException {
    assumeTrue(own.getFileSystem().supportedFileAttributeViews().contains("posix"));
    Files.createSymbolicLink(link, target);
  }

  @ParameterizedTest
  @ValueSource(strings = {"scene", "claim", "data", "mesh"})
  void pathOutOfTheFolderIsRefused(String route) throws IOException {
    assertThat(LessonFiles.read(naming(route, "a")).steps()).hasSize(1);
    Path absolute = outside.resolve("a");
    for (String stem :
        List.of("../a", "..\\a", "b/../../a", "" + absolute, "" + absolute.toUri())) {
      Path file = naming(route, stem);
      assertThatThrownBy(() -> LessonFiles.read(file), stem).hasMessageContaining("lies outside");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"scene", "claim", "data", "mesh"})
  void linkOutOfTheFolderIsRefused(String route) throws IOException {
    link(own.resolve("up"), outside);
    for (String extension : List.of(".yaml", ".csv", ".obj")) {
      link(own.resolve("linked" + extension), outside.resolve("a" + extension));
    }
    for (String stem : List.of("up/a", "linked")) {
      Path file = naming(route, stem);
      assertThatThrownBy(() -> LessonFiles.read(file), stem).hasMessageContaining("lies outside");
    }
  }

  @Test
  void sceneReachedOutAndBackInByLinksCannotReadAMeshOnTheWay() throws IOException {
    link(own.resolve("up"), outside);
    link(
        outside.resolve("back.yaml"),
        Files.writeString(own.resolve("b.yaml"), sceneWithMesh("a.obj")));
    Path file = lesson("scene: up/back.yaml");
    assertThatThrownBy(() -> LessonFiles.read(file)).hasMessageContaining("a.obj' lies outside");
  }

  @ParameterizedTest
  @ValueSource(strings = {"glossary.md", "glossary.de.md", "lesson.de.md"})
  void linkedTranslationOrGlossaryIsRefused(String name) throws IOException {
    Files.writeString(own.resolve("lesson.de.md"), "---\ntitle: T\n---\n## S\n");
    Files.deleteIfExists(own.resolve(name));
    link(
        own.resolve(name),
        Files.writeString(outside.resolve("a.md"), "---\ntitle: T\n---\n## S\n"));
    Path file = lesson("show: tank");
    assertThatThrownBy(() -> LessonFiles.read(file, Locale.GERMAN))
        .hasMessageContaining("lies outside");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "material: ../a.yaml",
        "material: {title: M, like: ../a.yaml}",
        "data: {sample: ../a.yaml, rates: 1 to 2 /s}"
      })
  void materialIsNeverAFile(String settings) throws IOException {
    Path file = lesson(settings);
    assertThatThrownBy(() -> LessonFiles.read(file))
        .hasMessageContaining("no material '../a.yaml'");
  }

  @Test
  void tagInTheSettingsMakesNoObject() throws IOException {
    Path made = outside.resolve("made");
    Path file = lesson("scene: !!java.io.FileOutputStream ['" + made + "']");
    assertThatThrownBy(() -> LessonFiles.read(file)).isInstanceOf(BadInputException.class);
    assertThat(made).doesNotExist();
  }

  @Test
  void readerHasNoMeansToRunCodeReachTheNetworkOrWrite() {
    noClasses()
        .that()
        .resideOutsideOfPackage("panta.lesson.progress")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.net\\.(?!URI(SyntaxException)?$).*|javax\\.script\\..*|java\\.lang\\.reflect\\..*|.*\\.(Process.*|Runtime|ClassLoader|AtomicFiles|File(OutputStream|Writer|Channel))")
        .orShould()
        .callMethodWhere(
            target(nameMatching("(write|create|delete|move|copy|newOutput|newBufferedWriter).*"))
                .and(target(owner(type(Files.class)))))
        .check(
            new ClassFileImporter()
                .withImportOption(
                    location ->
                        !location.matches(Pattern.compile(".*(Test|SampleLessons).*\\.class")))
                .importPackages("panta.lesson", "panta.lab", "panta.render.formula"));
  }
}
