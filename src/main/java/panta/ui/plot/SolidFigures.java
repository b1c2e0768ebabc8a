package panta.ui.plot;

import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import panta.render.chart.Axis;
import panta.render.chart.CurveQuantity;
import panta.render.chart.FlowCurves;
import panta.render.chart.Mark;
import panta.render.chart.Plot;
import panta.render.chart.Series;
import panta.render.chart.ShownParticles;
import panta.rheology.Elasticity;
import panta.rheology.Flow;
import panta.rheology.Material;
import panta.rheology.Thermal;
import panta.sph.Field;
import panta.sph.Frame;

/**
 * The stress–strain curve and the softening with heat, with the readings that put particles there.
 */
final class SolidFigures {
  /** Elastic and plastic strain together. */
  static final ShownParticles.Reading STRAIN =
      (frame, particle) ->
          frame.get(Field.ELASTIC_STRAIN, particle) + frame.get(Field.PLASTIC_STRAIN, particle);

  static final ShownParticles.Reading SPRING_STRESS =
      (frame, particle) -> {
        Elasticity elasticity = frame.material(particle).elasticity();
        return elasticity == null
            ? Double.NaN
            : stress(elasticity, frame.get(Field.ELASTIC_STRAIN, particle))
                * softening(frame, particle);
      };

  static final ShownParticles.Reading TEMPERATURE =
      (frame, particle) -> frame.get(Field.TEMPERATURE, particle);

  /** Viscosity, or stiffness if the material has no viscosity. */
  static final ShownParticles.Reading FIRMNESS =
      (frame, particle) -> {
        Material material = frame.material(particle);
        return material.flow() != null
            ? frame.get(Field.VISCOSITY, particle)
            : firmness(material) * softening(frame, particle);
      };

  /** The strain on show for a solid that never yields. */
  private static final double USUAL_STRAIN = 0.4;

  private SolidFigures() {}

  private static double softening(Frame frame, int particle) {
    Thermal thermal = frame.material(particle).thermal();
    return thermal == null ? 1 : thermal.softening(frame.get(Field.TEMPERATURE, particle));
  }

  private static double stress(Elasticity elasticity, double elasticStrain) {
    return Math.sqrt(2) * elasticity.shearModulus() * elasticStrain;
  }

  /** At the reference temperature: the viscosity at 1/s, or else Young's modulus. */
  private static double firmness(Material material) {
    Flow flow = material.flow();
    Elasticity elasticity = material.elasticity();
    return flow != null
        ? flow.model().viscosity(1)
        : elasticity != null ? elasticity.youngsModulus() : Double.NaN;
  }

  /** The loading and unloading paths, with notes on those of the selected material. */
  static Plot strain(List<Material> materials, Material selected, double largestStrain) {
    Elasticity chosen = Objects.requireNonNull(selected.elasticity());
    double limit = chosen.elasticLimit();
    double tear = limit + chosen.plasticLimit();
    List<Elasticity> yielding =
        materials.stream()
            .map(Material::elasticity)
            .filter(Objects::nonNull)
            .filter(one -> Double.isFinite(one.elasticLimit()))
            .toList();
    double wanted = yielding.stream().mapToDouble(SolidFigures::telling).max().orElse(0);
    double reach = Math.max(wanted, Math.min(largestStrain, 1.1 * tear));
    Axis across =
        Axis.linear(PlotAppearance.TEXTS.get("strain.x"))
            .fitted(DoubleStream.of(reach > 0 ? reach : USUAL_STRAIN));
    List<Material> solids =
        materials.stream().filter(material -> material.elasticity() != null).toList();
    Plot plot =
        Plot.of(
            PlotAppearance.TEXTS.get("strain.title"),
            across,
            Axis.linear(PlotAppearance.TEXTS.get("strain.y")));
    for (Material solid : solids) {
      String name =
          solids.size() > 1 ? FlowCurves.title(solid) : PlotAppearance.TEXTS.get("strain.loading");
      plot =
          plot.with(
              loading(name, solid, across.high())
                  .styled(Series.Style.numbered(solids.indexOf(solid))));
    }
    // A solid that never yields must not flatten the plateaus of those beside it.
    double highest =
        yielding.stream()
            .mapToDouble(one -> 2.5 * stress(one, one.elasticLimit()))
            .max()
            .orElse(Double.POSITIVE_INFINITY);
    plot =
        plot.withAxes(
            across,
            plot.y().fitted(plot.heights(across).map(stress -> Math.min(highest, 1.15 * stress))));
    if (!(limit < across.high())) {
      return plot.with(
          new Mark.Note(
              across.value(0.6), plot.y().value(0.02), PlotAppearance.TEXTS.get("strain.back")));
    }
    double top = stress(chosen, limit);
    double turn = limit + 0.7 * (Math.min(tear, across.high()) - limit);
    return plot.with(
            new Series(
                PlotAppearance.TEXTS.get("strain.unloading"),
                new double[] {turn, turn - limit},
                new double[] {top, 0},
                selected.colour(),
                Series.Style.THIN_DASHED))
        .with(
            new Mark.Note(limit, top, PlotAppearance.TEXTS.get("strain.yields")),
            new Mark.Note(tear, top, PlotAppearance.TEXTS.get("strain.tears")),
            new Mark.Note((turn - limit) / 2, 0, PlotAppearance.TEXTS.get("strain.dent")));
  }

  /** The strain that shows a solid yield, and tear if that comes soon after. */
  private static double telling(Elasticity elasticity) {
    double limit = elasticity.elasticLimit();
    double tear = limit + elasticity.plasticLimit();
    return tear < 12 * limit ? 1.1 * tear : 4 * limit;
  }

  private static Series loading(String name, Material solid, double end) {
    Elasticity elasticity = Objects.requireNonNull(solid.elasticity());
    double yielding = Math.min(end, elasticity.elasticLimit());
    double last = Math.min(end, elasticity.elasticLimit() + elasticity.plasticLimit());
    double top = stress(elasticity, yielding);
    return Series.line(
        name,
        new double[] {0, yielding, last, last},
        new double[] {0, top, top, last < end ? 0 : top},
        solid.colour());
  }

  /** Viscosity, or stiffness if the selected material has none, between two temperatures in °C. */
  static Plot heat(List<Material> materials, Material selected, double coldest, double hottest) {
    boolean flows = selected.flow() != null;
    Thermal own = Objects.requireNonNull(selected.thermal());
    double reference = own.referenceTemperature();
    double lowest = own.latentHeat() > 0 ? Math.min(reference, own.meltingPoint()) : reference;
    Axis across =
        Axis.linear(PlotAppearance.TEXTS.get("heat.x"))
            .between(
                Math.min(coldest, 20 * Math.floor(lowest / 20 - 0.5)),
                Math.max(hottest, 20 * Math.ceil(reference / 20 + 3)));
    Axis up =
        flows
            ? CurveQuantity.VISCOSITY.axis(true)
            : Axis.log(PlotAppearance.TEXTS.get("heat.stiffness.y"));
    Plot plot =
        Plot.of(PlotAppearance.TEXTS.get(flows ? "heat.viscosity" : "heat.stiffness"), across, up)
            .with(new Mark.Moment(reference, PlotAppearance.TEXTS.get("heat.reference")));
    if (own.latentHeat() > 0) {
      plot =
          plot.with(
              new Mark.Caution(
                  across.low(), own.meltingPoint(), PlotAppearance.TEXTS.get("heat.frozen")));
    }
    for (Material material : materials) {
      Thermal thermal = material.thermal();
      if (thermal != null && flows == (material.flow() != null)) {
        plot =
            plot.with(
                Series.of(
                        FlowCurves.title(material),
                        across,
                        temperature -> firmness(material) * thermal.softening(temperature),
                        material.colour())
                    .styled(Series.Style.numbered(plot.series().size())));
      }
    }
    Flow flow = selected.flow();
    if (flow != null
        && Math.abs(flow.model().viscosity(10) / flow.model().viscosity(0.1) - 1) > 0.01) {
      plot =
          plot.with(
              new Mark.Band(
                  across.low(), across.high(), PlotAppearance.TEXTS.get("heat.rate"), false));
    }
    return plot.series().size() > 1 ? plot : plot.withoutLegend();
  }
}
