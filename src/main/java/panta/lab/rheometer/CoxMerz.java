package panta.lab.rheometer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import panta.rheology.FlowModel;
import panta.rheology.Material;

/**
 * A frequency sweep beside the steady viscosity at a shear rate equal to each frequency. Cox and
 * Merz's rule says that η* and that viscosity agree, as they do for many polymers and few pastes.
 */
public record CoxMerz(Oscillation sweep) implements RheometerExperiment {
  @Override
  public Measurement run(Material material) {
    FlowModel model = ExperimentSettings.flowOf(material);
    Measurement rocked = sweep.run(material);
    Map<Channel, List<Double>> columns = new LinkedHashMap<>(rocked.columns());
    List<Double> rates = columns.getOrDefault(Channel.FREQUENCY, List.of());
    columns.putAll(Measurement.column(Channel.VISCOSITY, rates, model::viscosity));
    return new Measurement(
        columns, rocked.steps(), rocked.measured(), rocked.waves(), rocked.remark());
  }
}
