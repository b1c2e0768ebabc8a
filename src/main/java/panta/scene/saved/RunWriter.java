package panta.scene.saved;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import panta.scene.live.Moment;
import panta.sph.Frame;
import panta.text.BadInputException;
import panta.text.DraftFile;
import panta.text.Numbers;

/** Saves a run, a moment at a time, as a ZIP archive that {@link RunReader} reads. */
public final class RunWriter implements MomentWriter {
  private final List<SavedFrames> tanks;
  private final DraftFile draft;
  private final ZipOutputStream zip;
  private int moments;

  /**
   * Starts the file.
   *
   * @throws BadInputException if its name does not end in {@link RunReader#EXTENSION}, or the scene
   *     is too large to go inside it
   */
  public RunWriter(Path file, RunHeader header) throws IOException {
    if (!RunReader.isNamedAsRun(file.toString())) {
      throw new BadInputException(
          file.toString(),
          0,
          "A saved run is known by the end of its name.",
          "End the name with ." + RunReader.EXTENSION + ".");
    }
    String text = header.text();
    tanks = header.tanks().stream().map(tank -> new SavedFrames(tank.world())).toList();
    draft = new DraftFile(file);
    zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft.path())));
    zip.setLevel(Deflater.BEST_SPEED);
    write(RunReader.HEADER, text);
  }

  @Override
  public void add(Moment moment) throws IOException {
    if (moments == RunReader.MOST_MOMENTS) {
      throw new BadInputException(
          "A saved run holds at most " + Numbers.count(RunReader.MOST_MOMENTS) + " moments.",
          "Give the scene a higher 'playback-speed', or end it sooner.");
    }
    for (int tank = 0; tank < tanks.size(); tank++) {
      Frame frame = moment.frames().get(tank);
      SavedColumns columns = new SavedColumns(frame);
      JsonValues json = tanks.get(tank).describe(frame, columns).put("moment", moment.time());
      write(RunReader.entry(moments, tank) + ".json", json.json().toString());
      zip.putNextEntry(new ZipEntry(RunReader.entry(moments, tank) + ".bin"));
      columns.write(zip);
    }
    moments++;
  }

  private void write(String entry, String text) throws IOException {
    zip.putNextEntry(new ZipEntry(entry));
    zip.write(text.getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public void finish() throws IOException {
    zip.close();
    draft.publish();
  }

  @Override
  public void close() throws IOException {
    try (draft) {
      zip.close();
    }
  }
}
