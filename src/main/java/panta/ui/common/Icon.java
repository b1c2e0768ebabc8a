package panta.ui.common;

import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.shape.SVGPath;
import javafx.scene.transform.Scale;

/** Line drawings on a 24 by 24 grid, which take the size and the colour of the text around them. */
public enum Icon {
  PLAY("M7 4.5L19 12L7 19.5Z", true),
  PAUSE("M7 5H9V19H7ZM15 5H17V19H15Z", true),
  STEP("M5 5.5L14 12L5 18.5ZM18.5 5V19", true),
  RESET("M5 8A8 8 0 1 1 4.2 14M4.5 3V8.5H10"),
  UNDO("M9 4L4 9L9 14M4 9H14.5A5.5 5.5 0 0 1 14.5 20H10"),
  REDO("M15 4L20 9L15 14M20 9H9.5A5.5 5.5 0 0 0 9.5 20H14"),
  PLUS("M12 5V19M5 12H19"),

  CLOSE("M6 6L18 18M18 6L6 18"),
  CHECK("M4 13L9.5 18.5L20 6"),
  LEFT("M15 5L8 12L15 19"),
  RIGHT("M9 5L16 12L9 19"),
  DOWN("M5 9L12 16L19 9"),
  MORE("M5 12H5.5M11.75 12H12.25M18.5 12H19"),

  OPEN("M3 5H9L11 8H21V19H3Z"),
  SAVE("M4 4H17L20 7V20H4ZM8 4V9H15M8 20V14H16V20"),
  EXPORT("M12 15V3M7.5 7.5L12 3L16.5 7.5M4 14V20H20V14"),
  PASTE("M8 5H5V21H19V5H16M8 3H16V7H8Z"),
  COPY("M9 9H20V20H9ZM15 6V4H4V15H6"),
  DELETE("M4 7H20M9 7V4H15V7M6.5 7L7.5 20H16.5L17.5 7"),
  EDIT("M4 20L5 15L16 4L20 8L9 19Z"),
  PIN("M8 3H16M9.5 3V9L6 14H18L14.5 9V3M12 14V21"),
  FIT("M4 9V4H9M15 4H20V9M20 15V20H15M9 20H4V15"),
  GRID("M4 4H10V10H4ZM14 4H20V10H14ZM4 14H10V20H4ZM14 14H20V20H14Z"),
  CURVE("M4 3V20H21M7 16C9 9 13 7 20 6"),
  DROP("M12 3C15 7.5 18.5 11 18.5 14.5A6.5 6.5 0 0 1 5.5 14.5C5.5 11 9 7.5 12 3Z"),
  BALL("M6.5 15.5A5.5 5.5 0 1 0 17.5 15.5A5.5 5.5 0 1 0 6.5 15.5M8 3.5V7M12 2V6M16 3.5V7"),
  SPOON("M21 3L11.5 12.5M11.5 12.5C8 9 1 16 4.5 19.5C8 23 15 16 11.5 12.5Z"),
  PARTICLES(
      "M5 16A2.5 2.5 0 1 0 5 15.9ZM14 18A2.5 2.5 0 1 0 14 17.9ZM9.5 7A2.5 2.5 0 1 0 9.5 6.9Z"),
  CUBE("M12 3L20 7.5V16.5L12 21L4 16.5V7.5ZM4 7.5L12 12L20 7.5M12 12V21"),
  COLUMNS("M3 5H10V19H3ZM14 5H21V19H14Z"),
  FLASK("M8.5 3H15.5M10 3V9.5L4.5 20H19.5L14 9.5V3M7.3 15H16.7"),
  BOOK(
      "M12 6.5C10 4.5 6 4.5 3 5V19C6 18.5 10 18.5 12 20.5C14 18.5 18 18.5 21 19V5C18 4.5 14 4.5 12 6.5V20.5"),
  PRESENT("M3 4H21V16H3ZM12 16V20M8 20H16"),
  THEME("M3.5 12A8.5 8.5 0 1 0 20.5 12A8.5 8.5 0 1 0 3.5 12M12 3.5V20.5M15 5V19M18 7V17"),
  RULER("M2.5 8H21.5V16H2.5ZM6.5 8V12M10.2 8V11M13.8 8V12M17.5 8V11"),
  PROBE("M3 9.5A6.5 6.5 0 1 0 16 9.5A6.5 6.5 0 1 0 3 9.5M9.5 9.3V9.7M14.3 14.3L21 21"),
  PROFILE("M5 3V21M5 3C24 8 24 16 5 21M5 9H14M5 15H14"),
  METER("M12 3V21M4 8.5H20M17 5.5L20 8.5L17 11.5M4 15.5H20M17 12.5L20 15.5L17 18.5"),
  GAUGE("M4.2 18.5A9 9 0 1 1 19.8 18.5ZM12 14L16 9"),
  SQUARES("M3 8.5H21M3 15.5H21M8.5 3V21M15.5 3V21"),
  ARROWS("M3 7H21M17 3.5L21 7L17 10.5M3 17H13M9.5 13.5L13 17L9.5 20.5"),
  STREAMLINES("M2 7C8 7 8 3.5 12 3.5S16 7 22 7M2 13C8 13 8 10.5 12 10.5S16 13 22 13M2 19.5H22"),
  SWEEP("M4 3V20H21M8.5 15.5H9M12.5 13H13M16 9.5H16.5M19.5 5H20"),
  QUESTION("M7.5 8.5A4.5 4.5 0 1 1 14 12.5C12.5 13.3 12 14 12 16M12 20V20.3"),
  CLOCK("M3 12A9 9 0 1 0 21 12A9 9 0 1 0 3 12M12 7V12L15.5 14"),
  INFO("M3 12A9 9 0 1 0 21 12A9 9 0 1 0 3 12M12 11V16.5M12 7.5V7.8"),
  WARNING("M12 3.5L21.5 20H2.5ZM12 10V14M12 17V17.2"),
  LOCK("M5 11H19V21H5ZM8 11V7.5A4 4 0 0 1 16 7.5V11"),
  EYE("M2 12C6 4.5 18 4.5 22 12C18 19.5 6 19.5 2 12ZM9 12A3 3 0 1 0 15 12A3 3 0 1 0 9 12");

  private static final double GRID_SIZE = 24;

  private final String path;
  private final boolean filled;

  Icon(String path) {
    this(path, false);
  }

  Icon(String path, boolean filled) {
    this.path = path;
    this.filled = filled;
  }

  /** A new node that shows this icon. */
  public Node node() {
    SVGPath drawing = new SVGPath();
    drawing.setContent(path);
    drawing.getStyleClass().add(filled ? "solid" : "outline");
    drawing.setManaged(false);
    return new View(drawing);
  }

  /** Scales a drawing to the size that the stylesheet gives. */
  private static final class View extends Region {
    View(SVGPath drawing) {
      Scale scale = new Scale();
      scale.xProperty().bind(widthProperty().divide(GRID_SIZE));
      scale.yProperty().bind(heightProperty().divide(GRID_SIZE));
      drawing.getTransforms().add(scale);
      getStyleClass().add("panta-icon");
      getChildren().add(drawing);
      setMouseTransparent(true);
    }
  }
}
