package panta.ui.tank;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.AmbientLight;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.PerspectiveCamera;
import javafx.scene.PointLight;
import javafx.scene.SceneAntialiasing;
import javafx.scene.SubScene;
import javafx.scene.paint.Color;
import javafx.scene.transform.Affine;
import org.fxyz3d.geometry.Point3D;
import org.fxyz3d.shapes.composites.PolyLine3D;
import org.fxyz3d.utils.CameraTransformer;
import org.jspecify.annotations.Nullable;
import panta.measure.Colouring;
import panta.render.tank.Projection;
import panta.render.tank.StyledFrame;
import panta.render.tank.TankStyle;
import panta.render.tank.space.BakedColours;
import panta.render.tank.space.ColouredMesh;
import panta.render.tank.space.Lighting;
import panta.render.tank.space.TankMeshes;
import panta.sph.geometry.Box;
import panta.sph.geometry.Pose;
import panta.sph.geometry.Vector;
import panta.sph.world.World;
import panta.ui.common.Styling;

/**
 * A 3D tank drawn by the graphics card. It shows the same meshes through the same camera as the
 * software picture, so pointing and the legend work alike in both. {@link #prepare} and {@link
 * #present} take turns.
 */
final class SpaceView {
  private final TankMeshes model = new TankMeshes();
  private final LiveMesh room = new LiveMesh(LiveMesh.Light.BAKED);
  private final LiveMesh material = new LiveMesh(LiveMesh.Light.BAKED);
  private final LiveMesh particles = new LiveMesh(LiveMesh.Light.LAMPS);
  private final BakedColours baked = new BakedColours();
  private final ParticleMesh particleMesh = new ParticleMesh();
  private final Group solids = new Group();
  private final Group cutOutline = new Group();
  private final CameraTransformer rig = new CameraTransformer();
  private final PerspectiveCamera camera = new PerspectiveCamera(true);
  private final PointLight light = new PointLight(Color.gray(0.44));
  private final SubScene scene;
  private Map<ColouredMesh, LiveMesh> solidMeshes = new IdentityHashMap<>();
  private @Nullable List<Object> outlined;

  SpaceView() {
    rig.getChildren().addAll(camera, light);
    AmbientLight ambient = new AmbientLight(Color.gray(Lighting.AMBIENT + 0.03));
    Group root =
        new Group(room.node(), solids, cutOutline, particles.node(), material.node(), rig, ambient);
    scene = new SubScene(root, 1, 1, true, SceneAntialiasing.BALANCED);
    scene.setCamera(camera);
    scene.setManaged(false);
  }

  /**
   * Whether it can draw a world in a style. JavaFX's 3D cannot sum a clear material's thickness, or
   * outline a surface that is not lit.
   */
  static boolean suits(World world, TankStyle style) {
    boolean opaque = world.materials().stream().allMatch(one -> one.finish().clarity() == 0);
    return world.dimensions() == 3
        && (style.particles() || (opaque && style.colouring() == Colouring.MATERIAL));
  }

  SubScene node() {
    return scene;
  }

  /** Works out the meshes, away from the JavaFX thread. */
  void prepare(StyledFrame styled) {
    model.update(styled);
    room.fill(model.room());
    particleMesh.fill(
        particles,
        styled,
        styled.style().particles() ? model.exposedParticles(styled) : new int[0]);
    baked.bake(model, styled.projection());
    material.fill(model.material(), baked::colour);
  }

  /** Puts what was prepared on screen. */
  void present(StyledFrame styled) {
    scene.setFill(Color.web(Styling.css(styled.style().theme().page())));
    room.upload();
    particles.upload();
    material.upload();
    material.setGloss(styled.frame().size() > 0 ? styled.frame().material(0).finish().gloss() : 0);
    placeSolids();
    outlineCut(styled);
    Projection projection = styled.projection();
    double distance = LiveMesh.UNITS * projection.distance();
    Vector target = projection.target().times(LiveMesh.UNITS);
    rig.setTranslate(target.x(), target.y(), target.z());
    // JavaFX's camera looks along +z with y down: half a turn about x stands it the tank's way up.
    rig.setRotate(180 - styled.style().camera().pitch(), styled.style().camera().yaw(), 0);
    camera.setTranslateY(-LiveMesh.UNITS * projection.lift());
    camera.setTranslateZ(-distance);
    camera.setNearClip(0.2 * distance);
    camera.setFarClip(3 * distance);
    camera.setFieldOfView(projection.fieldOfView());
    Vector lamp = Lighting.LIGHT.times(20 * distance);
    light.setTranslateX(lamp.x());
    light.setTranslateY(-lamp.y());
    light.setTranslateZ(-lamp.z());
  }

  private void placeSolids() {
    Map<ColouredMesh, LiveMesh> kept = new IdentityHashMap<>();
    List<Node> nodes = new ArrayList<>();
    for (TankMeshes.Part part : model.solids()) {
      LiveMesh mesh = solidMeshes.get(part.mesh());
      if (mesh == null) {
        mesh = new LiveMesh(LiveMesh.Light.LAMPS);
        mesh.fill(part.mesh());
        mesh.upload();
      }
      kept.put(part.mesh(), mesh);
      mesh.node().getTransforms().setAll(transform(part.pose()));
      nodes.add(mesh.node());
    }
    solidMeshes = kept;
    if (!nodes.equals(solids.getChildren())) {
      solids.getChildren().setAll(nodes);
    }
  }

  private static Affine transform(Pose pose) {
    Vector x = pose.rotation().apply(new Vector(1, 0, 0));
    Vector y = pose.rotation().apply(new Vector(0, 1, 0));
    Vector z = pose.rotation().apply(new Vector(0, 0, 1));
    Vector shift = pose.toWorld(Vector.ZERO).times(LiveMesh.UNITS);
    return new Affine(
        x.x(), y.x(), z.x(), shift.x(), x.y(), y.y(), z.y(), shift.y(), x.z(), y.z(), z.z(),
        shift.z());
  }

  /** A thin frame round the cut plane. */
  private void outlineCut(StyledFrame styled) {
    Box shown = styled.projection().shown();
    List<Object> wanted = List.of(shown, styled.style().theme());
    if (wanted.equals(outlined)) {
      return;
    }
    outlined = wanted;
    cutOutline.getChildren().clear();
    if (styled.style().cut() > 0) {
      Vector low = shown.min().times(LiveMesh.UNITS);
      Vector high = shown.max().times(LiveMesh.UNITS);
      Point3D start = new Point3D(low.x(), low.y(), high.z());
      List<Point3D> corners =
          List.of(
              start,
              new Point3D(high.x(), low.y(), high.z()),
              new Point3D(high.x(), high.y(), high.z()),
              new Point3D(low.x(), high.y(), high.z()),
              start);
      float width = (float) (0.006 * high.minus(low).length());
      Color colour = Color.web(Styling.css(styled.style().theme().wall()));
      PolyLine3D frame = new PolyLine3D(corners, width, colour, PolyLine3D.LineType.RIBBON);
      // It comes with a light of its own, which would fall on the whole tank.
      cutOutline.getChildren().add(frame.meshView);
    }
  }
}
