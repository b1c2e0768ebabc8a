package panta.render.tank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import panta.measure.Colouring;
import panta.render.tank.overlay.Notes;
import panta.scene.SceneFiles;
import panta.scene.known.Comparison;
import panta.sph.Frame;
import panta.sph.geometry.Vector;

/** What the pictures show, checked at the pixels where things must be. */
class TankPainterTest {
  private static final Frame FLAT = SampleTanks.at(SampleTanks.flat(), 0);
  private static final Frame SPATIAL = SampleTanks.at(SampleTanks.spatial(), 0);

  private static boolean reddish(int colour) {
    return (colour >> 16) > (colour & 255) + 50;
  }

  private static boolean bluish(int colour) {
    return (colour & 255) > (colour >> 16) + 50;
  }

  private static Frame frame(String domain, String body) {
    String text =
        """
        spacing: 0.01
        duration: 1
        domain: %s
        materials: {sauce: {density: 1000, colour: "#c8321f", flow: {model: newtonian, viscosity: 5}}}
        bodies: [{name: body, material: sauce, %s}]
        """;
    return SampleTanks.at(SceneFiles.parse("test", text.formatted(domain, body)), 0);
  }

  @Test
  void surfaceLiesWithinAThirdOfASpacingOfTheTrueOneAndFillsTheCorners() {
    Picture picture = Picture.of(FLAT, TankStyle.PLAIN);
    assertThat(picture.at(0.15, 0.047, 0)).matches(TankPainterTest::reddish);
    assertThat(picture.at(0.15, 0.053, 0)).isEqualTo(TankTheme.LIGHT.air);
    assertThat(picture.at(0.001, 0.001, 0)).isEqualTo(SampleTanks.RED);
    assertThat(picture.at(0.299, 0.001, 0)).isEqualTo(SampleTanks.RED);
  }

  @Test
  void particlesLeaveGapsBetweenThem() {
    Picture picture = Picture.of(FLAT, TankStyle.PLAIN.withParticles(true));
    assertThat(picture.at(0.155, 0.025, 0)).isEqualTo(SampleTanks.RED);
    assertThat(picture.at(0.15, 0.02, 0)).isEqualTo(TankTheme.LIGHT.air);
  }

  @Test
  void aLoneDropIsDrawnIn2dAnd3d() {
    Frame flat =
        frame("{min: [0, 0], max: [0.2, 0.2]}", "box: {min: [0.1, 0.1], max: [0.11, 0.11]}");
    Frame spatial =
        frame(
            "{min: [0, 0, 0], max: [0.2, 0.2, 0.2]}",
            "box: {min: [0.1, 0.1, 0.1], max: [0.11, 0.11, 0.11]}");
    assertThat(List.of(flat.size(), spatial.size())).containsOnly(1);
    assertThat(Picture.of(flat, TankStyle.PLAIN).at(0.105, 0.105, 0))
        .matches(TankPainterTest::reddish);
    assertThat(Picture.of(spatial, TankStyle.PLAIN).at(0.105, 0.105, 0.105))
        .matches(TankPainterTest::reddish);
  }

  @Test
  void solidsAreDrawnWhereTheyAre() {
    Picture picture = Picture.of(FLAT, TankStyle.PLAIN.withTheme(TankTheme.DARK));
    assertThat(picture.at(0.06, 0.135, 0)).matches(TankPainterTest::bluish);
    assertThat(picture.at(0.103, 0.135, 0)).isEqualTo(TankTheme.DARK.air);
    assertThat(Rgb.brightness(picture.at(0.21, 0.15, 0))).isGreaterThan(190);
  }

  @Test
  void aHotFloorIsDrawnHot() {
    Frame frame =
        frame(
            "{min: [0, 0], max: [0.2, 0.2], walls: {bottom: {temperature: 80}}}",
            "box: {min: [0, 0], max: [0.05, 0.05]}");
    assertThat(Picture.of(frame, TankStyle.PLAIN).at(0.1, -0.0015, 0)).isEqualTo(TankTheme.HOT);
  }

  @Test
  void speedIsColouredFromARoundRange() {
    Frame frame =
        frame(
            "{min: [0, 0], max: [0.2, 0.2]}",
            "box: {min: [0.05, 0.05], max: [0.15, 0.15]}, velocity: [0.9, -1.2]");
    Picture picture = Picture.of(frame, TankStyle.PLAIN.withColouring(Colouring.SPEED));
    assertThat(picture.styled().scale()).isEqualTo(new ColourScale(0, 2, false));
    assertThat(Rgb.brightness(picture.at(0.1, 0.1, 0)))
        .isCloseTo(Rgb.brightness(ColourScale.colourAt(0.75)), within(2));
  }

  @Test
  void aRangeKeepsItsWidthUntilItIsReset() {
    Frame fast =
        frame(
            "{min: [0, 0], max: [0.2, 0.2]}",
            "box: {min: [0.05, 0.05], max: [0.1, 0.1]}, velocity: [3, 0]");
    FieldRanges ranges = new FieldRanges();
    ranges.scale(Colouring.SPEED, fast);
    assertThat(ranges.scale(Colouring.SPEED, FLAT).high()).isEqualTo(5);
    ranges.reset();
    assertThat(ranges.scale(Colouring.SPEED, FLAT).high()).isLessThan(0.01);
  }

  @Test
  void theScaleGrowsSteadilyLighter() {
    assertThat(
            IntStream.rangeClosed(0, 16)
                .map(step -> Rgb.brightness(ColourScale.colourAt(step / 16.0))))
        .isSorted();
  }

  @Test
  void theKnownAnswerIsDrawnInTheTanksCoordinates() {
    List<Vector> level = List.of(new Vector(0, 0.08, 0), new Vector(0.3, 0.08, 0));
    Notes notes =
        Notes.NONE.withKnownAnswer(
            frame -> Optional.of(new Comparison("Level", 0.02, List.of(level), List.of())));
    assertThat(Picture.of(FLAT, TankStyle.PLAIN.withScale(1.5), notes).at(0.15, 0.08, 0))
        .isEqualTo(TankTheme.LIGHT.accent);
  }

  @Test
  void theCutPlaneShowsWhatIsInside() {
    for (boolean particles : new boolean[] {false, true}) {
      TankStyle front = TankStyle.PLAIN.withCamera(new Camera(0, 0, 1)).withParticles(particles);
      assertThat(Picture.of(SPATIAL, front).at(0.055, 0.025, 0.095))
          .matches(TankPainterTest::reddish);
      assertThat(Picture.of(SPATIAL, front.withCut(0.7)).at(0.055, 0.025, 0.025))
          .matches(TankPainterTest::bluish);
    }
  }

  @Test
  void orbitingShowsTheBack() {
    Picture picture = Picture.of(SPATIAL, TankStyle.PLAIN.withCamera(new Camera(180, 10, 1)));
    assertThat(picture.at(0.06, 0.025, 0)).matches(TankPainterTest::bluish);
  }

  @Test
  void aPixelLeadsBackToItsPointAndItsParticle() {
    Projection flat = Picture.of(FLAT, TankStyle.PLAIN).styled().projection();
    Vector pixel = flat.toPicture(FLAT.position(40));
    assertThat(flat.pick(FLAT, pixel.x(), pixel.y())).isEqualTo(40);
    assertThat(flat.toTank(pixel.x(), pixel.y()).minus(FLAT.position(40)).length())
        .isLessThan(1e-6);
    assertThat(flat.pick(FLAT, 1, 1)).isEqualTo(-1);

    Projection cut = Picture.of(SPATIAL, TankStyle.PLAIN.withCut(0.3)).styled().projection();
    Vector onCut = new Vector(0.04, 0.02, 0.07);
    pixel = cut.toPicture(onCut);
    assertThat(cut.toTank(pixel.x(), pixel.y()).minus(onCut).length()).isLessThan(1e-6);
    assertThat(SPATIAL.position(cut.pick(SPATIAL, pixel.x(), pixel.y())).minus(onCut).length())
        .isLessThan(0.015);
  }

  @Test
  void aReusedPainterGivesTheSamePictureAsAFreshOne() {
    TankPainter painter = new TankPainter();
    Pixels pixels = new Pixels(640, 480);
    for (Frame frame : List.of(SPATIAL, FLAT, SPATIAL, FLAT)) {
      Picture fresh = Picture.of(frame, TankStyle.PLAIN);
      painter.paint(pixels, fresh.styled());
      assertThat(Arrays.mismatch(pixels.values(), fresh.pixels().values())).isEqualTo(-1);
    }
  }

  @Test
  void everyStyleDrawsAtAnySizeHoweverOdd() {
    int[][] sizes = {{1, 1}, {7, 200}, {300, 9}, {33, 31}};
    for (Frame frame : List.of(FLAT, SPATIAL)) {
      for (Colouring colouring : Colouring.values()) {
        int[] size = sizes[colouring.ordinal() % sizes.length];
        TankStyle style =
            new TankStyle(
                colouring.ordinal() > 4,
                colouring,
                TankTheme.values()[colouring.ordinal() % 3],
                new Camera(50 * colouring.ordinal(), 11 * colouring.ordinal(), colouring.ordinal()),
                colouring.ordinal() / 8.0,
                2);
        BufferedImage image = TankPainter.still(frame, style, null, size[0], size[1]);
        assertThat(image.getWidth()).isEqualTo(size[0]);
      }
    }
  }

  @Test
  void severalTanksStandSideBySide() {
    BufferedImage image = TankPainter.still(List.of(FLAT, FLAT), TankStyle.PLAIN, null, 600, 240);
    int[] left = image.getRGB(0, 0, 300, 240, null, 0, 300);
    assertThat(IntStream.of(left).filter(colour -> reddish(colour & 0xFFFFFF)).count())
        .isGreaterThan(5000);
    assertThat(Arrays.mismatch(left, image.getRGB(300, 0, 300, 240, null, 0, 300))).isEqualTo(-1);
  }
}
