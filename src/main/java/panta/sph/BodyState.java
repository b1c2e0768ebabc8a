package panta.sph;

import org.jspecify.annotations.Nullable;
import panta.sph.geometry.Box;
import panta.sph.geometry.Pose;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;

/**
 * One body at one moment, in SI units and °C.
 *
 * @param particles how many material particles it has; 0 if rigid, or a nozzle yet to pour
 * @param position of the centre of mass
 * @param velocity of the centre of mass
 * @param extent over particle centres; of a rigid body or obstacle, over its surface
 * @param force what the material exerts on a rigid body or obstacle, buoyancy included
 * @param torque the same about its centre
 * @param spin of a rigid body or obstacle, in rad/s
 * @param pose where a rigid body's or obstacle's shape now is; null for other bodies
 */
public record BodyState(
    Body body,
    int particles,
    double mass,
    Vector position,
    Vector velocity,
    Box extent,
    double maxShearRate,
    double maxViscosity,
    double meanTemperature,
    double kineticEnergy,
    Vector force,
    Vector torque,
    Vector spin,
    @Nullable Pose pose) {
  public String name() {
    return body.name();
  }
}
