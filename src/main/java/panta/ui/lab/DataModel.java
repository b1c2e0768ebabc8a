package panta.ui.lab;

import static panta.ui.lab.Parts.TEXTS;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import panta.lab.Messages;
import panta.lab.TestKind;
import panta.lab.read.Corrections;
import panta.lab.read.DataFile;
import panta.lab.read.MeasuredCurve;
import panta.lab.study.NamedTest;
import panta.text.TextFiles;

/** The open file and its chosen curve. A file that gives no curve never replaces one that does. */
final class DataModel {
  /** A curve of a file, counted from 0. */
  record Choice(Source source, int index) {
    MeasuredCurve curve() {
      return source.reading().tests().get(index);
    }

    NamedTest test() {
      return NamedTest.of(source.fileName(), curve());
    }
  }

  private static final int MOST_OPENED = 40;

  private final Background background;
  private final Consumer<String> onError;
  private final ObjectProperty<Choice> choice =
      new SimpleObjectProperty<>(new Choice(Source.madeUp(), 0));
  private final ObjectProperty<Source> inspected = new SimpleObjectProperty<>(choice.get().source);
  private final DataFile first = choice.get().source.file();
  private final BooleanProperty busy = new SimpleBooleanProperty();
  private final ObservableList<Source> opened = FXCollections.observableArrayList();

  /** What later files start with: the geometry that the user last named, and nothing else. */
  private Corrections standing = Corrections.NONE;

  private Runnable onDoubt = () -> {};

  DataModel(Background.Threads threads, Consumer<String> onError) {
    this.background = new Background(threads);
    this.onError = onError;
  }

  ObservableValue<Choice> choiceProperty() {
    return choice;
  }

  Choice choice() {
    return choice.get();
  }

  /** The file that corrections apply to: the open one, or one that has given no curve so far. */
  ObservableValue<Source> inspectedProperty() {
    return inspected;
  }

  /** The last files that gave a test, oldest first. */
  ObservableList<Source> opened() {
    return opened;
  }

  private void keep(Source source) {
    int place = opened.stream().map(Source::file).toList().indexOf(source.file());
    if (place >= 0) {
      opened.set(place, source);
    } else if (source.file() != first) {
      opened.add(source);
      opened.remove(0, Math.max(0, opened.size() - MOST_OPENED));
    }
  }

  ObservableValue<Boolean> busyProperty() {
    return busy;
  }

  /** Hears of a file with tables but no curve, which a correction might rescue. */
  void setOnDoubt(Runnable listener) {
    onDoubt = listener;
  }

  void open(Path file) {
    load(TextFiles.stem(file), true, () -> DataFile.open(file));
  }

  void paste(String text) {
    String title = TEXTS.get("data.pasted");
    load(title, true, () -> DataFile.of(text, title));
  }

  /** Takes a table that the virtual rheometer made. */
  void take(String title, String csv) {
    load(title, false, () -> DataFile.of(csv, title));
  }

  void choose(int index) {
    choice.set(new Choice(choice().source, index));
  }

  /** Turns the corrections back to the file that is open. */
  void inspectOpenFile() {
    inspected.set(choice().source);
  }

  void correct(Corrections corrections) {
    Source before = inspected.get();
    standing = Corrections.NONE.with(corrections.geometry(), Double.NaN);
    background.run(
        () -> before.corrected(corrections),
        source -> {
          if (source.hasCurves()) {
            boolean same = source.file() == choice().source.file();
            int last = source.reading().tests().size() - 1;
            choice.set(new Choice(source, same ? Math.min(choice().index, last) : 0));
            keep(source);
          }
          busy.set(false);
          inspected.set(source);
        },
        this::fail);
  }

  private void load(String title, boolean measured, Supplier<DataFile> reader) {
    Corrections start = standing;
    busy.set(true);
    background.run(
        () -> {
          Source source = Source.of(title, measured, reader.get(), start);
          if (source.reading().tables().isEmpty()) {
            source.reading().orThrow();
          }
          return source;
        },
        source -> {
          busy.set(false);
          inspected.set(source);
          if (source.hasCurves()) {
            choice.set(new Choice(source, firstToFit(source.reading().tests())));
            keep(source);
          } else {
            onDoubt.run();
          }
        },
        this::fail);
  }

  /** No steady model follows a sample that breaks down, so its whole loop comes first. */
  private static int firstToFit(List<MeasuredCurve> tests) {
    boolean breaksDown = tests.get(0).notes().contains(Messages.get("note.breaksDown"));
    int loop = tests.stream().map(MeasuredCurve::kind).toList().indexOf(TestKind.THIXOTROPY);
    return breaksDown ? Math.max(0, loop) : 0;
  }

  private void fail(RuntimeException failure) {
    busy.set(false);
    onError.accept(String.valueOf(failure.getMessage()));
  }
}
