package panta.api;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import panta.lesson.claim.TypedReading;
import panta.rheology.Material;
import panta.scene.MaterialLibrary;
import panta.scene.Scene;
import panta.scene.Scenes;
import panta.scene.build.ThinPlaces;
import panta.scene.known.Prediction;
import panta.scene.results.MeasuredRun;
import panta.scene.sweep.Doubts;
import panta.scene.sweep.Variable;
import panta.text.BadInputException;

/**
 * A scene, simulated as far as its readings need. Changing it starts it again. Values are in SI
 * units and °C. It is for one thread at a time.
 *
 * <p>A name, a value or a file that makes no sense gives an {@link IllegalArgumentException} that
 * says why, and leaves the simulation as it was.
 */
public final class Simulation implements AutoCloseable {
  private static final double LONGEST = 1e7;

  private final Set<String> doubts = new LinkedHashSet<>();
  private Scene scene;
  private @Nullable MeasuredRun run;

  private Simulation(Scene scene) {
    this.scene = scene;
  }

  /** Opens a built-in scene by its name, or a scene file by its path. */
  public static Simulation open(String scene) {
    return new Simulation(checked(() -> Scenes.open(scene)));
  }

  /** Sets a parameter of the scene, or of its main material. */
  public Simulation set(String name, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(name + " must be a finite number.");
    }
    return change(old -> Variable.set(old, Map.of(name, value)));
  }

  /** Replaces the main material with one from the library, or from a material file. */
  public Simulation setMaterial(String name) {
    return setMaterial(checked(() -> MaterialLibrary.standard().open(name).material()));
  }

  /** Replaces the main material. */
  public Simulation setMaterial(Material material) {
    return change(old -> old.withMaterial(material));
  }

  /** Sets how long the scene lasts, in s. */
  public Simulation setDuration(double seconds) {
    if (!(seconds > 0 && seconds <= LONGEST)) {
      throw new IllegalArgumentException("A duration must be above 0 s, and at most 1e7 s.");
    }
    return change(old -> old.withDuration(seconds));
  }

  /** In s. */
  public double duration() {
    return scene.duration();
  }

  /**
   * Takes a reading, such as {@code "flow-rate of meter"} or {@code "height of ball at 0.2 s"}. One
   * that names no time is of the scene's end.
   *
   * @return NaN if nothing is there to read, as for a probe in the air
   * @throws IllegalStateException if the solver cannot get that far
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public double read(String reading) {
    TypedReading typed = parse(reading);
    try {
      if (run == null) {
        run = new MeasuredRun(scene, Runtime.getRuntime().availableProcessors());
      }
      double value = typed.read(run, scene.duration());
      Doubts.about(run, typed, value).ifPresent(doubts::add);
      return value;
    } catch (BadInputException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
  }

  /** The unit of a reading. In 2D, forces, torques and flow rates are for each metre of depth. */
  public String unit(String reading) {
    return parse(reading).unit(scene.dimensions());
  }

  /** What theory says of a reading once the flow has settled, if the scene has a known answer. */
  public OptionalDouble known(String reading) {
    return parse(reading).known(scene).stream().mapToDouble(Prediction::value).findFirst();
  }

  /** Reasons to doubt the scene, or the readings so far, as sentences. */
  public List<String> warnings() {
    List<String> all = new ArrayList<>(ThinPlaces.withWarningsOf(scene));
    all.addAll(doubts);
    all.addAll(run == null ? List.of() : run.warnings());
    return List.copyOf(all);
  }

  /** Frees the solver's threads. A later reading would start it again. */
  @Override
  public void close() {
    if (run != null) {
      run.close();
      run = null;
    }
  }

  private TypedReading parse(String reading) {
    return checked(() -> TypedReading.parse(reading, scene));
  }

  private Simulation change(UnaryOperator<Scene> edit) {
    scene = checked(() -> edit.apply(scene));
    doubts.clear();
    close();
    return this;
  }

  private static <T> T checked(Supplier<T> action) {
    try {
      return action.get();
    } catch (BadInputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }
}
