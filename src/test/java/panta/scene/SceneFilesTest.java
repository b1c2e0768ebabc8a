package panta.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import panta.rheology.Material;
import panta.sph.geometry.Box;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;
import panta.sph.world.Domain;
import panta.sph.world.HeatSource;
import panta.sph.world.Motion;
import panta.sph.world.Paint;
import panta.sph.world.Wall;
import panta.sph.world.World;
import panta.text.Yaml;

/** What scene files mean. */
class SceneFilesTest {
  private static final World SAMPLE =
      SceneFiles.parse("a", Samples.frozen("scene-format-1.yaml")).world();
  @TempDir Path folder;

  private static Body last(String entry) {
    List<Body> bodies = SceneFiles.parse("a", Samples.POOL + "  - " + entry).world().bodies();
    return bodies.get(bodies.size() - 1);
  }

  private static Motion motion(String script) {
    return ((Body.Obstacle)
            last(
                "{obstacle: {}, sphere: {center: [0.05, 0.15], radius: 0.01}, motion: "
                    + script
                    + "}"))
        .motion();
  }

  private static void assertNear(Vector actual, double x, double y) {
    assertThat(actual.minus(new Vector(x, y, 0)).length()).isLessThan(1e-12);
  }

  @Test
  void absentKeysTakeTheirDocumentedValues() {
    Scene scene = Samples.pool();
    assertThat(scene.world().gravity()).isEqualTo(new Vector(0, -9.81, 0));
    assertThat(scene.world().longestStep()).isInfinite();
    assertThat(scene.outputInterval()).isEqualTo(0.01);
    assertThat(scene.playbackSpeed()).isEqualTo(1);
    assertThat(scene.world().bodies().get(0))
        .isEqualTo(Body.Matter.of("pool", new Box(Vector.ZERO, new Vector(0.12, 0.06, 0)), 0));
  }

  @Test
  void theFrozenSampleKeepsItsMeaning() {
    assertThat(SAMPLE.domain().wall(Domain.Side.BOTTOM).temperature()).isEqualTo(60);
    assertThat(SAMPLE.materials())
        .singleElement()
        .satisfies(m -> assertThat(m.flow().model().stress(1)).isEqualTo(420));
    Body.Obstacle knife = (Body.Obstacle) SAMPLE.bodies().get(2);
    assertThat(knife.cuts() && knife.surface().slip()).isTrue();
    assertNear(knife.motion().offset(0.25), 0, -0.035);
    Body.Nozzle stream = (Body.Nozzle) SAMPLE.bodies().get(4);
    assertThat(List.of(stream.start(), stream.stop(), stream.temperature()))
        .containsExactly(0.0, 0.6, 50.0);
    assertNear(stream.motion().offset(0.125), 0.01, 0);
    assertThat(SAMPLE.heatSources())
        .containsExactly(new HeatSource(null, "small loaf", 30, 60, 0, Double.POSITIVE_INFINITY));
  }

  @Test
  void outletsMirrorsAndWarmAirReachTheWorld() {
    World world =
        SceneFiles.parse(
                "a",
                """
                spacing: 0.01
                duration: 1
                domain: {min: [0, 0], max: [0.2, 0.1], walls: {left: {symmetry: true}}}
                materials:
                  ice: {like: water, thermal: {diffusivity: 1e-6, latent-heat: 334000}}
                bodies:
                  - {name: block, material: ice, box: {min: [0, 0], max: [0.1, 0.05]}}
                  - {name: drain, outlet: {}, box: {min: [0.18, 0], max: [0.2, 0.1]}}
                  - {name: half, rigid: {density: 900}, sphere: {center: [0, 0.07], radius: 0.02}}
                heat-sources: [{transfer: 10, temperature: 30}]
                """)
            .world();
    assertThat(world.domain().wall(Domain.Side.LEFT)).isEqualTo(Wall.SYMMETRY);
    assertThat(world.bodies().get(1)).isInstanceOf(Body.Outlet.class);
    assertThat(world.heatSources().get(0).transfer()).isEqualTo(10);
    assertThat(world.heatSources().get(0).rate()).isZero();
  }

  @Test
  void partsAndStripesColourTheirParticles() {
    Paint paint = ((Body.Matter) SAMPLE.bodies().get(0)).paint();
    assertThat(paint.colourAt(new Vector(0.08, 0.004, 0))).isEqualTo(Paint.MATERIAL);
    assertThat(paint.colourAt(new Vector(0.08, 0.012, 0))).isEqualTo(0xF3E5C0);
    assertThat(paint.colourAt(new Vector(0.08, 0.038, 0))).isEqualTo(0xD0312D);
  }

  @Test
  void paintMovesWithItsShape() {
    Body.Matter bar =
        (Body.Matter)
            last(
                "{material: syrup, box: {min: [0, 0], max: [0.04, 0.02]}, rotate: 90, move: [0, 0.15], paint: {stripes: {colours: ['#000', '#fff'], width: 0.02, direction: x}}}");
    assertNear(bar.shape().bounds().min(), 0.01, 0.14);
    assertThat(bar.paint().colourAt(new Vector(0.02, 0.15, 0))).isEqualTo(0);
    assertThat(bar.paint().colourAt(new Vector(0.02, 0.17, 0))).isEqualTo(0xFFFFFF);
  }

  @Test
  void aSwirlHasOppositeColoursOnOppositeSides() {
    Paint paint =
        ((Body.Matter)
                last(
                    "{material: syrup, sphere: {center: [0.05, 0.15], radius: 0.03}, paint: {swirl: {colours: [red, white], pitch: 0.07}}}"))
            .paint();
    assertThat(paint.colourAt(new Vector(0.06, 0.15, 0)))
        .isNotEqualTo(paint.colourAt(new Vector(0.04, 0.15, 0)));
  }

  @Test
  void aPathHoldsWhatAnEntryLeavesOutAndRepeats() {
    Motion motion =
        motion(
            "{repeat: true, path: [{time: 1, move: [2, 0]}, {time: 2, turn: 90}, {time: 4, move: [0, 0], turn: 0}]}");
    assertNear(motion.offset(0.25), 0.5, 0);
    assertNear(motion.offset(5.5), 2, 0);
    assertThat(motion.turn(5.5).z()).isCloseTo(Math.PI / 4, within(1e-12));
  }

  @Test
  void aSpinAboutAPivotCarriesTheThingRoundItAndStops() {
    Motion motion = motion("{spin: " + Math.PI + ", pivot: [0.04, 0.15], start: 1, stop: 1.5}");
    assertNear(motion.offset(1), 0, 0);
    assertNear(motion.offset(9), -0.01, 0.01);
  }

  @Test
  void aSceneCarriesItsMeshWhenItIsEmbedded() throws IOException {
    Files.writeString(folder.resolve("my cube.obj"), Samples.CUBE);
    Path file =
        Files.writeString(
            folder.resolve("a.yaml"),
            Samples.POOL
                + "  - {material: syrup, mesh: {file: my cube.obj, center: [0.06, 0.16], size: 0.04}}");
    Scene copy = SceneFiles.parse("copy", SceneFiles.read(file).toYaml());
    Shape shape = ((Body.Matter) copy.world().bodies().get(2)).shape();
    assertThat(shape.distance(0.06, 0.17, 0)).isCloseTo(-0.01, within(3e-4));
  }

  @Test
  void aMeshOutsideTheScenesFolderIsRefusedAtItsLine() throws IOException {
    Files.writeString(folder.resolve("cube.obj"), Samples.CUBE);
    Path file = Files.createDirectory(folder.resolve("inner")).resolve("a.yaml");
    Files.writeString(file, Samples.POOL + "  - {material: syrup, mesh: {file: ../cube.obj}}");
    assertThatThrownBy(() -> SceneFiles.read(file))
        .hasMessageContaining("a.yaml:18: ")
        .hasMessageContaining("outside");
  }

  @Test
  void otherQualitiesStillFillAPeriodicChannelExactly() {
    Scene channel =
        SceneFiles.parse(
            "a",
            """
        spacing: 0.001
        duration: 1
        domain: {min: [0, 0], max: [0.012, 0.02], periodic: [x]}
        bodies: [{material: water, box: {min: [0, 0], max: [0.012, 0.02]}}]
        """);
    for (Quality quality : List.of(Quality.DRAFT, Quality.FINE)) {
      double spacing = channel.withQuality(quality).world().spacing();
      assertThat(Double.compare(0.001, spacing)).isEqualTo(quality.compareTo(Quality.NORMAL));
      assertThat(0.004 / spacing).isCloseTo(Math.rint(0.004 / spacing), within(1e-9));
      assertThat(channel.withQuality(quality).withQuality(Quality.NORMAL)).isEqualTo(channel);
    }
  }

  @Test
  void everyBuiltInSceneTakesAnyMaterialAndEveryQuality() {
    Material honey = MaterialLibrary.builtIn().get("honey").material();
    assertThat(Scenes.all())
        .isNotEmpty()
        .allSatisfy(
            scene -> {
              assertThat(scene.withMaterial(honey).withQuality(Quality.DRAFT).material())
                  .isEqualTo(honey);
              assertThat(scene.withQuality(Quality.DRAFT).world().spacing())
                  .as(scene.name())
                  .isGreaterThanOrEqualTo(scene.world().spacing());
              assertThat(scene.withQuality(Quality.FINE).world().spacing())
                  .as(scene.name())
                  .isLessThan(scene.world().spacing());
              Scenes.twin(scene)
                  .ifPresent(
                      twin -> assertThat(twin.dimensions()).isEqualTo(5 - scene.dimensions()));
            });
  }

  @Test
  void theManualsExamplesAreValid() throws IOException {
    Matcher examples =
        Pattern.compile("(?s)```yaml\n(.*?)```")
            .matcher(Files.readString(Path.of("docs/file-formats.md")));
    List<String> titles = new ArrayList<>();
    while (examples.find()) {
      var root = Yaml.parse(examples.group(1), "example");
      titles.add(
          MaterialFiles.isMaterial(root)
              ? MaterialFiles.read("a", root).title()
              : SceneFiles.read("a", root, Attachments.NONE).title());
    }
    assertThat(titles).hasSizeGreaterThanOrEqualTo(3);
  }
}
