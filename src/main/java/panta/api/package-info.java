/**
 * Runs a scene from Java and reads its instruments. Later releases keep this package, as they keep
 * {@code panta.rheology}.
 */
package panta.api;
