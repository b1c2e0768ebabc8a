package panta.render.tank.overlay;

import java.text.MessageFormat;
import java.util.ResourceBundle;
import panta.measure.Colouring;
import panta.render.RoundNumbers;
import panta.text.Numbers;
import panta.text.YamlNode;

/** The words and numbers written on a picture of the tank. */
public final class Labels {
  private static final ResourceBundle TEXTS = ResourceBundle.getBundle("panta.render.tank.labels");

  private Labels() {}

  public static String text(String key, Object... arguments) {
    return MessageFormat.format(TEXTS.getString(key), arguments);
  }

  /** A colouring's name on screen. */
  public static String colouring(Colouring colouring) {
    return text("colouring." + YamlNode.word(colouring));
  }

  static String colouringWithUnit(Colouring colouring) {
    return colouring(colouring) + (colouring.unit().isEmpty() ? "" : " (" + colouring.unit() + ")");
  }

  /** To three significant digits, with no trailing zeros. */
  static String number(double value) {
    return Numbers.display(value, 3);
  }

  /** A power of ten, written out while it is short. */
  static String power(int exponent) {
    return exponent >= -2 && exponent <= 3
        ? number(Math.pow(10, exponent))
        : RoundNumbers.power(exponent);
  }

  /** A length given in m, in the unit that suits it. */
  static String length(double metres) {
    return length(metres, metres);
  }

  /** A length in the unit that suits another, both in m. */
  static String length(double metres, double like) {
    if (like >= 1) {
      return number(metres) + " m";
    }
    return like >= 0.01 ? number(metres * 100) + " cm" : number(metres * 1000) + " mm";
  }
}
