/** Runs a scene at several values of one number, and takes the same readings from each run. */
package panta.scene.sweep;
