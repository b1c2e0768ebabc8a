package panta.lab.viscometer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import panta.lab.Messages;
import panta.text.BadInputException;
import panta.text.Numbers;
import panta.text.Suggestions;

/** Reads the few words by which a user names a geometry. */
public final class Geometries {
  /** One of each kind, to choose from and to edit. */
  public static final List<String> EXAMPLES =
      List.of(
          "cone:radius=25mm,angle=1",
          "plate:radius=25mm,gap=1mm",
          "cup:bob-radius=13.3mm,cup-radius=14.5mm,length=40mm",
          "capillary:radius=0.5mm,length=30mm",
          "fann:R1-B1-F1",
          "brookfield:SC4-18,LV");

  private static final int LONGEST = 200;
  private static final Pattern SIZE =
      Pattern.compile("([a-z-]+) ?= ?([\\d.e+-]+) ?(mm|cm|m|°|deg)?");
  private static final Pattern FANN = Pattern.compile("R1-?(B\\d)(?:-?F(0\\.2|0\\.5|[1-5]|10))?");
  private static final Pattern NO_RATE = Pattern.compile("(RV|HA|HB|LV|S)?-?[06]?[1-7]|T-?[A-F]");

  /** No radius or gap is larger, in m. One that is was meant in millimetres. */
  private static final double WIDEST = 0.2;

  private static final double WIDEST_GAP = 0.02;
  private static final double LONGEST_BOB = 1;
  private static final double LONGEST_TUBE = 10;
  private static final double STEEPEST_CONE = 10;

  private Geometries() {}

  /** The usual Fann viscometer: rotor R1, bob B1 and spring F1. */
  public static Geometry usualFann() {
    return fann("");
  }

  /**
   * The geometry that a text names, in the manner of the {@link #EXAMPLES}.
   *
   * @throws BadInputException naming the cause if it names none
   */
  public static Geometry parse(String text) {
    String[] halves = text.strip().split("[: ]", 2);
    String kind = text.length() > LONGEST ? "" : halves[0].toLowerCase(Locale.ROOT);
    String rest = halves.length > 1 ? halves[1].strip() : "";
    switch (kind) {
      case "cone":
        double[] cone = sizes(rest, List.of("radius", "angle"), WIDEST, STEEPEST_CONE);
        return new ConeAndPlate(cone[0], cone[1]);
      case "plate":
        double[] plate = sizes(rest, List.of("radius", "gap"), WIDEST, WIDEST_GAP);
        return new ParallelPlates(plate[0], plate[1]);
      case "cup":
        double[] cup =
            sizes(rest, List.of("bob-radius", "cup-radius", "length"), WIDEST, WIDEST, LONGEST_BOB);
        if (cup[1] <= cup[0]) {
          throw refusal("geometry.tight");
        }
        return new BobAndCup(cup[0], cup[1], cup[2]);
      case "capillary":
        double[] tube = sizes(rest, List.of("radius", "length"), WIDEST, LONGEST_TUBE);
        return new Capillary(tube[0], tube[1]);
      case "fann":
        return fann(rest.toUpperCase(Locale.ROOT));
      case "brookfield":
        return brookfield(rest.toUpperCase(Locale.ROOT));
      default:
        throw refusal("geometry.unknown", Suggestions.quote(text), String.join("; ", EXAMPLES));
    }
  }

  private static double[] sizes(String text, List<String> keys, double... largest) {
    Map<String, Double> given = new HashMap<>();
    for (String part : text.toLowerCase(Locale.ROOT).split(" ?, ?")) {
      Matcher size = SIZE.matcher(part.strip());
      if (!size.matches() || !keys.contains(size.group(1)) || given.containsKey(size.group(1))) {
        throw refusal("geometry.sizes", String.join(", ", keys));
      }
      String unit = String.valueOf(size.group(3));
      given.put(
          size.group(1),
          Numbers.parse(size.group(2)).orElse(0)
              / (unit.equals("mm") ? 1000 : unit.equals("cm") ? 100 : 1));
    }
    if (given.size() < keys.size()) {
      throw refusal("geometry.sizes", String.join(", ", keys));
    }
    double[] sizes = keys.stream().mapToDouble(key -> given.getOrDefault(key, 0.0)).toArray();
    for (int i = 0; i < sizes.length; i++) {
      if (sizes[i] < 1e-7 || sizes[i] > largest[i]) {
        String unit = keys.get(i).equals("angle") ? "°" : " m";
        throw refusal(
            "geometry.range",
            keys.get(i),
            Numbers.format(sizes[i], 4) + unit,
            Numbers.format(largest[i]) + unit);
      }
    }
    return sizes;
  }

  private static Geometry fann(String given) {
    Matcher parts = FANN.matcher(given.isEmpty() ? "R1-B1" : given);
    Double bob = parts.matches() ? DialViscometer.BOBS.get(parts.group(1)) : null;
    if (bob == null) {
      throw refusal("geometry.fannParts", Suggestions.quote(given));
    }
    String spring = parts.group(2) == null ? "1" : parts.group(2);
    return DialViscometer.fann(
        "R1-" + parts.group(1) + "-F" + spring, bob, Double.parseDouble(spring));
  }

  private static Geometry brookfield(String given) {
    List<String> words = new ArrayList<>(Arrays.asList(given.split("[ ,]+")));
    String spring =
        words.stream().filter(DialViscometer.SPRINGS::containsKey).findFirst().orElse("");
    words.remove(spring);
    String name = String.join(" ", words).replaceFirst("^CP[EA]?-?(\\d\\d)Z?$", "CP-$1");
    double[] spindle = DialViscometer.SPINDLES.get(name);
    if (spindle == null) {
      throw refusal(
          NO_RATE.matcher(name).matches() ? "geometry.disc" : "geometry.spindle",
          Suggestions.quote(name),
          String.join(", ", DialViscometer.SPINDLES.keySet()));
    }
    return DialViscometer.brookfield(
        (spring + " " + name).strip(),
        spindle,
        DialViscometer.SPRINGS.getOrDefault(spring, Double.NaN));
  }

  /** The sentence under a key, which takes the two constants and then the sizes. */
  static String describe(String key, Geometry geometry, double... sizes) {
    return Messages.get(
        "geometry." + key,
        DoubleStream.concat(
                DoubleStream.of(geometry.rateConstant(), geometry.stressConstant()),
                Arrays.stream(sizes))
            .mapToObj(value -> Numbers.format(value, 4))
            .toArray());
  }

  private static BadInputException refusal(String key, Object... arguments) {
    return new BadInputException(
        Messages.get(key, arguments), Messages.get(key + ".fix", arguments));
  }
}
