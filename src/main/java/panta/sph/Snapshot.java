package panta.sph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import panta.sph.boundary.RigidBody;
import panta.sph.boundary.ShapedBody;
import panta.sph.core.Matrices;
import panta.sph.core.Particles;
import panta.sph.core.Triples;
import panta.sph.geometry.Box;
import panta.sph.geometry.Vector;
import panta.sph.solid.Solids;
import panta.sph.term.Viscosity;
import panta.sph.world.Body;
import panta.sph.world.World;

/** Copies the solver's state into a {@link Frame}. */
final class Snapshot {
  /** A plug is shown as unyielded while it shears at less than this share of the mean rate. */
  private static final double PLUG_NOISE = 0.1;

  private final Scheme scheme;
  private final Particles particles;
  private final Viscosity viscosity;
  private final double[] shearRate;
  private final Stresses stresses;

  Snapshot(Scheme scheme) {
    this.scheme = scheme;
    particles = scheme.particles;
    stresses = new Stresses(scheme);
    viscosity = scheme.viscosity;
    shearRate = scheme.rates.shearRate;
  }

  Frame take(World world, double time, Statistics statistics) {
    stresses.update();
    int[] ranks = particles.ranks();
    int[] paints = scheme.paints();
    int[] colours = new int[ranks.length];
    short[] owners = new short[ranks.length];
    for (int i = 0; i < ranks.length; i++) {
      colours[ranks[i]] = paints[i];
      owners[ranks[i]] = (short) particles.body[i];
    }
    float[][] fields = new float[Field.values().length][];
    scheme.context.workers.run(
        fields.length, field -> fields[field] = column(reader(Field.values()[field]), ranks));
    double[] caps = new double[world.materials().size()];
    Arrays.setAll(caps, viscosity::cap);
    return new Frame(world, time, fields, owners, colours, bodies(world), caps, statistics);
  }

  private IntToDoubleFunction reader(Field field) {
    Solids solids = scheme.solidity.ever();
    return switch (field) {
      case X, Y, Z -> i -> particles.position[3 * i + field.ordinal() - Field.X.ordinal()];
      case VX, VY, VZ -> i -> particles.velocity[3 * i + field.ordinal() - Field.VX.ordinal()];
      case DENSITY -> i -> particles.density[i] * scheme.geometry.neighbours().fullness[i];
      case SHEAR_RATE -> i -> shearRate[i];
      case VISCOSITY -> this::apparent;
      case STRESS -> stresses::shear;
      case SHEAR_STRESS -> stresses::resisting;
      case YIELDED -> {
        double noise =
            PLUG_NOISE * Arrays.stream(shearRate, 0, particles.count).average().orElse(0);
        yield i ->
            (particles.solid[i] == 1 ? particles.yielded[i] == 1 : yielded(i, noise)) ? 1 : 0;
      }
      case TEMPERATURE -> i -> particles.temperature[i];
      case ELASTIC_STRAIN -> i -> solids == null ? 0 : particles.solid[i] * solids.elasticStrain[i];
      case PLASTIC_STRAIN -> i -> solids == null ? 0 : solids.plasticStrain[i];
      case STRUCTURE -> i -> viscosity.structure[i];
      case FROZEN -> i -> particles.frozen[i];
      case PRESSURE, STRESS_XX, STRESS_YY, STRESS_ZZ, STRESS_XY, STRESS_XZ, STRESS_YZ ->
          i -> stresses.component(i, field.ordinal() - Field.PRESSURE.ordinal());
      case STRETCH -> scheme.polymers::stretch;
      case NORMAL_STRESS -> stresses::normal;
      case FLOW_TYPE -> this::flowType;
      case CONFORMATION_XX -> i -> scheme.polymers.conformation(i, 0);
      case CONFORMATION_YY -> i -> scheme.polymers.conformation(i, 4);
      case CONFORMATION_XY -> i -> scheme.polymers.conformation(i, 1);
    };
  }

  /** (|D| − |Ω|)/(|D| + |Ω|). Only the plots of elasticity ask, so other materials store none. */
  private double flowType(int i) {
    if (scheme.polymers.stretch(i) == 1) {
      return 0;
    }
    double[] gradient = scheme.rates.gradient;
    double spins = 0;
    for (int k = 0; k < 9; k++) {
      spins += Math.pow(gradient[9 * i + k] - gradient[9 * i + k % 3 * 3 + k / 3], 2);
    }
    double spin = Math.sqrt(spins / 4);
    double strain = Math.sqrt(Matrices.squaredDeviator(gradient, 9 * i, particles.dimensions));
    return strain + spin > 0 ? (strain - spin) / (strain + spin) : 0;
  }

  /** The viscosity in steady flow, in Pa·s. */
  private double apparent(int i) {
    return viscosity.viscosity[i] + scheme.polymers.steadyViscosity(i);
  }

  /**
   * Whether a liquid is past its yield stress, and shears faster than a rate that is only noise.
   */
  private boolean yielded(int i, double noise) {
    double yieldStress = viscosity.yieldStress(i);
    return yieldStress == 0 || stresses.shear(i) >= yieldStress && shearRate[i] > noise;
  }

  private float[] column(IntToDoubleFunction reader, int[] ranks) {
    float[] values = new float[particles.count];
    boolean uniform = values.length > 0;
    float first = uniform ? (float) reader.applyAsDouble(0) : 0;
    for (int i = 0; i < values.length; i++) {
      float value = (float) reader.applyAsDouble(i);
      values[ranks[i]] = value;
      uniform &= value == first;
    }
    return uniform ? new float[] {first} : values;
  }

  private List<BodyState> bodies(World world) {
    Tally[] tallies = new Tally[world.bodies().size()];
    Arrays.setAll(tallies, index -> new Tally());
    for (int i = 0; i < particles.count; i++) {
      tallies[particles.body[i]].add(i);
    }
    List<BodyState> states = new ArrayList<>();
    for (Body body : world.bodies()) {
      ShapedBody shaped = scheme.boundaries.named(body.name());
      states.add(shaped == null ? tallies[states.size()].state(body) : state(body, shaped));
    }
    return states;
  }

  private BodyState state(Body body, ShapedBody shaped) {
    double mass = shaped instanceof RigidBody rigid ? rigid.mass * particles.volume : 0;
    double energy =
        shaped instanceof RigidBody rigid ? rigid.kineticEnergy() * particles.volume : 0;
    Double temperature = shaped.surface().temperature();
    ShapedBody.State state = shaped.state;
    return new BodyState(
        body,
        0,
        mass,
        state.pose().position(),
        state.velocity(),
        shaped.extent(),
        0,
        0,
        temperature == null ? 20 : temperature,
        energy,
        shaped.force,
        shaped.torque,
        state.spin(),
        state.pose());
  }

  /** Sums over one body's particles. */
  private final class Tally {
    private final double[] position = new double[3];
    private final double[] velocity = new double[3];
    private final double[] low = new double[3];
    private final double[] high = new double[3];
    private int count;
    private double density;
    private double energy;
    private double temperature;
    private double maxShearRate;
    private double maxViscosity;

    void add(int i) {
      for (int axis = 0; axis < 3; axis++) {
        double at = particles.position[3 * i + axis];
        position[axis] += at;
        velocity[axis] += particles.velocity[3 * i + axis];
        low[axis] = count == 0 || at < low[axis] ? at : low[axis];
        high[axis] = count == 0 || at > high[axis] ? at : high[axis];
      }
      count++;
      density += particles.density[i];
      energy += particles.density[i] * Triples.squaredLength(particles.velocity, i) / 2;
      temperature += particles.temperature[i];
      maxShearRate = Math.max(maxShearRate, shearRate[i]);
      maxViscosity = Math.max(maxViscosity, apparent(i));
    }

    BodyState state(Body body) {
      if (count == 0) {
        Vector place = body instanceof Body.Nozzle nozzle ? nozzle.center() : Vector.ZERO;
        double given = body instanceof Body.Nozzle nozzle ? nozzle.temperature() : 20;
        return new BodyState(
            body,
            0,
            0,
            place,
            Vector.ZERO,
            new Box(place, place),
            0,
            0,
            given,
            0,
            Vector.ZERO,
            Vector.ZERO,
            Vector.ZERO,
            null);
      }
      return new BodyState(
          body,
          count,
          density * particles.volume,
          Triples.get(position, 0).times(1.0 / count),
          Triples.get(velocity, 0).times(1.0 / count),
          new Box(Triples.get(low, 0), Triples.get(high, 0)),
          maxShearRate,
          maxViscosity,
          temperature / count,
          energy * particles.volume,
          Vector.ZERO,
          Vector.ZERO,
          Vector.ZERO,
          null);
    }
  }
}
