package panta.lab.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import panta.lab.Point;
import panta.text.BadInputException;

/** Seeded random files. {@code -Dpanta.fuzz=50} tries fifty times as many. */
class ReaderPropertyTest {
  private static final int EFFORT = Integer.getInteger("panta.fuzz", 1);
  private static final List<String> SCRAPS =
      List.of(
          "\"",
          ",",
          ";",
          "\t",
          "\n",
          "\n\n",
          " ",
          "-",
          "0",
          "1e999",
          "1e-320",
          "1,000",
          "[",
          "(",
          ")",
          ":",
          "#",
          "Stress",
          "Shear rate",
          "[mPa]",
          "'",
          "=\"",
          "{0}",
          "γ̇",
          "\uD83D",
          "|");

  @Test
  void aTableInAnyDressGivesItsPoints() {
    for (int seed = 0; seed < 400 * EFFORT; seed++) {
      Random random = new Random(seed);
      List<Point> points = new ArrayList<>();
      double lowest = Math.pow(10, -3 * random.nextDouble());
      for (int i = 0, count = 5 + random.nextInt(30); i < count; i++) {
        double rate = lowest * Math.pow(1e5, (double) i / count);
        points.add(new Point(rate, (3 + 2 * Math.sqrt(rate)) * (1 + 0.02 * random.nextGaussian())));
      }
      String text = dress(points, random);
      List<MeasuredCurve> curves = DataFile.of(text, "seed " + seed + "\n" + text).read().curves();
      assertThat(curves).as(text).hasSize(1);
      assertThat(curves.get(0).points()).as(text).hasSameSizeAs(points);
      for (int i = 0; i < points.size(); i++) {
        Point read = curves.get(0).points().get(i);
        Point written = points.get(i);
        assertThat(read.shearRate()).as(text).isCloseTo(written.shearRate(), withinPercentage(0.1));
        assertThat(read.stress()).as(text).isCloseTo(written.stress(), withinPercentage(0.1));
      }
    }
  }

  private static String dress(List<Point> points, Random random) {
    String separator = pick(random, List.of(",", ";", "\t", "   "));
    String quote = separator.equals(",") || random.nextInt(4) == 0 ? "\"" : "";
    Locale locale = pick(random, List.of(Locale.ROOT, Locale.GERMANY));
    String format = quote + pick(random, List.of("%.6g", "%.5E", "%,.12f")) + quote;
    List<ColumnQuantity> quantities = new ArrayList<>(ColumnQuantity.FLOW);
    Collections.shuffle(quantities, random);
    List<ColumnUnit> units =
        quantities.stream()
            .limit(2 + random.nextInt(2))
            .map(q -> pick(random, ColumnUnit.of(q)))
            .toList();
    String heading = pick(random, List.of("%s (%s)", "%s [%s]", "%s in %s", "%s / %s", "%s"));
    StringBuilder text =
        new StringBuilder(pick(random, List.of("", "Run 3 of 12\n\n", "\n# gel\n")));
    text.append(
        units.stream()
            .map(
                unit ->
                    quote
                        + heading.formatted(
                            quantities.get(units.indexOf(unit)).title(), unit.symbol())
                        + quote)
            .collect(Collectors.joining(separator, "", "\n")));
    if (heading.equals("%s")) {
      text.append(
          units.stream()
              .map(unit -> quote + unit.symbol() + quote)
              .collect(Collectors.joining(separator, "", "\n")));
    }
    for (Point point : points) {
      double[] values = {point.shearRate(), point.stress(), point.viscosity()};
      text.append(
          units.stream()
              .map(
                  u ->
                      String.format(
                          locale,
                          format,
                          values[quantities.get(units.indexOf(u)).ordinal()] / u.toSi(1)))
              .collect(Collectors.joining(separator, "", random.nextInt(9) == 0 ? "\n\n" : "\n")));
    }
    return text.toString();
  }

  @Test
  void mangledTextGivesSoundPointsOrAClearRefusal() {
    List<String> samples = new ArrayList<>(PlainTableTest.layouts().toList());
    samples.addAll(PlainTableTest.twoCurves().toList());
    for (int i = 0; i < 5; i++) {
      samples.addAll(
          List.of(
              InstrumentFileTest.rheoCompass(),
              InstrumentFileTest.trios(),
              InstrumentFileTest.rSpace()));
    }
    for (int seed = 0; seed < 1500 * EFFORT; seed++) {
      Random random = new Random(seed);
      StringBuilder text = new StringBuilder(pick(random, samples));
      for (int edits = 1 + random.nextInt(12); edits > 0 && text.length() > 0; edits--) {
        int at = random.nextInt(text.length());
        int end = Math.min(text.length(), at + random.nextInt(random.nextBoolean() ? 3 : 60));
        String scrap = random.nextBoolean() ? pick(random, SCRAPS) : text.substring(at / 2, end);
        text.replace(at, end, scrap.substring(0, Math.min(scrap.length(), 200)));
      }
      assertSoundOrRefused(text.toString().getBytes(StandardCharsets.UTF_8), seed);
    }
  }

  @Test
  void mangledWorkbooksGiveSoundPointsOrAClearRefusal() throws IOException {
    List<byte[]> samples = List.of(WorkbookTest.workbook(false), WorkbookTest.workbook(true));
    for (int seed = 0; seed < 200 * EFFORT; seed++) {
      Random random = new Random(seed);
      byte[] whole = samples.get(seed % 2);
      byte[] bytes = Arrays.copyOf(whole, seed % 7 == 0 ? 5 + random.nextInt(4000) : whole.length);
      for (int edits = 1 + random.nextInt(6); edits > 0; edits--) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      }
      assertSoundOrRefused(bytes, seed);
    }
  }

  private static void assertSoundOrRefused(byte[] bytes, int seed) {
    try {
      for (MeasuredCurve curve : DataFile.of(bytes, "fuzz").read().curves()) {
        assertThat(curve.points())
            .as("seed %d", seed)
            .hasSizeGreaterThanOrEqualTo(TableStepReader.FEWEST_POINTS)
            .allMatch(p -> p.shearRate() > 0 && p.stress() > 0 && Double.isFinite(p.viscosity()));
      }
    } catch (BadInputException refusal) {
      assertThat(refusal).as("seed %d", seed).hasMessageStartingWith("fuzz");
      assertThat(refusal.fix()).isNotEmpty();
    } catch (RuntimeException crash) {
      throw new AssertionError("seed " + seed, crash);
    }
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
