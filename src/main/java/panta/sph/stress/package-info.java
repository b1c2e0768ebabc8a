/** The force of a stress that is linear in a gradient, and the rates of strain. */
package panta.sph.stress;
