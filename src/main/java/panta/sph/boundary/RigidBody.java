package panta.sph.boundary;

import java.util.List;
import org.jspecify.annotations.Nullable;
import panta.sph.core.Context;
import panta.sph.core.Tank;
import panta.sph.geometry.Pose;
import panta.sph.geometry.Rotation;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;
import panta.sph.world.Wall;

/**
 * A free rigid body. Its velocity and spin are unknowns of the same solves as the particles'. Like
 * theirs, its mass and the impulses on it are counted per particle volume.
 */
public final class RigidBody extends ShapedBody {
  /** In kg/m³. */
  public final double mass;

  /** In particle volumes. */
  public final double volume;

  public final Symmetry symmetry;

  private final Wall surface;
  private final Inertia inertia;
  private final double scale;
  private final Tank tank;

  /** Its place among the rigid bodies. */
  public int index;

  /** In a vector of unknowns, the index of the triple with its velocity. Its spin follows. */
  public int slot;

  /** How what it rests on, and a hand, resist its velocity and spin: a 6×6 matrix, row by row. */
  public final double[] restraint = new double[36];

  /** Where a hand is pulling it to. */
  public @Nullable Vector target;

  RigidBody(Body.Rigid body, List<Boundary> walls, Context context) {
    this(body, new Inertia(body.shape(), context.particles.dimensions), walls, context);
  }

  private RigidBody(Body.Rigid body, Inertia inertia, List<Boundary> walls, Context context) {
    super(body.shape(), inertia.centre, context);
    this.inertia = inertia;
    tank = context.tank;
    symmetry = new Symmetry(walls, inertia.centre, context.particles.spacing);
    scale = symmetry.share() * body.density() / context.particles.volume;
    volume = symmetry.share() * inertia.volume / context.particles.volume;
    surface = new Wall(false, Vector.ZERO, null, body.contactAngle());
    mass = scale * inertia.volume;
    state = new State(state.pose(), symmetry.slide(body.velocity()), symmetry.turn(body.spin()));
  }

  @Override
  Inertia inertia() {
    return inertia;
  }

  @Override
  public double displacement() {
    return symmetry.share() * super.displacement();
  }

  public Vector angularMomentum(Vector spin) {
    return inertia.times(spin, state.pose().rotation()).times(scale);
  }

  public Vector spinOf(Vector angularMomentum) {
    return inertia.inverseTimes(angularMomentum, state.pose().rotation()).times(1 / scale);
  }

  /** In J/m³. */
  public double kineticEnergy() {
    Vector velocity = state.velocity();
    return (mass * velocity.dot(velocity) + state.spin().dot(angularMomentum(state.spin()))) / 2;
  }

  public void accelerate(Vector velocity, Vector spin) {
    state =
        new State(
            state.pose(),
            state.velocity().plus(symmetry.slide(velocity)),
            state.spin().plus(symmetry.turn(spin)));
  }

  /** Moves and turns it, keeping its angular momentum. */
  public void displace(Vector shift, Vector turn) {
    Vector momentum = angularMomentum(state.spin());
    Pose pose = state.pose();
    Vector moved = pose.position().plus(symmetry.slide(shift));
    Vector wrapped =
        new Vector(tank.wrap(moved.x(), 0), tank.wrap(moved.y(), 1), tank.wrap(moved.z(), 2));
    pose = new Pose(pose.pivot(), wrapped, pose.rotation().then(Rotation.about(turn)));
    state = new State(pose, state.velocity(), state.spin());
    state = new State(pose, state.velocity(), symmetry.turn(spinOf(momentum)));
  }

  @Override
  public Wall surface() {
    return surface;
  }
}
