package panta.ui.tank;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.beans.value.WeakChangeListener;
import javafx.scene.AccessibleRole;
import javafx.scene.Scene;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import panta.measure.Instrument;
import panta.render.tank.StyledFrame;
import panta.render.tank.TankStyle;
import panta.render.tank.overlay.Notes;
import panta.render.tank.overlay.Ruler;
import panta.scene.known.KnownAnswer;
import panta.sph.Frame;
import panta.sph.world.World;
import panta.ui.common.Styling;
import panta.ui.common.Texts;

/**
 * The live tank, 2D or 3D. Pictures are drawn on another thread, one at a time and always of the
 * newest frame, at the screen's own resolution. Apart from {@link #show}, use it on the JavaFX
 * thread.
 */
public final class TankView extends Region implements AutoCloseable {
  private static final Texts TEXTS = Texts.of(TankView.class);

  /** In pixels. A side is kept within what every graphics card can hold. */
  private static final int LONGEST_SIDE = 4096;

  private static final int SHORTEST_SIDE = 16;

  private final TankDisplay display;
  private final TankPicture picture = new TankPicture();
  private final Region focusRing = new Region();
  private final TankInput input;
  private final ReadOnlyIntegerWrapper hovered = new ReadOnlyIntegerWrapper(-1);
  private final ChangeListener<Object> onChange = (property, before, now) -> redraw();
  private final ObservableValue<Number> renderScale =
      sceneProperty()
          .flatMap(Scene::windowProperty)
          .flatMap(Window::renderScaleXProperty)
          .orElse(1);
  private final AtomicBoolean announced = new AtomicBoolean();
  private volatile @Nullable Frame newest;
  private Notes notes = Notes.NONE;
  private final ReadOnlyObjectWrapper<@Nullable StyledFrame> shown = new ReadOnlyObjectWrapper<>();
  private @Nullable Region above;
  private boolean drawing;
  private boolean stale;
  private boolean closed;

  public TankView(TankDisplay display) {
    this.display = display;
    input = new TankInput(this, display);
    getStyleClass().add("tank-view");
    Styling.addSheet(this, TankView.class);
    focusRing.getStyleClass().add("tank-focus");
    focusRing.setMouseTransparent(true);
    getChildren().addAll(picture, focusRing, input.pointer());
    setMinSize(0, 0);
    setPrefSize(480, 400);
    setFocusTraversable(true);
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    setAccessibleText(TEXTS.get("tank"));
    setAccessibleHelp(TEXTS.get("tank.help"));
    display.styleProperty().addListener(new WeakChangeListener<>(onChange));
    widthProperty().addListener(onChange);
    heightProperty().addListener(onChange);
    renderScale.addListener(onChange);
  }

  /** Shows a frame as soon as it can be drawn. Any thread may call it, as often as it likes. */
  public void show(Frame frame) {
    if (frame == newest) {
      return;
    }
    newest = frame;
    if (Platform.isFxApplicationThread()) {
      redraw();
    } else if (!announced.getAndSet(true)) {
      Platform.runLater(
          () -> {
            announced.set(false);
            redraw();
          });
    }
  }

  /** Draws a textbook result over the particles; null for none. */
  public void setKnownAnswer(@Nullable KnownAnswer answer) {
    note(notes.withKnownAnswer(answer));
  }

  /** A line above the tank; empty for none. */
  public void setCaption(String caption) {
    setAccessibleText(caption.isEmpty() ? TEXTS.get("tank") : TEXTS.get("tank") + ": " + caption);
    note(notes.withCaption(caption));
  }

  /** Rings the bodies with these names. */
  public void highlight(List<String> bodyNames) {
    note(notes.withBodies(bodyNames));
  }

  /** Where the spoon and the ball go; null turns them off. */
  public void setActions(@Nullable TankActions actions) {
    input.setActions(actions);
  }

  /** The index of the particle under the pointer, or −1. */
  public ReadOnlyIntegerProperty hoveredProperty() {
    return hovered.getReadOnlyProperty();
  }

  /** The frame now on screen, with its layout; null before the first. */
  public @Nullable StyledFrame styled() {
    return shown.get();
  }

  public ReadOnlyObjectProperty<@Nullable StyledFrame> styledProperty() {
    return shown.getReadOnlyProperty();
  }

  /** Draws instruments, and a ruler unless that is null. */
  public void setInstruments(List<Instrument> instruments, @Nullable Ruler ruler) {
    note(notes.withInstruments(instruments, ruler));
  }

  /** Lays controls over the whole picture. */
  public void cover(Region controls) {
    above = controls;
    getChildren().add(controls);
  }

  /** Takes the spoon out and stops drawing. */
  @Override
  public void close() {
    input.setActions(null);
    closed = true;
  }

  /** Forgets the particle that was pointed at, whose index means nothing in another run. */
  public void forgetPointer() {
    input.pointer().setVisible(false);
    hover(-1);
  }

  void hover(int particle) {
    hovered.set(particle);
    note(notes.withParticle(particle));
  }

  /** A frame's pixels per unit of the view. */
  public double pixelScale(StyledFrame styled) {
    return styled.projection().width() / Math.max(1, getWidth());
  }

  private void note(Notes changed) {
    if (!changed.equals(notes)) {
      notes = changed;
      redraw();
    }
  }

  private void redraw() {
    Frame frame = newest;
    stale = drawing;
    if (frame == null || drawing || closed || Math.min(getWidth(), getHeight()) < SHORTEST_SIDE) {
      return;
    }
    drawing = true;
    display.spatialProperty().set(frame.world().dimensions() == 3);
    StyledFrame styled = styled();
    if (styled != null && !sameExperiment(styled.frame().world(), frame.world())) {
      display.ranges().reset();
    }
    double scale =
        Math.min(
            renderScale.getValue().doubleValue(), LONGEST_SIDE / Math.max(getWidth(), getHeight()));
    int width = (int) Math.round(getWidth() * scale);
    int height = (int) Math.round(getHeight() * scale);
    TankStyle style = display.style().withScale(display.style().scale() * scale);
    Notes written = notes;
    picture.draw(
        SpaceView.suits(frame.world(), style),
        () -> new StyledFrame(frame, style, written, display.ranges(), width, height),
        shown::set,
        () -> {
          drawing = false;
          if (stale) {
            redraw();
          }
        });
  }

  private static boolean sameExperiment(World first, World second) {
    return first.materials().equals(second.materials()) && first.domain().equals(second.domain());
  }

  @Override
  protected void layoutChildren() {
    picture.resizeRelocate(0, 0, getWidth(), getHeight());
    focusRing.resizeRelocate(0, 0, getWidth(), getHeight());
    if (above != null) {
      above.resizeRelocate(0, 0, getWidth(), getHeight());
    }
  }
}
