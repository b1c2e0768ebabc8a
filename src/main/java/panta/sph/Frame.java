package panta.sph;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import panta.rheology.Material;
import panta.sph.geometry.Vector;
import panta.sph.world.Paint;
import panta.sph.world.World;

/**
 * An immutable picture of the tank at one moment. Particles are in order of age, so one has the
 * same index in every frame of a run until an outlet takes an older one.
 */
public final class Frame {
  private final World world;
  private final double time;
  private final float[][] fields;
  private final short[] owners;
  private final int[] colours;
  private final List<BodyState> bodies;
  private final double[] viscosityCaps;
  private final Statistics statistics;

  /** Takes over the arrays. A field that is the same for all particles has length 1. */
  public Frame(
      World world,
      double time,
      float[][] fields,
      short[] owners,
      int[] colours,
      List<BodyState> bodies,
      double[] viscosityCaps,
      Statistics statistics) {
    this.world = world;
    this.time = time;
    this.fields = fields;
    this.owners = owners;
    this.colours = colours;
    this.bodies = List.copyOf(bodies);
    this.viscosityCaps = viscosityCaps;
    this.statistics = statistics;
  }

  /** The world as it now stands, with the materials and bodies changed since the start. */
  public World world() {
    return world;
  }

  /** Simulated time, in s. */
  public double time() {
    return time;
  }

  /** The number of material particles. */
  public int size() {
    return owners.length;
  }

  public float get(Field field, int particle) {
    float[] values = fields[field.ordinal()];
    return values[values.length == 1 ? 0 : particle];
  }

  public Vector position(int particle) {
    return new Vector(get(Field.X, particle), get(Field.Y, particle), get(Field.Z, particle));
  }

  public Vector velocity(int particle) {
    return new Vector(get(Field.VX, particle), get(Field.VY, particle), get(Field.VZ, particle));
  }

  /** The particle's body, as an index into {@link #bodies()}. */
  public int bodyIndex(int particle) {
    return owners[particle];
  }

  /** The particle's material, as an index into the world's materials. */
  public int materialIndex(int particle) {
    return world.bodies().get(owners[particle]).material();
  }

  public Material material(int particle) {
    return world.materials().get(materialIndex(particle));
  }

  /** The particle's own colour as 0xRRGGBB, or {@link Paint#MATERIAL}. */
  public int paint(int particle) {
    return colours[particle];
  }

  /** The particle's paint, or else its material's colour, as 0xRRGGBB. */
  public int colour(int particle) {
    int paint = colours[particle];
    return paint == Paint.MATERIAL ? material(particle).colour() : paint;
  }

  /** One state for each of the world's bodies, in their order. */
  public List<BodyState> bodies() {
    return bodies;
  }

  public Optional<BodyState> body(String name) {
    return bodies.stream().filter(state -> state.name().equals(name)).findFirst();
  }

  /** The highest viscosity that the solver gives a material, in Pa·s. */
  public double viscosityCap(int material) {
    return viscosityCaps[material];
  }

  public Statistics statistics() {
    return statistics;
  }

  /** The same moment with some of its particles alone. The bodies' states stay as they are. */
  public Frame only(IntPredicate particles) {
    int[] kept = IntStream.range(0, size()).filter(particles).toArray();
    float[][] values = new float[fields.length][];
    for (int field = 0; field < fields.length; field++) {
      boolean uniform = fields[field].length == 1;
      values[field] = uniform ? fields[field] : new float[kept.length];
      for (int at = 0; at < kept.length && !uniform; at++) {
        values[field][at] = fields[field][kept[at]];
      }
    }
    short[] keptOwners = new short[kept.length];
    int[] keptColours = new int[kept.length];
    for (int at = 0; at < kept.length; at++) {
      keptOwners[at] = owners[kept[at]];
      keptColours[at] = colours[kept[at]];
    }
    return new Frame(
        world, time, values, keptOwners, keptColours, bodies, viscosityCaps, statistics);
  }

  /** About how much memory this frame holds, in bytes. */
  public long bytes() {
    return 4 * Arrays.stream(fields).mapToLong(values -> values.length).sum()
        + 6L * owners.length
        + 400L * (bodies.size() + 1);
  }
}
