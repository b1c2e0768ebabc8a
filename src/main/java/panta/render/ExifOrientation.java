package panta.render;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** How a camera says that its photograph must be turned: tag 0x0112 of a JPEG's Exif segment. */
final class ExifOrientation {
  private static final int TAG = 0x0112;
  private static final int ENTRY_BYTES = 12;
  private static final String START = "Exif\0\0";

  /** The tag's values for none to three quarter turns. The others are mirror images. */
  private static final List<Integer> BY_TURNS = List.of(1, 6, 3, 8);

  private ExifOrientation() {}

  /** Clockwise, from 0 to 3. It is 0 if the file does not say. */
  static int quarterTurns(byte[] jpeg) {
    int start =
        new String(jpeg, 0, Math.min(jpeg.length, 1 << 16), StandardCharsets.ISO_8859_1)
            .indexOf(START);
    if (start < 0) {
      return 0;
    }
    try {
      ByteBuffer tiff = ByteBuffer.wrap(jpeg).position(start + START.length()).slice();
      tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
      int directory = tiff.getInt(4);
      for (int i = 0; i < tiff.getShort(directory); i++) {
        int entry = directory + 2 + i * ENTRY_BYTES;
        if (tiff.getShort(entry) == TAG) {
          return Math.max(0, BY_TURNS.indexOf((int) tiff.getShort(entry + 8)));
        }
      }
      return 0;
    } catch (IndexOutOfBoundsException damaged) {
      return 0;
    }
  }
}
