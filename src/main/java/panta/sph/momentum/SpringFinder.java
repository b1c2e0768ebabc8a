package panta.sph.momentum;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import panta.sph.boundary.Boundaries;
import panta.sph.boundary.Boundary;
import panta.sph.boundary.Contact;
import panta.sph.boundary.Contacts;
import panta.sph.boundary.ShapedBody;
import panta.sph.core.Context;
import panta.sph.core.Particles;
import panta.sph.core.Workers;
import panta.sph.geometry.Vector;
import panta.sph.momentum.Spring.End;
import panta.sph.neighbour.Pairs;
import panta.sph.neighbour.Stencil;
import panta.sph.solid.Solids;

/** Lists the contacts that may close during a step and that pressure does not deal with. */
final class SpringFinder {
  /** Coulomb's coefficient between solids, and on a no-slip surface. */
  private static final double FRICTION = 0.6;

  /** A contact's stiffness over the solid's own. Much firmer, and a bounce would make it ring. */
  private static final double FIRMNESS = 0.3;

  /** Gaps wider than this, in spacings, cannot close in one step. */
  private static final double REACH = 1;

  private final Context context;
  private final Particles particles;
  private final Boundaries boundaries;
  private final Contacts contacts;
  private final Stencil stencil;
  private final RigidContacts rigid;
  private final List<List<Spring>> byBlock = new ArrayList<>();

  /** The square of the highest speed that the scene starts with or a fall can give, in m²/s². */
  private double impactSpeedSquared;

  SpringFinder(Context context, Boundaries boundaries, Contacts contacts, Stencil stencil) {
    this.context = context;
    this.boundaries = boundaries;
    this.contacts = contacts;
    this.stencil = stencil;
    rigid = new RigidContacts(context, boundaries);
    particles = context.particles;
    for (int block = 0; block < Workers.blocks(particles.capacity); block++) {
      byBlock.add(new ArrayList<>());
    }
  }

  void expectSpeed(double speed) {
    impactSpeedSquared = speed * speed + 2 * Context.EARTH_GRAVITY * context.tank.size;
  }

  List<Spring> find(double step, @Nullable Solids solids, double solidStep) {
    context.forEach(
        (from, to) -> {
          List<Spring> found = byBlock.get(from / Workers.BLOCK);
          found.clear();
          for (Contact contact : contacts.inBlock(from)) {
            if (solids != null && particles.solid[contact.particle] == 1) {
              solidOnBoundary(contact, solids, step, solidStep, found);
            }
          }
          for (int i = from; solids != null && i < to; i++) {
            if (particles.solid[i] == 1 && solids.bonds.exposed(i)) {
              solidOnSolid(i, solids, solidStep, found);
            }
          }
        });
    List<Spring> all = new ArrayList<>();
    byBlock.subList(0, Workers.blocks(particles.count)).forEach(all::addAll);
    for (int k = 0; k < boundaries.rigid.size(); k++) {
      for (int other = k + 1; other < boundaries.all.size(); other++) {
        rigid.find(k, other, step, all);
      }
    }
    return all;
  }

  private static End surface(Contact contact) {
    return contact.rigid == null
        ? End.scripted(contact.velocity)
        : End.on(contact.rigid, contact.arm);
  }

  static double friction(Boundary boundary) {
    return boundary.surface().slip() ? 0 : FRICTION;
  }

  static long key(int kind, int first, int second) {
    return (long) kind << 60 | (long) first << 30 | second;
  }

  /** As stiff as the solid, or stiff enough to stop a soft one. It must not depend on the step. */
  private double stiffness(int i, Solids solids) {
    double modulus = solids.elasticity(i).youngsModulus() * context.softening(i);
    return (FIRMNESS * modulus + 20 * particles.density[i] * impactSpeedSquared)
        / (particles.spacing * particles.spacing);
  }

  private static Vector drift(Solids solids, int i) {
    return new Vector(solids.drift(3 * i), solids.drift(3 * i + 1), solids.drift(3 * i + 2));
  }

  private void solidOnBoundary(
      Contact contact, Solids solids, double step, double solidStep, List<Spring> found) {
    int i = contact.particle;
    double gap = contact.distance - particles.skin[i];
    if (gap < REACH * particles.spacing && particles.held[i] == 0) {
      Vector headStart = contact.boundary.velocityAt(contact.foot).times(step - solidStep);
      gap += drift(solids, i).minus(headStart).dot(contact.normal);
      long key = key(0, particles.identity[i], boundaries.all.indexOf(contact.boundary));
      double resistance = stiffness(i, solids) * solidStep;
      Spring spring =
          new Spring(
                  End.particle(i),
                  surface(contact),
                  contact.normal,
                  key,
                  resistance,
                  gap / solidStep,
                  friction(contact.boundary))
              .elastic(contact.distance - particles.skin[i], solidStep);
      spring.pressed = contact.boundary instanceof ShapedBody body ? body : null;
      found.add(spring);
    }
  }

  private void solidOnSolid(int i, Solids solids, double solidStep, List<Spring> found) {
    Pairs pairs = stencil.pairs(i);
    int local = i % Workers.BLOCK;
    for (int k = pairs.liquidEnd[local]; k < pairs.start[local + 1]; k++) {
      int j = pairs.other[k];
      if (particles.identity[j] < particles.identity[i]
          || particles.solid[j] == 0
          || !solids.bonds.exposed(j)) {
        continue;
      }
      Vector offset = pairs.offset(k);
      double apart =
          particles.body[i] == particles.body[j]
              ? particles.spacing
              : Math.max(particles.spacing, particles.skin[i] + particles.skin[j]);
      double gap = offset.length() - apart;
      if (gap < REACH * particles.spacing
          && (particles.body[i] != particles.body[j] || !solids.bonds.joins(i, j))) {
        Vector normal = offset.unit().times(-1);
        double ahead = gap + drift(solids, i).minus(drift(solids, j)).dot(normal);
        double resistance = Math.min(stiffness(i, solids), stiffness(j, solids)) * solidStep / 2;
        found.add(
            new Spring(
                    End.particle(i),
                    End.particle(j),
                    normal,
                    key(1, particles.identity[i], particles.identity[j]),
                    resistance,
                    ahead / solidStep,
                    FRICTION)
                .elastic(gap, solidStep));
      }
    }
  }
}
