package panta.ui.sweep;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import panta.lab.viscometer.SweptCurve;
import panta.measure.Instrument;
import panta.measure.Measure;
import panta.rheology.Material;
import panta.scene.Scene;
import panta.scene.sweep.Sweep;
import panta.scene.sweep.SweepRun;
import panta.scene.sweep.Variable;
import panta.sph.world.Body;
import panta.text.BadInputException;
import panta.ui.common.Texts;
import panta.ui.instrument.InstrumentModel;
import panta.ui.instrument.InstrumentSet;
import panta.ui.instrument.Trace;

/** The sweeps of a workbench. It needs no window. Use it on the interface's thread. */
public final class SweepWindowModel implements AutoCloseable {
  private static final Texts TEXTS = Texts.of(SweepWindowModel.class);
  private static final int MOST_EARLIER = 4;

  private final Supplier<Scene> tank;
  private final Supplier<Material> own;
  private final Supplier<InstrumentSet> placed;
  private final InstrumentModel instruments;
  private final Executor interfaceThread;
  private final ObjectProperty<@Nullable SweepPlan> plan = new SimpleObjectProperty<>();
  private final ReadOnlyObjectWrapper<@Nullable SweepResult> result = new ReadOnlyObjectWrapper<>();
  private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
  private final ReadOnlyObjectWrapper<String> problem = new ReadOnlyObjectWrapper<>("");
  private List<SweepResult> earlier = List.of();
  private Runnable onStart = () -> {};
  private String plannedScene = "";

  /** The plan that it last made itself; the user has chosen nothing while that one stands. */
  private @Nullable SweepPlan offered;

  private @Nullable SweepRun run;

  /**
   * @param tank gives the scene to sweep, with the material that is now in it
   * @param own gives the material that the scene's file has
   * @param placed gives the instruments that stand in that scene
   */
  public SweepWindowModel(
      Supplier<Scene> tank,
      Supplier<Material> own,
      Supplier<InstrumentSet> placed,
      InstrumentModel instruments,
      Executor interfaceThread) {
    this.tank = tank;
    this.own = own;
    this.placed = placed;
    this.instruments = instruments;
    this.interfaceThread = interfaceThread;
  }

  /** Hears that the processors are wanted. */
  public void setOnStart(Runnable listener) {
    onStart = listener;
  }

  Scene scene() {
    return tank.get();
  }

  InstrumentModel instruments() {
    return instruments;
  }

  boolean concealed() {
    return instruments.concealedProperty().get();
  }

  /** A mystery fluid's own parameters are not among them. */
  List<Variable> variables() {
    return Variable.all(scene()).stream()
        .filter(one -> !(one.ofMaterial() && concealed()))
        .toList();
  }

  /** What gives one number in a fresh run: no profile line, and no ball that the user dropped. */
  List<String> subjects() {
    List<String> bodies = scene().world().bodies().stream().map(Body::name).toList();
    return instruments.subjects().stream()
        .filter(
            name -> {
              Instrument subject =
                  placed
                      .get()
                      .named(name)
                      .orElse(Instrument.Gauge.on(name.isEmpty() ? null : name));
              return subject instanceof Instrument.Gauge gauge
                  ? gauge.body() == null || bodies.contains(gauge.body())
                  : !(subject instanceof Instrument.ProfileLine);
            })
        .toList();
  }

  /** Null if the scene has nothing to vary. */
  public ObjectProperty<@Nullable SweepPlan> planProperty() {
    return plan;
  }

  /** Chooses what to sweep, by equal steps. */
  public void ask(String variable, double from, double to, int count, Trace reading) {
    ask(new SweepPlan(variable, SweepPlan.spaced(from, to, count, false), reading));
  }

  public void ask(SweepPlan wanted) {
    plannedScene = scene().name();
    plan.set(wanted);
  }

  /**
   * Keeps the plan if it still suits the tank, and otherwise makes the one that is likely meant.
   */
  void prepare() {
    Scene scene = scene();
    SweepPlan old = plannedScene.equals(scene.name()) ? plan.get() : null;
    if (old == null) {
      clear();
    }
    plannedScene = scene.name();
    List<Variable> variables = variables();
    List<String> names = variables.stream().map(Variable::name).toList();
    boolean chosen = old != null && !old.equals(offered) && names.contains(old.variable());
    offered =
        Sweep.suggested(scene)
            .filter(sweep -> names.contains(sweep.variable().name()))
            .map(sweep -> SweepPlan.of(sweep, concealed() ? scene.material() : own.get()))
            .or(
                () ->
                    variables.stream()
                        .findFirst()
                        .map(
                            first ->
                                new SweepPlan(
                                    first.name(), SweepPlan.usualValues(first), likelyReading())))
            .map(this::readable)
            .orElse(null);
    plan.set(chosen && old != null ? readable(old) : offered);
  }

  private SweepPlan readable(SweepPlan one) {
    return readable(one.reading()) ? one : one.withReading(likelyReading());
  }

  private boolean readable(Trace trace) {
    return subjects().contains(trace.subject())
        && instruments.choices(trace.subject()).contains(trace);
  }

  private Trace likelyReading() {
    return instruments.traces().stream()
        .filter(this::readable)
        .findFirst()
        .orElse(new Trace(Measure.SPEED, ""));
  }

  /** The latest sweep, as far as it has got; null before the first. */
  public ReadOnlyObjectProperty<@Nullable SweepResult> resultProperty() {
    return result.getReadOnlyProperty();
  }

  /** Those before it that have the same axes, oldest first. */
  List<SweepResult> earlier() {
    return earlier;
  }

  public ReadOnlyBooleanProperty runningProperty() {
    return running.getReadOnlyProperty();
  }

  /** Why the last sweep did not start or finish; empty if it did. */
  ReadOnlyObjectProperty<String> problemProperty() {
    return problem.getReadOnlyProperty();
  }

  /** From 0 to 1. */
  double progress() {
    return run == null ? 0 : run.progress();
  }

  /** Runs the plan on all processors. */
  public void start() {
    cancel();
    SweepPlan wanted = plan.get();
    if (wanted == null) {
      return;
    }
    try {
      SweepResult fresh = empty(wanted);
      int threads =
          Math.max(
              1, Integer.getInteger("panta.threads", Runtime.getRuntime().availableProcessors()));
      SweepRun started =
          fresh.sweep().start(threads, point -> update(fresh.sweep(), soFar -> soFar.with(point)));
      onStart.run();
      SweepResult last = result.get();
      List<SweepResult> kept =
          Stream.concat(earlier.stream(), Stream.ofNullable(last))
              .filter(
                  one ->
                      one.sameAxes(fresh)
                          && !one.points().isEmpty()
                          && !one.sweep().equals(fresh.sweep()))
              .toList();
      earlier = kept.subList(Math.max(0, kept.size() - MOST_EARLIER), kept.size());
      run = started;
      problem.set("");
      result.set(fresh);
      running.set(true);
      Thread waiter = new Thread(() -> follow(fresh.sweep(), started), "panta-sweep-wait");
      waiter.setDaemon(true);
      waiter.start();
    } catch (BadInputException e) {
      problem.set(e.problem());
    }
  }

  /**
   * A scene's own instrument follows its parameters. One that the user placed stays where it is.
   */
  private SweepResult empty(SweepPlan wanted) {
    Scene plain = scene();
    Trace reading = wanted.reading();
    Instrument users =
        placed
            .get()
            .named(reading.subject())
            .filter(one -> !plain.instruments().contains(one))
            .orElse(null);
    Scene scene = users == null ? plain : plain.withInstruments(List.of(users));
    Sweep sweep =
        new Sweep(
            scene,
            Variable.named(scene, wanted.variable()),
            wanted.values(),
            List.of(wanted.statistic().of(reading)),
            wanted.stretch() == 1 ? null : wanted.stretch() * scene.duration());
    boolean leftBehind =
        users != null
            && !(users instanceof Instrument.Gauge)
            && !sweep
                .at(wanted.from())
                .world()
                .domain()
                .box()
                .equals(sweep.at(wanted.to()).world().domain().box());
    return new SweepResult(
        sweep,
        reading,
        List.of(),
        null,
        leftBehind ? List.of(TEXTS.get("left-behind", reading.subject())) : List.of(),
        SweptCurve.suits(sweep));
  }

  private void follow(Sweep sweep, SweepRun started) {
    String failure = "";
    try {
      sweep.known(0).ifPresent(curve -> update(sweep, soFar -> soFar.with(curve)));
      started.await();
    } catch (CancellationException e) {
      return;
    } catch (RuntimeException | OutOfMemoryError e) {
      failure = e instanceof BadInputException bad ? bad.problem() : TEXTS.get("failed", e);
    }
    String outcome = failure;
    interfaceThread.execute(
        () -> {
          if (run == started) {
            cancel();
            problem.set(outcome);
          }
        });
  }

  @SuppressWarnings("ReferenceEquality")
  private void update(Sweep sweep, UnaryOperator<SweepResult> change) {
    interfaceThread.execute(
        () -> {
          SweepResult soFar = result.get();
          if (soFar != null && soFar.sweep() == sweep) {
            result.set(change.apply(soFar));
          }
        });
  }

  /** Stops what is left. The points so far stand. */
  public void cancel() {
    if (run != null) {
      run.close();
    }
    run = null;
    running.set(false);
  }

  /** Forgets every sweep. */
  public void clear() {
    cancel();
    earlier = List.of();
    problem.set("");
    result.set(null);
  }

  @Override
  public void close() {
    cancel();
  }
}
