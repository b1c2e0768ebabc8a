/** Draws a 2D tank with Java 2D. */
package panta.render.tank.flat;
