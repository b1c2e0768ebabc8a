/** Vectors, rotations and shapes. */
package panta.sph.geometry;
