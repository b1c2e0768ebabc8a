package panta.ui.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import panta.rheology.Material;
import panta.rheology.Thermal;
import panta.scene.MaterialLibrary;

class CurvePainterTest {
  @Test
  void onlyTheCurveOfAMaterialThatSoftensNamesItsTemperature() {
    Material honey = MaterialLibrary.standard().open("honey-rosemary").material();
    assertThat(CurvePainter.temperatureNote(List.of(honey))).isEqualTo("drawn for 30 °C");
    Material steady = honey.withThermal(new Thermal(1e-7, 0, 30));
    assertThat(CurvePainter.temperatureNote(List.of(steady))).isEmpty();
  }
}
