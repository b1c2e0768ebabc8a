package panta.sph.pressure;

import java.util.ArrayList;
import java.util.List;
import panta.sph.boundary.Boundaries;
import panta.sph.boundary.Contact;
import panta.sph.boundary.Contacts;
import panta.sph.boundary.RigidBody;
import panta.sph.core.Triples;
import panta.sph.geometry.Vector;
import panta.sph.linear.Cholesky;

/** U(φ): how the rigid bodies give way to a change of pressure, given what they rest on. */
final class BodyResponse {
  /** A motion that symmetry forbids is resisted this many times as much as a free one. */
  private static final double LOCKED = 1e12;

  private final Boundaries boundaries;
  private final Contacts contacts;
  private final List<Cholesky> resistances = new ArrayList<>();

  BodyResponse(Boundaries boundaries, Contacts contacts) {
    this.boundaries = boundaries;
    this.contacts = contacts;
  }

  /** Takes in each body's mobility, and its restraints. */
  void prepare(Mobility mobility, double step) {
    resistances.clear();
    for (RigidBody body : boundaries.rigid) {
      Cholesky matrix = new Cholesky();
      matrix.clear(6, new int[6]);
      double sliding = 1 / mobility.of(body, step);
      for (int row = 0; row < 3; row++) {
        Vector turning = body.angularMomentum(Vector.AXES.get(row)).times(sliding / body.mass);
        matrix.add(row, row, sliding);
        for (int column = 0; column < 3; column++) {
          matrix.add(3 + row, 3 + column, turning.get(column));
        }
      }
      for (int k = 0; k < 36; k++) {
        matrix.add(k / 6, k % 6, body.restraint[k]);
      }
      for (int k = 0; k < 6; k++) {
        matrix.add(k, k, body.symmetry.locks(k) ? LOCKED * sliding : 0);
      }
      matrix.factorise();
      resistances.add(matrix);
    }
  }

  /**
   * Each body's change of velocity and of spin.
   *
   * @param balanced whether an immersed body ignores the mean of the pressure round it
   */
  double[][] to(double[] pressure, boolean balanced) {
    int count = resistances.size();
    double[] areas = new double[count];
    double[] means = new double[count];
    for (Contact contact : contacts.onRigid) {
      if (balanced && contact.body().immersed) {
        areas[contact.body().index] += contact.area.length();
        means[contact.body().index] += contact.area.length() * pressure[contact.particle];
      }
    }
    double[][] loads = new double[count][6];
    for (Contact contact : contacts.onRigid) {
      int body = contact.body().index;
      double own = pressure[contact.particle] - (areas[body] > 0 ? means[body] / areas[body] : 0);
      Vector area = contact.area;
      contact.addLoad(loads[body], 0, own * area.x(), own * area.y(), own * area.z());
    }
    for (int body = 0; body < count; body++) {
      resistances.get(body).solve(loads[body]);
    }
    return loads;
  }

  /** Adds the room that the bodies make, Σ A·U(φ), and returns its product with φ. */
  double addRoom(double[] pressure, double[] out) {
    double[][] response = to(pressure, false);
    double product = 0;
    for (Contact contact : contacts.onRigid) {
      double[] own = response[contact.body().index];
      double room =
          Triples.get(own, 0).plus(Triples.get(own, 1).cross(contact.arm)).dot(contact.area);
      out[contact.particle] += room;
      product += room * pressure[contact.particle];
    }
    return product;
  }
}
