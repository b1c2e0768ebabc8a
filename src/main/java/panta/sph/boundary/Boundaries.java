package panta.sph.boundary;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import panta.sph.core.Context;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;
import panta.sph.world.Domain;
import panta.sph.world.World;

/** All the solid surfaces in the tank. */
public final class Boundaries {
  /** How many rigid bodies may be added to a running scene. */
  public static final int SPARE_BODIES = 64;

  private final Context context;
  private final List<Boundary> walls = new ArrayList<>();
  private final Map<String, ShapedBody> named = new LinkedHashMap<>();
  private final List<ShapedBody.State> saved = new ArrayList<>();

  /** Rigid bodies, then obstacles, then the tank's walls: the later prevails in a squeeze. */
  public final List<Boundary> all = new ArrayList<>();

  public final List<RigidBody> rigid = new ArrayList<>();
  public final List<Obstacle> obstacles = new ArrayList<>();

  /** The length of a vector of unknowns: the particles' velocities, then the rigid bodies'. */
  public final int unknowns;

  public Boundaries(World world, Context context) {
    this.context = context;
    for (Domain.Side side : Domain.Side.values()) {
      if (side.axis() < world.dimensions() && context.tank.period[side.axis()] == 0) {
        walls.add(new TankWall(world.domain(), side));
      }
    }
    for (Body body : world.bodies()) {
      if (body instanceof Body.Rigid free) {
        named.put(body.name(), new RigidBody(free, walls, context));
      } else if (body instanceof Body.Obstacle scripted) {
        named.put(body.name(), new Obstacle(scripted, context));
      }
    }
    list();
    unknowns = 3 * context.particles.capacity + 6 * (rigid.size() + SPARE_BODIES);
  }

  private void list() {
    rigid.clear();
    obstacles.clear();
    for (ShapedBody body : named.values()) {
      if (body instanceof RigidBody free) {
        free.index = rigid.size();
        free.slot = context.particles.capacity + 2 * rigid.size();
        rigid.add(free);
      } else if (body instanceof Obstacle scripted) {
        obstacles.add(scripted);
      }
    }
    all.clear();
    all.addAll(rigid);
    all.addAll(obstacles);
    all.addAll(walls);
  }

  public @Nullable ShapedBody named(String name) {
    return named.get(name);
  }

  public boolean hasRoom() {
    return 3 * context.particles.capacity + 6 * rigid.size() < unknowns;
  }

  public RigidBody add(Body.Rigid body) {
    RigidBody added = new RigidBody(body, walls, context);
    named.put(body.name(), added);
    list();
    return added;
  }

  public void remove(String name) {
    named.remove(name);
    list();
  }

  public void save() {
    saved.clear();
    named.values().forEach(body -> saved.add(body.state));
  }

  public void restore() {
    int k = 0;
    for (ShapedBody body : named.values()) {
      body.state = saved.get(k++);
    }
  }

  /** Gives the obstacles their velocities for a step. */
  public void aim(double time, double step) {
    obstacles.forEach(obstacle -> obstacle.aim(time, step));
  }

  public void clearForces() {
    for (ShapedBody body : named.values()) {
      body.force = Vector.ZERO;
      body.torque = Vector.ZERO;
    }
  }

  /** Moves every body over a step that ends at a time. */
  public void move(double end, double step) {
    obstacles.forEach(obstacle -> obstacle.moveTo(end));
    for (RigidBody body : rigid) {
      body.displace(body.state.velocity().times(step), body.state.spin().times(step));
    }
  }

  /** The speed of the fastest surface, in m/s. */
  public double topSpeed() {
    double top = 0;
    for (Boundary boundary : all) {
      double sliding = boundary.surface().velocity().length();
      top = Math.max(top, boundary instanceof ShapedBody body ? body.topSpeed() : sliding);
    }
    return top;
  }
}
