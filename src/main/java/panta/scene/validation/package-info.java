/** The cases of {@code panta validate}, and the benchmarks of {@code panta bench}. */
package panta.scene.validation;
