package panta.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import panta.measure.Colouring;
import panta.render.tank.TankStyle;
import panta.render.video.Composition;
import panta.render.video.LiveCurves;
import panta.render.video.PictureSize;
import panta.render.video.TankFigure;
import panta.render.video.TankVideo;
import panta.scene.Scene;
import panta.scene.live.Moment;
import panta.scene.saved.RunHeader;
import panta.scene.saved.RunReader;
import panta.scene.saved.RunWriter;
import panta.scene.saved.VtkSeries;
import panta.text.BadInputException;
import panta.text.Numbers;
import panta.text.Suggestions;
import panta.text.YamlNode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of {@code panta run} that make pictures and files of the run's moments. */
final class RunOutputs {
  /** How many moments a saved run has for each second of playback. */
  private static final int SAVED_RATE = 30;

  /** The mixin's own options, and the command that they are mixed into. */
  @Spec private CommandSpec own;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(names = "--video", paramLabel = "FILE", description = "Also write an .mp4 or .gif.")
  private @Nullable Path video;

  @Option(names = "--figure", paramLabel = "FILE", description = "Also draw the end as a .png.")
  private @Nullable Path figure;

  @Option(names = "--curves", description = "Put the live flow curves beside the tank in those.")
  private boolean curves;

  @Option(names = "--size", paramLabel = "WxH", description = "Their size, up to 1920x1080.")
  private @Nullable String size;

  @Option(names = "--colouring", paramLabel = "NAME", description = "Colour them by, say, speed.")
  private @Nullable String colouring;

  @Option(names = "--save", paramLabel = "FILE", description = "Also save a .pantarun to replay.")
  private @Nullable Path saved;

  @Option(names = "--vtk", paramLabel = "DIR", description = "Also write each frame for ParaView.")
  private @Nullable Path vtk;

  /** Opens every file that was asked for, so that a wrong name is found before the run. */
  RunRecorder open(RunHeader run) throws IOException {
    Scene scene = run.scene();
    Composition composition = composition(run.tanks());
    RunRecorder recorder = new RunRecorder();
    try {
      if (video != null) {
        TankVideo film = new TankVideo(video, composition, scene.playbackSpeed());
        recorder.add(film, film.interval());
      }
      if (figure != null) {
        recorder.add(new TankFigure(figure, composition), Double.POSITIVE_INFINITY);
      }
      if (saved != null) {
        recorder.add(new RunWriter(saved, run), scene.playbackSpeed() / SAVED_RATE);
      }
      if (vtk != null) {
        recorder.add(new VtkSeries(vtk), scene.outputInterval());
      }
    } catch (IOException | BadInputException e) {
      recorder.close();
      throw e;
    }
    return recorder;
  }

  private Composition composition(List<Scene> tanks) {
    if (video == null && figure == null && (curves || size != null || colouring != null)) {
      throw new BadInputException(
          "--curves, --size and --colouring shape a video or a figure, and there is none.",
          "Add --video FILE or --figure FILE.");
    }
    Composition plain = Composition.of(tanks);
    TankStyle style = plain.style();
    return plain
        .withStyle(colouring == null ? style : style.withColouring(colouring(colouring)))
        .withPlots(curves ? LiveCurves.of(tanks) : null)
        .withSize(size == null ? null : PictureSize.parse(size));
  }

  private static Colouring colouring(String word) {
    List<String> words = Arrays.stream(Colouring.values()).map(YamlNode::word).toList();
    if (!words.contains(word)) {
      throw new BadInputException(
          "There is no colouring " + Suggestions.quote(word) + ".", Suggestions.hint(word, words));
    }
    return Colouring.values()[words.indexOf(word)];
  }

  /**
   * Makes the files from a saved run, with no solver, and returns its last moment.
   *
   * @param until in s; null for all of it
   */
  Moment replay(Path file, @Nullable Double until) throws IOException {
    for (OptionSpec given : command.commandLine().getParseResult().matchedOptions()) {
      String name = given.longestName();
      if (own.findOption(name) == null && !name.equals("--until")) {
        throw new BadInputException(
            file.toString(),
            0,
            "A saved run is replayed, not computed again, so " + name + " does not apply.",
            "Leave it out, or run the scene itself.");
      }
    }
    try (RunReader reader = new RunReader(file);
        RunRecorder recorder = open(reader.header())) {
      if (recorder.idle()) {
        throw new BadInputException(
            file.toString(),
            0,
            "There is nothing to make of this saved run.",
            "Add --video, --figure or --vtk, or watch it with 'panta open'.");
      }
      Moment moment = reader.moment(0);
      for (int next = 1; next < reader.size() && (until == null || moment.time() < until); next++) {
        recorder.see(moment);
        moment = reader.moment(next);
      }
      if (until != null && moment.time() < until) {
        throw new BadInputException(
            file.toString(),
            0,
            "This saved run ends at " + Numbers.format(moment.time()) + " s, before --until.",
            "Give an earlier time, or run the scene itself.");
      }
      recorder.finish(moment);
      return moment;
    }
  }
}
