package panta.sph;

import static org.assertj.core.api.Assertions.assertThat;
import static panta.sph.Tanks.body;
import static panta.sph.Tanks.runTo;

import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import panta.measure.Measure;
import panta.measure.Readings;
import panta.rheology.Flow;
import panta.rheology.Models;
import panta.scene.Quality;
import panta.scene.Scene;
import panta.scene.Scenes;

/** Each elastic demonstration does what its control does not. */
class ElasticScenesTest {
  private static Scene draft(String name) {
    return Scenes.get(name).withQuality(Quality.DRAFT);
  }

  private static Scene control(Scene scene) {
    double viscosity = Objects.requireNonNull(scene.material().flow()).model().viscosity(1);
    return scene.withMaterial(
        scene
            .material()
            .withFlow(Flow.of(Models.named("newtonian"), Map.of("viscosity", viscosity))));
  }

  @Test
  void theThreadOutlastsTheControls() {
    Scene scene = draft("filament");
    assertThat(neck(scene)).isGreaterThan(0.002);
    assertThat(neck(control(scene))).isZero();
  }

  private static double neck(Scene scene) {
    return Readings.of(scene.instruments().get(0), runTo(scene.world(), 0.9)).get(Measure.WIDTH);
  }

  @Test
  void theBeakerEmptiesItselfAndTheControlStops() {
    Scene scene = draft("open-siphon");
    assertThat(inBeaker(runTo(scene.world(), 2))).isZero();
    assertThat(inBeaker(runTo(control(scene).world(), 7))).isGreaterThan(0.3);
  }

  private static double inBeaker(Frame frame) {
    return IntStream.range(0, frame.size())
        .mapToDouble(i -> frame.get(Field.X, i) < 0 && frame.get(Field.Y, i) > -0.13 ? 1 : 0)
        .average()
        .orElseThrow();
  }

  @Test
  void thePoolTurnsBackAndTheCutStreamSpringsUp() {
    Scene scene = draft("recoil");
    assertThat(recoil(scene)).allSatisfy(share -> assertThat(share).isGreaterThan(0.3));
    assertThat(recoil(control(scene))).allSatisfy(share -> assertThat(share).isLessThan(0.15));
  }

  /** The shares of the pool's travel that is undone, and of the stump's length that is lost. */
  private static Double[] recoil(Scene scene) {
    try (Solver solver = new Solver(scene.world(), 1)) {
      double start = body(solver.frame(), "pool").position().x();
      solver.advanceTo(0.5);
      double furthest = body(solver.frame(), "pool").position().x();
      solver.advanceTo(1.1);
      Frame end = solver.frame();
      double stump =
          IntStream.range(0, end.size())
              .filter(i -> end.get(Field.X, i) > 0.15 && end.get(Field.Y, i) > 0.12)
              .mapToDouble(i -> end.get(Field.Y, i))
              .min()
              .orElseThrow();
      return new Double[] {
        (furthest - body(end, "pool").position().x()) / (furthest - start), (stump - 0.135) / 0.065
      };
    }
  }
}
