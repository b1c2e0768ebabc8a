package panta.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import panta.lesson.SampleLessons;
import panta.lesson.prose.LessonPicture;

/** Lessons' pictures are drawn on white, and the right way up. */
class PictureFilesTest {
  @Test
  void drawingIsScaledToItsWidth() {
    byte[] svg = SampleLessons.text("lid.svg").getBytes(StandardCharsets.UTF_8);
    BufferedImage image = PictureFiles.draw(LessonPicture.of("lid.svg", svg), 320);
    assertThat(image.getHeight()).isEqualTo(180);
    assertThat(image.getRGB(160, 120)).isEqualTo(0xffd9a21f);
    assertThat(image.getRGB(2, 170)).isEqualTo(0xffffffff);
  }

  @Test
  void photographIsTurnedAsItsCameraSays() throws IOException {
    BufferedImage leftBlack = new BufferedImage(64, 32, BufferedImage.TYPE_INT_RGB);
    leftBlack.createGraphics().fillRect(32, 0, 32, 32);
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    ImageIO.write(leftBlack, "jpeg", plain);
    ByteArrayOutputStream turned = new ByteArrayOutputStream();
    turned.write(
        HexFormat.of()
            .parseHex(
                "ffd8ffe100224578696600004d4d002a00000008000101120003000000010006000000000000"));
    turned.write(plain.toByteArray(), 2, plain.size() - 2);
    BufferedImage image =
        PictureFiles.draw(LessonPicture.of("phone.jpg", turned.toByteArray()), 100);
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(32, 64);
    assertThat(image.getRGB(16, 4) & 0xff).isLessThan(20);
    assertThat(image.getRGB(16, 60) & 0xff).isGreaterThan(235);
  }
}
