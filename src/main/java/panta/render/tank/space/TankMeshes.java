package panta.render.tank.space;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import panta.render.tank.DensityGrid;
import panta.render.tank.DrawingCache;
import panta.render.tank.Solid;
import panta.render.tank.StyledFrame;
import panta.sph.Frame;
import panta.sph.geometry.Box;
import panta.sph.geometry.Pose;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;
import panta.sph.world.World;

/**
 * A 3D frame as meshes, for the software picture and for JavaFX alike. The meshes of the room and
 * the material are refilled by each update; those of solids are made once and never change.
 */
public final class TankMeshes {
  /** Toward the light, as right, up and toward the viewer. */
  public static final Vector LIGHT = new Vector(-0.42, 0.66, 0.62).unit();

  /** The share of a colour that shows where no light falls. */
  public static final float AMBIENT = 0.62f;

  private static final float LEVEL = 0.42f;

  /** In spacings. */
  private static final double CELL = 0.75;

  /** A solid's mesh and where it now is. */
  public record Part(ColouredMesh mesh, Pose pose) {}

  private final DensityGrid grid = new DensityGrid();
  private final SurfaceNet net = new SurfaceNet();
  private final WallMesh walls = new WallMesh();
  private final DrawingCache<ColouredMesh> solidMeshes = new DrawingCache<>();
  private final ColouredMesh room = new ColouredMesh();
  private final ColouredMesh material = new ColouredMesh();
  private final List<Part> solids = new ArrayList<>();

  /** Builds the meshes for a frame. The material's is empty if the style asks for particles. */
  public void update(StyledFrame styled) {
    World world = styled.frame().world();
    Box shown = styled.projection().shown();
    walls.build(styled, room);
    material.clear();
    if (!styled.style().particles() && styled.frame().size() > 0) {
      grid.fill(styled.frame(), styled.colours(), shown, CELL * world.spacing());
      net.build(grid, LEVEL, grid::cellColour, material);
      SurfaceNet.clip(material, shown);
      material.findNormals();
      net.smooth(material, material.normals);
      net.smooth(material, material.normals);
      material.normalise();
    }
    solids.clear();
    solidMeshes.nextPicture();
    for (Solid solid : Solid.of(styled.frame())) {
      Box whole = solid.region(world);
      boolean cut = solid.body() instanceof Body.Obstacle && styled.style().cut() > 0;
      double front = cut ? Math.min(whole.max().z(), shown.max().z()) : whole.max().z();
      if (front > whole.min().z()) {
        Box region = new Box(whole.min(), new Vector(whole.max().x(), whole.max().y(), front));
        ColouredMesh mesh =
            solidMeshes.get(
                List.of(solid.body().name(), solid.shape(), solid.colour(), region),
                () -> SolidMesh.of(solid, region, world.spacing()));
        solids.add(new Part(mesh, solid.pose()));
      }
    }
  }

  /**
   * The particles that can be seen: those near the surface, a wall or the cut, and behind the cut.
   */
  public int[] exposedParticles(StyledFrame styled) {
    Frame frame = styled.frame();
    Box shown = styled.projection().shown();
    double spacing = frame.world().spacing();
    grid.fill(frame, styled.colours(), shown, spacing);
    return IntStream.range(0, frame.size())
        .filter(
            particle -> {
              Vector at = frame.position(particle);
              return at.z() <= shown.max().z()
                  && (shown.distance(at) > -2 * spacing || grid.valueAt(frame, particle) < 0.95f);
            })
        .toArray();
  }

  /** The floor and sides, whose colours need no lighting. */
  public ColouredMesh room() {
    return room;
  }

  public ColouredMesh material() {
    return material;
  }

  public List<Part> solids() {
    return solids;
  }
}
