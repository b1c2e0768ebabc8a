package panta.ui.workbench;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.BooleanSupplier;

/** Tells whether Java is still compiling, during which a solver is far slower than it will be. */
final class CompilerWatch implements BooleanSupplier {
  /** The compiler counts as busy while it works for more than this share of the time. */
  private static final double BUSY_SHARE = 0.2;

  private long askedNanos = System.nanoTime();
  private long compiledMillis;

  /** Whether the compiler has been busy since the last call. */
  @Override
  public boolean getAsBoolean() {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    if (compiler == null || !compiler.isCompilationTimeMonitoringSupported()) {
      return false;
    }
    long now = System.nanoTime();
    long compiled = compiler.getTotalCompilationTime();
    boolean busy = 1e6 * (compiled - compiledMillis) > BUSY_SHARE * (now - askedNanos);
    askedNanos = now;
    compiledMillis = compiled;
    return busy;
  }
}
