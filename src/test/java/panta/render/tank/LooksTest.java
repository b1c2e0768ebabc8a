package panta.render.tank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import panta.measure.Colouring;
import panta.render.tank.surface.MaterialSurface;
import panta.render.tank.surface.Surface;
import panta.scene.SceneFiles;
import panta.sph.Frame;
import panta.sph.geometry.Vector;

/** The material's surface tells the truth, and its finish shows. */
class LooksTest {
  private static final double SPACING = 0.01;
  private static final String FLAT = "{min: [0, 0], max: [0.5, 0.4]}";
  private static final String SPATIAL = "{min: [0, 0, 0], max: [0.24, 0.24, 0.24]}";
  private static final String RED = "colour: '#c8321f'";
  private static final String BALL = "sphere: {center: [0.12, 0.12, 0.12], radius: 0.07}}";
  private static final String RAMP =
      "box: {min: [0.1, 0], max: [0.4, 0.15]}}, {name: ramp, obstacle: {}, colour: '#2060d0',"
          + " polygon: {points: [[0, 0], [0.5, 0], [0, 0.14]]}}";
  private static final TankStyle BARE = TankStyle.PLAIN.withScale(0);

  /** The text of the bodies starts within the first, which is made of the material. */
  private static Frame frame(String domain, String looks, String bodies, double time) {
    String text =
        """
        spacing: 0.01
        duration: 1
        domain: %s
        materials: {sauce: {density: 1000, %s, flow: {model: newtonian, viscosity: 1}}}
        bodies: [{name: body, material: sauce, %s]
        """;
    return SampleTanks.at(SceneFiles.parse("test", text.formatted(domain, looks, bodies)), time);
  }

  private static Surface surface(Frame frame) {
    return new MaterialSurface().find(frame, frame.world().domain().box());
  }

  private static Vector point(Surface surface, int vertex) {
    float[] points = surface.points;
    return new Vector(points[3 * vertex], points[3 * vertex + 1], points[3 * vertex + 2]);
  }

  /** Of some measure of the free surface's vertices, in spacings. */
  private static DoubleSummaryStatistics spread(Frame frame, ToDoubleFunction<Vector> measure) {
    Surface surface = surface(frame);
    return IntStream.range(0, surface.faces())
        .filter(face -> surface.kind(face) == Surface.FREE)
        .mapToDouble(
            face -> measure.applyAsDouble(point(surface, surface.corner(face, 0))) / SPACING)
        .summaryStatistics();
  }

  private static int redness(int colour) {
    return (colour >> 16 & 255) - (colour & 255);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sphere: {center: [0.25, 0.3], radius: 0.04}}",
        "box: {min: [0, 0], max: [0.5, 0.03]}}",
        "box: {min: [0, 0], max: [0.12, 0.3]}, velocity: [2, 0]}",
        RAMP
      })
  void theRedPixelsIn2dAddUpToTheParticlesArea(String bodies) {
    Frame frame = frame(FLAT, RED, bodies, 0.2);
    Picture picture = Picture.of(frame, BARE);
    long red = IntStream.of(picture.pixels().values()).filter(pixel -> redness(pixel) > 45).count();
    double area = red / Math.pow(picture.styled().projection().pixelsPerMetre(), 2);
    assertThat(area / (frame.size() * SPACING * SPACING)).isCloseTo(1, within(0.02));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sphere: {center: [0.12, 0.2, 0.12], radius: 0.025}}",
        "cylinder: {from: [0.12, 0.02, 0.12], to: [0.14, 0.2, 0.12], radius: 0.015}}",
        "box: {min: [0, 0, 0], max: [0.06, 0.12, 0.08]}, velocity: [1, 0, 1]}"
      })
  void theSurfaceIn3dHoldsTheParticlesVolume(String bodies) {
    Frame frame = frame(SPATIAL, RED, bodies, 0.1);
    Surface surface = surface(frame);
    double volume = 0;
    for (int face = 0; face < surface.faces(); face++) {
      for (int corner = 1; corner < 3; corner++) {
        volume +=
            point(surface, surface.corner(face, 0))
                    .dot(
                        point(surface, surface.corner(face, corner))
                            .cross(point(surface, surface.corner(face, corner + 1))))
                / 6;
      }
    }
    assertThat(volume / (frame.size() * Math.pow(SPACING, 3))).isCloseTo(1, within(0.02));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.04, 0.08, 0.11, 0.14, 0.184})
  void aBallIsRoundAtAnyResolution(double radius) {
    Frame frame = frame(FLAT, RED, "sphere: {center: [0.25, 0.2], radius: " + radius + "}}", 0);
    var radii = spread(frame, point -> point.minus(frame.bodies().get(0).position()).length());
    assertThat(radii.getMax() - radii.getMin()).isLessThan(0.3);
  }

  @Test
  void aBallIsRoundIn3d() {
    Frame frame = frame(SPATIAL, RED, BALL, 0);
    var radii = spread(frame, point -> point.minus(frame.bodies().get(0).position()).length());
    assertThat(radii.getMax() - radii.getMin()).isLessThan(0.25);
  }

  @Test
  void aStillSurfaceIsFlatAndAtItsLevelRightUpToTheWalls() {
    for (Frame frame :
        new Frame[] {
          frame(FLAT, RED, "box: {min: [0, 0], max: [0.5, 0.05]}}", 0.1),
          frame(SPATIAL, RED, "box: {min: [0, 0, 0], max: [0.24, 0.05, 0.24]}}", 0)
        }) {
      var heights = spread(frame, Vector::y);
      assertThat(heights.getMin()).isCloseTo(5, within(0.03));
      assertThat(heights.getMax()).isCloseTo(5, within(0.03));
    }
  }

  @Test
  void aThreadOneParticleThickIsWhole() {
    Picture flat =
        Picture.of(frame(FLAT, RED, "box: {min: [0.2, 0.1], max: [0.21, 0.3]}}", 0), BARE);
    Picture spatial =
        Picture.of(
            frame(SPATIAL, RED, "box: {min: [0.1, 0.1, 0.1], max: [0.11, 0.2, 0.11]}}", 0), BARE);
    for (double along = 0.05; along < 0.95; along += 0.01) {
      assertThat(redness(flat.at(0.205, 0.1 + 0.2 * along, 0))).isGreaterThan(60);
      assertThat(redness(spatial.at(0.105, 0.1 + 0.1 * along, 0.105))).isGreaterThan(60);
    }
  }

  @Test
  void sauceOnARampHasNoAirUnderIt() {
    Picture picture = Picture.of(frame(FLAT, RED, RAMP, 0), BARE);
    for (double x = 0.15; x < 0.38; x += 0.001) {
      assertThat(redness(picture.at(x, 0.14 * (1 - x / 0.5) + 0.002, 0))).isGreaterThan(100);
    }
  }

  @Test
  void theWedgeUnderABallIsFullOnlyIfTheBallIsSunk() {
    String ball =
        "{name: ball, rigid: {density: 2000}, sphere: {center: [0.25, 0.082], radius: 0.08}}";
    Picture sunk =
        Picture.of(frame(FLAT, RED, "box: {min: [0, 0], max: [0.5, 0.2]}}, " + ball, 0), BARE);
    Picture dry =
        Picture.of(frame(FLAT, RED, "box: {min: [0, 0], max: [0.17, 0.2]}}, " + ball, 0), BARE);
    for (double x = 0.22; x < 0.235; x += 0.001) {
      assertThat(redness(sunk.at(x, 0.001, 0))).isGreaterThan(60);
      assertThat(dry.at(x, 0.001, 0)).isEqualTo(TankTheme.LIGHT.air);
    }
  }

  @Test
  void honeyIsLighterWhereItIsThin() {
    String bodies =
        "union: [box: {min: [0, 0], max: [0.5, 0.15]}, box: {min: [0.2, 0.1], max: [0.22, 0.35]}]}";
    Picture picture =
        Picture.of(frame(FLAT, "colour: '#e8a317', clarity: 0.85, gloss: 0", bodies, 0), BARE);
    assertThat(Rgb.brightness(picture.at(0.21, 0.28, 0)))
        .isGreaterThan(Rgb.brightness(picture.at(0.4, 0.03, 0)) + 15);
  }

  private static int overABall(String colour, int clarity) {
    String bodies =
        "box: {min: [0, 0, 0], max: [0.12, 0.12, 0.12]}}, {name: ball, rigid: {density: 1000},"
            + " sphere: {center: [0.06, 0.06, 0.06], radius: 0.025}, colour: '%s'}"
                .formatted(colour);
    Frame frame = frame(SPATIAL, "colour: '#3d9be0', clarity: " + clarity, bodies, 0);
    return Rgb.brightness(Picture.of(frame, BARE).at(0.06, 0.07, 0.06));
  }

  @Test
  void aBallShowsInsideClearMaterialAlone() {
    assertThat(overABall("#ffffff", 1) - overABall("#000000", 1)).isGreaterThan(60);
    assertThat(overABall("#ffffff", 0)).isEqualTo(overABall("#000000", 0));
  }

  @Test
  void anOpaqueMaterialShowsInsideAClearOne() {
    String bodies =
        "box: {min: [0, 0, 0], max: [0.12, 0.12, 0.12]}}, {name: blob, material: ketchup,"
            + " sphere: {center: [0.06, 0.06, 0.06], radius: 0.025}}";
    Picture picture = Picture.of(frame(SPATIAL, "colour: '#ffffff', clarity: 1", bodies, 0), BARE);
    assertThat(redness(picture.at(0.06, 0.06, 0.06))).isGreaterThan(60);
  }

  @Test
  void onlyAGlossyMaterialHasAHighlight() {
    for (int gloss = 0; gloss <= 1; gloss++) {
      Picture picture = Picture.of(frame(SPATIAL, RED + ", gloss: " + gloss, BALL, 0), BARE);
      int bluest = 0;
      for (int at = 0; at < 1600; at++) {
        int row = at / 40;
        bluest =
            Math.max(bluest, picture.at(0.08 + 0.002 * (at % 40), 0.08 + 0.002 * row, 0.12) & 255);
      }
      assertThat(bluest).isBetween(gloss == 0 ? 0 : 180, gloss == 0 ? 45 : 255);
    }
  }

  @Test
  void aBallCastsAShadowOnTheFloor() {
    Picture picture =
        Picture.of(frame(SPATIAL, RED, BALL, 0), BARE.withCamera(new Camera(0, 10, 1)));
    assertThat(Rgb.brightness(picture.at(0.13, 0, 0.12)))
        .isLessThan(Rgb.brightness(picture.at(0.02, 0, 0.22)) - 25);
  }

  @Test
  void aFieldsColoursAreAllTheLegends() {
    Set<Integer> legend =
        IntStream.rangeClosed(0, 4096)
            .mapToObj(step -> ColourScale.colourAt(step / 4096.0))
            .collect(Collectors.toSet());
    String looks = RED + ", clarity: 1, gloss: 1";
    TankStyle style = BARE.withColouring(Colouring.SPEED);
    Picture flat =
        Picture.of(
            frame(FLAT, looks, "sphere: {center: [0.12, 0.12], radius: 0.07}, spin: 9}", 0), style);
    Picture spatial = Picture.of(frame(SPATIAL, looks, "spin: [0, 9, 0], " + BALL, 0), style);
    for (Picture picture : new Picture[] {flat, spatial}) {
      double z = picture == flat ? 0 : 0.12;
      assertThat(
              IntStream.range(0, 100)
                  .map(step -> picture.at(0.12, 0.07 + 0.001 * step, z))
                  .distinct())
          .hasSizeGreaterThan(10)
          .isSubsetOf(legend);
    }
  }
}
