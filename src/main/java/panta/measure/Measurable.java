package panta.measure;

import java.util.List;

/** Something that has a value: in the tank, on a flow curve or in the rheometer. */
public interface Measurable {
  /** Its name in claims and commands: in lower case, with hyphens. */
  String word();

  /** Its name on screen. */
  String title();

  Dimension dimension();

  /** The kinds of "at" that it cannot do without. */
  List<Dimension> needs();
}
