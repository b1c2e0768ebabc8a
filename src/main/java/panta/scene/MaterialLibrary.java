package panta.scene;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import panta.rheology.Flow;
import panta.text.BadInputException;
import panta.text.Suggestions;
import panta.text.TextFiles;
import panta.text.UserFolder;

/**
 * The built-in materials, and beside them the user's own: one file each in a folder, read afresh
 * every time so that two windows see each other's saves.
 */
public final class MaterialLibrary {
  private static final Catalog<MaterialEntry> BUILT_IN =
      new Catalog<>("assets/materials", MaterialFiles::read);

  private final @Nullable Path folder;

  private MaterialLibrary(@Nullable Path folder) {
    this.folder = folder;
  }

  /** The built-in materials alone, which are the same on every computer. */
  public static MaterialLibrary builtIn() {
    return new MaterialLibrary(null);
  }

  /** The built-in materials and those in the user's folder. */
  public static MaterialLibrary standard() {
    return withOwn(UserFolder.resolve("materials"));
  }

  /** The built-in materials and those in a folder, which need not exist yet. */
  public static MaterialLibrary withOwn(Path folder) {
    return new MaterialLibrary(folder);
  }

  /** Every material by name, the built-in ones first. */
  public List<MaterialEntry> all() {
    return Stream.concat(BUILT_IN.all().stream(), own().stream()).toList();
  }

  /** The user's own materials, without any whose file is damaged. */
  public List<MaterialEntry> own() {
    return readOwn(new ArrayList<>());
  }

  /** Why any of the user's files were left out. */
  public List<BadInputException> problems() {
    List<BadInputException> problems = new ArrayList<>();
    readOwn(problems);
    return problems;
  }

  /** The material of a name, in any letter case. */
  public Optional<MaterialEntry> find(String name) {
    return BUILT_IN
        .find(name)
        .or(() -> own().stream().filter(entry -> entry.name().equalsIgnoreCase(name)).findFirst());
  }

  /** Like {@link #find}, but refuses an unknown name with the nearest right one. */
  public MaterialEntry get(String name) {
    return find(name)
        .orElseThrow(
            () ->
                new BadInputException(
                    "There is no material " + Suggestions.quote(name) + ".",
                    Suggestions.hint(name, names())));
  }

  /** The material in a file, or else the one of that name. */
  public MaterialEntry open(String fileOrName) {
    Path file = TextFiles.path(fileOrName);
    // The name of one of the user's own may hold a dot.
    boolean named = !Files.isRegularFile(file) && find(fileOrName).isPresent();
    return TextFiles.meansFile(fileOrName) && !named ? MaterialFiles.read(file) : get(fileOrName);
  }

  public List<String> names() {
    return Stream.concat(BUILT_IN.names().stream(), own().stream().map(MaterialEntry::name))
        .toList();
  }

  /** The materials that match every word, those that match by title first. */
  public List<MaterialEntry> search(String query) {
    List<String> words = List.of(plain(query).strip().split(" +", -1));
    return all().stream()
        .filter(entry -> words.stream().allMatch(searchable(entry)::contains))
        .sorted(Comparator.comparing(e -> !words.stream().allMatch(plain(e.title())::contains)))
        .toList();
  }

  /**
   * Saves a material as the user's own, in place of any own one with the same title.
   *
   * @return the entry as saved, under a name that follows its title and is nobody else's
   */
  public MaterialEntry save(MaterialEntry entry) throws IOException {
    if (entry.title().isBlank()) {
      throw new BadInputException("The material has no name.", "Type one.");
    }
    String name =
        titled(entry.title()).map(MaterialEntry::name).orElseGet(() -> free(entry.title()));
    MaterialEntry saved = entry.titled(entry.title()).named(name);
    MaterialFiles.write(file(name), saved);
    return saved;
  }

  /** The user's own material with a title, which {@link #save} would replace. */
  public Optional<MaterialEntry> titled(String title) {
    return own().stream()
        .filter(entry -> entry.title().equalsIgnoreCase(title.strip()))
        .findFirst();
  }

  /** Gives one of the user's own materials another title, unless a second one has it. */
  public MaterialEntry rename(String name, String title) throws IOException {
    MaterialEntry entry = mine(name);
    if (titled(title).filter(other -> !other.name().equals(name)).isPresent()) {
      throw new BadInputException(
          "You already have a material called " + Suggestions.quote(title) + ".",
          "Choose another name.");
    }
    MaterialEntry saved = save(entry.titled(title));
    if (!saved.name().equals(name)) {
      Files.delete(file(name));
    }
    return saved;
  }

  /** Deletes one of the user's own materials. */
  public void delete(String name) throws IOException {
    Files.delete(file(mine(name).name()));
  }

  /** Adds a file that someone shared to the user's own, replacing none of them. */
  public MaterialEntry add(Path shared) throws IOException {
    MaterialEntry entry = MaterialFiles.read(shared);
    MaterialEntry copy = entry;
    for (int n = 2; titled(copy.title()).isPresent(); n++) {
      MaterialEntry existing = titled(copy.title()).orElseThrow();
      if (MaterialFiles.text(existing).equals(MaterialFiles.text(copy))) {
        return existing;
      }
      copy = entry.titled(entry.title() + " " + n);
    }
    return save(copy);
  }

  private MaterialEntry mine(String name) {
    return own().stream()
        .filter(entry -> entry.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    Suggestions.quote(name) + " is not one of your own materials.",
                    "Save a copy first."));
  }

  private String free(String title) {
    String base = MaterialEntry.nameFor(title);
    String name = base;
    for (int n = 2; BUILT_IN.names().contains(name) || Files.exists(file(name)); n++) {
      name = base + "-" + n;
    }
    return name;
  }

  private Path file(String name) {
    if (folder == null) {
      throw new IllegalStateException("The built-in library cannot be changed.");
    }
    return folder.resolve(name + Catalog.EXTENSION);
  }

  private List<MaterialEntry> readOwn(List<BadInputException> problems) {
    List<MaterialEntry> entries = new ArrayList<>();
    if (folder == null || !Files.isDirectory(folder)) {
      return entries;
    }
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file :
          files.filter(f -> f.toString().endsWith(Catalog.EXTENSION)).sorted().toList()) {
        try {
          if (BUILT_IN.find(TextFiles.stem(file)).isPresent()) {
            throw new BadInputException(
                file.toString(), 0, "A built-in material has this name.", "Rename the file.");
          }
          entries.add(MaterialFiles.read(file));
        } catch (BadInputException e) {
          problems.add(e);
        }
      }
    } catch (IOException e) {
      problems.add(
          new BadInputException(
              folder.toString(), 0, "The folder cannot be read: " + TextFiles.reason(e) + ".", ""));
    }
    return entries;
  }

  private static String searchable(MaterialEntry entry) {
    Flow flow = entry.material().flow();
    String model = flow == null ? "" : flow.type().name() + " " + flow.type().title();
    return plain(
        String.join(" ", entry.name(), entry.title(), entry.description(), model) + entry.tags());
  }

  private static String plain(String text) {
    return withoutAccents(text).toLowerCase(Locale.ROOT).replaceAll("[\\s–-]", " ");
  }

  static String withoutAccents(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
  }
}
