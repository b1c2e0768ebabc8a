package panta.scene.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import panta.measure.Instrument;
import panta.scene.Scene;
import panta.scene.Scenes;
import panta.scene.shape.Prism;
import panta.scene.shape.Revolved;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Vector;

/** A drawing that is extruded or revolved has the volume that geometry gives it. */
class ThirdDimensionTest {
  private static SceneDocument drawing(String shape) {
    return SceneDocument.parse(
        "a",
        """
        spacing: 0.004
        duration: 1
        domain: {min: [0, 0], max: [0.1, 0.1], walls: {right: {slip: true}}}
        bodies:
          - {name: heap, material: ketchup, %s}
        """
            .formatted(shape));
  }

  private static double volume(SceneDocument document) {
    Scene scene = document.scene();
    return scene.particles() * Math.pow(scene.world().spacing(), 3);
  }

  @Test
  void aTriangleSweepsOutAConeAndACircleARing() {
    SceneDocument triangle = drawing("polygon: {points: [[0, 0], [0.08, 0], [0, 0.06]]}");
    assertThat(volume(Revolution.of(triangle, Revolution.About.LEFT_WALL, "Cone")))
        .isCloseTo(Math.PI * 0.08 * 0.08 * 0.06 / 3, withinPercentage(5));
    assertThat(volume(Revolution.of(triangle, Revolution.About.FLOOR, "Cone")))
        .isCloseTo(Math.PI * 0.06 * 0.06 * 0.08 / 3, withinPercentage(5));
    SceneDocument circle = drawing("sphere: {center: [0.06, 0.05], radius: 0.02}");
    assertThat(volume(Revolution.of(circle, Revolution.About.LEFT_WALL, "Ring")))
        .isCloseTo(2 * Math.PI * 0.06 * Math.PI * 0.02 * 0.02, withinPercentage(5));
    assertThat(volume(Extrusion.of(circle, 0.08, "Rod")))
        .isCloseTo(0.08 * Math.PI * 0.02 * 0.02, withinPercentage(5));
  }

  @Test
  void aRevolvedBoxIsAPlainCylinderInsideARoundWall() {
    SceneDocument pool = drawing("box: {min: [0, 0], max: [0.1, 0.03]}");
    assertThat(Revolution.of(pool, Revolution.About.UPRIGHT_MIDDLE, "Cup").text())
        .contains(
            "cylinder: {from: [0.05, 0, 0], to: [0.05, 0.03, 0], radius: 0.05}",
            "name: round-wall, obstacle: {slip: true}");
  }

  @Test
  void theAxisIsNoFaceOfARevolvedSolid() {
    List<Vector> corners =
        List.of(Vector.ZERO, new Vector(4, 0, 0), new Vector(4, 1, 0), new Vector(0, 1, 0));
    Shape disc = new Revolved(new Prism(corners, 0, 0), 1, Vector.ZERO);
    assertThat(disc.distance(0, 0.8, 0)).isCloseTo(-0.2, within(1e-6));
    assertThat(disc.distance(0.03, 0.8, 0.04)).isCloseTo(-0.2, within(1e-6));
    assertThat(disc.distance(3, 0.5, 4)).isCloseTo(1, within(1e-9));
  }

  @Test
  void everyBuiltInDrawingCanBeExtruded() {
    for (Scene scene : Scenes.all().stream().filter(one -> one.dimensions() == 2).toList()) {
      SceneDocument flat = SceneDocument.of(scene);
      Scene deep = Extrusion.of(flat, Extrusion.usualDepth(flat.sketch()), "Deep").scene();
      assertThat(deep.dimensions()).isEqualTo(3);
      assertThat(deep.world().bodies()).as(scene.name()).hasSameSizeAs(scene.world().bodies());
      assertThat(deep.knownAnswer()).isEmpty();
    }
  }

  @Test
  void aMeterThatReachedOutFromTheAxisSpansTheWholePipeWhoseWidthIsThenFixed() {
    Scene pipe =
        Revolution.of(SceneDocument.of(Scenes.get("pipe")), Revolution.About.FLOOR, "Pipe").scene();
    Instrument.Line meter = (Instrument.Line) pipe.instruments().get(0);
    assertThat(meter.from().y()).isNegative().isEqualTo(-meter.to().y());
    assertThat(pipe.parameter("width")).isEmpty();
  }

  @Test
  void aTankThatWrapsRoundAcrossTheAxisIsRefused() {
    SceneDocument channel = SceneDocument.of(Scenes.get("channel"));
    assertThatThrownBy(() -> Revolution.of(channel, Revolution.About.LEFT_WALL, "Pipe"))
        .hasMessageContaining("wraps round");
    assertThat(Revolution.of(channel, Revolution.About.LEVEL_MIDDLE, "Pipe").scene().dimensions())
        .isEqualTo(3);
  }
}
