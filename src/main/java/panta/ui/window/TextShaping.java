package panta.ui.window;

/**
 * Avoids a race in JavaFX 21 on Linux. All threads take turns with one glyph layout, which is
 * handed on before its native buffers are freed. A canvas lays out its text on the render thread,
 * so that can free the buffers of a label such as γ̇ while the interface's thread is shaping it.
 */
final class TextShaping {
  private TextShaping() {}

  /** Takes the shared layout and never gives it back, so that each later use gets its own. */
  static void unshare() {
    try {
      Class.forName("com.sun.javafx.text.GlyphLayout").getMethod("getInstance").invoke(null);
    } catch (ReflectiveOperationException expected) {
      // Another JavaFX, or one on the module path, is left as it is.
    }
  }
}
