/** A computed run as one file, which is replayed with no solver. */
package panta.scene.saved;
