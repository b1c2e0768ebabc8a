/** Finds the smooth surface of a frame's particles, in 2D and 3D alike. */
package panta.render.tank.surface;
