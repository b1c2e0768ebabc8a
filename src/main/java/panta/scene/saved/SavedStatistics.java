package panta.scene.saved;

import panta.sph.Statistics;

/** The solver's work and warnings in a saved frame. */
final class SavedStatistics {
  private SavedStatistics() {}

  static JsonValues write(Statistics work) {
    return new JsonValues()
        .put("steps", work.steps())
        .put("retries", work.retries())
        .put("last-step", work.lastStep())
        .put("pressure-iterations", work.pressureIterations())
        .put("viscosity-iterations", work.viscosityIterations())
        .put("max-density-error", work.maxDensityError())
        .put("hand-work", work.handWork())
        .put("wall-seconds", work.wallSeconds())
        .put("struggling", work.struggling() ? 1 : 0)
        .putTexts("warnings", work.warnings());
  }

  static Statistics read(JsonValues json) {
    return new Statistics(
        (long) json.number("steps"),
        (long) json.number("retries"),
        json.number("last-step"),
        json.number("pressure-iterations"),
        json.number("viscosity-iterations"),
        json.number("max-density-error"),
        json.number("hand-work"),
        json.number("wall-seconds"),
        json.number("struggling") != 0,
        json.texts("warnings"));
  }
}
