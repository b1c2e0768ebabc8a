package panta.render.video;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import panta.render.chart.CurveQuantity;
import panta.render.chart.FlowCurves;
import panta.render.chart.Plot;
import panta.render.chart.Series;
import panta.render.chart.ShownParticles;
import panta.rheology.Material;
import panta.scene.Scene;
import panta.scene.live.Moment;
import panta.sph.Frame;
import panta.sph.world.World;

/**
 * Flow curves with each moment's particles on them, on axes that stand still.
 *
 * @param plots each quantity's plot, whose own particles are left out
 * @param materials those that the plots' curves are of. At a moment when the tank had others, as
 *     before a slider was moved, the curves are those others'.
 */
public record LiveCurves(Map<CurveQuantity, Plot> plots, List<Material> materials)
    implements Function<Moment, List<Plot>> {

  /** The rheogram and the viscosity plot, as the window first shows them. */
  public static LiveCurves of(List<Scene> tanks) {
    List<Material> materials = materials(tanks.stream().map(Scene::world));
    Map<CurveQuantity, Plot> plots = new EnumMap<>(CurveQuantity.class);
    for (CurveQuantity quantity : CurveQuantity.values()) {
      Plot plot = FlowCurves.plot(quantity, FlowCurves.USUAL_RATES, materials);
      plots.put(quantity, plot.withMarks(FlowCurves.bands()).fitted());
    }
    return new LiveCurves(plots, materials);
  }

  private static List<Material> materials(Stream<World> worlds) {
    return worlds.flatMap(world -> world.materials().stream()).distinct().toList();
  }

  @Override
  public List<Plot> apply(Moment moment) {
    List<Material> present = materials(moment.frames().stream().map(Frame::world));
    ShownParticles particles = new ShownParticles(moment.frames());
    List<Plot> shown = new ArrayList<>();
    plots.forEach(
        (quantity, plot) -> {
          List<Series> series = new ArrayList<>();
          for (Material material : present) {
            if (material.flow() != null) {
              series.add(
                  particles
                      .cloud(material, ShownParticles.SHEAR_RATE, ShownParticles.reading(quantity))
                      .named(""));
            }
          }
          Plot curves =
              present.containsAll(materials) ? plot : FlowCurves.plot(quantity, plot.x(), present);
          curves.series().stream()
              .filter(one -> one.style() != Series.Style.CLOUD)
              .forEach(series::add);
          boolean last = shown.size() == plots.size() - 1;
          shown.add(new Plot(plot.title(), plot.x(), plot.y(), series, plot.marks(), last));
        });
    return shown;
  }
}
