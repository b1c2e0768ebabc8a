package panta.scene.build;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import panta.scene.Capacity;
import panta.scene.shape.Bounds;
import panta.sph.geometry.Box;
import panta.sph.geometry.Lattice;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;
import panta.sph.world.Domain;
import panta.sph.world.Motion;
import panta.sph.world.World;
import panta.text.BadInputException;
import panta.text.Numbers;
import panta.text.Suggestions;

/** Finds what would make a run meaningless. Its errors name no file: the caller places them. */
public final class LayoutChecks {
  /** The limit on a side of the tank, in spacings. */
  static final int LONGEST_SIDE = 100_000;

  /** Searches stop here and give the scene the benefit of the doubt. */
  private static final int MOST_SAMPLES = 100_000;

  /** In spacings. */
  private static final int WIDEST_NOZZLE = 500;

  private final World world;
  private final Box tank;
  private final double spacing;
  private int samples;

  public LayoutChecks(World world) {
    this.world = world;
    this.tank = world.domain().box();
    this.spacing = world.spacing();
  }

  /** Whether every check passes. */
  public boolean pass() {
    try {
      Capacity.checkParticles(world);
      checkTank();
      for (int index = 0; index < world.bodies().size(); index++) {
        checkBody(index);
      }
      return true;
    } catch (BadInputException e) {
      return false;
    }
  }

  public void checkTank() {
    for (int axis = 0; axis < world.dimensions(); axis++) {
      double length = tank.size().get(axis);
      String measure =
          " " + Numbers.format(length / spacing, 3) + " spacings long along " + "xyz".charAt(axis);
      int least = world.domain().periodic().contains(axis) ? Domain.SHORTEST_PERIOD : 1;
      if (length < least * spacing * (1 - 1e-9)) {
        throw new BadInputException(
            "The tank is"
                + measure
                + (least > 1 ? ", and a periodic axis needs " + least + "." : "."),
            "Make it "
                + Numbers.format(least * spacing, 6)
                + " m or longer, or the spacing finer.");
      }
      if (length > LONGEST_SIDE * spacing) {
        throw new BadInputException(
            "The tank is" + measure + ", over the limit of " + Numbers.count(LONGEST_SIDE) + ".",
            "Make it smaller, or the spacing coarser.");
      }
    }
  }

  public void checkBody(int index) {
    Body body = world.bodies().get(index);
    String name = Suggestions.quote(body.name());
    if (body instanceof Body.Matter matter) {
      checkInTank(name, matter.shape().bounds());
      checkParticles(name, matter, index);
    } else if (body instanceof Body.Rigid rigid) {
      checkInTank(name, rigid.shape().bounds());
      checkRigid(name, rigid.shape());
    } else if (body instanceof Body.Obstacle obstacle && obstacle.motion() == Motion.STILL) {
      checkInTank(name, obstacle.shape().bounds());
    } else if (body instanceof Body.Outlet outlet) {
      checkInTank(name, outlet.shape().bounds());
      checkOutlet(name, outlet.shape());
    } else if (body instanceof Body.Nozzle nozzle) {
      if (tank.distance(nozzle.center()) > 0) {
        throw outside(name);
      }
      if (nozzle.diameter() > Math.min(tank.size().length(), WIDEST_NOZZLE * spacing)) {
        throw new BadInputException(
            name + " is wider than the tank, or than " + WIDEST_NOZZLE + " spacings.",
            "Narrow it.");
      }
      if (nozzle.diameter() < spacing * (1 - 1e-9)) {
        throw new BadInputException(
            name + " is narrower than one spacing.", "Widen it, or make the spacing finer.");
      }
    }
  }

  private void checkInTank(String name, Box bounds) {
    Vector shared = Bounds.overlap(bounds, tank).size();
    for (int axis = 0; axis < world.dimensions(); axis++) {
      if (bounds.size().get(axis) <= 0) {
        throw new BadInputException(name + " has no volume.", "Check its shape.");
      }
      if (shared.get(axis) <= 0) {
        throw outside(name);
      }
    }
  }

  /** Particles keep half a spacing from the walls, and could step over a thinner outlet. */
  private void checkOutlet(String name, Shape shape) {
    Vector size = Bounds.overlap(shape.bounds(), tank).size();
    for (int axis = 0; axis < world.dimensions(); axis++) {
      if (size.get(axis) < spacing * (1 - 1e-9)) {
        throw new BadInputException(
            name + " is thinner than one spacing, so material would miss it.",
            "Thicken the part that lies in the tank, or make the spacing finer.");
      }
    }
  }

  private void checkParticles(String name, Body.Matter matter, int index) {
    Shape shape = matter.shape();
    Predicate<Vector> inside = point -> shape.distance(point) <= 0;
    Box region = Bounds.overlap(shape.bounds(), tank);
    Lattice places =
        shape instanceof Box
            ? Lattice.inside(region, spacing, world.dimensions())
            : lattice(region, spacing);
    if (nowhere(places, inside)) {
      throw new BadInputException(
          name + " is too small to hold a particle.", "Enlarge it, or make the spacing finer.");
    }
    List<Shape> rivals = rivals(index);
    if (nowhere(places, inside.and(p -> rivals.stream().allMatch(r -> r.distance(p) > 0)))) {
      throw new BadInputException(
          name + " has no particles, since other bodies take all its space.",
          "Move it, or list it after the bodies that it lies in.");
    }
    Shape hold = matter.hold();
    if (hold != null
        && nowhere(
            lattice(Bounds.overlap(hold.bounds(), region), spacing / 2),
            inside.and(p -> hold.distance(p) <= 0))) {
      throw new BadInputException(
          "The 'hold' of " + name + " holds none of its particles.", "Make it overlap the body.");
    }
  }

  /** The shapes that take a body's space where they overlap it. */
  private List<Shape> rivals(int index) {
    List<Shape> rivals = new ArrayList<>();
    for (int other = 0; other < world.bodies().size(); other++) {
      Body body = world.bodies().get(other);
      if (body instanceof Body.Matter matter && other > index) {
        rivals.add(matter.shape());
      } else if (body instanceof Body.Rigid rigid) {
        rivals.add(rigid.shape());
      } else if (body instanceof Body.Obstacle obstacle) {
        rivals.add(obstacle.shape());
      } else if (body instanceof Body.Outlet outlet) {
        rivals.add(outlet.shape());
      }
    }
    return rivals;
  }

  private void checkRigid(String name, Shape shape) {
    Box bounds = shape.bounds();
    double step = bounds.size().length() / 40;
    if (bounds.size().length() < spacing) {
      throw new BadInputException(
          name + " is smaller than a particle.", "Enlarge it, or make the spacing finer.");
    }
    Predicate<Vector> inside = point -> shape.distance(point) < 0;
    if (find(lattice(bounds, step), inside.and(this::throughWall)) == Found.YES) {
      throw new BadInputException(name + " sticks through a wall of the tank.", moveFix());
    }
    if (nowhere(lattice(bounds, Math.min(step, spacing / 2)), inside)) {
      throw new BadInputException(name + " has no volume.", "Check its shape.");
    }
  }

  private boolean throughWall(Vector point) {
    for (Domain.Side side : Domain.Side.values()) {
      int axis = side.axis();
      double beyond =
          side.high()
              ? point.get(axis) - tank.max().get(axis)
              : tank.min().get(axis) - point.get(axis);
      if (axis < world.dimensions()
          && beyond > spacing / 2
          && !world.domain().periodic().contains(axis)
          && !world.domain().wall(side).symmetry()) {
        return true;
      }
    }
    return false;
  }

  private enum Found {
    YES,
    NO,
    UNSURE
  }

  private Lattice lattice(Box region, double step) {
    return Lattice.centred(region, step, world.dimensions());
  }

  private boolean nowhere(Lattice lattice, Predicate<Vector> wanted) {
    return find(lattice, wanted) == Found.NO;
  }

  private Found find(Lattice lattice, Predicate<Vector> wanted) {
    for (long k = 0; k < lattice.layers() && lattice.size() > 0; k++) {
      for (long j = 0; j < lattice.rows(); j++) {
        for (long i = 0; i < lattice.columns(); i++) {
          if (++samples > MOST_SAMPLES) {
            return Found.UNSURE;
          }
          Vector point = lattice.first().plus(new Vector(i, j, k).times(lattice.step()));
          if (wanted.test(world.dimensions() == 2 ? new Vector(point.x(), point.y(), 0) : point)) {
            return Found.YES;
          }
        }
      }
    }
    return Found.NO;
  }

  private BadInputException outside(String name) {
    return new BadInputException(name + " lies outside the tank.", moveFix());
  }

  private String moveFix() {
    return "Move it to between "
        + corner(tank.min())
        + " and "
        + corner(tank.max())
        + ", or enlarge 'domain'.";
  }

  private String corner(Vector point) {
    return List.of(point.x(), point.y(), point.z()).subList(0, world.dimensions()).stream()
        .map(Numbers::format)
        .toList()
        .toString();
  }
}
