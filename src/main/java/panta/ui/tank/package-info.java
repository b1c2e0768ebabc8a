/** The live tank on screen, in 2D and 3D, and what the pointer does in it. */
package panta.ui.tank;
