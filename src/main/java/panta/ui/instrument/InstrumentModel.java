package panta.ui.instrument;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import panta.measure.FlowNumbers;
import panta.measure.Instrument;
import panta.measure.Measure;
import panta.measure.Readings;
import panta.render.tank.overlay.InstrumentMarks;
import panta.scene.Scene;
import panta.scene.live.Moment;
import panta.sph.Frame;
import panta.sph.world.Body;
import panta.sph.world.World;
import panta.ui.plot.ProbeMark;

/**
 * The instruments of some tanks on one clock, and what they read. Each instrument stands in every
 * tank. It needs no window. Use it on the interface's thread.
 */
public final class InstrumentModel {
  /** More would leave nothing of the tank to see. */
  static final int MOST = 12;

  private final ObjectProperty<InstrumentSet> set = new SimpleObjectProperty<>(InstrumentSet.NONE);
  private final ReadOnlyObjectWrapper<Logbook> logbook = new ReadOnlyObjectWrapper<>(Logbook.EMPTY);
  private final BooleanProperty concealed = new SimpleBooleanProperty();

  private final BooleanProperty removable = new SimpleBooleanProperty(true);
  private final List<Runnable> listeners = new ArrayList<>();
  private final Supplier<CompletableFuture<List<Moment>>> timeline;
  private final Executor interfaceThread;
  private final TimelineReader reader;
  private Runnable onFinished = () -> {};
  private Scene scene;
  private List<ShownTank> tanks = List.of();
  private Moment shown = new Moment(0, List.of());
  private List<Moment> moments = List.of();
  private boolean fetching;
  private boolean stale;

  /** Counts the runs, so that what comes late from one is not taken for the next one's. */
  private int run;

  /**
   * @param timeline gives what has been recorded, oldest first
   */
  public InstrumentModel(
      Scene scene, Supplier<CompletableFuture<List<Moment>>> timeline, Executor interfaceThread) {
    this.scene = scene;
    this.timeline = timeline;
    this.interfaceThread = interfaceThread;
    reader =
        new TimelineReader((request, read) -> interfaceThread.execute(() -> take(request, read)));
    Stream.of(set, concealed)
        .forEach(property -> property.addListener((same, before, now) -> changed()));
  }

  public InstrumentSet set() {
    return set.get();
  }

  /** Setting it is part of an edit that {@link #finish} ends. */
  public ObjectProperty<InstrumentSet> setProperty() {
    return set;
  }

  /** Hears when an edit has ended, so that a whole drag can be one step to undo. */
  public void setOnFinished(Runnable listener) {
    onFinished = listener;
  }

  void finish() {
    onFinished.run();
  }

  /** Hears of each change to what stands in the tanks, or to what it shows. */
  public void onChanged(Runnable listener) {
    listeners.add(listener);
  }

  void removeListener(Runnable listener) {
    listeners.remove(listener);
  }

  /** Puts out some instruments in place of those that are there. */
  public void place(List<Instrument> instruments) {
    set.set(InstrumentSet.of(instruments, world()));
    finish();
  }

  /** Chooses what is read out and plotted. */
  public void plot(List<Trace> traces) {
    set.set(set().withTraces(traces));
    finish();
  }

  void toggle(Trace trace) {
    List<Trace> chosen =
        new ArrayList<>(set().named(trace.subject()).isEmpty() ? traces() : set().traces());
    if (!chosen.remove(trace)) {
      chosen.add(trace);
    }
    plot(chosen);
  }

  /** While it is true, nothing is shown that would give a mystery fluid away. */
  public BooleanProperty concealedProperty() {
    return concealed;
  }

  /** False where there is no toolbox from which to get an instrument back. */
  public BooleanProperty removableProperty() {
    return removable;
  }

  public ReadOnlyObjectProperty<Logbook> logbookProperty() {
    return logbook.getReadOnlyProperty();
  }

  public Logbook logbook() {
    return logbook.get();
  }

  /**
   * @param base the scene that the set's places are meant for
   */
  public void setTanks(Scene base, List<ShownTank> changed, InstrumentSet placed) {
    scene = base;
    tanks = List.copyOf(changed);
    set.set(placed);
    changed();
  }

  List<ShownTank> tanks() {
    return tanks;
  }

  /** The set as it stands in one of the tanks. */
  public InstrumentSet in(int tank) {
    return in(tank, set());
  }

  InstrumentSet in(int tank, InstrumentSet placed) {
    return tank < tanks.size() ? placed.carried(scene, tanks.get(tank).scene()) : placed;
  }

  /** Takes the set as it has been arranged in one of the tanks. */
  void arrange(int tank, InstrumentSet arranged) {
    set.set(tank < tanks.size() ? arranged.carried(tanks.get(tank).scene(), scene) : arranged);
  }

  /** Whether any tank holds a liquid with polymers. */
  boolean anyElastic() {
    return Stream.concat(
            tanks.stream().map(tank -> tank.scene().world()),
            shown.frames().stream().map(Frame::world))
        .flatMap(world -> world.materials().stream())
        .anyMatch(FlowNumbers::elastic);
  }

  /** With the bodies that have been added since the start. */
  World world() {
    return shown.frames().isEmpty() ? scene.world() : shown.frames().get(0).world();
  }

  /** Takes the moment on show. It has no frames while a run is starting. */
  public void show(Moment moment) {
    if (moment.equals(shown)) {
      return;
    }
    shown = moment;
    if (moment.frames().isEmpty()) {
      run++;
      moments = List.of();
      logbook.set(Logbook.EMPTY);
    }
    read();
  }

  /** What is read out and plotted. */
  public List<Trace> traces() {
    List<Trace> chosen = set().traces().stream().filter(this::offers).toList();
    return chosen.stream().allMatch(this::profiled)
        ? Stream.concat(chosen.stream(), story().stream().filter(this::offers)).toList()
        : chosen;
  }

  boolean offers(Trace trace) {
    return !(concealed.get() && trace.revealing());
  }

  /** Whether a trace is plotted along a line, and not over time. */
  boolean profiled(Trace trace) {
    return subject(trace.subject()) instanceof Instrument.ProfileLine;
  }

  /** How the newest free body fares, or else how the material spreads; and how hard it shears. */
  private List<Trace> story() {
    Optional<String> ball =
        world().bodies().stream()
            .filter(
                body -> body instanceof Body.Rigid rigid && rigid.kind() != Body.Rigid.Kind.TOOL)
            .map(Body::name)
            .reduce((earlier, later) -> later);
    List<Measure> motion =
        ball.isPresent()
            ? List.of(Measure.DEPTH, Measure.SPEED, Measure.FORCE)
            : world().domain().periodic().isEmpty()
                ? List.of(Measure.TOP, Measure.FRONT, Measure.SPEED)
                : List.of(Measure.SPEED);
    return Stream.concat(
            motion.stream().map(measure -> new Trace(measure, ball.orElse(""))),
            Stream.of(
                new Trace(Measure.PEAK_SHEAR_RATE, ""),
                new Trace(Measure.VISCOSITY_AT_PEAK_RATE, "")))
        .toList();
  }

  /** The instrument of a name, or else a gauge on the body of that name. */
  Instrument subject(String name) {
    return subject(set(), name);
  }

  private static Instrument subject(InstrumentSet placed, String name) {
    return placed.named(name).orElseGet(() -> Instrument.Gauge.on(name.isEmpty() ? null : name));
  }

  /** All that can be read: the instruments, the bodies, and all the material. */
  public List<String> subjects() {
    return Stream.of(
            set().instruments().stream().map(Instrument::name),
            TankPlaces.bodies(world()).stream(),
            Stream.of(""))
        .flatMap(names -> names)
        .distinct()
        .toList();
  }

  /** What a subject can show, with the most wanted first. */
  public List<Trace> choices(String subject) {
    return subject(subject).measures(world()).stream()
        .map(measure -> new Trace(measure, subject))
        .filter(this::offers)
        .toList();
  }

  /**
   * What the tags of a tank's instruments say in any frame, for a picture with no window. What
   * counts from the start of a run is left out.
   */
  public Function<Frame, List<List<String>>> readouts(int tank) {
    List<Instrument> placed = in(tank).instruments();
    List<Trace> shownTraces =
        traces().stream()
            .filter(
                trace ->
                    !profiled(trace)
                        && trace.measure() != Measure.DEPTH
                        && trace.measure() != Measure.TRAVEL)
            .toList();
    return frame ->
        placed.stream()
            .map(
                one -> {
                  Readings readings = Readings.of(one, frame);
                  return shownTraces.stream()
                      .filter(trace -> trace.subject().equals(one.name()))
                      .map(
                          trace ->
                              trace.measure().title()
                                  + " "
                                  + ShownUnits.text(
                                      readings.get(trace.measure()),
                                      trace.measure(),
                                      frame.world()))
                      .toList();
                })
            .toList();
  }

  /** Where the probes are on the flow curves. */
  public List<ProbeMark> probeMarks() {
    List<ProbeMark> marks = new ArrayList<>();
    List<Instrument> instruments = set().instruments();
    for (int tank = 0; tank < tanks.size(); tank++) {
      for (Instrument one : instruments) {
        double rate = logbook().now(tank, new Trace(Measure.SHEAR_RATE, one.name()));
        double stress = logbook().now(tank, new Trace(Measure.SHEAR_STRESS, one.name()));
        if (one instanceof Instrument.Probe && rate > 0 && stress > 0) {
          marks.add(
              new ProbeMark(
                  tank == 0 ? one.name() : "",
                  rate,
                  stress,
                  tanks.size() > 1
                      ? tanks.get(tank).colour()
                      : InstrumentMarks.colour(instruments.indexOf(one))));
        }
      }
    }
    return marks;
  }

  private void changed() {
    List.copyOf(listeners).forEach(Runnable::run);
    read();
  }

  private void read() {

    ask();
    fetch();
  }

  /** The run answers between its steps, and is asked only once at a time. */
  private void fetch() {
    stale = fetching;
    if (!fetching) {
      fetching = true;
      int asked = run;
      timeline
          .get()
          .thenAcceptAsync(
              recorded -> {
                fetching = false;
                if (asked == run) {
                  moments = recorded;
                  ask();
                }
                if (stale) {
                  fetch();
                }
              },
              interfaceThread);
    }
  }

  private void ask() {
    List<Trace> traces = traces();
    List<Map<String, Instrument>> subjects = new ArrayList<>();
    for (int tank = 0; tank < Math.min(tanks.size(), shown.frames().size()); tank++) {
      InstrumentSet placed = in(tank);
      Map<String, Instrument> wanted = new HashMap<>();
      placed.instruments().forEach(one -> wanted.put(one.name(), one));
      traces.forEach(trace -> wanted.put(trace.subject(), subject(placed, trace.subject())));
      subjects.add(wanted);
    }
    if (!subjects.isEmpty()) {
      boolean fits = !moments.isEmpty() && moments.get(0).frames().size() == shown.frames().size();
      reader.ask(new TimelineReader.Request(subjects, traces, shown, fits ? moments : null, run));
    }
  }

  private void take(TimelineReader.Request request, Logbook read) {
    if (request.run() == run) {
      logbook.set(read);
    }
  }
}
