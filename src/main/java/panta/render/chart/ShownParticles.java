package panta.render.chart;

import java.util.Arrays;
import java.util.List;
import panta.rheology.Flow;
import panta.rheology.Material;
import panta.rheology.ViscoelasticFlow;
import panta.sph.Field;
import panta.sph.Frame;

/** The particles of the frames on show, of one tank or of several side by side. */
public record ShownParticles(List<Frame> frames) {
  /** Larger tanks are sampled, since more points would not change the picture. */
  private static final int MOST = 6000;

  /** A number that a particle has. */
  public interface Reading {
    double of(Frame frame, int particle);
  }

  public static final Reading SHEAR_RATE =
      (frame, particle) -> frame.get(Field.SHEAR_RATE, particle);

  /** A particle's place on a flow curve. A solid's spring has no part in it. */
  public static Reading reading(CurveQuantity quantity) {
    return (frame, particle) -> {
      double viscosity = frame.get(Field.VISCOSITY, particle);
      double rate = frame.get(Field.SHEAR_RATE, particle);
      Flow flow = frame.material(particle).flow();
      if (flow != null && flow.model() instanceof ViscoelasticFlow) {
        return quantity.of(rate, frame.get(Field.SHEAR_STRESS, particle));
      }
      return quantity == CurveQuantity.STRESS ? viscosity * rate : viscosity;
    };
  }

  /** The particles of the material with this one's name. */
  public Series cloud(Material material, Reading across, Reading up) {
    int total = frames.stream().mapToInt(Frame::size).sum();
    int stride = (1 + total / MOST) | 1;
    double[] x = new double[total / stride + frames.size()];
    double[] y = new double[x.length];
    int count = 0;
    for (Frame frame : frames) {
      int wanted = index(frame, material);
      for (int i = 0; wanted >= 0 && i < frame.size(); i += stride) {
        if (frame.materialIndex(i) == wanted) {
          x[count] = across.of(frame, i);
          y[count++] = up.of(frame, i);
        }
      }
    }
    return new Series(
        FlowCurves.TEXTS.getString("particles").formatted(FlowCurves.title(material)),
        Arrays.copyOf(x, count),
        Arrays.copyOf(y, count),
        material.colour(),
        Series.Style.CLOUD);
  }

  /** The highest viscosity that the solver gives a material; infinite if it is in no tank. */
  public double cap(Material material) {
    for (Frame frame : frames) {
      int index = index(frame, material);
      if (index >= 0) {
        return frame.viscosityCap(index);
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private static int index(Frame frame, Material material) {
    List<Material> materials = frame.world().materials();
    int same = materials.indexOf(material);
    return same >= 0
        ? same
        : materials.stream().map(Material::name).toList().indexOf(material.name());
  }
}
