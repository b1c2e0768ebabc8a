package panta.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import panta.lesson.prose.Markdown;
import panta.lesson.prose.ProseSource;
import panta.text.BadInputException;
import panta.text.Suggestions;
import panta.text.YamlNode;

/** Puts a lesson together from its file, a translation if there is one, and the glossaries. */
final class LessonReader {

  private static final List<String> KEYS =
      List.of(
          "format",
          "title",
          "summary",
          "goals",
          "minutes",
          "language",
          "materials",
          "numbers",
          "part",
          "order",
          "evening",
          "picture",
          "homework");

  /** The number in front of a file's name. */
  private static final Pattern NUMBER = Pattern.compile("\\d{1,6}");

  private LessonReader() {}

  static Lesson read(LessonOrigin origin, Draw draw) {
    Folder folder = origin.folder;
    String language = origin.language;
    String name = origin.file.substring(0, origin.file.lastIndexOf('.'));
    String written = folder.require(origin.file);
    DrawnNumbers numbers = new DrawnNumbers(written, folder.shown(origin.file), draw);
    BiFunction<String, String, MarkdownFile> parse =
        (text, file) ->
            MarkdownFile.parse(numbers.fill(text, folder.shown(file)), folder.shown(file));
    MarkdownFile original = parse.apply(written, origin.file);
    MarkdownFile words =
        Folder.translation(name, language)
            .flatMap(file -> folder.text(file).map(text -> parse.apply(text, file)))
            .orElse(original);
    boolean translated = words != original;
    YamlNode header = original.header().allowOnly(KEYS);
    if (translated) {
      words.header().allowOnly("format", "title", "summary", "goals", "materials", "part");
    }
    boolean homework = header.flag("homework", false);
    requireSteps(original, original);
    requireSteps(words, original);
    String spoken = translated ? language : header.text("language", "en");
    NameResolver resolver = new NameResolver(folder, draw);
    Pictures pictures = new Pictures(folder);
    resolver.define(
        header.find("materials"), translated ? words.header().find("materials") : Optional.empty());
    Glossary glossary = Glossary.in(Folder.BUILT_IN, spoken).and(Glossary.in(folder, spoken));
    StepReader reader = new StepReader(resolver, homework);
    List<Lesson.Formula> formulas = new ArrayList<>();
    List<Step> steps = new ArrayList<>();
    for (MarkdownFile.Section section : original.sections()) {
      StepSource source =
          StepSource.read(
              section,
              translated ? ProseSource.plain(original.file()) : pictures.in(original.file()));
      StepSource text = source;
      if (translated) {
        text = StepSource.read(words.sections().get(steps.size()), pictures.in(words.file()));
        source.requireSameShape(text);
      }
      text.prose().forEach(prose -> glossary.requireTerms(prose, words.file()));
      text.prose().forEach(prose -> formulas.addAll(Lesson.Formula.in(prose, words.file())));
      steps.add(reader.read(source, text));
    }
    Matcher number = NUMBER.matcher(name);
    Lesson.Card card =
        new Lesson.Card(
            words.header().text("part", header.text("part", "")),
            header.number("order", number.lookingAt() ? Integer.parseInt(number.group()) : 0),
            header.flag("evening", false),
            header
                .find("picture")
                .flatMap(node -> pictures.in(original.file()).picture(node.text(), node.line()))
                .orElse(null));
    String drawn =
        Stream.concat(numbers.described().stream(), resolver.described().stream())
            .collect(Collectors.joining(", "));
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
        List.copyOf(formulas),
        card,
        new Lesson.Edition(
            origin, homework, draw, Math.max(numbers.variants(), resolver.variants()), drawn),
        pictures.all(),
        pictures.warnings());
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
