package panta.ui.lab;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import panta.lab.rheometer.Measurement;
import panta.lab.rheometer.Procedure;
import panta.render.lab.MeasurementPlots;
import panta.rheology.Material;
import panta.rheology.Parameter;

/** The sample in the virtual rheometer, the experiment's settings, and its result. */
final class RheometerModel {
  /** What an experiment on a material gave. */
  record Result(Procedure procedure, Material material, Measurement measurement) {
    MeasurementPlots plots() {
      return new MeasurementPlots(procedure, measurement);
    }
  }

  private final Background background;
  private final Consumer<String> onError;
  private final ObjectProperty<Material> material;
  private final ObjectProperty<Procedure> procedure =
      new SimpleObjectProperty<>(Procedure.FLOW_SWEEP);
  private final ObjectProperty<@Nullable Result> result = new SimpleObjectProperty<>();
  private final Map<Parameter, Double> values = new HashMap<>();

  /** Each run scatters differently, so that every student can be given a file of their own. */
  private final Random seeds = new Random();

  RheometerModel(Material first, Background.Threads threads, Consumer<String> onError) {
    this.background = new Background(threads);
    this.onError = onError;
    material = new SimpleObjectProperty<>(first);
    material.addListener((property, before, now) -> measure());
    procedure.addListener((property, before, now) -> measure());
  }

  ObjectProperty<Material> materialProperty() {
    return material;
  }

  ObjectProperty<Procedure> procedureProperty() {
    return procedure;
  }

  /** Null until the first measurement is done, and after one that could not be made. */
  ObservableValue<@Nullable Result> resultProperty() {
    return result;
  }

  double value(Parameter setting) {
    return values.getOrDefault(setting, setting.typical());
  }

  void set(Parameter setting, double value) {
    values.put(setting, value);
    measure();
  }

  void measure() {
    Procedure kind = procedure.get();
    Material sample = material.get();
    Map<String, Double> settings =
        kind.settings().stream().collect(Collectors.toMap(Parameter::key, this::value));
    double noise = value(Procedure.NOISE) / 100;
    long seed = seeds.nextLong();
    background.run(
        () ->
            new Result(kind, sample, kind.experiment(settings).run(sample).withNoise(noise, seed)),
        result::set,
        failure -> {
          result.set(null);
          onError.accept(String.valueOf(failure.getMessage()));
        });
  }
}
