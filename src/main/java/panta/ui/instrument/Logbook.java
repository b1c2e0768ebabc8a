package panta.ui.instrument;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import panta.measure.Readings;

/**
 * What has been read in every tank, up to the moment on show.
 *
 * @param time of that moment, in s
 * @param tanks for each, the entries of each subject by its name
 * @param complete whether the whole timeline up to that moment has been read
 */
public record Logbook(
    double time, List<Map<String, List<ReadingLog.Entry>>> tanks, boolean complete) {
  static final Logbook EMPTY = new Logbook(0, List.of(), false);

  /** Oldest first; none if the subject has not been read. */
  List<ReadingLog.Entry> entries(int tank, String subject) {
    return tank < tanks.size() ? tanks.get(tank).getOrDefault(subject, List.of()) : List.of();
  }

  /** What a subject reads at the moment on show. */
  public Optional<Readings> now(int tank, String subject) {
    List<ReadingLog.Entry> entries = entries(tank, subject);
    return entries.isEmpty()
        ? Optional.empty()
        : Optional.of(entries.get(entries.size() - 1).readings());
  }

  /** In SI; NaN if there is none. */
  public double now(int tank, Trace trace) {
    return now(tank, trace.subject())
        .map(readings -> readings.get(trace.measure()))
        .orElse(Double.NaN);
  }
}
