/** The implicit solve for the velocities, with contact and rigid bodies. */
package panta.sph.momentum;
