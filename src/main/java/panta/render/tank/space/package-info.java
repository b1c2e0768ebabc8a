/** Turns a 3D tank into meshes, and draws them with no graphics card. */
package panta.render.tank.space;
