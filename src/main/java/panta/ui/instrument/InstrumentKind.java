package panta.ui.instrument;

import java.util.List;
import org.jspecify.annotations.Nullable;
import panta.measure.Instrument;
import panta.render.RoundNumbers;
import panta.render.tank.overlay.Ruler;
import panta.sph.Frame;
import panta.sph.geometry.Box;
import panta.sph.geometry.Vector;
import panta.sph.world.World;
import panta.ui.common.Icon;

/** What can be dragged from the toolbox. */
enum InstrumentKind {
  RULER(Icon.RULER, "ruler"),
  PROBE(Icon.PROBE, "probe"),
  PROFILE(Icon.PROFILE, "profile"),
  METER(Icon.METER, "meter"),
  GAUGE(Icon.GAUGE, "gauge");

  private final Icon icon;
  private final String word;

  InstrumentKind(Icon icon, String word) {
    this.icon = icon;
    this.word = word;
  }

  Icon icon() {
    return icon;
  }

  /** The name of the first of its kind. */
  String word() {
    return word;
  }

  /**
   * A set with one of this kind more. There is only one ruler.
   *
   * @param body the one that a gauge goes on; null for all the material
   */
  InstrumentSet add(InstrumentSet set, Frame frame, Vector at, @Nullable String body) {
    World world = frame.world();
    String name = set.freeName(word, world);
    List<Vector> ends = TankPlaces.across(frame, at);
    return switch (this) {
      case RULER -> {
        Box tank = world.domain().box();
        double length = Math.min(tank.size().y(), RoundNumbers.atLeast(tank.size().y() / 3));
        Vector foot = new Vector(at.x(), tank.min().y(), at.z());
        List<Vector> laid =
            TankPlaces.shifted(
                List.of(foot, foot.plus(Vector.Y.times(length))),
                Vector.Y.times(at.y() - foot.y() - length / 2),
                world);
        yield set.withRuler(new Ruler(laid.get(0), laid.get(1)));
      }
      case PROBE -> set.with(new Instrument.Probe(name, at), world);
      case PROFILE -> set.with(new Instrument.ProfileLine(name, ends.get(0), ends.get(1)), world);
      case METER -> set.with(new Instrument.FlowMeter(name, ends.get(0), ends.get(1)), world);
      case GAUGE -> set.with(new Instrument.Gauge(name, body), world);
    };
  }
}
