package panta.render.video;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.jcodec.api.FrameGrab;
import org.jcodec.api.JCodecException;
import org.jcodec.common.io.NIOUtils;
import org.jcodec.common.io.SeekableByteChannel;
import org.jcodec.scale.AWTUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import panta.render.tank.SampleTanks;
import panta.scene.live.Moment;
import panta.sph.Solver;
import panta.text.BadInputException;

/** Films are written, then decoded again. */
class TankVideoTest {
  private static final Composition FLAT = Composition.of(List.of(SampleTanks.flat()));

  private static void film(Path file, double... times) throws IOException {
    try (Solver solver = new Solver(SampleTanks.flat().world(), 1);
        TankVideo video = new TankVideo(file, FLAT, 0.5)) {
      for (double time : times) {
        solver.advanceTo(time);
        video.add(new Moment(time, List.of(solver.frame())));
      }
      video.finish();
    }
  }

  private static int poolColour(BufferedImage picture) {
    return picture.getRGB(picture.getWidth() / 2, picture.getHeight() * 82 / 100) & 0xFFFFFF;
  }

  @Test
  void gifHasAPictureForEachTickHoweverTheFramesCome(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("tank.GIF");
    film(file, 0, 0.001, 0.002, 0.06, 0.1);
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    try (ImageInputStream in = ImageIO.createImageInputStream(file.toFile())) {
      reader.setInput(in);
      assertThat(reader.getNumImages(true)).as("0.1 s at half speed, 25 a second").isEqualTo(6);
      assertThat(poolColour(reader.read(5))).isCloseTo(SampleTanks.RED, within(0x030303));
    }
    assertThat(folder.toFile().list()).containsExactly("tank.GIF");
  }

  @Test
  void mp4DecodesToThePicture(@TempDir Path folder) throws IOException, JCodecException {
    Path file = folder.resolve("new folder").resolve("tank.mp4");
    film(file, 0, 0.02, 0.04);
    try (SeekableByteChannel channel = NIOUtils.readableChannel(file.toFile())) {
      FrameGrab grab = FrameGrab.createFrameGrab(channel);
      assertThat(grab.getVideoTrack().getMeta().getTotalFrames()).isEqualTo(3);
      int colour = poolColour(AWTUtil.toBufferedImage(grab.getNativeFrame()));
      assertThat(colour >> 16).isCloseTo(SampleTanks.RED >> 16, within(8));
      assertThat(colour & 255).isCloseTo(SampleTanks.RED & 255, within(8));
    }
  }

  @Test
  void anUnfinishedFilmLeavesTheOldFileWhole(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("tank.gif"), "old");
    try (TankVideo video = new TankVideo(file, FLAT, 1)) {
      video.add(new Moment(0, List.of(SampleTanks.at(SampleTanks.flat(), 0))));
    }
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("tank.gif");
  }

  @Test
  void anotherKindOfFileIsRefusedWithTheFix(@TempDir Path folder) {
    assertThatThrownBy(() -> film(folder.resolve("tank.avi"), 0))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(".mp4 or .gif");
  }
}
