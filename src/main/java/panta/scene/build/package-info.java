/** Builds the solver's world from the values of a scene file, and checks its layout. */
package panta.scene.build;
