package panta.ui.window;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * What the heap holds after a full collection, and the live threads.
 *
 * @param bytes by the name of the class
 */
record HeapCensus(Map<String, Long> bytes, int threads) {
  private static final double MEGABYTE = 1 << 20;

  /** Classes with fewer bytes are lumped, or the censuses themselves would make the heap grow. */
  private static final long LEAST_NAMED = 32 << 10;

  /** The smaller of two, since Java skips the collection while native code holds an array. */
  static HeapCensus take() {
    HeapCensus first = once();
    HeapCensus second = once();
    return first.megabytes() < second.megabytes() ? first : second;
  }

  private static HeapCensus once() {
    Map<String, Long> bytes = new HashMap<>();
    for (String line : histogram().lines().toList()) {
      String[] cells = line.strip().split("\\s+");
      if (cells[0].matches("\\d+:")) {
        long size = Long.parseLong(cells[2]);
        bytes.merge(size < LEAST_NAMED ? "others" : cells[3].intern(), size, Long::sum);
      }
    }
    return new HeapCensus(bytes, ManagementFactory.getThreadMXBean().getThreadCount());
  }

  private static String histogram() {
    try {
      return (String)
          ManagementFactory.getPlatformMBeanServer()
              .invoke(
                  new ObjectName("com.sun.management:type=DiagnosticCommand"),
                  "gcClassHistogram",
                  new Object[] {new String[0]},
                  new String[] {String[].class.getName()});
    } catch (JMException e) {
      throw new AssertionError("This Java gives no histogram of its heap", e);
    }
  }

  /** Asking for more than the whole heap is the one way to make Java drop its soft references. */
  static void collectCachesToo() {
    long longs = Runtime.getRuntime().maxMemory() / Long.BYTES + 1;
    try {
      Arrays.hashCode(new long[longs < Integer.MAX_VALUE - 8 ? (int) longs : 0]);
    } catch (OutOfMemoryError asIntended) {
      return;
    }
    System.gc();
  }

  double megabytes() {
    return bytes.values().stream().mapToLong(Long::longValue).sum() / MEGABYTE;
  }

  /**
   * Without the arrays of numbers. Those are mostly pixels, which come and go by the megabyte with
   * the size of the window and would hide a slow leak.
   */
  double objectMegabytes() {
    return bytes.entrySet().stream()
            .filter(entry -> !entry.getKey().matches("\\[[BIFD]"))
            .mapToLong(Map.Entry::getValue)
            .sum()
        / MEGABYTE;
  }

  /** The classes that have grown most since an earlier census, each with its growth. */
  List<String> grownSince(HeapCensus earlier) {
    Map<String, Long> growth = new HashMap<>(bytes);
    growth.replaceAll((name, now) -> now - earlier.bytes.getOrDefault(name, 0L));
    return growth.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .limit(12)
        .map(entry -> entry.getKey() + " " + entry.getValue() / 1024 + " kB")
        .toList();
  }
}
