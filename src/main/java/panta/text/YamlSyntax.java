package panta.text;

import java.util.Optional;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;

/** Puts the YAML parser's complaints into everyday words. */
final class YamlSyntax {
  private YamlSyntax() {}

  static BadInputException explain(
      MarkedYamlEngineException failure, String text, String file, int linesBefore) {
    String problem = String.valueOf(failure.getProblem());
    String context = String.valueOf(failure.getContext());
    int index = failure.getProblemMark().map(Mark::getLine).orElse(0);
    int opening = failure.getContextMark().map(Mark::getLine).orElse(index);
    String source = text.lines().skip(index).findFirst().orElse("");
    Optional<BadInputException> slip =
        new YamlSlips(text, file, linesBefore).near(index, problem.contains("mapping values"));
    if (slip.isPresent()
        && !context.contains("flow")
        && !context.contains("quoted")
        && !source.matches("(?s) *+\t.*|```.*")) {
      return slip.get();
    }
    String cause;
    String fix;
    if (problem.contains("TAB") || source.matches("(?s) *+\t.*")) {
      cause = "This line has a tab where YAML allows only spaces.";
      fix = "Replace the tab with spaces.";
    } else if (source.startsWith("```")) {
      cause = "This line is a Markdown fence, not YAML.";
      fix = "Remove it and the one that closes it.";
    } else if (context.contains("flow")) {
      index = opening;
      cause = "A bracket or brace opened here is not closed, or a comma is missing.";
      fix = "Write lists as [1, 2] and groups as {key: 1, other: 2}.";
    } else if (problem.contains("escape")) {
      cause = "A backslash has a special meaning inside double quotes.";
      fix = "Use single quotes round this text.";
    } else if (context.contains("quoted scalar")) {
      index = opening;
      cause = "A quotation mark opened here is not closed.";
      fix = "Close it.";
    } else if (context.contains("simple key")) {
      index = opening;
      cause = "This line has no colon and space after its key.";
      fix = "Write it as 'key: value'.";
    } else if (problem.contains("mapping values are not allowed")) {
      cause = "A colon is out of place here.";
      fix =
          "Put text that holds a colon in quotes; otherwise check the indentation, and that the"
              + " line above has a space after its colon.";
    } else if (context.contains("block")) {
      cause = "This line does not line up with those above it, or has text after a closing mark.";
      fix = "Indent the entries of one group equally, and quote a text as a whole.";
    } else {
      cause = "This is not valid YAML: " + problem.replaceAll("\\p{Cc}", " ") + ".";
      fix = "If it is meant as text, put it in quotes.";
    }
    return new BadInputException(file, linesBefore + index + 1, cause, fix);
  }
}
