package panta.scene.known;

import java.util.List;
import java.util.Optional;
import panta.measure.Instrument;
import panta.measure.Measure;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;

/** A ball on the axis of a round tube, or in 2D a cylinder midway between two walls. */
record FallingBall(Apparatus apparatus, Body.Rigid ball) {
  /** The yield stress that just holds a sphere, as 2πR²τ₀ over its weight (Beris and others). */
  private static final double SPHERE_HELD = 0.143;

  /** The force that moves a rough cylinder, over τ₀ and its diameter (Randolph and Houlsby). */
  private static final double CYLINDER_HELD = 4 * Math.sqrt(2) + 2 * Math.PI;

  /** The drag laws are of creeping flow, below this Reynolds number on the diameter. */
  private static final double CREEPING = 2;

  /** They hold for a ball up to this share of the tube's width. */
  private static final double WIDEST = 0.5;

  static Optional<FallingBall> of(Apparatus apparatus) {
    return Apparatus.first(apparatus.world(), Body.Rigid.class)
        .map(ball -> new FallingBall(apparatus, ball));
  }

  private double radius() {
    return ball.shape().bounds().size().x() / 2;
  }

  /** Less its buoyancy, in N; in 2D, for each metre. */
  private double weight() {
    double volume = Math.PI * radius() * radius() * (apparatus.plane() ? 1 : 4 * radius() / 3);
    return (ball.density() - apparatus.material().density()) * apparatus.gravity() * volume;
  }

  /** The steady speed downward, where theory gives one. */
  private Optional<Prediction> speed() {
    double radius = radius();
    double k = 2 * radius / apparatus.start().size().x();
    double yieldStress = apparatus.fluid().map(model -> model.yieldStress()).orElse(0.0);
    if (yieldStress > 0) {
      double borne =
          apparatus.plane()
              ? CYLINDER_HELD * 2 * radius
              : 2 * Math.PI * radius * radius / SPHERE_HELD;
      return Optional.of(new Prediction("Held by the yield stress", 0))
          .filter(held -> Math.abs(weight()) <= borne * yieldStress);
    }
    String label =
        apparatus.plane() ? "Settling speed (Faxén)" : "Settling speed (Haberman and Sayre)";
    double mobility =
        apparatus.plane() ? faxen(k) / (4 * Math.PI) : haberman(k) / (6 * Math.PI * radius);
    double density = apparatus.material().density();
    return apparatus
        .newtonian()
        .filter(mu -> density * Math.abs(weight()) * mobility * 2 * radius / (mu * mu) < CREEPING)
        .filter(mu -> k <= WIDEST)
        .map(mu -> new Prediction(label, weight() * mobility / mu));
  }

  private static double faxen(double k) {
    return -Math.log(k)
        - 0.9157
        + 1.7244 * Math.pow(k, 2)
        - 1.7302 * Math.pow(k, 4)
        + 2.4056 * Math.pow(k, 6)
        - 4.5913 * Math.pow(k, 8);
  }

  /** The speed in a tube over Stokes's. */
  private static double haberman(double k) {
    double k5 = Math.pow(k, 5);
    return (1 - 2.105 * k + 2.0865 * Math.pow(k, 3) - 1.7068 * k5 + 0.72603 * k5 * k)
        / (1 - 0.75857 * k5);
  }

  static Optional<Prediction> predict(Apparatus apparatus, Instrument instrument, Measure measure) {
    boolean signed = measure == Measure.RISE || measure == Measure.VY;
    return of(apparatus)
        .filter(
            fall -> (signed || measure == Measure.SPEED) && apparatus.gauges(instrument, fall.ball))
        .flatMap(FallingBall::speed)
        .map(down -> new Prediction(down.label(), signed ? -down.value() : Math.abs(down.value())));
  }

  /** A ring where the ball should be. The error of one that is held is its drift in diameters. */
  static Optional<Comparison> compare(Setting setting) {
    return of(setting.apparatus())
        .flatMap(fall -> fall.speed().flatMap(speed -> fall.ring(setting, speed)));
  }

  private Optional<Comparison> ring(Setting setting, Prediction speed) {
    Vector start = ball.shape().bounds().center();
    double drop = speed.value() * setting.frame().time();
    Vector centre = start.minus(new Vector(0, drop, 0));
    if (centre.y() - radius() < setting.tank().min().y()
        || centre.y() + radius() > setting.start().max().y()) {
      return Optional.empty();
    }
    List<Vector> ring =
        Setting.curve(
            t ->
                centre.plus(
                    new Vector(Math.cos(2 * Math.PI * t), Math.sin(2 * Math.PI * t), 0)
                        .times(radius())));
    double fallen = start.y() - setting.frame().body(ball.name()).orElseThrow().position().y();
    double error =
        drop == 0 ? Math.abs(fallen) / (2 * radius()) : Setting.relativeError(fallen, drop);
    return Optional.of(new Comparison(speed.label(), error, List.of(ring), List.of()));
  }
}
