/**
 * Pictures of the tank: the painter, and the styles, colours and projection that 2D and 3D share.
 */
package panta.render.tank;
