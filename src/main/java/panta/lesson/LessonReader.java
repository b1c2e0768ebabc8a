package panta.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import panta.lesson.prose.Markdown;
import panta.text.BadInputException;
import panta.text.Suggestions;
import panta.text.YamlNode;

/** Puts a lesson together from its file, a translation if there is one, and the glossaries. */
final class LessonReader {

  private LessonReader() {}

  /**
   * Reads a lesson file directly in a folder.
   *
   * @param language of the translation to use where the folder has one
   */
  static Lesson read(Folder folder, String file, String language) {
    String name = file.substring(0, file.lastIndexOf('.'));
    MarkdownFile original = folder.require(file);
    MarkdownFile words = folder.translation(name, language).orElse(original);
    boolean translated = words != original;
    YamlNode header =
        original
            .header()
            .allowOnly("format", "title", "summary", "goals", "minutes", "language", "materials");
    if (translated) {
      words.header().allowOnly("format", "title", "summary", "goals", "materials");
    }
    requireSteps(original, original);
    requireSteps(words, original);
    String spoken = translated ? language : header.text("language", "en");
    NameResolver resolver = new NameResolver(folder);
    resolver.define(
        header.find("materials"), translated ? words.header().find("materials") : Optional.empty());
    Glossary glossary = Glossary.in(Folder.BUILT_IN, spoken).and(Glossary.in(folder, spoken));
    StepReader reader = new StepReader(resolver);
    List<Lesson.Formula> formulas = new ArrayList<>();
    List<Step> steps = new ArrayList<>();
    for (MarkdownFile.Section section : original.sections()) {
      StepSource source = StepSource.read(section, original.file());
      StepSource text = source;
      if (translated) {
        text = StepSource.read(words.sections().get(steps.size()), words.file());
        source.requireSameShape(text);
      }
      text.prose().forEach(prose -> glossary.requireTerms(prose, words.file()));
      text.prose().forEach(prose -> formulas.addAll(Lesson.Formula.in(prose, words.file())));
      steps.add(reader.read(source, text));
    }
    return new Lesson(
        name,
        original.file(),
        spoken,
        words.header().get("title").text(),
        words.header().text("summary", ""),
        header.find("minutes").map(node -> (int) node.between(1, 1000)).orElse(0),
        LessonValues.list(words.header(), "goals").stream().map(YamlNode::text).toList(),
        List.copyOf(steps),
        resolver.names(),
        glossary,
        List.copyOf(formulas));
  }

  private static void requireSteps(MarkdownFile document, MarkdownFile original) {
    for (Node node : document.preface()) {
      if (!(node instanceof Heading heading && heading.getLevel() == 1)) {
        throw new BadInputException(
            document.file(),
            Markdown.line(node),
            "This text belongs to no step.",
            "Start each step with a heading such as '## First look'.");
      }
    }
    int count = document.sections().size();
    if (count == 0) {
      throw new BadInputException(
          document.file(), 0, "The lesson has no steps.", "Start one with '## First look'.");
    }
    if (count != original.sections().size()) {
      throw new BadInputException(
          document.file(),
          document.sections().get(count - 1).line(),
          "The translation has %d steps, but %s has %d."
              .formatted(count, Suggestions.quote(original.file()), original.sections().size()),
          "Give it the same '##' headings, in the same order.");
    }
  }
}
