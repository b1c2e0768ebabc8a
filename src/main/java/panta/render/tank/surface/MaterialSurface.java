package panta.render.tank.surface;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;
import panta.render.tank.ScalarGrid;
import panta.sph.Frame;
import panta.sph.geometry.Box;
import panta.sph.geometry.Sphere;
import panta.sph.geometry.Vector;

/**
 * The surface of a frame's material: a level of its smeared particles, faired, and then fitted to
 * their volume. It is the same at any size of picture. Its arrays are reused from frame to frame.
 */
public final class MaterialSurface {
  /** The grid's cell, in spacings. */
  private static final double FLAT_CELL = 0.6;

  private static final double SPATIAL_CELL = 0.75;

  /** The reach in vertices of each round of fairing, from fine to broad. */
  private static final int[] FLAT_FAIRING = {4, 6, 12};

  private static final int[] SPATIAL_FAIRING = {2, 5};

  /** A ball of volume 1 at the origin. */
  private static final Surface FLAT_DROP = drop(2);

  private static final Surface SPATIAL_DROP = drop(3);

  private final DensityGrid density = new DensityGrid();
  private final SolidGrid solids = new SolidGrid();
  private final Blobs blobs = new Blobs();
  private final SurfaceNet net = new SurfaceNet();
  private final Fairing fairing = new Fairing();
  private final VolumeFit volumeFit = new VolumeFit();
  private final Surface surface = new Surface();

  /** What the surface is of. Pointing and orbiting draw one frame many times. */
  private WeakReference<@Nullable Frame> found = new WeakReference<>(null);

  private @Nullable Box foundWithin;

  /** Finds the density and the solids alone, within the part of the tank that is shown. */
  public void smear(Frame frame, Box shown) {
    foundWithin = null;
    boolean flat = frame.world().dimensions() == 2;
    density.fill(frame, shown, (flat ? FLAT_CELL : SPATIAL_CELL) * frame.world().spacing());
    solids.correct(density, frame);
  }

  /** Finds the surface within the part of the tank that is shown. The next call overwrites it. */
  public Surface find(Frame frame, Box shown) {
    if (frame == found.get() && shown.equals(foundWithin)) {
      return surface;
    }
    boolean flat = frame.world().dimensions() == 2;
    float spacing = (float) frame.world().spacing();
    smear(frame, shown);
    density.keepThinParts(frame, shown);
    blobs.find(density, frame, shown);
    solids.trim(density);
    net.build(density, DensityGrid.LEVEL, node -> blobs.ofCell(density, node), surface);
    markWetted();
    surface.findNormals();
    fairing.connect(surface);
    int[] reaches = flat ? FLAT_FAIRING : SPATIAL_FAIRING;
    for (int round = 0; round < reaches.length; round++) {
      fairing.smooth(surface, reaches[round], round == reaches.length - 1, spacing);
    }
    volumeFit.fit(surface, blobs.volumes(), solids, spacing);
    fairing.smoothNormals(surface, 2);
    if (!flat && !solids.empty()) {
      surface.extendNormals();
    }
    for (int particle : blobs.drops()) {
      addDrop(flat ? FLAT_DROP : SPATIAL_DROP, frame.position(particle), spacing);
    }
    surface.keepWithin(shown);
    found = new WeakReference<>(frame);
    foundWithin = shown;
    return surface;
  }

  public DensityGrid density() {
    return density;
  }

  public SolidGrid solids() {
    return solids;
  }

  private void markWetted() {
    if (solids.empty()) {
      return;
    }
    boolean[] sunk = new boolean[surface.vertices];
    float[] p = surface.points;
    for (int vertex = 0, at = 0; vertex < surface.vertices; vertex++, at += 3) {
      sunk[vertex] = solids.sample(p[at], p[at + 1], p[at + 2]) > 0;
    }
    for (int face = 0; face < surface.faces; face++) {
      for (int corner = 0; corner < surface.order(); corner++) {
        if (surface.kinds[face] == Surface.FREE && sunk[surface.corner(face, corner)]) {
          surface.kinds[face] = Surface.WETTED;
        }
      }
    }
  }

  private void addDrop(Surface drop, Vector centre, float size) {
    int first = surface.vertices;
    for (int at = 0; at < 3 * drop.vertices; at += 3) {
      surface.addVertex(
          centre.x() + size * drop.points[at],
          centre.y() + size * drop.points[at + 1],
          centre.z() + size * drop.points[at + 2],
          0,
          0);
    }
    System.arraycopy(drop.normals, 0, surface.normals, 3 * first, 3 * drop.vertices);
    for (int face = 0; face < drop.faces; face++) {
      surface.addFace(
          Surface.FREE,
          first + drop.corner(face, 0),
          first + drop.corner(face, 1),
          first + drop.corner(face, 2),
          first + drop.corner(face, 3));
    }
  }

  private static Surface drop(int dimensions) {
    double radius = dimensions == 2 ? Math.sqrt(1 / Math.PI) : Math.cbrt(0.75 / Math.PI);
    Vector reach =
        new Vector(1, 1, dimensions - 2).times(dimensions == 2 ? radius * 1.5 : radius * 2);
    Box region = new Box(reach.times(-1), reach);
    Surface ball = new Surface();
    ScalarGrid grid = ScalarGrid.inside(new Sphere(Vector.ZERO, radius), region, radius / 4, 7);
    new SurfaceNet().build(grid, 0, node -> 0, ball);
    System.arraycopy(ball.points, 0, ball.normals, 0, 3 * ball.vertices);
    ball.normalise();
    for (int at = 0; at < 3 * ball.vertices; at++) {
      ball.points[at] = (float) (radius * ball.normals[at]);
    }
    new VolumeFit().fit(ball, new double[] {1}, new SolidGrid(), 1);
    return ball;
  }
}
