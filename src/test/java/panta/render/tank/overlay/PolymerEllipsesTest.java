package panta.render.tank.overlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import panta.sph.geometry.Vector;

class PolymerEllipsesTest {
  /** A shear of 1 stretches a circle by the golden ratio, along a slope of 1 over that ratio. */
  @Test
  void aShearedPolymerIsTheShearedCircle() {
    double golden = (1 + Math.sqrt(5)) / 2;
    double radius = PolymerEllipses.halfAxes(1, 1, 0)[0].length();
    Vector[] axes = PolymerEllipses.halfAxes(2, 1, 1);
    assertThat(axes[0].length() / radius).isCloseTo(golden, within(1e-9));
    assertThat(axes[1].length() / radius).isCloseTo(1 / golden, within(1e-9));
    assertThat(axes[0].y() / axes[0].x()).isCloseTo(1 / golden, within(1e-9));
  }
}
