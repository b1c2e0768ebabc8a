/** The correction that keeps the volume, and the force of the pressure. */
package panta.sph.pressure;
