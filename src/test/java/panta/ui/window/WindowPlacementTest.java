package panta.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.geometry.Rectangle2D;
import org.junit.jupiter.api.Test;

class WindowPlacementTest {
  private static Rectangle2D place(double width, double height, Rectangle2D room) {
    return WindowPlacement.of(WindowSettings.FIRST_RUN.withSize(width, height, false), room)
        .bounds();
  }

  @Test
  void theRememberedSizeOpensInTheMiddleOfWhatThePanelsLeave() {
    assertThat(place(1200, 700, new Rectangle2D(60, 30, 1860, 1050)))
        .isEqualTo(new Rectangle2D(390, 205, 1200, 700));
  }

  @Test
  void aSizeFromALargerScreenShrinksToAProjector() {
    Rectangle2D projector = new Rectangle2D(0, 0, 1024, 768);
    assertThat(place(2560, 1440, projector)).isEqualTo(projector);
  }

  @Test
  void aTinySizeGrowsToAUsableOneButNotPastTheScreen() {
    assertThat(place(10, 10, new Rectangle2D(0, 0, 1000, 500)))
        .isEqualTo(new Rectangle2D(50, 0, 900, 500));
  }
}
