/** Turns a viscometer's raw readings into a flow curve. Start at {@link Geometries}. */
package panta.lab.viscometer;
