package panta.lesson.progress;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import panta.lesson.Question;
import panta.rheology.Material;

/**
 * What a learner did at one step.
 *
 * @param tries oldest first: the number of an option from 1, a typed number, a sketch's shape, a
 *     text, or the values of the controls
 * @param solved whether any try was right
 * @param done whether the step was seen to its end
 * @param sketch the latest sketch, as heights from 0 to 1; otherwise empty
 * @param material the latest one tried for a challenge or a fit
 * @param settings the scene's parameters in that try, in SI
 * @param asked the question that it answers; empty in what the first release stored
 * @param when it last changed, in milliseconds since 1970
 */
public record Answer(
    List<String> tries,
    boolean solved,
    boolean done,
    List<Double> sketch,
    Optional<Material> material,
    Map<String, Double> settings,
    Optional<Question> asked,
    long when) {
  public static final Answer NONE =
      new Answer(
          List.of(), false, false, List.of(), Optional.empty(), Map.of(), Optional.empty(), 0);

  private static final int MOST_TRIES = 50;

  /** With one more try. Past a limit, the newest takes the place of the one before it. */
  public Answer tried(String given, boolean right) {
    List<String> all = new ArrayList<>(tries.stream().limit(MOST_TRIES - 1).toList());
    all.add(given);
    return new Answer(
        List.copyOf(all), solved || right, done, sketch, material, settings, asked, when);
  }

  public Answer sketched(List<Double> heights) {
    return new Answer(tries, solved, done, List.copyOf(heights), material, settings, asked, when);
  }

  public Answer made(Material tried, Map<String, Double> set) {
    return new Answer(
        tries, solved, done, sketch, Optional.of(tried), Map.copyOf(set), asked, when);
  }

  /** With a text in place of all that was written before. */
  public Answer written(String text) {
    return new Answer(List.of(text), solved, done, sketch, material, settings, asked, when);
  }

  Answer to(Question question) {
    return new Answer(tries, solved, done, sketch, material, settings, Optional.of(question), when);
  }

  boolean answers(Question question) {
    return asked.filter(own -> own.key().equals(question.key())).isPresent();
  }

  Answer at(long time) {
    return new Answer(tries, solved, done, sketch, material, settings, asked, time);
  }

  public Answer finished() {
    return new Answer(tries, solved, true, sketch, material, settings, asked, when);
  }

  /** The latest try; empty if there is none. */
  public String last() {
    return tries.isEmpty() ? "" : tries.get(tries.size() - 1);
  }

  /** Of two records of a step, the one that got further. A step once done stays done. */
  Answer merge(Answer other) {
    Answer later = other.when > when ? other : this;
    Answer earlier = later == this ? other : this;
    boolean further =
        earlier.solved == later.solved ? earlier.tries.size() > later.tries.size() : earlier.solved;
    Answer tried = further ? earlier : later;
    return new Answer(
        tried.tries,
        tried.solved,
        done || other.done,
        tried.sketch,
        tried.material,
        tried.settings,
        asked.or(other::asked),
        later.when);
  }
}
