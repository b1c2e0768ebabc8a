package panta.sph;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import panta.rheology.Elasticity;
import panta.rheology.Flow;
import panta.rheology.Material;
import panta.rheology.Models;
import panta.rheology.ViscoelasticFlow;
import panta.sph.geometry.Box;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Sphere;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;
import panta.sph.world.Domain;
import panta.sph.world.Paint;
import panta.sph.world.Wall;
import panta.sph.world.World;

/**
 * A blob of a random material thrown at a wall at 5 m/s, perhaps over a pool, with a ball, a jump
 * of the sliders or a spoon slammed into a corner. Each parameter is often at an end of its range.
 */
final class RandomCase {
  /** How much energy may come from nowhere, as a share of all that has been put in. */
  private static final double ENERGY_TOLERANCE = 0.02;

  private static final double VOLUME_TOLERANCE = 0.01;

  private static final double THROW = 5;
  private static final double GRAVITY = 9.81;
  private static final Field[] FIELDS = Field.values();
  private static final int CHECKS = 24;
  private static final int MOST_STEPS = 20_000;

  private final SplittableRandom random;
  private final int dimensions;
  private final double spacing;
  private final double size;
  private final World world;
  private final boolean elastic;
  private final boolean spoon;
  private final boolean jump;
  private final StringBuilder story = new StringBuilder();

  /** Whether any material so far can store energy, and give it back. */
  private boolean springy;

  /** The energy that the bodies had when they were put in, in J. */
  private double given;

  /** The least that the energy has been, less what was put in and the hand's work, in J. */
  private double lowest;

  RandomCase(long seed) {
    this(seed, false);
  }

  /** If it is elastic, the blob is an elastic liquid of any law, and so is half of all else. */
  RandomCase(long seed, boolean elastic) {
    this.elastic = elastic;
    random = new SplittableRandom(elastic ? ~seed : seed);
    dimensions = random.nextInt(5) == 0 ? 3 : 2;
    spacing = spread(0.002, 0.01);
    size = (dimensions == 2 ? 30 : 14) * spacing;
    spoon = random.nextInt(5) == 0;
    jump = random.nextInt(3) == 0;
    Map<Domain.Side, Wall> walls = new EnumMap<>(Domain.Side.class);
    for (Domain.Side side : Domain.Side.values()) {
      walls.put(side, new Wall(random.nextInt(4) == 0, Vector.ZERO, null, null));
    }
    List<Material> materials = new ArrayList<>(List.of(material(spread(500, 3000))));
    List<Body> bodies = new ArrayList<>(List.of(blob()));
    if (spoon || random.nextInt(3) == 0) {
      materials.add(material(spread(500, 3000)));
      bodies.add(Body.Matter.of("pool", new Box(point(0, 0, 0), point(1, 0.2, 1)), 1));
    }
    if (random.nextInt(4) == 0) {
      Sphere ball = new Sphere(point(0.16, 0.45, 0.5), 0.12 * size);
      bodies.add(
          new Body.Rigid("ball", ball, spread(200, 8000), new Vector(1, -3, 0), Vector.ZERO, 0));
    }
    Domain domain = new Domain(new Box(point(0, 0, 0), point(1, 1, 1)), Set.of(), walls);
    double duration = 3 * size / THROW + 2 * Math.sqrt(size / GRAVITY);
    world =
        new World(
            dimensions,
            spacing,
            new Vector(0, -GRAVITY, 0),
            duration,
            Double.POSITIVE_INFINITY,
            domain,
            materials,
            bodies,
            List.of());
    story
        .append(dimensions)
        .append("D, spoon ")
        .append(spoon)
        .append(", ")
        .append(bodies.stream().map(Body::name).toList());
  }

  private Vector point(double x, double y, double z) {
    return new Vector(x, y, dimensions == 3 ? z : 0).times(size);
  }

  /** Even on a logarithmic scale, with a fifth of the draws at each end. */
  private double spread(double low, double high) {
    return low
        * Math.pow(high / low, Math.max(0, Math.min(1, random.nextDouble(-1.0 / 3, 4.0 / 3))));
  }

  private Body blob() {
    Shape shape =
        random.nextBoolean()
            ? new Sphere(point(0.55, 0.6, 0.5), 0.24 * size)
            : new Box(point(0.35, 0.4, 0.3), point(0.75, 0.8, 0.7));
    double angle =
        random.nextBoolean() ? random.nextInt(2) * Math.PI / 2 : random.nextDouble(Math.PI / 2);
    Vector velocity = new Vector(Math.cos(angle), -Math.sin(angle), 0).times(THROW);
    return new Body.Matter("blob", shape, 0, velocity, Vector.ZERO, 20, null, Paint.NONE);
  }

  private Material material(double density) {
    Flow flow = elastic && (story.isEmpty() || random.nextBoolean()) ? elasticFlow() : flow();
    Elasticity elasticity = null;
    if (random.nextInt(3) == 0) {
      double limit = random.nextBoolean() ? spread(0.001, 0.3) : Double.POSITIVE_INFINITY;
      double tearing =
          Double.isFinite(limit) && random.nextBoolean()
              ? spread(0.05, 1)
              : Double.POSITIVE_INFINITY;
      elasticity = new Elasticity(spread(1e4, 1e9), 0.5 - spread(0.01, 0.5), limit, tearing);
    }
    story
        .append(flow.type().name())
        .append(flow.values())
        .append(' ')
        .append(elasticity)
        .append("; ");
    springy |= elasticity != null || flow.model() instanceof ViscoelasticFlow;
    return new Material("random", density, 0, flow, elasticity, null);
  }

  private Flow flow() {
    double viscosity = spread(1e-3, 1e6);
    double index = spread(0.1, 3);
    double yield = spread(0.1, 5000);
    double time = spread(0.01, 10);
    return switch (random.nextInt(10)) {
      case 0 -> flow("newtonian", Map.of("viscosity", viscosity));
      case 1 -> flow("power-law", Map.of("consistency", viscosity, "flow-index", index));
      case 2 ->
          flow(
              "cross",
              Map.of(
                  "zero-shear-viscosity",
                  viscosity,
                  "infinite-shear-viscosity",
                  1e-3,
                  "time-constant",
                  time));
      case 3 ->
          flow(
              "carreau",
              Map.of(
                  "zero-shear-viscosity",
                  viscosity,
                  "infinite-shear-viscosity",
                  1e-3,
                  "time-constant",
                  time,
                  "flow-index",
                  index));
      case 4 -> flow("bingham", Map.of("yield-stress", yield, "plastic-viscosity", viscosity));
      case 5 -> flow("casson", Map.of("yield-stress", yield, "plastic-viscosity", viscosity));
      case 6 ->
          flow(
              "herschel-bulkley",
              Map.of("yield-stress", yield, "consistency", viscosity, "flow-index", index));
      case 7 ->
          flow(
              "wyart-cates",
              Map.of(
                  "solvent-viscosity",
                  spread(1e-3, 1),
                  "volume-fraction",
                  spread(0.4, 0.62),
                  "onset-stress",
                  spread(1, 1000)));
      case 8 ->
          flow(
              "thixotropic",
              Map.of(
                  "yield-stress",
                  yield,
                  "consistency",
                  viscosity,
                  "flow-index",
                  index,
                  "rest-time",
                  time,
                  "breakdown",
                  spread(0.01, 1)));
      default -> flow("maxwell", Map.of("viscosity", viscosity, "relaxation-time", time));
    };
  }

  /** Up to three modes, each relaxing in 1 ms to 100 s. Half have a solvent. */
  private Flow elasticFlow() {
    Map<String, Double> values = new HashMap<>();
    values.put("solvent-viscosity", random.nextBoolean() ? 0 : spread(1e-3, 1e3));
    String law = List.of("maxwell", "giesekus", "ptt", "fene-p", "saramito").get(random.nextInt(5));
    if (law.equals("saramito")) {
      values.put("yield-stress", spread(0.1, 5000));
      values.put("consistency", spread(1e-3, 1e6));
      values.put("flow-index", spread(0.1, 1.5));
      values.put("shear-modulus", values.get("consistency") / spread(1e-3, 100));
      return flow(law, values);
    }
    int modes = random.nextBoolean() ? 1 : random.nextInt(2, 4);
    for (int mode = 1; mode <= modes; mode++) {
      String suffix = mode == 1 ? "" : "-" + mode;
      values.put("viscosity" + suffix, spread(1e-3, 1e6));
      values.put("relaxation-time" + suffix, spread(1e-3, 100));
      switch (law) {
        case "giesekus" -> values.put("mobility" + suffix, spread(0.001, 0.5));
        case "ptt" -> values.put("epsilon" + suffix, spread(0.001, 1));
        case "fene-p" -> values.put("extensibility" + suffix, spread(5, 1e4));
        default -> {}
      }
    }
    return Flow.of(Models.named(law).withModes(modes), values);
  }

  private static Flow flow(String model, Map<String, Double> values) {
    return Flow.of(Models.named(model), values);
  }

  /** Runs the case, and says what went wrong. */
  Optional<String> fault() {
    try (Solver solver = new Solver(world, 1)) {
      given = energy(solver.frame());
      int jumpAt = random.nextInt(CHECKS - 2);
      for (int check = 0; check < CHECKS; check++) {
        if (jump && check == jumpAt) {
          story.append(" then, at check ").append(check).append(", ");
          solver.setMaterial(0, material(world.materials().get(0).density()));
        }
        if (spoon && check == 4) {
          given -= energy(solver.frame());
          solver.add(
              new Body.Rigid(
                  "spoon",
                  new Sphere(point(0.4, 0.5, 0.5), 0.1 * size),
                  2000,
                  Vector.ZERO,
                  Vector.ZERO,
                  0));
          solver.pull("spoon", point(3, -2, 2));
          given += energy(solver.frame());
        }
        double until = world.duration() * Math.pow((check + 1.0) / CHECKS, 2);
        while (solver.time() < until) {
          solver.step(until);
          Frame frame = solver.frame();
          Optional<String> fault = fault(frame).or(() -> energyFault(frame));
          if (fault.isPresent()) {
            return Optional.of(fault.get() + " at " + (float) frame.time() + " s: " + story);
          }
        }
      }
      return Optional.empty();
    } catch (SolverException e) {
      return Optional.of(e.getMessage() + " " + story);
    }
  }

  private Optional<String> fault(Frame frame) {
    Statistics statistics = frame.statistics();
    if (statistics.steps() > MOST_STEPS) {
      return Optional.of("stalled");
    }
    if (statistics.maxDensityError() > VOLUME_TOLERANCE || !statistics.warnings().isEmpty()) {
      return Optional.of(
          "volume off by " + (float) statistics.maxDensityError() + statistics.warnings());
    }
    for (int i = 0; i < frame.size(); i++) {
      for (Field field : FIELDS) {
        if (!Float.isFinite(frame.get(field, i))) {
          return Optional.of(field + " is not finite");
        }
      }
      if (world.domain().box().distance(frame.position(i)) >= 0) {
        return Optional.of("a particle left the tank");
      }
    }
    for (BodyState body : frame.bodies()) {
      if (Math.max(
              world.domain().box().distance(body.extent().min()),
              world.domain().box().distance(body.extent().max()))
          > spacing / 2) {
        return Optional.of(body.name() + " went through a wall");
      }
    }
    return Optional.empty();
  }

  /**
   * The energy may rise only by the hand's work, from any moment to any later one. Where a spring
   * may have hidden some, that holds from the start.
   */
  private Optional<String> energyFault(Frame frame) {
    double work = frame.statistics().handWork();
    double unexplained = energy(frame) - given - work;
    lowest = Math.min(lowest, unexplained);
    double rise = (unexplained - (springy ? 0 : lowest)) / (given + Math.max(0, work));
    return rise <= ENERGY_TOLERANCE
        ? Optional.empty()
        : Optional.of("energy rose by " + (float) rise + " of all that was put in");
  }

  /** Kinetic and gravitational. */
  private static double energy(Frame frame) {
    return frame.bodies().stream()
        .mapToDouble(body -> body.kineticEnergy() + body.mass() * GRAVITY * body.position().y())
        .sum();
  }
}
