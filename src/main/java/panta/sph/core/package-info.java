/** What every part works on: the particles' arrays, the kernel, the threads and the tolerances. */
package panta.sph.core;
