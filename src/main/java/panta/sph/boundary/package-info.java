/** Walls, obstacles and rigid bodies, and the particles' contacts with them. */
package panta.sph.boundary;
