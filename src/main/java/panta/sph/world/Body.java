package panta.sph.world;

import org.jspecify.annotations.Nullable;
import panta.sph.geometry.Lattice;
import panta.sph.geometry.Pose;
import panta.sph.geometry.Rotation;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Vector;

/**
 * A named thing in the tank. Velocities are in m/s, spins in rad/s, temperatures in °C and colours
 * 0xRRGGBB. A material is an index into {@link World#materials()}.
 */
public sealed interface Body {
  String name();

  /** What it is made of; −1 for a rigid body, an obstacle or an outlet. */
  default int material() {
    return -1;
  }

  /**
   * A shape filled with particles. Later bodies take its space where they overlap it, as do all
   * rigid bodies and obstacles.
   *
   * @param hold particles that start in this region stay where they are
   */
  record Matter(
      String name,
      Shape shape,
      int material,
      Vector velocity,
      Vector spin,
      double temperature,
      @Nullable Shape hold,
      Paint paint)
      implements Body {
    /** At rest, at 20 °C. */
    public static Matter of(String name, Shape shape, int material) {
      return new Matter(name, shape, material, Vector.ZERO, Vector.ZERO, 20, null, Paint.NONE);
    }
  }

  /**
   * A free rigid body that pushes and is pushed. Its density is in kg/m³.
   *
   * @param contactAngle in degrees; null to leave it to the material that touches it
   */
  record Rigid(
      String name,
      Shape shape,
      double density,
      Vector velocity,
      Vector spin,
      int colour,
      Kind kind,
      @Nullable Double contactAngle)
      implements Body {
    /** What it stands for, to those who draw and measure it. The solver treats all alike. */
    public enum Kind {
      PLAIN,
      GOLF_BALL,
      /** Held by the user, and so no subject of measurements. */
      TOOL
    }

    public Rigid(
        String name, Shape shape, double density, Vector velocity, Vector spin, int colour) {
      this(name, shape, density, velocity, spin, colour, Kind.PLAIN);
    }

    public Rigid(
        String name,
        Shape shape,
        double density,
        Vector velocity,
        Vector spin,
        int colour,
        Kind kind) {
      this(name, shape, density, velocity, spin, colour, kind, null);
    }
  }

  /**
   * A fixed or scripted solid that nothing can move. It should be two spacings thick or more,
   * unless it is a blade.
   *
   * @param cuts whether it is a blade, which parts for good the material it passes through
   */
  record Obstacle(String name, Shape shape, Motion motion, Wall surface, boolean cuts, int colour)
      implements Body {
    /** Where its script has it at a time in s. */
    public Pose poseAt(double time, int dimensions) {
      Vector pivot = Lattice.bounds(shape, dimensions).center();
      return new Pose(pivot, pivot.plus(motion.offset(time)), Rotation.about(motion.turn(time)));
    }
  }

  /**
   * A round opening (a slot in 2D) that pours material between two times.
   *
   * @param motion moves the opening; its turn is ignored
   */
  record Nozzle(
      String name,
      Vector center,
      double diameter,
      Vector velocity,
      int material,
      double temperature,
      double start,
      double stop,
      Motion motion,
      Paint paint)
      implements Body {}

  /**
   * A place where material leaves the tank: whatever enters it is gone. Rigid bodies pass through.
   */
  record Outlet(String name, Shape shape) implements Body {}
}
