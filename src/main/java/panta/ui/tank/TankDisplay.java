package panta.ui.tank;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import panta.measure.Colouring;
import panta.render.tank.Aid;
import panta.render.tank.Camera;
import panta.render.tank.FieldRanges;
import panta.render.tank.TankStyle;
import panta.render.tank.TankTheme;
import panta.scene.ViewHints;
import panta.ui.common.Appearance;

/**
 * How the tanks of a screen are shown, and what the pointer does in them. Views that share one turn
 * together and use one colour scale. The theme and the text size follow the {@link Appearance}.
 */
public final class TankDisplay {
  private final BooleanProperty particles = new SimpleBooleanProperty();
  private final ObjectProperty<Colouring> colouring =
      new SimpleObjectProperty<>(Colouring.MATERIAL);
  private final ObjectProperty<TankTheme> theme = new SimpleObjectProperty<>();
  private final DoubleProperty textScale = new SimpleDoubleProperty();
  private final ObjectProperty<Camera> camera = new SimpleObjectProperty<>(Camera.HOME);
  private final DoubleProperty cut = new SimpleDoubleProperty();
  private final ObjectProperty<Tool> tool = new SimpleObjectProperty<>(Tool.STIR);
  private final BooleanProperty spatial = new SimpleBooleanProperty();
  private final ObjectProperty<Set<Aid>> aids = new SimpleObjectProperty<>(Set.of());
  private final BooleanProperty concealed = new SimpleBooleanProperty();
  private final FieldRanges ranges = new FieldRanges();
  private final ObjectBinding<TankStyle> style;
  private Camera home = Camera.HOME;

  public TankDisplay() {
    Appearance appearance = Appearance.shared();
    theme.bind(
        Bindings.createObjectBinding(
            () -> TankTheme.valueOf(appearance.theme().name()), appearance.themeProperty()));
    textScale.bind(Bindings.divide(appearance.fontSizeProperty(), Appearance.BASE_FONT_SIZE));
    Observable[] parts = {particles, colouring, theme, camera, cut, textScale, aids, concealed};
    style =
        Bindings.createObjectBinding(
            () ->
                new TankStyle(
                    particles.get(),
                    offers(colouring.get()) ? colouring.get() : Colouring.MATERIAL,
                    theme.get(),
                    camera.get(),
                    cut.get(),
                    textScale.get(),
                    offeredAids()),
            parts);
    spatial.addListener(
        (property, before, now) -> {
          if (tool.get() != Tool.BALL) {
            tool.set(now ? Tool.LOOK : Tool.STIR);
          }
        });
  }

  /** Shows a scene as it asks to be seen. */
  public void apply(ViewHints hints) {
    TankStyle hinted = style().withHints(hints);
    home = hinted.camera();
    particles.set(hinted.particles());
    colouring.set(hinted.colouring());
    camera.set(home);
    cut.set(hinted.cut());
    ranges.reset();
  }

  /** Puts the camera back where the scene had it. */
  public void resetCamera() {
    camera.set(home);
  }

  public TankStyle style() {
    return style.get();
  }

  public ObservableValue<TankStyle> styleProperty() {
    return style;
  }

  /** Single particles instead of a smooth surface. */
  public BooleanProperty particlesProperty() {
    return particles;
  }

  public ObjectProperty<Colouring> colouringProperty() {
    return colouring;
  }

  public ObjectProperty<TankTheme> themeProperty() {
    return theme;
  }

  public DoubleProperty textScaleProperty() {
    return textScale;
  }

  public ObjectProperty<Camera> cameraProperty() {
    return camera;
  }

  /** The share of a 3D tank that is cut away from the front. */
  public DoubleProperty cutProperty() {
    return cut;
  }

  public ObjectProperty<Tool> toolProperty() {
    return tool;
  }

  public ObjectProperty<Set<Aid>> aidsProperty() {
    return aids;
  }

  /** Whether the material is a mystery, which its colours must not give away. */
  public BooleanProperty concealedProperty() {
    return concealed;
  }

  private Set<Aid> offeredAids() {
    return aids.get().stream()
        .filter(aid -> aid != Aid.POLYMERS || !concealed.get())
        .collect(Collectors.toUnmodifiableSet());
  }

  boolean offers(Colouring one) {
    return !concealed.get()
        || EnumSet.of(
                Colouring.MATERIAL,
                Colouring.SPEED,
                Colouring.SHEAR_RATE,
                Colouring.PRESSURE,
                Colouring.TEMPERATURE)
            .contains(one);
  }

  /** Whether the tank on show is 3D. The views set it. */
  BooleanProperty spatialProperty() {
    return spatial;
  }

  /** The ranges of the colour scales, which its views share. */
  public FieldRanges ranges() {
    return ranges;
  }
}
