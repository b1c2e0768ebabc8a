/**
 * What can be read from a frame, defined once: units, measures, colourings and instruments. Plots,
 * lessons, result files and sweeps all ask it.
 */
package panta.measure;
