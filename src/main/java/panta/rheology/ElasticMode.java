package panta.rheology;

/**
 * One spring and dashpot of an elastic liquid. Its state is a conformation c, which is I at rest.
 * It bears the stress G S(c), and obeys λ c^∇ = −R(c), with c^∇ the upper-convected derivative. The
 * caller stretches c with the flow, and the mode relaxes it.
 *
 * <p>A conformation is nine numbers, row by row, from an index in an array. Implementations are
 * immutable, allocate nothing, and may be called from any thread.
 */
public interface ElasticMode {
  /** G, in Pa. */
  double modulus();

  /** The time in which a shear stress relaxes at this conformation, in s. It may be infinite. */
  double relaxationTime(double[] c, int at);

  /** Writes S(c), the stress over G. The output may be the conformation itself. */
  void stress(double[] c, int at, double[] out, int outAt);

  /**
   * Advances dc/dt = −R(c)/λ in place, by one implicit step of the first order: for Maxwell's law,
   * c ← (c + h I)/(1 + h) with h = Δt/λ. It is stable and keeps c positive definite for any step.
   * After c ← F c Fᵀ it gives the right steady stress even when the step is far longer than λ.
   */
  void relax(double[] c, int at, double seconds);
}
