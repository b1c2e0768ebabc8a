package panta.lab.rheometer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import panta.lab.Messages;
import panta.rheology.Material;

/**
 * Draws a sample out at one rate of Hencky strain, and follows the tensile stress. A second sample
 * is sheared as intensely, at √3 times the rate. The Trouton ratio is the first's viscosity over
 * the second's at the same time, which is 3 for any liquid without elasticity.
 *
 * @param rate in 1/s
 * @param strain the Hencky strain at the end: the logarithm of how much longer it is
 */
public record Stretching(double rate, double strain) implements RheometerExperiment {
  public Stretching {
    ExperimentSettings.check(rate, strain);
  }

  @Override
  public Measurement run(Material material) {
    double shearRate = Deformation.STRETCH.intensity * rate;
    double step = strain / rate / ExperimentSettings.ROWS;
    Specimen drawn = Specimen.fresh(material, Deformation.STRETCH);
    Specimen sheared = Specimen.fresh(material);
    List<Specimen> rows = new ArrayList<>();
    List<Double> viscosities = new ArrayList<>();
    for (int row = 0; row < ExperimentSettings.ROWS; row++) {
      drawn = drawn.deformed(rate, step);
      sheared = sheared.deformed(shearRate, step);
      rows.add(drawn);
      viscosities.add(sheared.stress() / shearRate);
    }
    Map<Channel, List<Double>> columns = Measurement.column(Channel.TIME, rows, Specimen::time);
    columns.putAll(Measurement.column(Channel.HENCKY_STRAIN, rows, Specimen::strain));
    columns.putAll(Measurement.column(Channel.STRETCH_RATE, rows, Specimen::rate));
    columns.putAll(Measurement.column(Channel.TENSILE_STRESS, rows, Specimen::stress));
    columns.put(Channel.VISCOSITY, viscosities);
    return new Measurement(
        columns,
        Collections.nCopies(rows.size(), Messages.get("step.stretching")),
        List.of(Channel.TENSILE_STRESS),
        List.of(),
        ExperimentSettings.remark(drawn));
  }
}
