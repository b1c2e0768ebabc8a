package panta.measure;

import java.util.List;
import org.jspecify.annotations.Nullable;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;
import panta.sph.world.World;

/** Something that stands in the tank and is read. It never disturbs the flow. Places are in m. */
public sealed interface Instrument {
  String name();

  /** What it reads in a world, with the most wanted first. */
  List<Measure> measures(World world);

  /** One that has two ends. */
  sealed interface Line extends Instrument {
    Vector from();

    Vector to();
  }

  /** Reads the material at a point. */
  record Probe(String name, Vector at) implements Instrument {
    @Override
    public List<Measure> measures(World world) {
      return Measure.of(PointSample.class, world);
    }
  }

  /** Reads what a probe does, at evenly spaced points along a line. */
  record ProfileLine(String name, Vector from, Vector to) implements Line {
    /** How many points it has, both ends included. */
    public static final int POINTS = 41;

    @Override
    public List<Measure> measures(World world) {
      return Measure.of(PointSample.class, world);
    }

    public Vector point(int index) {
      return from.plus(to.minus(from).times(index / (POINTS - 1.0)));
    }

    /** How far a point is from the start of the line, in m. */
    public double distance(int index) {
      return to.minus(from).length() * index / (POINTS - 1.0);
    }
  }

  /**
   * Counts the volume that crosses a line to the right, looking from its start to its end. In 3D
   * the line is drawn out along z: between its ends' depths, or through the whole tank if they are
   * the same.
   */
  record FlowMeter(String name, Vector from, Vector to) implements Line {
    @Override
    public List<Measure> measures(World world) {
      return Measure.of(SectionSample.class, world);
    }
  }

  /**
   * Reads a body as a whole.
   *
   * @param body its name; null for all the material in the tank
   */
  record Gauge(String name, @Nullable String body) implements Instrument {
    /** A gauge that is named after its body, or "" for all the material. */
    public static Gauge on(@Nullable String body) {
      return new Gauge(body == null ? "" : body, body);
    }

    @Override
    public List<Measure> measures(World world) {
      boolean solid =
          world.bodies().stream().anyMatch(one -> one.name().equals(body) && solid(one));
      return Measure.of(solid ? SolidSample.class : MaterialSample.class, world);
    }

    static boolean solid(Body body) {
      return body instanceof Body.Rigid || body instanceof Body.Obstacle;
    }
  }
}
