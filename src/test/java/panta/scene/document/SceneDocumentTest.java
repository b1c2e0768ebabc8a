package panta.scene.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import panta.measure.Instrument;
import panta.rheology.Material;
import panta.scene.MaterialLibrary;
import panta.scene.Samples;
import panta.scene.Scene;
import panta.scene.SceneFiles;
import panta.scene.Scenes;
import panta.sph.geometry.Vector;
import panta.text.BadInputException;
import panta.text.YamlPath;

/** Edits change what they are meant to, and nothing else of a file. */
class SceneDocumentTest {
  private static final Material KETCHUP = MaterialLibrary.builtIn().get("ketchup").material();
  private static final String WRITTEN =
      """
      # Second-year lab.
      parameters:
        height: {value: 0.06, min: 0.02, max: 0.1}  # what students vary
      spacing: 5e-3
      duration: 1
      domain: {min: [0, 0], max: [0.30, 0.20]}
      materials:
        paste:
          density: 1000   # weighed
          flow: {model: bingham, yield-stress: "= 500 * height", plastic-viscosity: 2}
      bodies:
        - name: heap
          material: paste
          box: {min: [0, 0], max: [0.10, "= height"]}  # by hand

        - name: post
          obstacle: {}
          box: {min: [0.15, 0.05], max: [0.19, 0.07]}
      instruments:
        - {name: scale, gauge: {body: post}}
      """;

  private final SceneDocument written = SceneDocument.parse("lab", WRITTEN);

  @TempDir Path folder;

  private static ScenePart body(SceneDocument document, String name) {
    return document.sketch().body(name).orElseThrow();
  }

  private static SceneDocument moved(SceneDocument document, ScenePart part, double x, double y) {
    return document.edit(edit -> Placing.move(edit, part, new Vector(x, y, 0)));
  }

  private static PartHandle handle(SceneDocument document, String name, Vector near) {
    return PartHandles.of(document, body(document, name), 0.02).stream()
        .min(Comparator.comparingDouble(handle -> handle.at().minus(near).length()))
        .orElseThrow();
  }

  @Test
  void everyBuiltInSceneIsSavedAsItWasWrittenAndGivesTheSameWorld() throws IOException {
    for (Scene scene : Scenes.all()) {
      Path file = folder.resolve(scene.name() + ".yaml");
      SceneDocument.of(scene).save(file);
      assertThat(file).hasContent(Scenes.text(scene.name()));
      assertThat(SceneFiles.read(file).world()).as(scene.name()).isEqualTo(scene.world());
    }
  }

  @Test
  void eachPartOfEveryBuiltInSceneMovesAloneAndByTheDistanceAskedFor() {
    for (Scene scene : Scenes.all()) {
      SceneDocument document = SceneDocument.of(scene);
      List<ScenePart> parts = document.sketch().parts();
      for (ScenePart part : parts.stream().filter(one -> one.shape() != null).limit(2).toList()) {
        SceneDocument changed = moved(document, part, 0.01, -0.002);
        for (ScenePart old : parts.stream().filter(one -> one.shape() != null).toList()) {
          ScenePart now = changed.sketch().part(old.path()).orElseThrow();
          Vector by = old.equals(part) ? new Vector(0.01, -0.002, 0) : Vector.ZERO;
          Vector went = now.shape().bounds().center().minus(old.shape().bounds().center());
          assertThat(went.minus(by).length()).as(scene + " " + old.name()).isLessThan(1e-9);
        }
        assertThat(changed.text().lines().filter(line -> line.strip().startsWith("#")))
            .hasSize(
                (int) document.text().lines().filter(line -> line.strip().startsWith("#")).count());
      }
    }
  }

  @Test
  void aFormulaIsKeptAndComesBackWhenItsBodyDoes() {
    SceneDocument up = moved(written, body(written, "heap"), 0, 0.01);
    assertThat(up.text())
        .isEqualTo(
            WRITTEN.replace(
                "[0, 0], max: [0.10, \"= height\"]",
                "[0, 0.01], max: [0.10, \"= height + 0.01\"]"));
    assertThat(moved(up, body(up, "heap"), 0, -0.01).text()).isEqualTo(WRITTEN);
  }

  @Test
  void aDrawnSceneIsATidyFile() {
    List<Vector> corners = List.of(new Vector(0.1, 0.15, 0), new Vector(0, 0, 0));
    SceneDocument drawn =
        SceneDocument.blank()
            .edit(
                edit -> PartEdits.add(edit, PartKind.FLUID, DrawnShape.RECTANGLE, corners, KETCHUP))
            .edit(
                edit ->
                    PartEdits.add(edit, PartKind.HEATER, DrawnShape.RECTANGLE, corners, KETCHUP))
            .edit(edit -> edit.put(YamlPath.of("gravity"), List.of(1, -9)));
    assertThat(drawn.text())
        .endsWith(
            """
            spacing: 0.005
            gravity: [1, -9]
            duration: 3
            domain: {min: [0, 0], max: [0.4, 0.24]}
            bodies:
              - name: fluid
                material: ketchup
                box: {min: [0, 0], max: [0.1, 0.15]}
            heat-sources:
              - region:
                  box: {min: [0, 0], max: [0.1, 0.15]}
                rate: 20
                temperature: 80
            """);
    assertThatThrownBy(drawn::scene).hasMessageContaining("takes up heat");
    assertThat(drawn.edit(MaterialEdits::letTakeUpHeat).scene().material().flow())
        .isEqualTo(KETCHUP.flow());
  }

  @Test
  void resizingATurnedBoxLeavesItsOppositeCornerWhereItWas() {
    SceneDocument turned =
        handle(written, "post", new Vector(0.17, 0.09, 0))
            .drag()
            .to(new Vector(0.12, 0.147, 0), true);
    assertThat(turned.text()).contains("    rotate: 30\n");
    Vector low = handle(turned, "post", new Vector(0.157, 0.04, 0)).at();
    Vector target = new Vector(0.2, 0.12, 0);
    SceneDocument grown =
        handle(turned, "post", new Vector(0.183, 0.08, 0)).drag().to(target, true);
    assertThat(handle(grown, "post", low).at().minus(low).length()).isLessThan(2e-5);
    assertThat(handle(grown, "post", target).at().minus(target).length()).isLessThan(2e-5);
  }

  @Test
  void aGaugeFollowsItsBodysNameAndGoesWithIt() {
    ScenePart post = body(written, "post");
    assertThat(written.edit(edit -> PartEdits.rename(edit, post, "pier")).text())
        .isEqualTo(WRITTEN.replace("post", "pier"));
    assertThat(written.edit(edit -> PartEdits.delete(edit, post)).text())
        .isEqualTo(WRITTEN.substring(0, WRITTEN.indexOf("\n  - name: post")));
    assertThatThrownBy(() -> written.edit(edit -> PartEdits.rename(edit, post, "heap")))
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void whatWasChangedInPlayIsWrittenBack() {
    Scene scene = written.scene().withParameter("height", 0.12);
    Material heavier = scene.material().withDensity(1200);
    Scene played =
        scene
            .withMaterial(heavier)
            .withInstruments(List.of(new Instrument.Probe("p", new Vector(0.05, 0.02, 0))));
    SceneDocument adopted = Adoption.adopt(written, played);
    assertThat(adopted.scene().world()).isEqualTo(played.world());
    assertThat(adopted.scene().instruments()).isEqualTo(played.instruments());
    assertThat(adopted.text())
        .contains(
            "{value: 0.12, min: 0.02, max: 0.12}  # what", "1200   # weighed", "500 * height");
    assertThat(Adoption.adopt(written, written.scene().withMaterial(KETCHUP)).scene().material())
        .isEqualTo(KETCHUP);
  }

  @Test
  void aFileKeepsItsLineEndingsAndTakesItsMeshToAnotherFolder() throws IOException {
    String text =
        Samples.POOL.replace(
            "sphere: {center: [0.06, 0.09], radius: 0.02}",
            "mesh: {file: cube.obj, center: [0.06, 0.09], size: 0.03}");
    Path file = Files.writeString(folder.resolve("a.yaml"), text.replace("\n", "\r\n"));
    Files.writeString(folder.resolve("cube.obj"), Samples.CUBE);
    SceneDocument document = SceneDocument.read(file);
    document.save(file);
    assertThat(Files.readString(file)).isEqualTo(text.replace("\n", "\r\n"));
    Path elsewhere = Files.createDirectory(folder.resolve("other")).resolve("b.yaml");
    document.save(elsewhere);
    assertThat(SceneFiles.read(elsewhere).world().bodies().get(1))
        .isEqualTo(SceneFiles.read(file).world().bodies().get(1));
  }

  @Test
  void draggingAWallResizesTheTank() {
    ScenePart right = written.sketch().part(YamlPath.of("domain", "walls", "right")).orElseThrow();
    assertThat(moved(written, right, 0.05, 0.3).sketch().tank().max().x())
        .isCloseTo(0.35, within(1e-12));
  }
}
