package panta.render.tank.overlay;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FreePlacesTest {
  @Test
  void blocksThatWantOneCornerStayInThePictureAndOffEachOther() {
    FreePlaces places = new FreePlaces(300, 100);
    List<Rectangle2D> given = new ArrayList<>();
    for (int block = 0; block < 4; block++) {
      Rectangle2D place = places.place(new Rectangle2D.Double(250, 80, 90, 40));
      assertThat(new Rectangle2D.Double(0, 0, 300, 100).contains(place)).isTrue();
      assertThat(given).noneMatch(place::intersects);
      given.add(place);
    }
  }
}
