package panta.render.tank.space;

import java.util.Arrays;
import panta.render.tank.surface.Surface;

/**
 * Triangles with a place, a normal and a look at each vertex, anticlockwise seen from outside. The
 * arrays are reused, so they may be longer than the counts.
 */
public final class ColouredMesh {
  float[] points = new float[768];
  float[] normals = new float[768];

  /** As 0xRRGGBB. */
  int[] colours = new int[256];

  /** From 0 to 1. */
  float[] clarities = new float[256];

  float[] glosses = new float[256];

  /** How deep in a crease each vertex lies, from 0 to 1. A flat side has 1 along its brim. */
  float[] creases = new float[256];

  /** Each vertex's place on the colour scale, where a field is shown. */
  float[] shares = new float[256];

  /** How many vertices, at the start, belong to flat sides. */
  int flatVertices;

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

  /** Adds a vertex that is opaque and half glossy. */
  int addVertex(double x, double y, double z, int colour) {
    if (vertices == colours.length) {
      colours = Arrays.copyOf(colours, 2 * vertices);
      clarities = Arrays.copyOf(clarities, 2 * vertices);
      glosses = Arrays.copyOf(glosses, 2 * vertices);
      creases = Arrays.copyOf(creases, 2 * vertices);
      shares = Arrays.copyOf(shares, 2 * vertices);
      points = Arrays.copyOf(points, 6 * vertices);
      normals = Arrays.copyOf(normals, 6 * vertices);
    }
    points[3 * vertices] = (float) x;
    points[3 * vertices + 1] = (float) y;
    points[3 * vertices + 2] = (float) z;
    colours[vertices] = colour;
    clarities[vertices] = 0;
    glosses[vertices] = 0.5f;
    creases[vertices] = 0;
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

  /** Becomes a surface in one colour. Each flat side gets vertices of its own, for a crisp edge. */
  void fill(Surface surface, int colour) {
    clear();
    int[] copies = new int[surface.vertices()];
    for (int side = 0; side <= Surface.FREE; side++) {
      flatVertices = vertices;
      Arrays.fill(copies, -1);
      for (int face = 0; face < surface.faces(); face++) {
        if (Math.min(Surface.FREE, surface.kind(face)) == side) {
          addQuad(
              copy(surface, surface.corner(face, 0), copies, colour),
              copy(surface, surface.corner(face, 1), copies, colour),
              copy(surface, surface.corner(face, 2), copies, colour),
              copy(surface, surface.corner(face, 3), copies, colour));
        }
      }
      for (int vertex = flatVertices; vertex < vertices && side < Surface.FREE; vertex++) {
        boolean brim =
            normals[3 * vertex] != 0
                || normals[3 * vertex + 1] != 0
                || normals[3 * vertex + 2] != 0;
        creases[vertex] = brim ? 1 : 0;
      }
      for (int at = 3 * flatVertices; at < 3 * vertices && side < Surface.FREE; at++) {
        normals[at] = at % 3 == side / 2 ? 2 * (side % 2) - 1 : 0;
      }
    }
  }

  private int copy(Surface surface, int vertex, int[] copies, int colour) {
    if (copies[vertex] < 0) {
      int at = 3 * vertex;
      copies[vertex] =
          addVertex(surface.points[at], surface.points[at + 1], surface.points[at + 2], colour);
      System.arraycopy(surface.normals, at, normals, 3 * copies[vertex], 3);
      creases[copies[vertex]] = surface.creases[vertex];
    }
    return copies[vertex];
  }
}
