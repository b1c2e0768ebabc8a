/** Textbook answers, worked out from a scene and drawn over its particles. */
package panta.scene.known;
