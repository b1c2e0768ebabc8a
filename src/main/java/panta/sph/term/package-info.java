/** What acts on the liquid besides pressure: one class for each physical term. */
package panta.sph.term;
