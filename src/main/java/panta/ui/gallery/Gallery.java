package panta.ui.gallery;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.TilePane;
import javafx.scene.layout.VBox;
import panta.scene.OwnScenes;
import panta.scene.Scene;
import panta.scene.Scenes;
import panta.ui.common.Buttons;
import panta.ui.common.Icon;
import panta.ui.common.ScreenContext;
import panta.ui.common.Styling;
import panta.ui.common.Texts;

/** The user's scenes and the built-in ones, each with a thumbnail and a sentence. */
public final class Gallery extends VBox {
  private static final Texts TEXTS = Texts.of(Gallery.class);

  private final TextField search = new TextField();
  private final VBox groups = new VBox(new Label(TEXTS.get("loading")));
  private final Map<String, SceneCard> cards = new HashMap<>();
  private final Consumer<String> onChosen;

  private final Map<OwnScene, SceneCard> own = new LinkedHashMap<>();

  /**
   * It reads the scenes in the background.
   *
   * @param onChosen is told the name of a built-in scene; the context opens any other
   * @param present the scene that "Edit this scene" means
   */
  public Gallery(Consumer<String> onChosen, ScreenContext context, Supplier<Scene> present) {
    this.onChosen = onChosen;
    getStyleClass().add("gallery");
    Styling.addSheet(this, Gallery.class);
    setMinSize(0, 0);
    search.setId("gallery-search");
    search.setPromptText(TEXTS.get("search"));
    search.setAccessibleText(TEXTS.get("search"));
    groups.getStyleClass().add("gallery-groups");
    ScrollPane scroller = new ScrollPane(groups);
    scroller.setFitToWidth(true);
    scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    setVgrow(scroller, Priority.ALWAYS);
    Button create = Buttons.text(Icon.PLUS, TEXTS.get("new"), context::newScene);
    create.setId("new-scene");
    Button edit =
        Buttons.text(Icon.EDIT, TEXTS.get("edit"), () -> context.editScene(present.get()));
    edit.setId("edit-scene");
    HBox top = new HBox(search, create, edit);
    top.getStyleClass().add(Styling.BAR);
    HBox.setHgrow(search, Priority.ALWAYS);
    getChildren().addAll(top, scroller);
    List<Path> recent = context.recentFiles();
    CompletableFuture.supplyAsync(
            () ->
                new GalleryModel(
                    Scenes.all(), OwnScenes.files(recent).stream().map(OwnScene::read).toList()))
        .whenCompleteAsync(
            (model, failure) -> {
              if (failure == null) {
                model.own().forEach(one -> own.put(one, new SceneCard(one, context)));
                offer(model);
                paint(model.own());
              } else {
                groups.getChildren().setAll(new Label(failure.getMessage()));
              }
            },
            Platform::runLater);
  }

  /** Gives some of the user's scenes their pictures in turn, while the gallery is open. */
  private void paint(List<OwnScene> waiting) {
    if (!waiting.isEmpty() && getScene() != null) {
      SceneCard card = Objects.requireNonNull(own.get(waiting.get(0)));
      CompletableFuture.supplyAsync(waiting.get(0)::picture)
          .exceptionally(failure -> Optional.empty())
          .thenAcceptAsync(
              picture -> {
                picture.ifPresent(card::setPicture);
                paint(waiting.subList(1, waiting.size()));
              },
              Platform::runLater);
    }
  }

  private void offer(GalleryModel model) {
    search.textProperty().addListener((property, before, now) -> show(model, now));
    search.setOnAction(
        event ->
            model.matching(search.getText()).values().stream()
                .findFirst()
                .ifPresent(entries -> onChosen.accept(entries.get(0).scene().name())));
    show(model, search.getText());
  }

  private void show(GalleryModel model, String words) {
    groups.getChildren().clear();
    addGroup(TEXTS.get("own"), model.ownMatching(words).stream().map(own::get).toList());
    model
        .matching(words)
        .forEach(
            (group, entries) ->
                addGroup(
                    group.isEmpty() ? TEXTS.get("other") : group,
                    entries.stream().map(this::card).toList()));
    if (groups.getChildren().isEmpty()) {
      groups.getChildren().add(new Label(TEXTS.get("none", words)));
    }
  }

  private SceneCard card(GalleryModel.Entry entry) {
    return cards.computeIfAbsent(entry.scene().name(), name -> new SceneCard(entry, onChosen));
  }

  private void addGroup(String title, List<SceneCard> members) {
    if (!members.isEmpty()) {
      Label heading = new Label(title);
      heading.getStyleClass().add(Styling.HEADING);
      TilePane row = new TilePane();
      row.getStyleClass().add("gallery-cards");
      row.getChildren().addAll(members);
      groups.getChildren().addAll(heading, row);
    }
  }
}
