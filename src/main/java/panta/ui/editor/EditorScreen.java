package panta.ui.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ChangeListener;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import panta.scene.Scene;
import panta.scene.document.Adoption;
import panta.scene.document.SceneDocument;
import panta.text.BadInputException;
import panta.ui.common.Export;
import panta.ui.common.Screen;
import panta.ui.common.ScreenContext;
import panta.ui.common.Styling;
import panta.ui.common.Texts;
import panta.ui.workbench.Workbench;

/** The Build screen: a drawing between its tools and its values, or else that drawing at play. */
public final class EditorScreen implements Screen {
  private static final Texts TEXTS = Texts.of(EditorScreen.class);

  private final ScreenContext context;
  private final EditorModel model;
  private final Adviser adviser;
  private final SceneStore store;
  private final DrawingView drawing;
  private final BorderPane desk = new BorderPane();
  private final BorderPane root = new BorderPane(desk);
  private final BooleanProperty playing = new SimpleBooleanProperty();
  private @Nullable Trial trial;
  private boolean inView;

  /** The warning in spite of which the user last played. */
  private String waived = "";

  public EditorScreen(ScreenContext context) {
    this.context = context;
    model = new EditorModel(context::showNotice);
    adviser = new Adviser(model);
    store = new SceneStore(model, context, this::replay);
    drawing = new DrawingView(model, adviser.adviceProperty());
    VBox middle = new VBox(drawing, new AdviceBar(model, adviser.adviceProperty()));
    VBox.setVgrow(drawing, Priority.ALWAYS);
    middle.setMinSize(0, 0);
    ScrollPane tools = new ScrollPane(new ToolPalette(model, drawing::requestFocus));
    tools.getStyleClass().add("tool-column");
    tools.setFitToWidth(true);
    tools.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    desk.setCenter(middle);
    desk.setLeft(tools);
    Inspector inspector = new Inspector(model, drawing::duplicate);
    desk.setRight(inspector);
    // With large text, the drawing must still be the largest thing.
    tools.maxWidthProperty().bind(desk.widthProperty().multiply(0.17));
    inspector.maxWidthProperty().bind(desk.widthProperty().multiply(0.33));
    desk.setMinSize(0, 0);
    root.setMinSize(0, 0);
    root.getStyleClass().add("editor");
    Styling.addSheet(root, EditorScreen.class);
    root.setTop(
        new EditorBar(
            model,
            store,
            playing,
            new EditorBar.Actions(
                this::playOrDraw,
                () -> save(false, () -> {}),
                drawing::fit,
                () -> TextDialog.show(model, context),
                () -> DepthDialog.show(model, context))));
  }

  @Override
  public Node view() {
    return root;
  }

  /** Starts on an empty tank. */
  public void newScene() {
    replace(SceneDocument.blank(), null, SceneDocument.blank());
  }

  /** Starts on a scene's file, with whatever has been changed in the scene since it was read. */
  public void edit(Scene scene) {
    Optional<Path> file = scene.file().filter(Files::exists);
    try {
      SceneDocument written = SceneDocument.of(scene);
      SceneDocument shown = Adoption.adopt(written, scene);
      if (file.isPresent() && file.equals(store.file()) && shown.equals(written)) {
        draw();
      } else {
        replace(written, file.orElse(null), shown);
      }
    } catch (BadInputException e) {
      context.showError(e.getMessage());
    }
  }

  /** Opens a scene's file, even one that is not ready to run. */
  @Override
  public void open(Path file) {
    try {
      SceneDocument written = SceneDocument.read(file);
      replace(written, file.toAbsolutePath(), written);
    } catch (BadInputException e) {
      context.showError(e.getMessage());
    }
  }

  /** Starts on a drawing that a crash left, and then does something. */
  public void recover(SceneDocument unsaved, Runnable then) {
    replace(SceneDocument.blank(), null, unsaved, then);
  }

  /** Hears of each finished change, with the text that would be lost if there is any. */
  public void onChanged(Consumer<Optional<String>> listener) {
    ChangeListener<SceneDocument> tell =
        (property, before, now) ->
            listener.accept(Optional.of(model.settled().text()).filter(text -> store.changed()));
    model.settledProperty().addListener(tell);
    store.storedProperty().addListener(tell);
  }

  private void replace(SceneDocument written, @Nullable Path file, SceneDocument shown) {
    replace(written, file, shown, () -> {});
  }

  private void replace(
      SceneDocument written, @Nullable Path file, SceneDocument shown, Runnable then) {
    Runnable start =
        () -> {
          draw();
          model.start(written);
          store.opened(written, file);
          model.settle(shown);
          drawing.fit();
          then.run();
        };
    if (store.changed()) {
      context.confirm(
          TEXTS.get("replace", model.settled().title()), TEXTS.get("replace.yes"), start);
    } else {
      start.run();
    }
  }

  private void playOrDraw() {
    if (playing.get()) {
      draw();
    } else {
      // A field that is being typed in gives up its value when it loses the focus.
      drawing.requestFocus();
      model.toolProperty().set(Optional.empty());
      adviser.whenChecked(this::playUnless);
    }
  }

  private void playUnless(Optional<Advice> found) {
    Advice advice = found.orElse(null);
    if (!inView) {
      return;
    } else if (advice != null && advice.blocking()) {
      draw();
      context.showNotice(TEXTS.get("cannot-play", advice.message()));
    } else if (advice != null && !advice.thin().isEmpty() && !advice.message().equals(waived)) {
      warn(advice);
    } else {
      play();
    }
  }

  private void warn(Advice advice) {
    List<ScreenContext.Option> options = new ArrayList<>();
    Advice.Remedy remedy = advice.remedy();
    if (remedy != null) {
      options.add(
          new ScreenContext.Option(
              remedy.label(),
              () -> {
                model.edit(remedy.changes());
                adviser.whenChecked(this::playUnless);
              }));
    }
    options.add(
        new ScreenContext.Option(
            TEXTS.get("play.anyway"),
            () -> {
              waived = advice.message();
              adviser.whenChecked(this::playUnless);
            }));
    context.ask(TEXTS.get("advice.thin.title"), advice.message(), options);
  }

  private void play() {
    Scene scene = model.settled().scene();
    if (trial == null) {
      trial = new Trial(model, scene, context);
    }
    trial.play(model.settled(), scene);
    root.setCenter(trial.view());
    playing.set(true);
  }

  private void replay() {
    if (playing.get()) {
      draw();
      adviser.whenChecked(this::playUnless);
    }
  }

  private void draw() {
    running().ifPresent(Trial::stop);
    playing.set(false);
    root.setCenter(desk);
    drawing.requestFocus();
  }

  private Optional<Trial> running() {
    return Optional.ofNullable(trial).filter(one -> playing.get());
  }

  /** The workbench of the drawing, while it plays. */
  public Optional<Workbench> workbench() {
    return running().map(Trial::bench);
  }

  /** The text of the scene's file, as it would be saved now. */
  public String text() {
    return model.settled().text();
  }

  /**
   * @param askWhere whether to ask for a file, and not keep it among the user's scenes
   * @param then runs once it is saved, unless it was asked where
   */
  public void save(boolean askWhere, Runnable then) {
    drawing.requestFocus();
    if (askWhere) {
      store.saveAs();
    } else {
      store.save(then);
    }
  }

  @Override
  public boolean hasUnsavedWork() {
    return store.changed();
  }

  @Override
  public void shown() {
    inView = true;
    running().ifPresentOrElse(one -> one.bench().playback().setActive(true), drawing::requestFocus);
  }

  @Override
  public void hidden() {
    inView = false;
    running().ifPresent(one -> one.bench().playback().setActive(false));
  }

  @Override
  public void playOrPause() {
    workbench().ifPresentOrElse(bench -> bench.playback().playOrPause(), this::playOrDraw);
  }

  @Override
  public void undo() {
    workbench().ifPresentOrElse(Workbench::undo, model::undo);
  }

  @Override
  public void redo() {
    workbench().ifPresentOrElse(Workbench::redo, model::redo);
  }

  @Override
  public List<Export> exports() {
    return running().map(one -> one.view().exports()).orElse(List.of());
  }

  @Override
  public void close() {
    adviser.close();
    store.close();
    Optional.ofNullable(trial).ifPresent(Trial::close);
  }
}
