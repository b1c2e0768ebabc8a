package panta.lab.rheometer;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import panta.lab.Messages;
import panta.rheology.FlowModel;
import panta.rheology.Material;
import panta.rheology.Thermal;
import panta.rheology.ViscoelasticFlow;

/**
 * The steady viscosity at one shear rate, through a range of temperatures. As in the tank, warmth
 * scales the stress of a plain liquid, and the relaxation times of an elastic one.
 *
 * @param rate in 1/s
 * @param lowest in °C
 * @param highest in °C
 */
public record TemperatureSweep(double rate, double lowest, double highest)
    implements RheometerExperiment {
  public TemperatureSweep {
    ExperimentSettings.check(rate);
  }

  @Override
  public Measurement run(Material material) {
    FlowModel model = ExperimentSettings.flowOf(material);
    Thermal thermal = material.thermal();
    List<Double> temperatures =
        IntStream.range(0, ExperimentSettings.SWEPT)
            .mapToObj(i -> lowest + (highest - lowest) * i / (ExperimentSettings.SWEPT - 1))
            .toList();
    Map<Channel, List<Double>> columns =
        Measurement.column(Channel.TEMPERATURE, temperatures, degrees -> degrees);
    columns.putAll(
        Measurement.column(
            Channel.VISCOSITY,
            temperatures,
            degrees -> {
              double factor = thermal == null ? 1 : thermal.softening(degrees);
              return factor
                  * model.viscosity(model instanceof ViscoelasticFlow ? factor * rate : rate);
            }));
    boolean indifferent =
        thermal == null || thermal.softening(thermal.referenceTemperature() + 1) == 1;
    return new Measurement(
        columns,
        Collections.nCopies(temperatures.size(), Messages.get("step.warming")),
        List.of(Channel.VISCOSITY),
        List.of(),
        indifferent ? Messages.get("rheometer.noSoftening") : "");
  }
}
