package panta.lab.viscometer;

import java.util.LinkedHashMap;
import java.util.Map;
import panta.lab.Messages;
import panta.text.Numbers;

/**
 * An instrument whose maker gives its constants, which hold for a Newtonian liquid.
 *
 * @param maker the key of the sentence that gives their source
 * @param perRpm the shear rate for each revolution a minute, in 1/s
 * @param perDivision the stress for each division of its dial, in Pa; NaN if its spring is not
 *     known
 */
record DialViscometer(String maker, String name, double perRpm, double perDivision)
    implements Geometry {
  /** The torque of each Brookfield spring, over that of an RV. */
  static final Map<String, Double> SPRINGS = Map.of("LV", 0.09375, "RV", 1.0, "HA", 2.0, "HB", 8.0);

  /** Each Brookfield spindle's multiplier constant (SMC) and shear rate constant (SRC). */
  static final Map<String, double[]> SPINDLES = new LinkedHashMap<>();

  /** The radius of each Fann bob, in m. They are equally long. */
  static final Map<String, Double> BOBS =
      Map.of("B1", 0.017245, "B2", 0.012276, "B3", 0.008622, "B5", 0.015987);

  private static final double FANN_ROTOR = 0.018415;
  private static final double FANN_B1_RATE = 1.703;
  private static final double FANN_B1_STRESS = 0.511;
  private static final double RPM = Math.PI / 30;

  static {
    for (String row :
        ("SC4-14 125 0.4,SC4-15 50 0.48,SC4-16 128 0.29,SC4-18 3.2 1.32,SC4-21 5 0.93,SC4-25 512 0.22,"
                + "SC4-27 25 0.34,SC4-28 50 0.28,SC4-29 100 0.25,SC4-31 32 0.34,SC4-34 64 0.28,"
                + "CP-40 0.327 7.5,CP-41 1.228 2,CP-42 0.64 3.84,CP-51 5.178 3.84,CP-52 9.922 2,"
                + "ULA 0.64 1.223,LV-2C 32 0.212,LV-3C 128 0.21,DIN-81 3.7 1.29,DIN-82 3.75 1.29,"
                + "DIN-83 12.09 1.29,DIN-85 1.22 1.29,DIN-86 3.65 1.29,DIN-87 12.13 1.29")
            .split(",")) {
      String[] cells = row.split(" ");
      SPINDLES.put(
          cells[0], new double[] {Double.parseDouble(cells[1]), Double.parseDouble(cells[2])});
    }
  }

  /** Its dial reads percent of full torque, and the stress is TK × SMC × SRC × that, in dyn/cm². */
  static DialViscometer brookfield(String name, double[] spindle, double spring) {
    return new DialViscometer(
        "brookfield", name, spindle[1], 0.1 * spring * spindle[0] * spindle[1]);
  }

  /** With rotor R1. The spring's number is its stiffness over that of F1. */
  static DialViscometer fann(String name, double bob, double spring) {
    double usual = BOBS.getOrDefault("B1", bob);
    double slower =
        new BobAndCup(bob, FANN_ROTOR, 1).rateConstant()
            / new BobAndCup(usual, FANN_ROTOR, 1).rateConstant();
    double smaller = usual / bob;
    return new DialViscometer(
        "fann", name, FANN_B1_RATE * slower, FANN_B1_STRESS * spring * smaller * smaller);
  }

  @Override
  public String describe() {
    String stress =
        Double.isNaN(perDivision)
            ? ""
            : Messages.get("geometry.dial", Numbers.format(perDivision, 4));
    return Messages.get("geometry." + maker, name, Numbers.format(perRpm, 4), stress);
  }

  @Override
  public boolean takes(Load load) {
    return load == Load.VISCOSITY
        || load == Load.STRESS
        || (load == Load.DIAL && !Double.isNaN(perDivision));
  }

  @Override
  public double rateConstant() {
    return perRpm / RPM;
  }

  @Override
  public double stressConstant() {
    return perDivision;
  }
}
