package panta.ui.common;

import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import javafx.application.Application;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.stage.PopupWindow;
import javafx.stage.Window;

/** Puts the stylesheets on a window, and names the style classes that they define. */
public final class Styling {
  /** A padded column with a faint background, for controls beside the main picture. */
  public static final String SIDE_PANEL = "side-panel";

  /** A rounded, padded box with a border. */
  public static final String CARD = "panta-card";

  /** A row of controls with even spacing. */
  public static final String BAR = "bar";

  /** The title of a screen or of a lesson's step. */
  public static final String TITLE = "panta-title";

  /** The small bold heading of a group of controls. */
  public static final String HEADING = "heading";

  /** Small secondary text. */
  public static final String HINT = "hint";

  /** A small rounded label; add {@link #GOOD}, {@link #WARNING} or {@link #BAD} to colour it. */
  public static final String BADGE = "badge";

  /** A tinted box of text; add {@link #GOOD}, {@link #WARNING} or {@link #BAD} to colour it. */
  public static final String CALLOUT = "callout";

  public static final String GOOD = "success";
  public static final String WARNING = "warning";
  public static final String BAD = "danger";

  /** The one button that a user most likely wants next. */
  public static final String PRIMARY = "accent";

  /** A button with no frame. */
  public static final String FLAT = "flat";

  private Styling() {}

  /** Styles a scene and keeps it in step with the shared {@link Appearance}. */
  public static void install(Scene scene) {
    WindowFonts.load();
    Parent root = scene.getRoot();
    Runnable update =
        () -> {
          Appearance appearance = Appearance.shared();
          Theme theme = appearance.theme();
          String base = "/atlantafx/base/theme/primer-" + (theme.dark() ? "dark" : "light");
          if (!url(base + ".bss").equals(Application.getUserAgentStylesheet())) {
            hidePopups();
            Application.setUserAgentStylesheet(url(base + ".bss"));
          }
          List<String> sheets =
              theme == Theme.HIGH_CONTRAST
                  ? List.of(url("panta.css"), url("high-contrast.css"))
                  : List.of(url("panta.css"));
          if (!sheets.equals(scene.getStylesheets())) {
            hidePopups();
            scene.getStylesheets().setAll(sheets);
          }
          root.setStyle("-fx-font-size: " + appearance.fontSize() + "px;");
        };
    update.run();
    Appearance.shared().watch(root, update);
  }

  /** An open menu or tip would lose its colours with the old sheet, and not get the new ones. */
  private static void hidePopups() {
    List.copyOf(Window.getWindows()).stream()
        .filter(PopupWindow.class::isInstance)
        .forEach(Window::hide);
  }

  /** Adds the stylesheet {@code style.css} of a class's package to a node and all below it. */
  public static void addSheet(Parent node, Class<?> member) {
    node.getStylesheets()
        .add(Objects.requireNonNull(member.getResource("style.css")).toExternalForm());
  }

  /** A colour given as 0xRRGGBB, as CSS. */
  public static String css(int colour) {
    return "#" + HexFormat.of().toHexDigits(colour, 6);
  }

  private static String url(String resource) {
    return Objects.requireNonNull(Styling.class.getResource(resource), resource).toExternalForm();
  }
}
