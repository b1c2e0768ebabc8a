/**
 * Flow models and materials, in SI units. Later releases keep this package.
 *
 * <pre>{@code
 * Flow ketchup = Flow.of(Models.named("power-law"), Map.of("consistency", 5.86, "flow-index", 0.26));
 * double pascals = ketchup.model().stress(10);
 * }</pre>
 */
package panta.rheology;
