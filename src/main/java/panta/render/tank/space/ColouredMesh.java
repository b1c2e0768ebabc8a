package panta.render.tank.space;

import java.util.Arrays;

/**
 * Triangles with a place, a normal and a colour at each vertex, anticlockwise seen from outside.
 * The arrays are reused, so they may be longer than the counts.
 */
public final class ColouredMesh {
  public float[] points = new float[768];
  float[] normals = new float[768];
  int[] colours = new int[256];
  int[] corners = new int[768];
  int vertices;
  int triangles;

  public int vertices() {
    return vertices;
  }

  public int triangles() {
    return triangles;
  }

  /** x, y and z of each vertex, in m. */
  public float[] points() {
    return points;
  }

  /** x, y and z of each vertex's unit normal. */
  public float[] normals() {
    return normals;
  }

  /** A vertex's colour, as 0xRRGGBB. */
  public int colour(int vertex) {
    return colours[vertex];
  }

  /** The vertex at corner 0, 1 or 2 of a triangle. */
  public int corner(int triangle, int corner) {
    return corners[3 * triangle + corner];
  }

  void clear() {
    vertices = 0;
    triangles = 0;
  }

  int addVertex(double x, double y, double z, int colour) {
    if (vertices == colours.length) {
      colours = Arrays.copyOf(colours, 2 * vertices);
      points = Arrays.copyOf(points, 6 * vertices);
      normals = Arrays.copyOf(normals, 6 * vertices);
    }
    points[3 * vertices] = (float) x;
    points[3 * vertices + 1] = (float) y;
    points[3 * vertices + 2] = (float) z;
    colours[vertices] = colour;
    return vertices++;
  }

  void addQuad(int first, int second, int third, int fourth) {
    if (3 * triangles + 6 > corners.length) {
      corners = Arrays.copyOf(corners, 2 * corners.length);
    }
    int at = 3 * triangles;
    corners[at] = first;
    corners[at + 1] = second;
    corners[at + 2] = third;
    corners[at + 3] = first;
    corners[at + 4] = third;
    corners[at + 5] = fourth;
    triangles += 2;
  }

  /** Sets each normal to the mean of its triangles', weighted by area. */
  void findNormals() {
    Arrays.fill(normals, 0, 3 * vertices, 0);
    for (int at = 0; at < 3 * triangles; at += 3) {
      int a = 3 * corners[at];
      int b = 3 * corners[at + 1];
      int c = 3 * corners[at + 2];
      for (int axis = 0; axis < 3; axis++) {
        int u = (axis + 1) % 3;
        int v = (axis + 2) % 3;
        float area =
            (points[b + u] - points[a + u]) * (points[c + v] - points[a + v])
                - (points[b + v] - points[a + v]) * (points[c + u] - points[a + u]);
        normals[a + axis] += area;
        normals[b + axis] += area;
        normals[c + axis] += area;
      }
    }
    normalise();
  }

  /** Makes every normal a unit long. */
  void normalise() {
    for (int at = 0; at < 3 * vertices; at += 3) {
      double x = normals[at];
      double y = normals[at + 1];
      double z = normals[at + 2];
      double length = Math.sqrt(x * x + y * y + z * z);
      normals[at] = length > 0 ? (float) (x / length) : 0;
      normals[at + 1] = length > 0 ? (float) (y / length) : 1;
      normals[at + 2] = length > 0 ? (float) (z / length) : 0;
    }
  }
}
