package panta.scene.known;

import java.util.Optional;
import panta.measure.Instrument;
import panta.rheology.Flow;
import panta.rheology.FlowModel;
import panta.rheology.Material;
import panta.rheology.Thermal;
import panta.sph.geometry.Box;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;
import panta.sph.world.Domain;
import panta.sph.world.World;

/** What theory reads from a world before it runs: a body of material, and its surroundings. */
record Apparatus(World world, Body.Matter matter) {
  /** Of the first body of material. */
  static Optional<Apparatus> of(World world) {
    return first(world, Body.Matter.class).map(matter -> new Apparatus(world, matter));
  }

  static <B extends Body> Optional<B> first(World world, Class<B> kind) {
    return world.bodies().stream().filter(kind::isInstance).map(kind::cast).findFirst();
  }

  Material material() {
    return world.materials().get(matter.material());
  }

  Box tank() {
    return world.domain().box();
  }

  /** The box that the material starts in. It may reach beyond a plane of symmetry. */
  Box start() {
    return matter.shape().bounds();
  }

  /** Downward, in m/s². */
  double gravity() {
    return -world.gravity().y();
  }

  boolean plane() {
    return world.dimensions() == 2;
  }

  /**
   * The flow curve at the body's starting temperature, if the material is a fluid. Away from its
   * reference temperature, a fluid that is more than a plain curve has none.
   */
  Optional<FlowModel> fluid() {
    Flow flow = material().flow();
    if (flow == null || material().elasticity() != null) {
      return Optional.empty();
    }
    Thermal thermal = material().thermal();
    double factor = thermal == null ? 1 : thermal.softening(matter.temperature());
    if (factor == 1) {
      return Optional.of(flow.model());
    }
    return flow.type().hasMemory() || flow.model().folds()
        ? Optional.empty()
        : Optional.of(new Softened(flow.model(), factor));
  }

  private record Softened(FlowModel model, double factor) implements FlowModel {
    @Override
    public double stress(double shearRate) {
      return factor * model.stress(shearRate);
    }

    @Override
    public double yieldStress() {
      return factor * model.yieldStress();
    }
  }

  /** The viscosity, if the material is a Newtonian fluid. */
  Optional<Double> newtonian() {
    Flow flow = material().flow();
    boolean plain = flow != null && !flow.type().hasMemory();
    return fluid()
        .filter(
            model ->
                plain && Setting.relativeError(model.viscosity(1e-3), model.viscosity(1e3)) < 1e-6)
        .map(model -> model.viscosity(1));
  }

  /** τ₀/ρg in m, if the material has a yield stress and a weight. */
  Optional<Double> yieldLength() {
    return fluid()
        .filter(model -> model.yieldStress() > 0 && gravity() > 0)
        .map(model -> model.yieldStress() / (material().density() * gravity()));
  }

  /** The share of a flow round a point that the tank holds: a half for each mirror through it. */
  double share(Vector point) {
    double share = 1;
    for (Domain.Side side : Domain.Side.values()) {
      double wall = (side.high() ? tank().max() : tank().min()).get(side.axis());
      boolean through = Math.abs(wall - point.get(side.axis())) < world.spacing() / 4;
      share /= world.domain().wall(side).symmetry() && through ? 2 : 1;
    }
    return share;
  }

  /** Whether an instrument is a gauge on a body. One on all the material counts if that is all. */
  boolean gauges(Instrument instrument, Body body) {
    if (!(instrument instanceof Instrument.Gauge gauge)) {
      return false;
    }
    return gauge.body() == null
        ? world.bodies().stream().allMatch(one -> one.equals(body) == one.material() >= 0)
        : body.name().equals(gauge.body());
  }
}
