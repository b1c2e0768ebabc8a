package panta.scene.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import panta.scene.SceneFiles;
import panta.sph.world.World;
import panta.text.Numbers;

/** Walls and gaps that a spacing cannot resolve are found before a run, and nothing else is. */
class ThinPlacesTest {
  private static World world(String obstacle) {
    return SceneFiles.parse(
            "a",
            """
            spacing: 0.005
            duration: 1
            domain: {min: [0, 0], max: [0.3, 0.2]}
            bodies:
              - {material: ketchup, box: {min: [0, 0], max: [0.05, 0.05]}}
              - {name: it, obstacle: {}, %s}
            """
                .formatted(obstacle))
        .world();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "box: {min: [0.1, 0], max: [0.104, 0.1]}|WALL|0.004",
        "box: {min: [0.1, 0.05], max: [0.1005, 0.15]}, rotate: 30|WALL|0.0005",
        "bowl: {center: [0.15, 0.12], radius: 0.05, thickness: 0.006}|WALL|0.006",
        "box: {min: [0.1, 0.008], max: [0.15, 0.1]}|GAP|0.008",
        "sphere: {center: [0.15, 0.04], radius: 0.03}|GAP|0.01",
        "subtract: [{box: {min: [0, 0.08], max: [0.3, 0.1]}}, {box: {min: [0.1, 0], max: [0.1075, 1]}}]|GAP|0.0075"
      })
  void aThinPlaceIsMeasuredAndTheSpacingOfferedResolvesIt(
      String obstacle, ThinPlaces.Kind kind, double width) {
    World world = world(obstacle);
    List<ThinPlaces.ThinPlace> places = ThinPlaces.of(world);
    assertThat(places).extracting(ThinPlaces.ThinPlace::kind).containsExactly(kind);
    assertThat(places.get(0).width()).isCloseTo(width, within(0.02 * width));
    double offered = ThinPlaces.spacingThatWillDo(world).orElseThrow();
    assertThat(ThinPlaces.warning(world).orElseThrow())
        .contains("'it'", Numbers.format(offered) + " m will do");
    assertThat(width / offered).isBetween(1.99, 8.0);
    assertThat(ThinPlaces.of(Spacings.with(world, offered))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "box: {min: [0.1, 0], max: [0.11, 0.1]}",
        "box: {min: [0.1, 0], max: [0.2, 0.003]}",
        "sphere: {center: [0.15, 0.03], radius: 0.03}",
        "sphere: {center: [0.15, 0.12], radius: 0.12}",
        "polygon: {points: [[0.1, 0], [0.3, 0], [0.3, 0.06]]}",
        "box: {min: [0.1, 0.008], max: [0.15, 0.1]}, motion: {velocity: [0, 0.05]}"
      })
  void aThickWallAWedgeAndAGapThatOpensAreLetBe(String obstacle) {
    assertThat(ThinPlaces.of(world(obstacle))).isEmpty();
  }
}
