package panta.sph.source;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import panta.sph.core.Context;
import panta.sph.core.Particles;
import panta.sph.core.Triples;
import panta.sph.geometry.Box;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;
import panta.sph.world.Paint;
import panta.sph.world.World;

/** Makes all particles: the bodies' at the start, and the nozzles' as they pour. */
public final class Sources {
  /**
   * A curved solid is touched this many spacings outside its shape, clear of its outermost
   * particle.
   */
  private static final double CUSHION = 0.3;

  /** Nozzles stop when this share of the tank is full. The rest is air, trapped in its corners. */
  private static final double FULL = 0.97;

  private final World world;
  private final List<List<Vector>> starts = new ArrayList<>();
  private final List<Nozzle> nozzles = new ArrayList<>();
  private final int capacity;
  private final long room;
  private List<Nozzle.Progress> saved = List.of();
  private int made;
  private int savedMade;

  public Sources(World world) {
    this.world = world;
    double most = 1;
    for (int index = 0; index < world.bodies().size(); index++) {
      Body body = world.bodies().get(index);
      starts.add(
          body instanceof Body.Matter matter ? Filling.points(world, index, matter) : List.of());
      most += starts.get(index).size();
      if (body instanceof Body.Nozzle nozzle) {
        nozzles.add(new Nozzle(world, index, nozzle));
        most += Nozzle.mostParticles(world, nozzle);
      }
    }
    room = nozzles.isEmpty() ? 0 : (long) Math.min(most, FULL * Filling.room(world));
    capacity = (int) most;
  }

  /** No more particles than this will ever be in the tank. */
  public int capacity() {
    return capacity;
  }

  /** Whether any body has paint of its own. */
  public boolean painted() {
    return world.bodies().stream()
        .anyMatch(
            body ->
                body instanceof Body.Matter matter && !Paint.NONE.equals(matter.paint())
                    || body instanceof Body.Nozzle nozzle && !Paint.NONE.equals(nozzle.paint()));
  }

  /** Lays out the bodies, and hands each new particle on. */
  public void fill(Context context, IntConsumer started) {
    for (int index = 0; index < starts.size(); index++) {
      if (world.bodies().get(index) instanceof Body.Matter matter) {
        List<Vector> points = starts.get(index);
        Vector centre =
            points.stream()
                .reduce(Vector.ZERO, Vector::plus)
                .times(1.0 / Math.max(1, points.size()));
        Shape hold = matter.hold();
        for (Vector point : points) {
          boolean held = hold != null && hold.distance(point) <= 0;
          Vector velocity = matter.velocity().plus(matter.spin().cross(point.minus(centre)));
          int i =
              add(context, index, point, held ? Vector.ZERO : velocity, matter.temperature(), held);
          context.particles.paint[i] = matter.paint().colourAt(point);
          double depth = -matter.shape().distance(point) / world.spacing();
          if (depth < 1 && !(matter.shape() instanceof Box)) {
            context.particles.skin[i] = (depth + CUSHION) * world.spacing();
          }
          started.accept(i);
        }
      }
    }
    starts.clear();
  }

  /** Lets the nozzles pour up to a time. */
  public void pour(double time, Context context, IntConsumer started) {
    for (Nozzle nozzle : nozzles) {
      Body.Nozzle body = nozzle.body;
      nozzle.pour(
          time,
          room,
          context.particles,
          (point, inStream) -> {
            int i = add(context, nozzle.index, point, body.velocity(), body.temperature(), true);
            context.particles.paint[i] = body.paint().colourAt(inStream);
            started.accept(i);
          });
    }
  }

  public boolean hasNozzles() {
    return !nozzles.isEmpty();
  }

  /** The nozzles that have been shut because the tank is full. */
  public List<String> shutNozzles() {
    return nozzles.stream().filter(Nozzle::shut).map(nozzle -> nozzle.body.name()).toList();
  }

  /** Remembers how much has been poured, so that a failed step can be undone. */
  public void save() {
    saved = nozzles.stream().map(nozzle -> nozzle.progress).toList();
    savedMade = made;
  }

  public void restore() {
    made = savedMade;
    for (int k = 0; k < nozzles.size(); k++) {
      nozzles.get(k).progress = saved.get(k);
    }
  }

  /** The fastest nozzle's speed, in m/s. */
  public double topSpeed() {
    return nozzles.stream().mapToDouble(Nozzle::speed).max().orElse(0);
  }

  private int add(
      Context context, int body, Vector point, Vector velocity, double temperature, boolean held) {
    Particles particles = context.particles;
    int i = particles.count++;
    Triples.set(particles.position, i, point);
    Triples.set(particles.velocity, i, velocity);
    particles.skin[i] = particles.spacing / 2;
    particles.identity[i] = made++;
    particles.body[i] = body;
    particles.material[i] = world.bodies().get(body).material();
    particles.density[i] = context.material(i).density();
    particles.temperature[i] = temperature;
    particles.solid[i] = 0;
    particles.yielded[i] = 0;
    particles.held[i] = held ? 1 : 0;
    return i;
  }
}
