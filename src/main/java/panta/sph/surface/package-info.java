/** Where the air is: the free surface, sealed pockets, immersed bodies and narrow gaps. */
package panta.sph.surface;
