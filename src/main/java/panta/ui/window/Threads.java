package panta.ui.window;

/** Makes the window's background threads. */
final class Threads {
  private Threads() {}

  /** A thread, not yet started, that does not keep the program from ending. */
  static Thread daemon(Runnable task, String name) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    return thread;
  }
}
