package panta.lesson;

import java.util.List;
import panta.lab.Point;
import panta.lab.fit.Fit;
import panta.lab.read.DataFile;
import panta.rheology.Material;

/** Measured points of a flow curve. */
public record Data(List<Point> points) {
  public static final Data NONE = new Data(List.of());

  static Data read(DataFile file) {
    return new Data(file.read().curves().get(0).points());
  }

  /** By how much a material's curve typically misses the points, as a share of the stress. */
  public double miss(Material material) {
    return material.flow() == null
        ? Double.POSITIVE_INFINITY
        : Fit.percent(Fit.rmsLog10(material.flow().model(), points)) / 100;
  }
}
