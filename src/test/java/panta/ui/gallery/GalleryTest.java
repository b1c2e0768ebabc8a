package panta.ui.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.Node;
import org.junit.jupiter.api.Test;
import panta.scene.Samples;
import panta.ui.common.WindowTest;

/** Finding and choosing a scene. */
class GalleryTest extends WindowTest {
  private final List<String> chosen = new CopyOnWriteArrayList<>();

  @Override
  protected Node content() {
    return new Gallery(chosen::add, context, Samples::pool);
  }

  @Test
  void searchNarrowsTheCardsAndEachOpensIn2dOr3d() {
    waitUntil("the scenes are read", () -> lookup("#scene-dam-break").tryQuery().isPresent());
    assertEveryControlIsNamed(lookup(".gallery").query());
    clickOn("#gallery-search").write("BLADE");
    waitUntil("the others are gone", () -> lookup("#scene-dam-break").tryQuery().isEmpty());
    clickOn("#scene-cut-and-melt").clickOn("#scene-cut-and-melt-3d");
    waitUntil("both are chosen", () -> chosen.size() == 2);
    assertThat(chosen).containsExactly("cut-and-melt", "cut-and-melt-3d");
  }
}
