package panta.lesson;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import panta.lesson.prose.Prose;
import panta.lesson.prose.ProseReader;
import panta.text.BadInputException;
import panta.text.Suggestions;

/** Terms and what they mean, from a Markdown file in which each has a "##" heading. */
public final class Glossary {
  /** Its file's name, without a language or ".md". */
  static final String NAME = "glossary";

  private static final Glossary EMPTY = new Glossary(Map.of());

  private final Map<String, Entry> entries;

  /** One term. */
  public record Entry(String term, Prose meaning) {}

  private Glossary(Map<String, Entry> entries) {
    this.entries = entries;
  }

  /** A folder's terms, with those that it has in a language. There may be none. */
  static Glossary in(Folder folder, String language) {
    Function<MarkdownFile, Glossary> read = file -> read(file, new Pictures(folder));
    Glossary original = folder.find(NAME + ".md").map(read).orElse(EMPTY);
    return original.and(
        Folder.translation(NAME, language).flatMap(folder::find).map(read).orElse(EMPTY));
  }

  static Glossary read(MarkdownFile document, Pictures pictures) {
    Map<String, Entry> entries = new TreeMap<>();
    for (MarkdownFile.Section section : document.sections()) {
      Prose meaning = ProseReader.read(section.nodes(), pictures.in(document.file()));
      entries.put(key(section.title()), new Entry(section.title(), meaning));
    }
    return new Glossary(entries);
  }

  /** These terms and some more, which win where both have one. */
  Glossary and(Glossary more) {
    Map<String, Entry> all = new TreeMap<>(entries);
    all.putAll(more.entries);
    return new Glossary(all);
  }

  /** In alphabetical order. */
  public List<Entry> entries() {
    return new ArrayList<>(entries.values());
  }

  /** An entry, whatever the letter case, and with hyphens for spaces or not. */
  public Optional<Entry> find(String term) {
    return Optional.ofNullable(entries.get(key(term)));
  }

  /** Refuses a text that refers to a term which is not here. */
  void requireTerms(Prose prose, String file) {
    Collection<String> terms = entries.keySet();
    prose
        .spans()
        .filter(span -> span.kind() == Prose.Kind.TERM && find(span.term()).isEmpty())
        .findFirst()
        .ifPresent(
            span -> {
              throw new BadInputException(
                  file,
                  span.line(),
                  "The glossary has no term " + Suggestions.quote(span.term()) + ".",
                  Suggestions.nearest(span.term(), terms)
                      .map(term -> "Did you mean '" + term + "'?")
                      .orElse("Add it to a glossary.md beside the lesson."));
            });
  }

  private static String key(String term) {
    return term.toLowerCase(Locale.ROOT).replaceAll("[\\s\\h–-]+", " ").strip();
  }
}
