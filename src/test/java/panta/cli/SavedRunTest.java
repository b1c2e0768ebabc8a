package panta.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import panta.render.tank.SampleTanks;
import panta.scene.Samples;
import panta.scene.Scene;
import panta.scene.SceneFiles;
import panta.scene.live.Moment;
import panta.scene.saved.RunHeader;
import panta.scene.saved.RunReader;
import panta.scene.saved.RunWriter;
import panta.sph.Field;
import panta.sph.Frame;
import panta.sph.world.Body;

/** Runs that are saved, filmed later, or written for ParaView. */
class SavedRunTest {
  @TempDir Path folder;
  private String err = "";

  private int run(Object... arguments) {
    StringWriter messages = new StringWriter();
    int status =
        Main.run(
            new PrintWriter(new StringWriter()),
            new PrintWriter(messages),
            Stream.concat(Stream.of("run"), Stream.of(arguments).map(Object::toString))
                .toArray(String[]::new));
    err = messages.toString();
    return status;
  }

  private Path frozen() throws IOException {
    Path file = folder.resolve("frozen.pantarun");
    try (InputStream in = Samples.class.getResourceAsStream("run-format-1.pantarun")) {
      Files.copy(in, file);
    }
    return file;
  }

  @Test
  void aSavedRunGivesThePictureOfTheRunItself() throws IOException {
    Path scene = Files.writeString(folder.resolve("a.yaml"), Samples.POOL);
    Path saved = folder.resolve("a.pantarun");
    Path first = folder.resolve("first.png");
    Path second = folder.resolve("second.png");
    assertThat(
            run(
                scene,
                "--out",
                folder,
                "--save",
                saved,
                "--figure",
                first,
                "--curves",
                "--size",
                "640x360"))
        .isZero();
    assertThat(run(saved, "--figure", second, "--curves", "--size", "640x360")).isZero();
    assertThat(second).hasSameBinaryContentAs(first);
    BufferedImage image = ImageIO.read(second.toFile());
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(640, 360);
  }

  @Test
  void theFirstFormatStillOpens() throws IOException {
    try (RunReader reader = new RunReader(frozen())) {
      Frame last = reader.moment(reader.size() - 1).frames().get(0);
      assertThat(last.time()).isCloseTo(0.1, within(1e-9));
      assertThat(last.size()).isEqualTo(72);
      assertThat(last.get(Field.VISCOSITY, 0)).isEqualTo(2);
      assertThat(last.body("ball").orElseThrow().velocity().y()).isNegative();
    }
  }

  @Test
  void tanksThatDifferInAParameterKeepTheirOwnBodies() throws IOException {
    String text = Samples.POOL.replace("max: [0.12, 0.06]", "max: [0.12, '= depth']");
    Scene scene =
        SceneFiles.parse(
            "pool", text + "parameters: {depth: {value: 0.06, min: 0.02, max: 0.07}}\n");
    List<Scene> tanks =
        List.of(scene.withParameter("depth", 0.02), scene.withParameter("depth", 0.04));
    Path file = folder.resolve("two.pantarun");
    List<Frame> frames = tanks.stream().map(tank -> SampleTanks.at(tank, 0)).toList();
    new RunWriter(file, new RunHeader(tanks, null)).writeAll(List.of(new Moment(0, frames)));
    try (RunReader reader = new RunReader(file)) {
      assertThat(reader.moment(0).frames())
          .extracting(
              frame -> ((Body.Matter) frame.bodies().get(0).body()).shape().bounds().max().y())
          .containsExactly(0.02, 0.04);
    }
  }

  @Test
  void vtkHoldsEachParticlesPlace() throws IOException {
    Path saved = frozen();
    assertThat(run(saved, "--vtk", folder)).isZero();
    assertThat(folder.resolve("frames.pvd")).content().contains("timestep=\"0.1\"");
    String xml = Files.readString(folder.resolve("frame-00000.vtp"));
    String encoded = xml.replaceFirst("(?s).*Name=\"position\"[^>]*>([^<]*)<.*", "$1");
    ByteBuffer bytes =
        ByteBuffer.wrap(Base64.getDecoder().decode(encoded)).order(ByteOrder.LITTLE_ENDIAN);
    assertThat(bytes.getInt()).isEqualTo(72 * 12);
    assertThat(List.of(bytes.getFloat(), bytes.getFloat(), bytes.getFloat()))
        .containsExactly(0.005f, 0.005f, 0f);
  }

  @Test
  void aDamagedRunIsRefused() throws IOException {
    Path saved = frozen();
    byte[] bytes = Files.readAllBytes(saved);
    Files.write(saved, Arrays.copyOf(bytes, bytes.length / 2));
    assertThat(run(saved, "--vtk", folder)).isEqualTo(2);
    assertThat(err).contains("only a part of one");
    bytes[bytes.length / 2] ^= 16;
    Files.write(saved, bytes);
    assertThat(run(saved, "--vtk", folder)).isEqualTo(2);
    assertThat(err).contains("damaged");
    assertThat(folder.resolve("frames.pvd")).doesNotExist();
  }

  @Test
  void aSavedRunCannotBeGivenAnotherMaterial() throws IOException {
    assertThat(run(frozen(), "--material", "honey", "--vtk", folder)).isEqualTo(2);
    assertThat(err).contains("--material does not apply");
  }
}
