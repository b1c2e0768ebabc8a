package panta.render.video;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import panta.render.chart.ChartStyle;
import panta.render.chart.FlowCurves;
import panta.render.chart.Plot;
import panta.render.tank.FieldRanges;
import panta.render.tank.TankStyle;
import panta.render.tank.overlay.Notes;
import panta.scene.Scene;
import panta.scene.live.Moment;
import panta.text.Numbers;

/**
 * What an exported picture or video shows.
 *
 * @param style its scale is left to the picture's size
 * @param notes for each tank
 * @param ranges of the colour scales, which the export may widen
 * @param plots those beside the tank at each moment; null for the tank alone
 * @param size null for one that suits the tank
 */
public record Composition(
    TankStyle style,
    List<Notes> notes,
    FieldRanges ranges,
    @Nullable Function<Moment, List<Plot>> plots,
    ChartStyle chartStyle,
    @Nullable PictureSize size) {

  /** The tanks alone, as their scenes ask to be seen. */
  public static Composition of(List<Scene> tanks) {
    return new Composition(
        TankStyle.PLAIN.withHints(tanks.get(0).view()),
        tanks.stream().map(tank -> notes(tank, tanks)).toList(),
        new FieldRanges(),
        null,
        ChartStyle.LIGHT,
        null);
  }

  /** Among several, a tank is named by what sets it apart: its parameters, or else its material. */
  private static Notes notes(Scene tank, List<Scene> tanks) {
    String values =
        tank.parameters().stream()
            .filter(one -> !tanks.stream().allMatch(other -> other.parameters().contains(one)))
            .map(
                one ->
                    (one.title() + " " + Numbers.display(one.value(), 3) + " " + one.unit())
                        .strip())
            .collect(Collectors.joining(", "));
    String name = values.isEmpty() ? FlowCurves.title(tank.material()) : values;
    return Notes.NONE
        .withKnownAnswer(tank.knownAnswer().orElse(null))
        .withInstruments(tank.instruments(), null)
        .withCaption(tanks.size() == 1 ? "" : name);
  }

  public Composition withStyle(TankStyle changed) {
    return new Composition(changed, notes, ranges, plots, chartStyle, size);
  }

  public Composition withPlots(@Nullable Function<Moment, List<Plot>> changed) {
    return new Composition(style, notes, ranges, changed, chartStyle, size);
  }

  public Composition withSize(@Nullable PictureSize changed) {
    return new Composition(style, notes, ranges, plots, chartStyle, changed);
  }
}
