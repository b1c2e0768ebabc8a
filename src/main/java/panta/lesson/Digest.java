package panta.lesson;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.text.Normalizer;
import java.util.HexFormat;

/** Numbers and short names made from a text, the same on every computer. */
public final class Digest {
  private Digest() {}

  /** Twelve hexadecimal digits. */
  public static String of(String text) {
    return HexFormat.of().formatHex(bytes(text), 0, 6);
  }

  /** Evenly spread from 0 up to 1. */
  static double share(String text) {
    return (ByteBuffer.wrap(bytes(text)).getLong() >>> 11) * 0x1p-53;
  }

  private static byte[] bytes(String text) {
    try {
      return MessageDigest.getInstance("SHA-256")
          .digest(Normalizer.normalize(text, Normalizer.Form.NFC).getBytes(StandardCharsets.UTF_8));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
