package panta.ui.plot;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Point2D;
import panta.render.chart.Axis;
import panta.render.chart.ElasticQuantity;
import panta.rheology.Flow;
import panta.rheology.Parameter;
import panta.rheology.ViscoelasticFlow;

/**
 * A grip on one of the plots of elasticity, where its parameter does most. Of several modes, only
 * the first has grips.
 *
 * @param loss whether it sits on G″ rather than on the main curve
 */
record ElasticHandle(Parameter parameter, ElasticQuantity quantity, Spot spot, boolean loss)
    implements CurveHandle {
  /** Where it sits along the axis of rates. */
  enum Spot {
    /** Well below the rate at which the first mode has time to relax. */
    SLOW,
    /** At that rate, which it moves. */
    BEND,
    /** Well above it. */
    FAST
  }

  static List<CurveHandle> of(Flow flow, ElasticQuantity quantity) {
    List<CurveHandle> grips = new ArrayList<>();
    if (!(flow.model() instanceof ViscoelasticFlow)) {
      return grips;
    }
    List<List<Parameter>> modes = flow.type().modes();
    boolean moduli = quantity == ElasticQuantity.MODULI;
    if (modes.isEmpty()) {
      // A soft solid has a modulus, and no relaxation time at rest.
      flow.type()
          .parameter(quantity == ElasticQuantity.EXTENSION ? "yield-stress" : "shear-modulus")
          .ifPresent(own -> grips.add(new ElasticHandle(own, quantity, Spot.SLOW, false)));
    } else {
      List<Parameter> first = modes.get(0);
      boolean sheared = quantity == ElasticQuantity.NORMAL_STRESS;
      grips.add(new ElasticHandle(first.get(1), quantity, sheared ? Spot.SLOW : Spot.BEND, false));
      if (!sheared) {
        grips.add(new ElasticHandle(first.get(0), quantity, Spot.SLOW, moduli));
      }
      if (!moduli && first.size() > 2) {
        grips.add(new ElasticHandle(first.get(2), quantity, Spot.FAST, false));
      }
    }
    flow.type()
        .parameter("solvent-viscosity")
        .filter(solvent -> moduli)
        .ifPresent(solvent -> grips.add(new ElasticHandle(solvent, quantity, Spot.FAST, true)));
    return grips;
  }

  @Override
  public boolean sideways() {
    return spot == Spot.BEND;
  }

  @Override
  public Point2D place(Flow flow, Axis rates) {
    double rate =
        switch (spot) {
          case SLOW -> rates.value(0.12);
          case FAST -> rates.value(0.85);
          // In stretching a Maxwell mode runs away at half the rate of its crossover.
          case BEND -> (quantity == ElasticQuantity.EXTENSION ? 0.4 : 1) / value(flow);
        };
    return new Point2D(
        rate,
        loss ? quantity.companion(flow, rate) : quantity.of((ViscoelasticFlow) flow.model(), rate));
  }
}
