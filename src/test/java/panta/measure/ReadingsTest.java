package panta.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import panta.scene.SceneFiles;
import panta.sph.Frame;
import panta.sph.Solver;
import panta.sph.geometry.Vector;

/** Instruments in flows whose every value is known. */
class ReadingsTest {
  /** A film 1 cm deep, with a stress of 4000 Pa/m × the depth and u = 2000 (h y − y²/2). */
  private static final Frame FILM =
      last(
          """
          spacing: 0.001
          duration: 0.5
          domain: {min: [0, 0], max: [0.01, 0.015], periodic: [x], pressure-drop: 4000}
          materials: {oil: {density: 800, flow: {model: newtonian, viscosity: 2}}}
          bodies: [{name: oil, material: oil, box: {min: [0, 0], max: [0.01, 0.01]}}]
          """);

  private static Frame last(String scene) {
    var world = SceneFiles.parse("test", scene).world();
    try (Solver solver = new Solver(world, 1)) {
      solver.advanceTo(world.duration());
      return solver.frame();
    }
  }

  private static Vector at(double x, double y) {
    return new Vector(x, y, 0);
  }

  private static Readings probe(Frame frame, double x, double y) {
    return Readings.of(new Instrument.Probe("probe", at(x, y)), frame);
  }

  private static double flow(Vector from, Vector to) {
    return Readings.of(new Instrument.FlowMeter("meter", from, to), FILM).get(Measure.FLOW_RATE);
  }

  @Test
  void aProbeReadsTheFieldsBetweenParticlesAndAcrossTheSeam() {
    Readings half = probe(FILM, 0, 0.005);
    assertThat(half.get(Measure.VX)).isCloseTo(0.075, withinPercentage(2));
    assertThat(half.get(Measure.SHEAR_RATE)).isCloseTo(10, withinPercentage(2));
    assertThat(half.get(Measure.SHEAR_STRESS)).isCloseTo(20, withinPercentage(2));
    assertThat(half.get(Measure.VISCOSITY)).isCloseTo(2, within(1e-5));
    assertThat(half.get(Measure.PRESSURE)).isCloseTo(800 * 9.81 * 0.005, withinPercentage(5));
  }

  @Test
  void aProbeStaysRightAtTheWallAndSaysWhenItIsDry() {
    assertThat(probe(FILM, 0.005, 0).get(Measure.VX)).isCloseTo(0, within(0.002));
    assertThat(probe(FILM, 0.005, 0.013).get(Measure.VX)).isNaN();
    assertThat(probe(FILM, 0.005, 0.013).absence()).contains("No material is here.");
  }

  @Test
  void aProbeFindsNoShearInTheMiddleOfASlit() {
    Frame slit =
        last(
            """
            spacing: 0.001
            duration: 0.1
            gravity: [0, 0]
            domain: {min: [0, 0], max: [0.008, 0.01], periodic: [x], pressure-drop: 4000}
            materials: {oil: {density: 800, flow: {model: newtonian, viscosity: 2}}}
            bodies: [{name: oil, material: oil, box: {min: [0, 0], max: [0.008, 0.01]}}]
            """);
    for (double off : new double[] {0, 0.0005, -0.002}) {
      Readings probe = probe(slit, 0.004, 0.005 + off);
      assertThat(probe.get(Measure.SHEAR_STRESS)).isCloseTo(4000 * Math.abs(off), within(0.3));
      assertThat(probe.get(Measure.SHEAR_RATE)).isCloseTo(2000 * Math.abs(off), within(0.15));
    }
  }

  @Test
  void aMeterCountsToItsRightHoweverItIsSlanted() {
    double known = 2000 * 1e-6 / 3;
    assertThat(flow(at(0.005, 0), at(0.005, 0.015))).isCloseTo(known, withinPercentage(2));
    assertThat(flow(at(0, 0.015), at(0, 0))).isCloseTo(-known, withinPercentage(2));
    assertThat(flow(at(0.002, 0), at(0.008, 0.015))).isCloseTo(known, withinPercentage(3));
    assertThat(flow(at(0.005, 0.012), at(0.005, 0.015))).isZero();
  }

  @Test
  void aMeterAtAnOutletsMouthCountsAllThatLeaves() {
    Frame fed =
        last(
            """
            spacing: 0.001
            duration: 0.1
            gravity: [0, 0]
            domain: {min: [0, 0], max: [0.025, 0.01]}
            materials: {oil: {density: 800, flow: {model: newtonian, viscosity: 2}}}
            bodies:
              - {material: oil, box: {min: [0.003, 0], max: [0.02, 0.01]}}
              - {name: tap, material: oil, nozzle: {center: [0.002, 0.005], diameter: 0.01}, velocity: [0.05, 0]}
              - {name: drain, outlet: {}, box: {min: [0.02, 0], max: [0.025, 0.01]}}
            """);
    for (double x : new double[] {0.012, 0.019, 0.02}) {
      Readings meter = Readings.of(new Instrument.FlowMeter("meter", at(x, 0), at(x, 0.01)), fed);
      assertThat(meter.get(Measure.FLOW_RATE)).isCloseTo(5e-4, withinPercentage(4));
    }
  }

  @Test
  void aProfileLeavesOutThePartInTheAir() {
    Readings line =
        Readings.of(new Instrument.ProfileLine("line", at(0.005, 0), at(0.005, 0.015)), FILM);
    assertThat(line.get(Measure.VX, 0.005)).isCloseTo(0.075, withinPercentage(2));
    assertThat(line.get(Measure.VX, 0.014)).isNaN();
    assertThat(line.get(Measure.VX)).isCloseTo(0.2 / 3, withinPercentage(4));
  }

  @Test
  void aMaxwellFluidsShearStressIsOnItsFlowCurveAtAWeissenbergNumberOfFive() {
    Frame sheared =
        last(
            """
            spacing: 0.001
            duration: 0.8
            gravity: [0, 0]
            domain: {min: [0, 0], max: [0.008, 0.01], periodic: [x], walls: {top: {velocity: [0.5, 0]}}}
            materials:
              goo:
                density: 1000
                flow: {model: maxwell, viscosity: 1.5, relaxation-time: 0.1, solvent-viscosity: 0.5}
            bodies: [{name: goo, material: goo, box: {min: [0, 0], max: [0.008, 0.01]}}]
            """);
    Readings middle = probe(sheared, 0.004, 0.005);
    assertThat(middle.get(Measure.SHEAR_STRESS)).isCloseTo(100, withinPercentage(3));
    assertThat(middle.get(Measure.STRESS)).isGreaterThan(300);
  }
}
