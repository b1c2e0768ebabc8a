package panta.scene.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import panta.scene.Samples;
import panta.scene.Scene;
import panta.scene.SceneParameter;
import panta.scene.Scenes;
import panta.text.BadInputException;
import panta.text.YamlPath;

/** What is typed in a field, and the sliders that are made of it. */
class TypedValuesTest {
  private static final YamlPath RADIUS = YamlPath.of("bodies", "1", "sphere", "radius");

  private final SceneDocument pool = SceneDocument.parse("pool", Samples.POOL);

  private SceneDocument typed(String text) {
    return pool.edit(edit -> TypedValues.put(edit, RADIUS, text, "m"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0,015|0.015",
        "15mm|0.015",
        "1.5 cm|0.015",
        "0.015 m|0.015",
        "0.03 / 2|\"= 0.03 / 2\""
      })
  void aLengthIsWrittenInMetres(String text, String written) {
    assertThat(typed(text).text())
        .isEqualTo(Samples.POOL.replace("radius: 0.02", "radius: " + written));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"1,127|thousands", "-1|above 0", "1 / 0|endless", "2 kg|kg", "''|missing"})
  void aBadValueIsRefusedWithItsCause(String text, String cause) {
    assertThatThrownBy(() -> typed(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aSliderMovesItsNumberAndLeavesNoTraceWhenItIsRemoved() {
    SceneDocument made =
        pool.edit(edit -> TypedValues.makeSlider(edit, RADIUS, 0.02, "Radius of ball", "m"));
    assertThat(made.scene().withParameter("radius-of-ball", 0.015).world())
        .isEqualTo(typed("0.015").scene().world());
    assertThat(made.edit(edit -> TypedValues.removeSlider(edit, "radius-of-ball")).text())
        .isEqualTo(Samples.POOL);
  }

  @Test
  void everyBuiltInSceneIsTheSameWithoutItsFirstSlider() {
    for (Scene scene : Scenes.all()) {
      for (SceneParameter parameter : scene.parameters().stream().limit(1).toList()) {
        SceneDocument without =
            SceneDocument.of(scene).edit(edit -> TypedValues.removeSlider(edit, parameter.name()));
        assertThat(without.world()).as(scene.name()).isEqualTo(scene.world());
      }
    }
  }
}
