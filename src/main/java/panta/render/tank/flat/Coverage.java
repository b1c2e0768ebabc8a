package panta.render.tank.flat;

import java.awt.Rectangle;
import java.util.Arrays;

/**
 * The exact share of each pixel that a closed outline covers. Its segments may come in any order:
 * each leaves the change that it makes along every row, and a row's running sum is the coverage.
 */
final class Coverage {
  /** Row by row, {@link #stride} apart. */
  float[] changes = new float[0];

  int stride;
  private Rectangle area = new Rectangle();

  /** Starts an outline within some pixels. What lies beyond them is pressed onto their border. */
  void start(Rectangle pixels) {
    area = pixels;
    stride = area.width + 2;
    int length = stride * area.height;
    changes = changes.length < length ? new float[length * 5 / 4] : changes;
    Arrays.fill(changes, 0, length, 0);
  }

  /** Adds a segment, in pixels of the picture, with the inside on its left as it is seen. */
  void add(float fromX, float fromY, float toX, float toY) {
    float x0 = within(fromX - area.x, area.width);
    float y0 = within(fromY - area.y, area.height);
    float x1 = within(toX - area.x, area.width);
    float y1 = within(toY - area.y, area.height);
    if (y0 < y1) {
      addDownward(x0, y0, x1, y1, 1);
    } else if (y1 < y0) {
      addDownward(x1, y1, x0, y0, -1);
    }
  }

  private static float within(float place, int most) {
    return place > 0 ? (place < most ? place : most) : 0;
  }

  private void addDownward(float x0, float y0, float x1, float y1, float sign) {
    float x = x0;
    float y = y0;
    for (int row = (int) y0; row < y1; row++) {
      float nextY = Math.min(y1, row + 1);
      float nextX = within(x0 + (x1 - x0) * ((nextY - y0) / (y1 - y0)), area.width);
      addInRow(row * stride, Math.min(x, nextX), Math.max(x, nextX), sign * (nextY - y));
      x = nextX;
      y = nextY;
    }
  }

  private void addInRow(int start, float left, float right, float height) {
    float from = left;
    do {
      int column = (int) from;
      float to = Math.min(right, column + 1);
      float part = right > left ? height * ((to - from) / (right - left)) : height;
      float beyond = part * ((from + to) / 2 - column);
      changes[start + column] += part - beyond;
      changes[start + column + 1] += beyond;
      from = to;
    } while (from < right);
  }
}
