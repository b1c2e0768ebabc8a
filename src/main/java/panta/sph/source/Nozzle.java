package panta.sph.source;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import panta.sph.core.Particles;
import panta.sph.core.Triples;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;
import panta.sph.world.World;

/**
 * Pours layers of particles, one spacing apart. A layer keeps the nozzle's velocity for its first
 * few spacings, as if still in the pipe.
 */
final class Nozzle {
  /** In spacings. */
  private static final double PIPE = 2.5;

  final Body.Nozzle body;

  /** Among the world's bodies. */
  final int index;

  private final double spacing;
  private final Vector direction;
  private final List<Vector> layer;
  private final double stream;

  /** How many layers it is to pour, and how many it has. */
  record Progress(long layers, long poured) {}

  Progress progress;

  Nozzle(World world, int index, Body.Nozzle body) {
    this.body = body;
    this.index = index;
    spacing = world.spacing();
    direction = body.velocity().unit();
    layer = layer(world, body);
    stream = seconds(world, body) * body.velocity().length();
    progress = new Progress((long) Math.ceil(stream / spacing), 0);
  }

  private static List<Vector> layer(World world, Body.Nozzle body) {
    Vector along = body.velocity().unit();
    Vector across =
        along.cross(Math.abs(along.z()) < 0.9 ? Vector.Z : Vector.X).unit().times(world.spacing());
    Vector deep = along.cross(across);
    long width = Math.max(1, Math.round(body.diameter() / world.spacing()));
    long depth = world.dimensions() == 3 ? width : 1;
    List<Vector> points = new ArrayList<>();
    for (long k = 0; k < width * depth; k++) {
      double u = k % width - (width - 1) / 2.0;
      double v = Math.floorDiv(k, width) - (depth - 1) / 2.0;
      if (Math.hypot(u, v) <= width / 2.0) {
        points.add(across.times(u).plus(deep.times(v)));
      }
    }
    return points;
  }

  private static double seconds(World world, Body.Nozzle body) {
    return Math.max(0, Math.min(body.stop(), world.duration()) - body.start());
  }

  /** Whether it has been shut before its time, for want of room. */
  boolean shut() {
    return progress.layers * spacing < stream - spacing / 2;
  }

  /** No more particles than this will come out. */
  static double mostParticles(World world, Body.Nozzle body) {
    double width = Math.max(1, Math.round(body.diameter() / world.spacing()));
    double perLayer =
        width > 200 ? Math.pow(width, world.dimensions() - 1) : layer(world, body).size();
    Vector tank = world.domain().box().size().times(1 / world.spacing());
    double room = tank.x() * tank.y() * (world.dimensions() == 3 ? tank.z() : 1);
    return Math.min(
        room,
        perLayer * Math.ceil(seconds(world, body) * body.velocity().length() / world.spacing()));
  }

  /** In m/s; 0 once it has finished. */
  double speed() {
    return progress.poured < progress.layers ? body.velocity().length() : 0;
  }

  /**
   * Releases the layers that have left the pipe, and adds those that are due.
   *
   * @param add takes a new particle's position and where it lies in the stream, for its paint
   * @param room how many particles the tank can hold
   */
  void pour(double time, long room, Particles particles, BiConsumer<Vector, Vector> add) {
    Vector mouth = body.center().plus(body.motion().offset(time));
    double moment = 1e-3 * spacing / Math.max(1e-9, body.velocity().length());
    Vector carried =
        body.center().plus(body.motion().offset(time + moment)).minus(mouth).times(1 / moment);
    double length = (time - body.start()) * body.velocity().length();
    long layers = progress.layers;
    long poured = progress.poured;
    for (; poured < layers && poured * spacing <= length; poured++) {
      if (particles.count + layer.size() > room) {
        layers = poured;
        break;
      }
      Vector out = direction.times(length - poured * spacing);
      Vector back = direction.times(-poured * spacing);
      layer.forEach(
          point -> add.accept(mouth.plus(point).plus(out), body.center().plus(point).plus(back)));
    }
    progress = new Progress(layers, poured);
    boolean finished = length > (layers + (shut() ? 0 : PIPE)) * spacing;
    for (int i = 0; i < particles.count; i++) {
      if (particles.body[i] == index && particles.held[i] == 1) {
        Triples.set(particles.velocity, i, body.velocity().plus(carried));
        double out = Triples.get(particles.position, i).minus(mouth).dot(direction);
        particles.held[i] = finished || out > PIPE * spacing ? 0 : 1;
      }
    }
  }
}
