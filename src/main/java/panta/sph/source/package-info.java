/** Where particles and their paint come from: filled shapes and nozzles. */
package panta.sph.source;
