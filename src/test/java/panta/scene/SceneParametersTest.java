package panta.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import panta.rheology.Material;
import panta.sph.world.Body;
import panta.text.BadInputException;

/** A scene's parameters, and the formulas that use them. */
class SceneParametersTest {
  private static final String TEXT =
      Samples.POOL
              .replace("[0, -0.5]", "[0, \"= -drop-speed\"]")
              .replace("radius: 0.02", "radius: = size / 2")
              .replace("viscosity: 2", "viscosity: = 50 * size")
              .replace("duration: 0.2", "duration: = 0.1 / drop-speed")
          + """
          title: "= not a formula"
          parameters:
            drop-speed: {value: 0.5, min: 0.1, max: 4, unit: m/s, title: Speed of the ball}
            size: 0.04
          """;
  private static final Scene SCENE = SceneFiles.parse("pool", TEXT);

  private static double speed(Scene scene) {
    return -((Body.Rigid) scene.world().bodies().get(1)).velocity().y();
  }

  @Test
  void formulasGiveTheWorldThatTheirNumbersWould() {
    assertThat(SCENE.world()).isEqualTo(Samples.pool().world());
    assertThat(SCENE.title()).isEqualTo("= not a formula");
    assertThat(SCENE.warnings()).isEmpty();
    assertThat(SCENE.parameters())
        .containsExactly(
            new SceneParameter("drop-speed", "Speed of the ball", "m/s", 0.5, 0.1, 4),
            new SceneParameter("size", "Size", "", 0.04, 0, 0.08));
  }

  @Test
  void aNewValueReachesBodiesMaterialsAndDuration() {
    Scene changed = SCENE.withParameter("drop-speed", 5).withParameter("size", 0.03);
    assertThat(speed(changed)).isEqualTo(5);
    assertThat(changed.duration()).isEqualTo(0.02);
    assertThat(changed.material().flow().value("viscosity")).hasValue(1.5);
    assertThat(changed.changedParameters()).isEqualTo(Map.of("drop-speed", 5.0, "size", 0.03));
    assertThat(SceneFiles.parse("copy", changed.toYaml()).world()).isEqualTo(changed.world());
    assertThat(changed.withParameters(Map.of("drop-speed", 0.5, "size", 0.04))).isEqualTo(SCENE);
  }

  @Test
  void aNewValueKeepsAChangedMaterialQualityAndDuration() {
    Material honey = MaterialLibrary.builtIn().get("honey").material();
    Scene before = SCENE.withMaterial(honey).withQuality(Quality.FINE).withDuration(3);
    Scene after = before.withParameter("drop-speed", 2);
    assertThat(speed(after)).isEqualTo(2);
    assertThat(after.material()).isEqualTo(honey);
    assertThat(after.duration()).isEqualTo(3);
    assertThat(after.world().spacing()).isEqualTo(before.world().spacing()).isLessThan(0.01);
  }

  @Test
  void aValueThatBreaksTheSceneIsNamed() {
    assertThatThrownBy(() -> SCENE.withParameter("size", 1))
        .hasMessageContaining("With size = 1: 'pool' has no particles");
    assertThatThrownBy(() -> SCENE.withParameter("dropspeed", 1))
        .hasMessageContaining("Did you mean 'drop-speed'?");
    assertThatThrownBy(() -> SCENE.withParameter("size", Double.NaN))
        .hasMessageContaining("finite");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "= size / 2|= sise / 2|:16: There is no parameter 'sise'. Did you mean 'size'?",
        "= size / 2|= size / 0|:16: '= size / 0' is endless",
        "= size / 2|= sqrt(-size)|is undefined",
        "= size / 2|= -size|must be above 0, but is '= -size', which comes to -0.04",
        "= size / 2|size / 2|Start a formula with =",
        "= size / 2|= size /|:16: Expected a number or a name",
        "value: 0.5|value: 5|:20: 'drop-speed' is 5, and its slider would run from 0.1 to 4",
        "size: 0.04|2nd: 0.04|cannot be the name",
        "size: 0.04|pi: 0.04|cannot be the name",
        "size: 0.04|size: {min: 0}|'value' is missing",
      })
  void mistakesNameTheirLineAndCause(String right, String wrong, String message) {
    assertThatThrownBy(() -> SceneFiles.parse("pool", TEXT.replace(right, wrong)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void everyBuiltInSceneHasAFewSlidersAndHoldsAtTheirEnds() {
    for (Scene scene : Scenes.all()) {
      List<SceneParameter> sliders = scene.parameters();
      assertThat(sliders).as("parameters of %s", scene).hasSizeBetween(2, 4);
      assertThat(scene.warnings()).as("warnings of %s", scene).isEmpty();
      for (int corner = 0; corner < 1 << sliders.size(); corner++) {
        Map<String, Double> ends = new HashMap<>();
        for (int i = 0; i < sliders.size(); i++) {
          SceneParameter slider = sliders.get(i);
          ends.put(slider.name(), (corner >> i & 1) == 0 ? slider.min() : slider.max());
        }
        assertThat(scene.withParameters(ends).world()).isNotEqualTo(scene.world());
      }
    }
  }

  @Test
  void aParameterThatNothingUsesGetsAWarning() {
    assertThat(SceneFiles.parse("pool", TEXT + "  speed: 3\n").warnings())
        .singleElement()
        .asString()
        .contains("Nothing uses the parameter 'speed'");
  }
}
