package panta.ui.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ChangeListener;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.ObservableSet;
import javafx.geometry.Point2D;
import org.jspecify.annotations.Nullable;
import panta.render.chart.Axis;
import panta.render.chart.CurveQuantity;
import panta.render.chart.Series;
import panta.render.chart.ShownParticles;
import panta.rheology.Flow;
import panta.rheology.Material;
import panta.sph.Frame;

/** What the plots of materials show. It needs no window. Use it on the JavaFX thread. */
public final class CurveModel {
  private static final int MOST_GHOSTS = 6;

  private final ObservableList<Material> materials = FXCollections.observableArrayList();
  private final ObservableList<Material> ghosts = FXCollections.observableArrayList();
  private final ObservableSet<String> lockedKeys = FXCollections.observableSet(new HashSet<>());
  private final IntegerProperty selected = new SimpleIntegerProperty();
  private final BooleanProperty logarithmic = new SimpleBooleanProperty(true);
  private final BooleanProperty handles = new SimpleBooleanProperty(true);
  private final BooleanProperty bands = new SimpleBooleanProperty(true);
  private final BooleanProperty showParticles = new SimpleBooleanProperty(true);
  private final BooleanProperty curves = new SimpleBooleanProperty(true);
  private final DoubleProperty crosshair = new SimpleDoubleProperty(Double.NaN);
  private final DoubleProperty hover = new SimpleDoubleProperty(Double.NaN);
  private final ObjectProperty<@Nullable CurveQuantity> only = new SimpleObjectProperty<>();
  private final Viewport viewport = new Viewport();
  private final List<Runnable> chartListeners = new ArrayList<>();
  private final List<Runnable> layerListeners = new ArrayList<>();
  private ObjIntConsumer<Material> onEdit = (material, index) -> {};
  private Runnable onEditFinished = () -> {};
  private ShownParticles particles = new ShownParticles(List.of());
  private List<Double> caps = List.of();
  private Series measured = Series.points("", new double[0], new double[0], 0);
  private Axis measuredRange = Axis.log("");

  private List<ProbeMark> probes = List.of();
  private int markedFrame;
  private int markedParticle = -1;

  public CurveModel() {
    ChangeListener<Object> chart = (property, before, now) -> chartChanged();
    ChangeListener<Object> layer = (property, before, now) -> layerChanged();
    Stream.of(selected, bands, curves, only).forEach(property -> property.addListener(chart));
    Stream.of(handles, showParticles, crosshair, hover)
        .forEach(property -> property.addListener(layer));
    ghosts.addListener((Observable changed) -> chartChanged());
    lockedKeys.addListener((Observable changed) -> layerChanged());
    logarithmic.addListener((property, before, now) -> look(view -> view.setLogarithmic(now)));
  }

  /** Shows one material, and writes to it what the handles do. */
  public void bind(ObjectProperty<Material> material) {
    material.addListener((property, before, now) -> setMaterials(List.of(now)));
    setMaterials(List.of(material.get()));
    setOnEdit((changed, index) -> material.set(changed));
  }

  /** Overlays the curves of some materials. */
  public void setMaterials(List<Material> changed) {
    if (!changed.equals(materials)) {
      if (!kinds(changed).equals(kinds(materials))) {
        viewport.refit();
      }
      materials.setAll(changed);
      chartChanged();
    }
  }

  private static List<String> kinds(List<Material> some) {
    return some.stream()
        .map(one -> one.name() + (one.flow() == null ? "" : one.flow().type().name()))
        .toList();
  }

  public List<Material> materials() {
    return Collections.unmodifiableList(materials);
  }

  /** The index of the material that has the handles, the chord and the tangent. */
  public IntegerProperty selectedProperty() {
    return selected;
  }

  /** Hears of each change that a handle makes, with the material's index. */
  public void setOnEdit(ObjIntConsumer<Material> listener) {
    onEdit = listener;
  }

  /** Hears when a handle is let go, so that a whole drag can be one step to undo. */
  public void setOnEditFinished(Runnable listener) {
    onEditFinished = listener;
  }

  /** Shows the particles of some frames, each on the curve with its material's name. */
  public void setFrames(List<Frame> frames) {
    if (frames.equals(particles.frames())) {
      return;
    }
    particles = new ShownParticles(List.copyOf(frames));
    List<Double> now = materials.stream().map(particles::cap).toList();
    if (now.equals(caps)) {
      layerChanged();
    } else {
      caps = now;
      chartChanged();
    }
  }

  /** Rings one particle of one of the frames; −1 for none. */
  public void mark(int frame, int particle) {
    if (frame != markedFrame || particle != markedParticle) {
      markedFrame = frame;
      markedParticle = particle;
      layerChanged();
    }
  }

  /** Rings what probes read. */
  public void setProbes(List<ProbeMark> changed) {
    if (!changed.equals(probes)) {
      probes = List.copyOf(changed);
      layerChanged();
    }
  }

  public List<ProbeMark> probes() {
    return probes;
  }

  /** The curves that are kept, faintly, to compare with. */
  public ObservableList<Material> ghosts() {
    return ghosts;
  }

  /** Keeps the selected curve as a ghost. The oldest gives way if there are many. */
  public void pin() {
    selection()
        .filter(material -> material.flow() != null && !ghosts.contains(material))
        .ifPresent(ghosts::add);
    if (ghosts.size() > MOST_GHOSTS) {
      ghosts.remove(0);
    }
  }

  public BooleanProperty logarithmicProperty() {
    return logarithmic;
  }

  /** Sets the shear rates on show, in 1/s, to which a reset returns too. NaN for the usual ones. */
  public void setRateRange(double low, double high) {
    look(view -> view.setHome(low, high));
  }

  /** Undoes zooming and panning, in all the linked plots. */
  public void resetView() {
    look(Viewport::reset);
  }

  /** The shear rate at which the crosshair rests while the mouse is elsewhere; NaN for none. */
  public DoubleProperty crosshairProperty() {
    return crosshair;
  }

  public BooleanProperty handlesProperty() {
    return handles;
  }

  /** The keys of parameters that have no handle. */
  public ObservableSet<String> lockedKeys() {
    return lockedKeys;
  }

  public BooleanProperty bandsProperty() {
    return bands;
  }

  public BooleanProperty particlesProperty() {
    return showParticles;
  }

  /** False hides the materials' curves and all that would give them away. */
  public BooleanProperty curvesProperty() {
    return curves;
  }

  /** The one plot to show; null for both. */
  public ObjectProperty<@Nullable CurveQuantity> onlyProperty() {
    return only;
  }

  /** Shows measured points, in 1/s and Pa, and marks the rates beyond them. Empty for none. */
  public void setMeasured(double[] rates, double[] stresses) {
    measured =
        Series.points(PlotAppearance.TEXTS.get("measured"), rates.clone(), stresses.clone(), 0);
    viewport.refit();
    setMeasuredRange(
        Arrays.stream(rates).min().orElse(Double.NaN),
        Arrays.stream(rates).max().orElse(Double.NaN));
  }

  /** Marks the shear rates outside a range, in 1/s, as not measured. NaN for no marks. */
  public void setMeasuredRange(double low, double high) {
    measuredRange = measuredRange.between(low, high);
    chartChanged();
  }

  Optional<Material> selection() {
    return materials.isEmpty() ? Optional.empty() : Optional.of(materials.get(selectedIndex()));
  }

  /** The selected material's flow, if it has one and its curve is on show. */
  Optional<Flow> shownFlow() {
    return selection().filter(unused -> curves.get()).map(Material::flow);
  }

  private int selectedIndex() {
    return Math.max(0, Math.min(selected.get(), materials.size() - 1));
  }

  /** Gives the selected material another flow, as a handle does. */
  void edit(Flow flow) {
    int index = selectedIndex();
    Material changed = materials.get(index).withFlow(flow);
    if (!changed.equals(materials.get(index))) {
      materials.set(index, changed);
      chartChanged();
      onEdit.accept(changed, index);
    }
  }

  void finishEdit() {
    look(view -> view.hold(null));
    onEditFinished.run();
  }

  /** The shear rate under the mouse; NaN if it is not over a plot. */
  DoubleProperty hoverProperty() {
    return hover;
  }

  /** Where the crosshair is now; NaN if nowhere. */
  double readRate() {
    double rate = hover.get() > 0 ? hover.get() : crosshair.get();
    return rate > 0 ? rate : Double.NaN;
  }

  Viewport viewport() {
    return viewport;
  }

  /** Changes the ranges on show. */
  void look(Consumer<Viewport> change) {
    change.accept(viewport);
    chartChanged();
  }

  /** The particles, whether or not they are on show. */
  ShownParticles tank() {
    return particles;
  }

  /** A material's particles, or none if they are not on show. */
  Series cloud(Material material, ShownParticles.Reading across, ShownParticles.Reading up) {
    return (showParticles.get() ? particles : new ShownParticles(List.of()))
        .cloud(material, across, up);
  }

  /** The marked particle's place on a plot. */
  Optional<Point2D> marked(ShownParticles.Reading across, ShownParticles.Reading up) {
    List<Frame> frames = particles.frames();
    if (markedFrame < 0
        || markedFrame >= frames.size()
        || markedParticle < 0
        || markedParticle >= frames.get(markedFrame).size()) {
      return Optional.empty();
    }
    Frame frame = frames.get(markedFrame);
    return Optional.of(new Point2D(across.of(frame, markedParticle), up.of(frame, markedParticle)));
  }

  Series measured() {
    return measured;
  }

  /** Not fixed if there is no such range. */
  Axis measuredRange() {
    return measuredRange;
  }

  /** Listens for changes to the charts, and for any change at all. */
  void listen(Runnable chart, Runnable layer) {
    chartListeners.add(chart);
    layerListeners.add(layer);
    chart.run();
    layer.run();
  }

  private void chartChanged() {
    chartListeners.forEach(Runnable::run);
    layerChanged();
  }

  private void layerChanged() {
    layerListeners.forEach(Runnable::run);
  }
}
