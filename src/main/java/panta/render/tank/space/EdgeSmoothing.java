package panta.render.tank.space;

import panta.render.tank.Pixels;
import panta.render.tank.Rgb;

/**
 * Morphological antialiasing (Reshetov): it finds each straight run of a stepped edge, infers the
 * slanting line from the steps at its ends, and mixes the pixels by the area that this cuts off.
 */
final class EdgeSmoothing {
  /** The difference in a channel that makes an edge. */
  private static final int CONTRAST = 12;

  private static final int RIGHT = 1;
  private static final int BELOW = 2;

  /** For each pixel, whether there is an edge to its right and below it. */
  private byte[] edges = new byte[0];

  private int[] values = new int[0];
  private int stride;

  void smooth(Pixels pixels) {
    int width = pixels.width;
    values = pixels.values;
    // Its border stays empty, so that every run ends within it.
    edges = edges.length == values.length && stride == width ? edges : new byte[values.length];
    stride = width;
    for (int y = 1; y < pixels.height - 2; y++) {
      for (int at = y * width + 1, end = at + width - 3; at < end; at++) {
        int here = values[at];
        edges[at] =
            here == values[at + 1] && here == values[at + width]
                ? 0
                : (byte) ((isEdge(at, 1, width) ? RIGHT : 0) | (isEdge(at, width, 1) ? BELOW : 0));
      }
    }
    for (int at = width; at < edges.length - width; at++) {
      if (edges[at] != 0) {
        smoothRun(at, BELOW, 1, width);
        smoothRun(at, RIGHT, width, 1);
      }
    }
  }

  /**
   * Whether a pixel and the next differ, and by no less than half as much as any pair beside them.
   */
  private boolean isEdge(int at, int across, int along) {
    int own = contrast(at, across);
    if (own <= CONTRAST) {
      return false;
    }
    int most = Math.max(contrast(at, -across), contrast(at + across, across));
    for (int pixel = at; pixel <= at + across; pixel += across) {
      most = Math.max(most, Math.max(contrast(pixel, along), contrast(pixel, -along)));
    }
    return 2 * own >= most;
  }

  private int contrast(int at, int step) {
    int one = values[at];
    int other = values[at + step];
    int red = Math.abs((one >> 16 & 255) - (other >> 16 & 255));
    int green = Math.abs((one >> 8 & 255) - (other >> 8 & 255));
    return Math.max(Math.max(red, green), Math.abs((one & 255) - (other & 255)));
  }

  /** Smooths the run of one kind of edge that starts at a pixel, if one does. */
  private void smoothRun(int first, int kind, int along, int across) {
    if ((edges[first] & kind) == 0 || (edges[first - along] & kind) != 0) {
      return;
    }
    int length = 1;
    while ((edges[first + length * along] & kind) != 0) {
      length++;
    }
    int atStart = step(first - along, kind, across);
    int atEnd = step(first + (length - 1) * along, kind, across);
    for (int index = 0, at = first; index < length; index++, at += along) {
      float place = (2 * index + 1f) / length - 1;
      float height =
          length == 1
              ? (atStart + atEnd) / 16f
              : Math.abs(place) * (place < 0 ? atStart : atEnd) / 2;
      if (length == 1 && atStart != atEnd && atStart * atEnd != 0) {
        int near = values[at];
        values[at] = Rgb.OPAQUE | Rgb.mix(near, values[at + across], 32);
        values[at + across] = Rgb.OPAQUE | Rgb.mix(values[at + across], near, 32);
      } else if (height != 0) {
        int covered = height > 0 ? at : at + across;
        int other = height > 0 ? at + across : at;
        values[covered] =
            Rgb.OPAQUE | Rgb.mix(values[covered], values[other], (int) (256 * Math.abs(height)));
      }
    }
  }

  /** Which way an edge turns after a pixel: 1 to this side, −1 to the far side, 0 if neither. */
  private int step(int at, int kind, int across) {
    int crossing = RIGHT + BELOW - kind;
    return ((edges[at] & crossing) != 0 ? 1 : 0) - ((edges[at + across] & crossing) != 0 ? 1 : 0);
  }
}
