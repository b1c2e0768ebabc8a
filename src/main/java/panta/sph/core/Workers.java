package panta.sph.core;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Shares loops between threads. A step hands over a hundred short loops, so idle threads spin
 * briefly before they sleep. Work is cut into blocks of a fixed size and sums are added in block
 * order, so results do not depend on the number of threads or on their timing.
 */
public final class Workers implements AutoCloseable {
  /** Particles per block. */
  public static final int BLOCK = 128;

  private static final int PADDING = 16;
  private static final int SPINS = 2_000;
  private static final long WAKEFUL_NANOSECONDS = 2_000_000;

  private static final int CORES = Runtime.getRuntime().availableProcessors();

  /**
   * In nanoseconds. The program's first loops run on one thread, because leaving a core to the Java
   * compiler gets them done sooner.
   */
  private static volatile long warmUpLeft = 1_500_000_000;

  /** Work on the particles from one index up to, but not including, another. */
  public interface Range {
    void run(int from, int to);
  }

  /** Work on a range that gives a number. */
  public interface Measure {
    double of(int from, int to);
  }

  private final Thread[] helpers;
  private final AtomicInteger asleep = new AtomicInteger();
  private volatile @Nullable Job current;
  private volatile @Nullable Job aside;
  private volatile boolean closed;
  private boolean interruptible;
  private double[] partials = new double[0];

  public Workers(int threads) {
    helpers = new Thread[Math.max(1, threads) - 1];
    for (int i = 0; i < helpers.length; i++) {
      int share = i + 1;
      helpers[i] = new Thread(() -> serve(share), "panta-solver-" + share);
      helpers[i].setDaemon(true);
      helpers[i].start();
    }
  }

  public static int blocks(int count) {
    return (count + BLOCK - 1) / BLOCK;
  }

  public void forEach(int count, Range range) {
    run(blocks(count), block -> range.run(block * BLOCK, Math.min(count, (block + 1) * BLOCK)));
  }

  public double sum(int count, Measure measure) {
    int blocks = measure(count, measure);
    double sum = 0;
    for (int block = 0; block < blocks; block++) {
      sum += partials[block];
    }
    return sum;
  }

  /** The largest result, at least 0, or NaN if any is. */
  public double max(int count, Measure measure) {
    int blocks = measure(count, measure);
    double max = 0;
    for (int block = 0; block < blocks; block++) {
      max = Math.max(max, partials[block]);
    }
    return max;
  }

  private int measure(int count, Measure measure) {
    int blocks = blocks(count);
    if (partials.length < blocks) {
      partials = new double[2 * blocks];
    }
    double[] results = partials;
    run(blocks, b -> results[b] = measure.of(b * BLOCK, Math.min(count, (b + 1) * BLOCK)));
    return blocks;
  }

  /**
   * Does two things that share no data. The first is one task, which a helper takes up while the
   * loops of the second run on the other threads.
   */
  public void overlap(Runnable single, Runnable loops) {
    if (helpers.length == 0 || warmingUp()) {
      single.run();
      loops.run();
      return;
    }
    Job job = new Job(1, 1, task -> single.run());
    aside = job;
    try {
      loops.run();
    } finally {
      aside = null;
      job.finish();
    }
  }

  private boolean warmingUp() {
    return warmUpLeft > 0 && helpers.length + 1 >= CORES;
  }

  /** From now on, work asked for by an interrupted thread throws a CancellationException. */
  public void stopOnInterrupt() {
    interruptible = true;
  }

  /** Runs numbered tasks and returns when all are done. */
  public void run(int tasks, IntConsumer task) {
    if (interruptible && Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The simulation was interrupted.");
    }
    if (warmingUp()) {
      long started = System.nanoTime();
      runAlone(tasks, task);
      warmUpLeft -= System.nanoTime() - started;
      return;
    }
    if (helpers.length == 0 || tasks < 3) {
      runAlone(tasks, task);
      return;
    }
    Job job = new Job(tasks, helpers.length + 1, task);
    current = job;
    if (asleep.get() > 0) {
      wake();
    }
    job.finish();
  }

  private static void runAlone(int tasks, IntConsumer task) {
    for (int i = 0; i < tasks; i++) {
      task.accept(i);
    }
  }

  private void serve(int share) {
    Job last = null;
    int spins = 0;
    long idleSince = 0;
    while (!closed) {
      Job job = current;
      if (job != null && job != last) {
        Job single = aside;
        if (single != null) {
          single.work(0);
        }
        job.work(share);
        last = job;
        spins = 0;
      } else if (spins > SPINS && System.nanoTime() - idleSince > WAKEFUL_NANOSECONDS) {
        asleep.incrementAndGet();
        if (current == last && !closed) {
          LockSupport.park();
        }
        asleep.decrementAndGet();
      } else {
        if (spins == SPINS) {
          idleSince = System.nanoTime();
        }
        pause(spins++);
      }
    }
  }

  private static void pause(int spins) {
    if (spins < SPINS) {
      Thread.onSpinWait();
    } else {
      Thread.yield();
    }
  }

  private void wake() {
    for (Thread helper : helpers) {
      LockSupport.unpark(helper);
    }
  }

  @Override
  public void close() {
    closed = true;
    wake();
  }

  /** Each thread takes its own share first, which is in its cache, and then helps the others. */
  private static final class Job {
    private final int tasks;
    private final int shares;
    private final IntConsumer task;
    private final AtomicIntegerArray taken;
    private final AtomicInteger unfinished;
    private volatile @Nullable Throwable failure;

    Job(int tasks, int shares, IntConsumer task) {
      this.tasks = tasks;
      this.shares = shares;
      this.task = task;
      taken = new AtomicIntegerArray(PADDING * (shares + 1));
      unfinished = new AtomicInteger(tasks);
    }

    /** Works on it, waits for the others, and throws what any task threw. */
    void finish() {
      work(0);
      for (int spins = 0; unfinished.get() > 0; spins++) {
        pause(spins);
      }
      Throwable thrown = failure;
      if (thrown instanceof Error error) {
        throw error;
      } else if (thrown instanceof RuntimeException exception) {
        throw exception;
      }
    }

    void work(int own) {
      int done = 0;
      for (int turn = 0; turn < shares; turn++) {
        int share = (own + turn) % shares;
        int first = (int) ((long) tasks * share / shares);
        int size = (int) ((long) tasks * (share + 1) / shares) - first;
        int slot = PADDING * (share + 1) - 1;
        for (int i = taken.getAndIncrement(slot); i < size; i = taken.getAndIncrement(slot)) {
          try {
            task.accept(first + i);
          } catch (RuntimeException | Error thrown) {
            failure = thrown;
          }
          done++;
        }
      }
      if (done > 0) {
        unfinished.addAndGet(-done);
      }
    }
  }
}
