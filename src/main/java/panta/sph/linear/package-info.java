/** Conjugate gradients, and their coarse grid. */
package panta.sph.linear;
