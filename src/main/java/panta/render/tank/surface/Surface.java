package panta.render.tank.surface;

import java.util.Arrays;
import panta.sph.geometry.Box;

/**
 * A closed surface: quadrilaterals in 3D, anticlockwise from outside, or in 2D segments with the
 * inside on their left. The arrays are reused, so they may be longer than the counts.
 */
public final class Surface {
  /** A face that is open to the air. Kinds from 0 to 5 lie flat on that side of the region. */
  public static final int FREE = 6;

  /** A face that reaches into a solid. */
  public static final int WETTED = 7;

  /** x, y and z of each vertex, in m. */
  public float[] points = new float[3 * 256];

  /** Each vertex's unit normal, from its free faces; zero if it has none. */
  public float[] normals = new float[3 * 256];

  /** How deep in a crease each vertex lies, from 0 to 1. */
  public float[] creases = new float[256];

  /** For each vertex, a bit for each axis along which it lies on a side of the region. */
  byte[] sides = new byte[256];

  /** For each vertex, what the maker of the surface said of its cell. */
  int[] tags = new int[256];

  int[] corners = new int[4 * 256];
  byte[] kinds = new byte[256];
  int vertices;
  int faces;
  int dimensions = 3;

  public int vertices() {
    return vertices;
  }

  public int faces() {
    return faces;
  }

  /** How many corners each face has. */
  public int order() {
    return dimensions == 2 ? 2 : 4;
  }

  public int corner(int face, int corner) {
    return corners[4 * face + corner];
  }

  /** {@link #FREE}, {@link #WETTED}, or the ordinal of the side that a face lies on. */
  public int kind(int face) {
    return kinds[face];
  }

  void clear(int newDimensions) {
    dimensions = newDimensions;
    vertices = 0;
    faces = 0;
  }

  int addVertex(double x, double y, double z, int onSides, int tag) {
    if (vertices == tags.length) {
      tags = Arrays.copyOf(tags, 2 * vertices);
      creases = Arrays.copyOf(creases, 2 * vertices);
      sides = Arrays.copyOf(sides, 2 * vertices);
      points = Arrays.copyOf(points, 6 * vertices);
      normals = Arrays.copyOf(normals, 6 * vertices);
    }
    points[3 * vertices] = (float) x;
    points[3 * vertices + 1] = (float) y;
    points[3 * vertices + 2] = (float) z;
    sides[vertices] = (byte) onSides;
    creases[vertices] = 0;
    tags[vertices] = tag;
    return vertices++;
  }

  /** In 2D the last two corners are not used. */
  void addFace(int kind, int first, int second, int third, int fourth) {
    if (faces == kinds.length) {
      kinds = Arrays.copyOf(kinds, 2 * faces);
      corners = Arrays.copyOf(corners, 8 * faces);
    }
    corners[4 * faces] = first;
    corners[4 * faces + 1] = second;
    corners[4 * faces + 2] = third;
    corners[4 * faces + 3] = fourth;
    kinds[faces++] = (byte) kind;
  }

  /** Sets each vertex's normal to the mean of its free faces', weighted by area. */
  public void findNormals() {
    shareAreas(normals, true);
    normalise();
  }

  /** Gives the vertices of wetted faces normals too, those of the free surface beside them. */
  void extendNormals() {
    boolean[] free = new boolean[vertices];
    for (int vertex = 0, at = 0; vertex < vertices; vertex++, at += 3) {
      free[vertex] = normals[at] != 0 || normals[at + 1] != 0 || normals[at + 2] != 0;
    }
    for (int face = 0; face < faces; face++) {
      for (int pair = kinds[face] == WETTED ? 15 : -1; pair >= 0; pair--) {
        int from = corner(face, pair / 4);
        int to = corner(face, pair % 4);
        for (int axis = 0; axis < 3 && free[from] && !free[to]; axis++) {
          normals[3 * to + axis] += normals[3 * from + axis];
        }
      }
    }
    normalise();
  }

  void normalise() {
    for (int at = 0; at < 3 * vertices; at += 3) {
      double x = normals[at];
      double y = normals[at + 1];
      double z = normals[at + 2];
      double square = x * x + y * y + z * z;
      double inverse = square > 0 ? 1 / Math.sqrt(square) : 0;
      normals[at] = (float) (x * inverse);
      normals[at + 1] = (float) (y * inverse);
      normals[at + 2] = (float) (z * inverse);
    }
  }

  /**
   * Shares each face's outward area among its corners. Over all faces, that is the gradient of the
   * enclosed volume.
   */
  void shareAreas(float[] shares, boolean freeOnly) {
    Arrays.fill(shares, 0, 3 * vertices, 0);
    float[] p = points;
    int order = order();
    for (int face = 0; face < faces; face++) {
      if (freeOnly && kinds[face] != FREE) {
        continue;
      }
      int a = 3 * corners[4 * face];
      int b = 3 * corners[4 * face + 1];
      float x = (p[b + 1] - p[a + 1]) / 2;
      float y = (p[a] - p[b]) / 2;
      float z = 0;
      if (order == 4) {
        int c = 3 * corners[4 * face + 2];
        int d = 3 * corners[4 * face + 3];
        float ux = p[c] - p[a];
        float uy = p[c + 1] - p[a + 1];
        float uz = p[c + 2] - p[a + 2];
        float vx = (p[d] - p[b]) / 8;
        float vy = (p[d + 1] - p[b + 1]) / 8;
        float vz = (p[d + 2] - p[b + 2]) / 8;
        x = uy * vz - uz * vy;
        y = uz * vx - ux * vz;
        z = ux * vy - uy * vx;
      }
      for (int corner = 0; corner < order; corner++) {
        int at = 3 * corners[4 * face + corner];
        shares[at] += x;
        shares[at + 1] += y;
        shares[at + 2] += z;
      }
    }
  }

  /** Whether a vertex lies on a side of the region. */
  public boolean onSide(int vertex) {
    return sides[vertex] != 0;
  }

  /** Presses whatever sticks out of a box flat against its sides. */
  public void keepWithin(Box box) {
    for (int axis = 0; axis < dimensions; axis++) {
      float low = (float) box.min().get(axis);
      float high = (float) box.max().get(axis);
      for (int at = axis; at < 3 * vertices; at += 3) {
        float place = points[at];
        points[at] = place < low ? low : place > high ? high : place;
      }
    }
  }

  /** Moves a vertex outward by a distance in m. One on a side slides along it. */
  void move(int vertex, float distance) {
    float along = 1;
    for (int axis = 0; axis < 3; axis++) {
      along -=
          (sides[vertex] >> axis & 1) * normals[3 * vertex + axis] * normals[3 * vertex + axis];
    }
    float slide = distance / Math.max(0.25f, along);
    for (int axis = 0; axis < 3; axis++) {
      if ((sides[vertex] >> axis & 1) == 0) {
        points[3 * vertex + axis] += slide * normals[3 * vertex + axis];
      }
    }
  }
}
