package panta.ui.workbench;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import panta.rheology.Material;
import panta.ui.common.Texts;

/** Titles that stay true when a scene is given other materials than the one that it names. */
final class SceneTitles {
  private static final Texts TEXTS = Texts.of(SceneTitles.class);

  private SceneTitles() {}

  static String of(Experiment experiment) {
    String title = experiment.scene().title();
    String own = experiment.scene().material().name();
    List<Material> used =
        experiment.comparison() ? experiment.materials() : experiment.materials().subList(0, 1);
    Matcher named =
        Pattern.compile(
                "\\b" + Pattern.quote(own.replace('-', ' ')) + "\\b", Pattern.CASE_INSENSITIVE)
            .matcher(title);
    if (used.stream().allMatch(material -> material.name().equals(own)) || !named.find()) {
      return title;
    }
    List<String> names = used.stream().map(one -> one.name().replace('-', ' ')).toList();
    String listed =
        switch (names.size()) {
          case 1 -> names.get(0);
          case 2 -> TEXTS.get("title.two", names.get(0), names.get(1));
          default -> TEXTS.get("title.many", names.size());
        };
    String changed = title.substring(0, named.start()) + listed + title.substring(named.end());
    return changed.substring(0, 1).toUpperCase(Locale.ROOT) + changed.substring(1);
  }
}
