package panta.sph.boundary;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import panta.rheology.Material;
import panta.sph.geometry.Vector;

/**
 * A particle within reach of a boundary. With N the normal, B = β I + (1 − β) N Nᵀ lets the surface
 * act fully across itself, and by its grip β along itself.
 */
public final class Contact {
  public final int particle;
  public final Boundary boundary;

  /** The boundary, if it is free to move. */
  public final @Nullable RigidBody rigid;

  /** From the particle to the surface, in m; kept a little above zero. */
  public final double distance;

  /** Out of the boundary. */
  public final Vector normal;

  /** The nearest point of the surface. */
  public final Vector foot;

  /** From a rigid body's centre of mass to the foot. */
  public final Vector arm;

  /** The surface's curvature, in 1/m; positive on a ball. */
  public double curvature;

  /** The particle's next contact. */
  public @Nullable Contact next;

  /** The part of the surface's mean velocity over this step that is known before it is solved. */
  public Vector velocity = Vector.ZERO;

  /** Whether the liquid has let go of the surface here. */
  public boolean dry;

  /** P: the slope with which the surface enters the particle's gradients, in 1/m. */
  public double push;

  /** β: 1 where the liquid sticks, and 0 where it slips. */
  public double grip;

  /** A: the force on the surface per pascal of the particle's pressure, in 1/m. */
  public Vector area = Vector.ZERO;

  /** B times the surface's velocity less the particle's, as last worked out, in m/s. */
  public final double[] slip = new double[3];

  /** The force of the extra stress on the particle, as last worked out, in N/m³. */
  public final double[] drag = new double[3];

  Contact(int particle, Boundary boundary, double distance, Vector normal, Vector position) {
    this.particle = particle;
    this.boundary = boundary;
    this.distance = distance;
    this.normal = normal;
    foot = position.minus(normal.times(distance));
    rigid = boundary instanceof RigidBody body ? body : null;
    arm = rigid == null ? Vector.ZERO : rigid.arm(foot);
  }

  /** The boundary of a contact that is known to be with a rigid body. */
  public RigidBody body() {
    return Objects.requireNonNull(rigid);
  }

  /**
   * Works out {@link #slip} from a vector of unknowns.
   *
   * @param whole whether to include the part that does not depend on them
   */
  public void findSlip(double[] unknowns, boolean whole) {
    double x = (whole ? velocity.x() : 0) - unknowns[3 * particle];
    double y = (whole ? velocity.y() : 0) - unknowns[3 * particle + 1];
    double z = (whole ? velocity.z() : 0) - unknowns[3 * particle + 2];
    if (rigid != null) {
      int at = 3 * rigid.slot;
      x += unknowns[at] + unknowns[at + 4] * arm.z() - unknowns[at + 5] * arm.y();
      y += unknowns[at + 1] + unknowns[at + 5] * arm.x() - unknowns[at + 3] * arm.z();
      z += unknowns[at + 2] + unknowns[at + 3] * arm.y() - unknowns[at + 4] * arm.x();
    }
    gripped(x, y, z, slip);
  }

  /** Sets three numbers to B times a vector. */
  public void gripped(double x, double y, double z, double[] out) {
    double across = (1 - grip) * (x * normal.x() + y * normal.y() + z * normal.z());
    out[0] = grip * x + across * normal.x();
    out[1] = grip * y + across * normal.y();
    out[2] = grip * z + across * normal.z();
  }

  /** Adds a force at the foot, and its torque, to the six numbers from an offset. */
  public void addLoad(double[] loads, int at, double x, double y, double z) {
    loads[at] += x;
    loads[at + 1] += y;
    loads[at + 2] += z;
    loads[at + 3] += arm.y() * z - arm.z() * y;
    loads[at + 4] += arm.z() * x - arm.x() * z;
    loads[at + 5] += arm.x() * y - arm.y() * x;
  }

  /** The angle in degrees at which a material meets this surface. */
  public double contactAngle(Material material) {
    Double own = boundary.surface().contactAngle();
    return own == null ? material.capillarity().contactAngle() : own;
  }

  /** Whether a material does not wet this surface at all. */
  public boolean repels(Material material) {
    return boundary instanceof Obstacle blade && blade.cuts() || contactAngle(material) >= 180;
  }

  /** Whether the two surfaces turn away from each other, as on either side of a ridge. */
  public boolean convexWith(Contact other) {
    return foot.minus(other.foot).dot(normal.minus(other.normal)) > 0;
  }

  /** Two surfaces that face each other across a particle. */
  public record Wedge(Contact one, Contact other) {
    /** In m. */
    public double width() {
      return one.distance + other.distance;
    }

    /** The way out; zero between parallel walls. */
    public Vector opening() {
      return one.normal.plus(other.normal).unit();
    }

    /** The mean of the surfaces' velocities, in m/s. */
    public Vector velocity() {
      return one.boundary
          .velocityAt(one.foot)
          .plus(other.boundary.velocityAt(other.foot))
          .times(0.5);
    }
  }

  /** The narrowest wedge among a particle's contacts, if any. */
  public static @Nullable Wedge wedge(@Nullable Contact first) {
    Wedge narrowest = null;
    for (Contact one = first; one != null; one = one.next) {
      for (Contact other = one.next; other != null; other = other.next) {
        if (one.normal.dot(other.normal) < -0.3
            && (narrowest == null || one.distance + other.distance < narrowest.width())) {
          narrowest = new Wedge(one, other);
        }
      }
    }
    return narrowest;
  }
}
