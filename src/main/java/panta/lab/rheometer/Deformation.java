package panta.lab.rheometer;

/** How the instrument deforms a specimen, and which stress it reads. */
enum Deformation {
  /** Simple shear, u = γ̇ y. It reads τ_xy. */
  SHEAR(1),
  /** Uniaxial extension along x, by Hencky strain. It reads τ_xx − τ_yy. */
  STRETCH(Math.sqrt(3));

  /** The shear rate √(2 D:D) for each unit of its own rate. */
  final double intensity;

  Deformation(double intensity) {
    this.intensity = intensity;
  }

  /** c ← F c Fᵀ, for a conformation that only this deformation has ever strained. */
  void stretch(double[] c, double strain) {
    if (this == SHEAR) {
      c[0] += strain * (2 * c[1] + strain * c[4]);
      c[1] += strain * c[4];
      c[3] = c[1];
    } else {
      double longer = Math.exp(strain);
      c[0] *= longer * longer;
      c[4] /= longer;
      c[8] /= longer;
    }
  }

  /** What the instrument reads of a stress tensor. */
  double read(double[] stress) {
    return this == SHEAR ? stress[1] : stress[0] - stress[4];
  }
}
