/** The search for neighbours, their mirror images, and the gradient stencil. */
package panta.sph.neighbour;
