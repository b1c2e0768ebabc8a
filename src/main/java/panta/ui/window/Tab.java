package panta.ui.window;

import panta.text.YamlNode;
import panta.ui.common.Icon;
import panta.ui.common.Screen;
import panta.ui.common.ScreenContext;
import panta.ui.common.Texts;
import panta.ui.compare.CompareScreen;
import panta.ui.editor.EditorScreen;
import panta.ui.explore.ExploreScreen;
import panta.ui.lab.LabScreen;
import panta.ui.lesson.LessonsScreen;

/** The window's screens, in the order of their tabs. */
enum Tab {
  EXPLORE(Icon.DROP),
  COMPARE(Icon.COLUMNS),
  LAB(Icon.FLASK),
  LESSONS(Icon.BOOK),
  /** It has no tab until it is first shown. */
  BUILD(Icon.EDIT);

  private final Icon icon;

  Tab(Icon icon) {
    this.icon = icon;
  }

  Icon icon() {
    return icon;
  }

  String title() {
    return Texts.of(Tab.class).get("tab." + YamlNode.word(this));
  }

  Screen build(ScreenContext context) {
    return switch (this) {
      case EXPLORE -> new ExploreScreen(context);
      case COMPARE -> new CompareScreen(context);
      case LAB -> new LabScreen(context);
      case LESSONS -> new LessonsScreen(context);
      case BUILD -> new EditorScreen(context);
    };
  }
}
