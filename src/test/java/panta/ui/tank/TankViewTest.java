package panta.ui.tank;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import panta.measure.Colouring;
import panta.render.tank.Camera;
import panta.render.tank.SampleTanks;
import panta.render.tank.StyledFrame;
import panta.render.tank.TankTheme;
import panta.sph.Frame;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;
import panta.ui.common.Appearance;
import panta.ui.common.Theme;
import panta.ui.common.WindowTest;

/** The tank under a robot's mouse and keyboard. */
class TankViewTest extends WindowTest implements TankActions {
  private static final Frame FLAT = SampleTanks.at(SampleTanks.flat(), 0);
  private static final Frame SPATIAL = SampleTanks.at(SampleTanks.spatial(), 0);

  private final List<Body.Rigid> added = new CopyOnWriteArrayList<>();
  private final List<Vector> pulls = new CopyOnWriteArrayList<>();
  private final List<String> removed = new CopyOnWriteArrayList<>();
  private TankDisplay display;
  private TankView view;

  @Override
  protected Node content() {
    display = new TankDisplay();
    view = new TankView(display);
    view.setActions(this);
    return new BorderPane(view, new TankControls(display), null, null, null);
  }

  @Override
  public void add(Body.Rigid body) {
    added.add(body);
  }

  @Override
  public void pull(String name, @Nullable Vector target) {
    pulls.add(target);
  }

  @Override
  public void remove(String name) {
    removed.add(name);
  }

  private StyledFrame styled() {
    return Objects.requireNonNull(view.styled());
  }

  private void show(Frame frame) {
    view.show(frame);
    waitUntil(
        "the frame is drawn at the view's size",
        () ->
            view.styled() != null
                && styled().frame() == frame
                && styled().projection().height() == Math.round(view.getHeight()));
  }

  private Point2D onScreen(Vector point) {
    return onFx(
        () -> {
          Vector pixel = styled().projection().toPicture(point);
          return view.localToScreen(pixel.x(), pixel.y());
        });
  }

  private int colourAt(Vector point) {
    Vector pixel = styled().projection().toPicture(point);
    return view.snapshot(null, null).getPixelReader().getArgb((int) pixel.x(), (int) pixel.y())
        & 0xFFFFFF;
  }

  @Test
  void hoveringPicksAParticleAndDraggingPullsTheSpoon() {
    show(FLAT);
    assertThat(onFx(() -> colourAt(new Vector(0.1, 0.015, 0)))).isEqualTo(SampleTanks.RED);
    moveTo(onScreen(FLAT.position(70)));
    waitUntil("the particle is picked", () -> view.hoveredProperty().get() == 70);

    Vector end = new Vector(0.2, 0.04, 0);
    drag(onScreen(new Vector(0.1, 0.04, 0)), MouseButton.PRIMARY).dropTo(onScreen(end));
    waitUntil("the spoon is lifted", () -> removed.equals(List.of("spoon")));
    assertThat(added).extracting(Body::name).containsExactly("spoon");
    assertThat(pulls.get(pulls.size() - 1).minus(end).length()).isLessThan(0.001);
  }

  @Test
  void shiftAndSpaceInTheOpenListLeaveTheTankItsColouring() {
    List<Colouring> seen = new CopyOnWriteArrayList<>();
    interact(() -> display.colouringProperty().addListener((p, before, now) -> seen.add(now)));
    clickOn("#tank-colouring");
    type(KeyCode.DOWN);
    push(KeyCode.SHIFT, KeyCode.SPACE);
    assertThat(seen).hasSize(1).doesNotContainNull();
    type(KeyCode.ESCAPE);
  }

  @Test
  void theKeyboardStirsAndDropsABall() {
    show(FLAT);
    interact(view::requestFocus);
    type(KeyCode.ENTER, KeyCode.RIGHT, KeyCode.RIGHT, KeyCode.ENTER);
    waitUntil("the spoon is lifted", () -> removed.size() == 1);
    assertThat(pulls.get(pulls.size() - 1).x()).isGreaterThan(pulls.get(0).x());
    interact(() -> display.toolProperty().set(Tool.BALL));
    type(KeyCode.ENTER);
    waitUntil("a ball is dropped", () -> added.size() == 2);
    assertThat(added.get(1).name()).isEqualTo("dropped ball");
  }

  @Test
  void withNoGraphicsCardA3dTankStillShowsOrbitsZoomsAndTakesABall() {
    show(SPATIAL);
    Vector front = new Vector(0.06, 0.025, 0.1);
    assertThat(onFx(() -> colourAt(front))).matches(colour -> (colour >> 16) > 2 * (colour & 255));
    drag(onScreen(front), MouseButton.PRIMARY).dropBy(-60, 0);
    scroll(2, VerticalDirection.UP);
    waitUntil(
        "the picture has turned and zoomed",
        () ->
            styled().style().camera().yaw() > Camera.HOME.yaw() + 10
                && styled().style().camera().zoom() != 1);
    type(KeyCode.HOME);
    waitUntil("the view is reset", () -> styled().style().camera().equals(Camera.HOME));
    clickOn("#tank-tool-BALL");
    Vector place = new Vector(0.05, 0.085, 0.05);
    clickOn(onScreen(place));
    waitUntil("a ball is dropped", () -> added.size() == 1);
    assertThat(added.get(0).shape().bounds().center().minus(place).length()).isLessThan(0.002);
    assertEveryControlIsNamed(view.getParent());
  }

  @Test
  void thePictureFollowsTheControlsAndTheTheme() {
    show(FLAT);
    clickOn("#tank-particles");
    interact(() -> Appearance.shared().themeProperty().set(Theme.DARK));
    waitUntil(
        "particles on a dark page",
        () -> styled().style().particles() && styled().style().theme() == TankTheme.DARK);
  }

  @Override
  public void dye(Shape region, int colour) {
    throw new AssertionError("No dye was asked for.");
  }
}
