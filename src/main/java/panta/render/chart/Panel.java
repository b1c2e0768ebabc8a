package panta.render.chart;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plot, and perhaps a low strip under it on the same axis, such as its residuals. */
public record Panel(Plot main, @Nullable Plot strip) {
  /** How many panels stand in a row, of so many in all. */
  public static int columns(int count) {
    return count <= 3 ? Math.max(1, count) : (count + 1) / 2;
  }

  public static List<Plot> plots(List<Panel> panels) {
    return panels.stream()
        .flatMap(one -> Stream.concat(Stream.of(one.main), Stream.ofNullable(one.strip)))
        .toList();
  }
}
