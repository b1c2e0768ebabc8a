package panta.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import panta.rheology.Capillarity;
import panta.rheology.Flow;
import panta.rheology.Material;
import panta.rheology.Models;
import panta.rheology.ViscoelasticFlow;
import panta.text.Yaml;
import panta.text.YamlWriter;

/** Material files, and the user's own library. */
class MaterialLibraryTest {
  private static final MaterialEntry GEL =
      MaterialFiles.read("gel", Yaml.parse(Samples.frozen("material-format-1.yaml"), "gel.yaml"));
  @TempDir Path folder;

  @Test
  void theFrozenSampleKeepsItsMeaning() {
    Flow flow =
        Flow.of(
            Models.named("herschel-bulkley"),
            Map.of("yield-stress", 60.0, "consistency", 25.0, "flow-index", 0.4));
    assertThat(GEL.material()).isEqualTo(new Material("gel", 1010, 0x59B7D6, flow, null, null));
    assertThat(GEL.shearRates()).isEqualTo(new MaterialEntry.Rates(0.1, 100));
    assertThat(GEL.temperature()).isEqualTo(23);
    assertThat(GEL.illustrative()).isFalse();
  }

  @Test
  void everyBuiltInMaterialIsWrittenAsItWasRead() {
    assertThat(MaterialLibrary.builtIn().all())
        .isNotEmpty()
        .allSatisfy(
            entry ->
                assertThat(
                        MaterialFiles.read(
                            entry.name(), Yaml.parse(MaterialFiles.text(entry), "a")))
                    .isEqualTo(entry));
  }

  @Test
  void aBuiltInMaterialIsIllustrativeUnlessItsFlowWasMeasured() {
    assertThat(MaterialLibrary.builtIn().all())
        .allSatisfy(
            entry -> assertThat(entry.illustrative()).isEqualTo(!entry.measured().contains("flow")))
        .filteredOn(entry -> !entry.illustrative())
        .hasSizeGreaterThanOrEqualTo(15);
  }

  @Test
  void ketchupAndHairGelComeAsSoftSolidsToo() {
    for (String name : List.of("ketchup-elastic", "hair-gel-elastic")) {
      ViscoelasticFlow gel =
          (ViscoelasticFlow) MaterialLibrary.builtIn().get(name).material().flow().model();
      assertThat(gel.yieldStress()).isPositive();
      assertThat(gel.storageModulus(100)).isGreaterThan(gel.lossModulus(100));
    }
  }

  @Test
  void onlyAStatedValueWithASourceCountsAsMeasured() {
    String oil = "format: 1\ndensity: 900\nflow: {model: newtonian, viscosity: 1}\n";
    assertThat(
            MaterialFiles.read("a", Yaml.parse(oil + "source: A\nmeasured: [density]", "f"))
                .illustrative())
        .isTrue();
    assertThatThrownBy(() -> MaterialFiles.read("a", Yaml.parse(oil + "measured: [flow]", "f")))
        .hasMessageContaining("needs a source");
    assertThatThrownBy(
            () ->
                MaterialFiles.read(
                    "a", Yaml.parse(oil + "source: A\nmeasured: [surface-tension]", "f")))
        .hasMessageContaining("f:5:")
        .hasMessageContaining("does not state");
  }

  @Test
  void aMaterialLikeAnotherTakesWhatItDoesNotSay() {
    Material honey = MaterialLibrary.builtIn().get("honey").material();
    assertThat(MaterialFiles.material("a", Yaml.parse("{like: honey, density: 900}", "f")))
        .isEqualTo(honey.withName("a").withDensity(900));
  }

  @Test
  void surfaceTensionAndContactAngleAreReadWrittenAndBounded() {
    String oil = "density: 900\nflow: {model: newtonian, viscosity: 1}\n";
    Material wetting =
        MaterialFiles.material(
            "a", Yaml.parse(oil + "surface-tension: 0.03\ncontact-angle: 20", "f"));
    assertThat(wetting.capillarity()).isEqualTo(new Capillarity(0.03, 20));
    assertThat(
            MaterialFiles.material(
                "a", Yaml.parse(YamlWriter.file(MaterialFiles.keys(wetting)), "f")))
        .isEqualTo(wetting);
    assertThat(GEL.material().capillarity()).isEqualTo(new Capillarity(0, 90));
    assertThat(MaterialFiles.text(GEL)).doesNotContain("surface-tension", "contact-angle");
    assertThatThrownBy(
            () -> MaterialFiles.material("a", Yaml.parse(oil + "contact-angle: 200", "f")))
        .hasMessageContaining("f:3:")
        .hasMessageContaining("at most 180");
  }

  @Test
  void modesAreReadWithASharedMobilityAndWrittenBack() {
    String two =
        "{model: giesekus, mobility: 0.1, solvent-viscosity: 1, modes: [{viscosity: 4, relaxation-time: 2}, {viscosity: 3, relaxation-time: 0.1, mobility: 0.4}]}";
    Flow flow = MaterialFiles.flow(Yaml.parse(two, "f"));
    assertThat(flow.model().viscosity(1e-9)).isEqualTo(8);
    assertThat(flow.values()).containsEntry("mobility", 0.1).containsEntry("mobility-2", 0.4);
    Material material = GEL.material().withFlow(flow);
    assertThat(
            MaterialFiles.material(
                "gel", Yaml.parse(YamlWriter.file(MaterialFiles.keys(material)), "f")))
        .isEqualTo(material);
    Map.of(
            two.replace("mobility: 0.1,", ""),
            "needs mobility",
            two.replace("mobility: 0.1", "viscosity: 5"),
            "takes the place of 'viscosity'",
            two.replace("time: 0.1", "time: -1"),
            "must be above 0",
            "{model: maxwell, modes: []}",
            "from 1 to 24 modes",
            "{model: cross, modes: []}",
            "modes")
        .forEach(
            (text, cause) ->
                assertThatThrownBy(() -> MaterialFiles.flow(Yaml.parse(text, "f")))
                    .hasMessageContaining(cause));
  }

  @Test
  void savedMaterialsAreFoundRenamedAndDeleted() throws IOException {
    MaterialLibrary library = MaterialLibrary.withOwn(folder.resolve("new"));
    assertThat(library.save(GEL.titled("Gelée: ../no. 1")).name()).isEqualTo("gelee-no-1");
    assertThat(library.search("GELEE cosmetic"))
        .extracting(MaterialEntry::title)
        .containsExactly("Gelée: ../no. 1");
    library.rename("gelee-no-1", "Styling gel");
    assertThat(library.own()).extracting(MaterialEntry::name).containsExactly("styling-gel");
    library.delete("styling-gel");
    assertThat(library.own()).isEmpty();
  }

  @Test
  void noSaveRenameOrImportOverwritesAnotherMaterial() throws IOException {
    MaterialLibrary library = MaterialLibrary.withOwn(folder.resolve("own"));
    assertThat(library.save(GEL.titled("Honey")).name()).isEqualTo("honey-2");
    library.save(GEL.titled("蜂蜜"));
    library.save(GEL.titled("Мёд"));
    assertThatThrownBy(() -> library.rename("honey-2", "Мёд")).hasMessageContaining("already have");
    Path shared = folder.resolve("shared.yaml");
    MaterialFiles.write(shared, MaterialEntry.of(GEL.material().withDensity(900)).titled("Honey"));
    library.add(shared);
    library.add(shared);
    assertThat(library.own())
        .extracting(MaterialEntry::title)
        .containsExactlyInAnyOrder("Honey", "Honey 2", "蜂蜜", "Мёд");
  }

  @Test
  void aDamagedFileIsReportedAndKept() throws IOException {
    Path damaged = Files.writeString(folder.resolve("mine.yaml"), "density: [");
    MaterialLibrary library = MaterialLibrary.withOwn(folder);
    library.save(GEL.titled("Mine"));
    assertThat(library.problems())
        .singleElement()
        .satisfies(e -> assertThat(e.file()).endsWith("mine.yaml"));
    assertThat(damaged).hasContent("density: [");
  }
}
