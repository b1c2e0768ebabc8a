package panta.ui.instrument;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import panta.measure.Instrument;
import panta.measure.Measure;
import panta.render.tank.overlay.Ruler;
import panta.scene.Scene;
import panta.scene.SweepHint;
import panta.sph.geometry.Box;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;
import panta.sph.world.World;

/**
 * What has been taken from the toolbox, and what it shows.
 *
 * @param traces what is read out and plotted; if there are none, the tank's own story is plotted
 */
public record InstrumentSet(
    List<Instrument> instruments, List<Trace> traces, @Nullable Ruler ruler) {
  public static final InstrumentSet NONE = new InstrumentSet(List.of(), List.of(), null);

  public InstrumentSet {
    instruments = List.copyOf(instruments);
    traces = traces.stream().distinct().toList();
  }

  /** Those that a scene puts out. One that its sweep reads is sure to show that reading. */
  public static InstrumentSet of(Scene scene) {
    SweepHint hint = scene.sweepHint().orElse(null);
    List<Trace> traces = new ArrayList<>();
    for (Instrument instrument : scene.instruments()) {
      List<Trace> usual = usual(instrument, scene.world());
      Trace wanted =
          hint != null && instrument.name().equals(hint.subject())
              ? new Trace(hint.measure(), instrument.name())
              : null;
      traces.addAll(wanted == null || usual.contains(wanted) ? usual : List.of(wanted));
    }
    return new InstrumentSet(scene.instruments(), traces, null);
  }

  /** Some instruments, each showing what is usual for its kind. */
  public static InstrumentSet of(List<Instrument> instruments, World world) {
    return new InstrumentSet(
        instruments,
        instruments.stream().flatMap(one -> usual(one, world).stream()).toList(),
        null);
  }

  private static List<Trace> usual(Instrument instrument, World world) {
    List<Measure> measures = List.of(Measure.SPEED);
    if (instrument instanceof Instrument.Probe) {
      measures = List.of(Measure.SPEED, Measure.SHEAR_RATE, Measure.SHEAR_STRESS);
    } else if (instrument instanceof Instrument.FlowMeter) {
      measures = List.of(Measure.FLOW_RATE);
    } else if (instrument instanceof Instrument.Gauge gauge) {
      Body body =
          world.bodies().stream()
              .filter(one -> one.name().equals(gauge.body()))
              .findFirst()
              .orElse(null);
      measures =
          body instanceof Body.Rigid
              ? List.of(Measure.HEIGHT, Measure.SPEED, Measure.FORCE)
              : body instanceof Body.Obstacle obstacle
                  ? List.of(
                      obstacle.motion().turn(world.duration()).length() > 0
                          ? Measure.TORQUE
                          : Measure.FORCE)
                  : List.of(Measure.TOP, Measure.FRONT);
    }
    return measures.stream().map(measure -> new Trace(measure, instrument.name())).toList();
  }

  public Optional<Instrument> named(String name) {
    return instruments.stream().filter(one -> one.name().equals(name)).findFirst();
  }

  public long profileLines() {
    return instruments.stream().filter(Instrument.ProfileLine.class::isInstance).count();
  }

  /** A word, numbered if an instrument or a body already has it for a name. */
  String freeName(String word, World world) {
    String name = word;
    List<String> bodies = world.bodies().stream().map(Body::name).toList();
    for (int copy = 2; named(name).isPresent() || bodies.contains(name); copy++) {
      name = word + "-" + copy;
    }
    return name;
  }

  /**
   * With an instrument in place of any of its name. A new one shows what is usual, and so does a
   * gauge that has gone to another kind of body.
   */
  InstrumentSet with(Instrument instrument, World world) {
    List<Instrument> placed = new ArrayList<>(instruments);
    List<Trace> shown = new ArrayList<>(traces);
    Instrument before = named(instrument.name()).orElse(null);
    if (before == null) {
      placed.add(instrument);
    } else {
      placed.set(placed.indexOf(before), instrument);
    }
    if (before == null || !usual(before, world).equals(usual(instrument, world))) {
      shown.removeIf(trace -> trace.subject().equals(instrument.name()));
      shown.addAll(usual(instrument, world));
    }
    return new InstrumentSet(placed, shown, ruler);
  }

  InstrumentSet without(String name) {
    return new InstrumentSet(
        instruments.stream().filter(one -> !one.name().equals(name)).toList(),
        traces.stream().filter(trace -> !trace.subject().equals(name)).toList(),
        ruler);
  }

  public InstrumentSet withTraces(List<Trace> changed) {
    return new InstrumentSet(instruments, changed, ruler);
  }

  public InstrumentSet withRuler(@Nullable Ruler changed) {
    return new InstrumentSet(instruments, traces, changed);
  }

  /**
   * The same in a scene that differs in its parameters. The scene's own instruments go where it
   * puts them. Others keep their share of the tank's width and height, so that a meter from wall to
   * wall stays one.
   */
  public InstrumentSet carried(Scene from, Scene to) {
    Box before = from.world().domain().box();
    Box after = to.world().domain().box();
    UnaryOperator<Vector> move =
        point -> before.equals(after) ? point : TankPlaces.stretched(point, before, after);
    return new InstrumentSet(
        instruments.stream()
            .map(
                one ->
                    to.instruments().stream()
                        .filter(
                            own ->
                                own.name().equals(one.name()) && from.instruments().contains(one))
                        .findFirst()
                        .orElseGet(
                            () ->
                                TankPlaces.with(
                                    one, TankPlaces.of(one).stream().map(move).toList())))
            .toList(),
        traces,
        ruler == null ? null : new Ruler(move.apply(ruler.from()), move.apply(ruler.to())));
  }

  /**
   * The same in a scene's 2D or 3D twin, with the twin's own instruments in place of the scene's.
   * The others keep their share of the tank. Those that mean nothing there are left behind: a gauge
   * on a body that the twin lacks, and a line that runs straight into the screen.
   */
  public InstrumentSet inTwin(Scene from, Scene twin) {
    World world = twin.world();
    UnaryOperator<Vector> move = point -> TankPlaces.inTwin(point, from.world(), world);
    List<Instrument> placed = new ArrayList<>(twin.instruments());
    List<Trace> shown = new ArrayList<>(of(twin).traces());
    for (Instrument one : instruments) {
      List<Vector> places = TankPlaces.of(one).stream().map(move).toList();
      boolean fits =
          one instanceof Instrument.Gauge gauge
              ? gauge.body() == null || TankPlaces.bodies(world).contains(gauge.body())
              : places.stream().distinct().count() == places.size();
      if (fits && !from.instruments().contains(one)) {
        Instrument moved = TankPlaces.with(one, places);
        placed.removeIf(own -> own.name().equals(one.name()));
        placed.add(moved);
        shown.removeIf(trace -> trace.subject().equals(one.name()));
        traces.stream()
            .filter(trace -> trace.subject().equals(one.name()))
            .filter(trace -> moved.measures(world).contains(trace.measure()))
            .forEach(shown::add);
      }
    }
    return new InstrumentSet(
        placed,
        shown,
        Optional.ofNullable(ruler)
            .map(laid -> new Ruler(move.apply(laid.from()), move.apply(laid.to())))
            .filter(laid -> laid.length() > 0)
            .orElse(null));
  }
}
