package panta.ui.tank;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.shape.VertexFormat;
import panta.render.tank.Rgb;
import panta.render.tank.space.ColouredMesh;

/**
 * A JavaFX mesh that is refilled in place. JavaFX has no colours on vertices, so each triangle gets
 * a patch of two by two texels, across which the card blends its corners' colours. Filling needs no
 * JavaFX thread; uploading does.
 */
final class LiveMesh {
  /** Scene units per metre. JavaFX takes very small triangles to be degenerate. */
  static final float UNITS = 1000;

  float[] points = new float[0];
  float[] normals = new float[0];

  /** For each corner of each triangle: its point, its normal and its place in the texture. */
  int[] faces = new int[0];

  private final TriangleMesh mesh = new TriangleMesh(VertexFormat.POINT_NORMAL_TEXCOORD);
  private final MeshView view = new MeshView(mesh);
  private final PhongMaterial paint = new PhongMaterial();
  private final Light light;
  private WritableImage texture = new WritableImage(1, 1);
  private int[] texels = new int[0];
  private float[] places = new float[0];
  private int side;
  private int pointCount;
  private int normalCount;
  private int faceCount;
  private int patchCount;

  /** Where a mesh's light comes from. */
  enum Light {
    /** The scene's lamps. */
    LAMPS,
    /** Its own colours. The lamps add highlights alone. */
    BAKED
  }

  LiveMesh(Light light) {
    this.light = light;
    paint.setDiffuseColor(light == Light.LAMPS ? Color.WHITE : Color.BLACK);
    setGloss(light == Light.LAMPS ? 0.5 : 0);
    view.setMaterial(paint);
  }

  /** From 0, with no highlight, to 1. */
  void setGloss(double gloss) {
    paint.setSpecularColor(Color.gray(Math.sqrt(gloss) * Math.min(1, 0.3 + gloss)));
    paint.setSpecularPower(6 + 110 * Math.pow(gloss, 4));
  }

  MeshView node() {
    return view;
  }

  /** Makes room for so many points, normals, triangles and patches of colour. */
  void reserve(int newPoints, int newNormals, int newFaces, int newPatches) {
    pointCount = newPoints;
    normalCount = newNormals;
    faceCount = newFaces;
    patchCount = newPatches;
    points = points.length < 3 * pointCount ? new float[4 * pointCount] : points;
    normals = normals.length < 3 * normalCount ? new float[4 * normalCount] : normals;
    faces = faces.length < 9 * faceCount ? new int[12 * faceCount] : faces;
    if (side == 0 || side * side / 4 < patchCount) {
      side = Math.max(16, 2 * Integer.highestOneBit((int) Math.ceil(2 * Math.sqrt(patchCount))));
      texels = new int[side * side];
      places = new float[6 * side * side / 4];
      for (int corner = 0; corner < places.length / 2; corner++) {
        int texel = texel(corner / 3);
        int row = texel / side;
        places[2 * corner] = (texel % side + (corner % 3 == 1 ? 1.5f : 0.5f)) / side;
        places[2 * corner + 1] = (row + (corner % 3 == 2 ? 1.5f : 0.5f)) / side;
      }
    }
  }

  private int texel(int patch) {
    return 2 * (patch / (side / 2)) * side + 2 * (patch % (side / 2));
  }

  /** Colours a patch, whose corners are the texture places 3 × patch and the two after it. */
  void colour(int patch, int first, int second, int third) {
    int texel = texel(patch);
    texels[texel] = Rgb.OPAQUE | first;
    texels[texel + 1] = Rgb.OPAQUE | second;
    texels[texel + side] = Rgb.OPAQUE | third;
    texels[texel + side + 1] = Rgb.OPAQUE | Rgb.mix(second, third, 128);
  }

  void fill(ColouredMesh source) {
    fill(source, source::colour);
  }

  /** Fills it with a mesh in other colours. */
  void fill(ColouredMesh source, IntUnaryOperator colours) {
    reserve(source.vertices(), source.vertices(), source.triangles(), source.triangles());
    for (int at = 0; at < 3 * pointCount; at++) {
      points[at] = UNITS * source.points()[at];
    }
    System.arraycopy(source.normals(), 0, normals, 0, 3 * normalCount);
    for (int at = 0; at < 3 * normalCount; at += 3) {
      // A vertex that is not lit has no normal, and the card draws black if that is zero or lies
      // along the face.
      if (normals[at] == 0 && normals[at + 1] == 0 && normals[at + 2] == 0) {
        Arrays.fill(normals, at, at + 3, (float) Math.sqrt(1 / 3.0));
      }
    }
    // Far away the card blends neighbouring patches, so those not in use must not be black.
    Arrays.fill(texels, Rgb.OPAQUE | (faceCount > 0 ? colours.applyAsInt(0) : 0));
    for (int triangle = 0, at = 0; triangle < faceCount; triangle++) {
      for (int corner = 0; corner < 3; corner++) {
        faces[at++] = source.corner(triangle, corner);
        faces[at++] = source.corner(triangle, corner);
        faces[at++] = 3 * triangle + corner;
      }
      colour(
          triangle,
          colours.applyAsInt(source.corner(triangle, 0)),
          colours.applyAsInt(source.corner(triangle, 1)),
          colours.applyAsInt(source.corner(triangle, 2)));
    }
  }

  void upload() {
    view.setVisible(faceCount > 0);
    if (faceCount == 0) {
      return;
    }
    if (texture.getWidth() != side) {
      texture = new WritableImage(side, side);
    }
    texture
        .getPixelWriter()
        .setPixels(0, 0, side, side, PixelFormat.getIntArgbPreInstance(), texels, 0, side);
    if (light == Light.LAMPS) {
      paint.setDiffuseMap(texture);
    } else {
      paint.setSelfIlluminationMap(texture);
    }
    mesh.getPoints().setAll(points, 0, 3 * pointCount);
    mesh.getNormals().setAll(normals, 0, 3 * normalCount);
    mesh.getTexCoords().setAll(places, 0, 6 * patchCount);
    mesh.getFaces().setAll(faces, 0, 9 * faceCount);
  }
}
