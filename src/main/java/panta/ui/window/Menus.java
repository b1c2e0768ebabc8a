package panta.ui.window;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.Property;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.input.KeyCombination;
import panta.scene.live.RunState;
import panta.text.YamlNode;
import panta.ui.common.Appearance;
import panta.ui.common.Export;
import panta.ui.common.Texts;
import panta.ui.common.Theme;
import panta.ui.files.SetupSteps;
import panta.ui.workbench.WorkbenchScreen;

/** The menu bar and its shortcuts. */
final class Menus {
  private static final Texts TEXTS = Texts.of(Menus.class);
  private static final List<Double> TEXT_SCALES = List.of(0.85, 1.0, 1.15, 1.3, 1.5, 1.75, 2.0);

  private final WindowParts window;
  private final FileOpener opener;
  private final SetupSaver saver;
  private final Appearance appearance = Appearance.shared();

  Menus(WindowParts window, FileOpener opener, SetupSaver saver) {
    this.opener = opener;
    this.saver = saver;
    this.window = window;
  }

  MenuBar bar() {
    return new MenuBar(file(), edit(), run(), view(), help());
  }

  private Menu file() {
    Menu recent = menu("recent");
    Menu export = menu("export");
    Menu file =
        menu(
            "file",
            item("new-scene", "Shortcut+N", () -> window.screens().showEditor().newScene()),
            onWorkbench("edit-scene", "Shortcut+E", this::editScene),
            new SeparatorMenuItem(),
            item("open", "Shortcut+O", () -> opener.choose()),
            recent,
            new SeparatorMenuItem(),
            save("save", "Shortcut+S", false),
            save("save-as", "Shortcut+Shift+S", true),
            onWorkbench("save-run", "", saver::saveRun),
            export,
            new SeparatorMenuItem(),
            fit(new MenuItem(), "quit", "Shortcut+Q", () -> saver.requestClose()));
    file.setOnShowing(
        event -> {
          if (event.getTarget() == file) {
            fill(recent, window.settings().current().recent().stream().map(this::recent).toList());
            fill(export, window.screens().current().exports().stream().map(Menus::export).toList());
          }
        });
    return file;
  }

  private void editScene(WorkbenchScreen screen) {
    window.screens().showEditor().edit(screen.workbench().sceneAsShown());
  }

  /** Saves a setup or, in Build, a scene. */
  private MenuItem save(String key, String shortcut, boolean askWhere) {
    Screens screens = window.screens();
    MenuItem item =
        item(
            key,
            shortcut,
            () -> {
              screens.currentWorkbench().ifPresent(screen -> saver.save(screen, askWhere));
              screens.currentEditor().ifPresent(editor -> editor.save(askWhere, () -> {}));
            });
    screens
        .tabProperty()
        .addListener(
            (property, before, now) -> {
              item.setText(TEXTS.get("menu." + key + (now == Tab.BUILD ? ".scene" : "")));
              item.setDisable(now != Tab.BUILD && screens.currentWorkbench().isEmpty());
            });
    return item;
  }

  private Menu edit() {
    return menu(
        "edit",
        item("undo", "Shortcut+Z", () -> window.screens().current().undo()),
        item("redo", "Shortcut+Shift+Z", () -> window.screens().current().redo()),
        new SeparatorMenuItem(),
        item("paste", "Shortcut+V", this::paste),
        onWorkbench("copy-step", "Shortcut+Shift+C", this::copyAsStep));
  }

  private Menu run() {
    return menu(
        "run",
        item("play", "Shortcut+P", () -> window.screens().current().playOrPause()),
        onWorkbench("step", "Shortcut+.", screen -> screen.workbench().playback().step()),
        onWorkbench("reset", "Shortcut+R", screen -> screen.workbench().playback().reset()),
        onWorkbench("compute", "Shortcut+K", screen -> screen.workbench().playback().computeAll()),
        new SeparatorMenuItem(),
        onWorkbench("toolbox", "Shortcut+I", WorkbenchScreen::toggleToolbox),
        onWorkbench("sweep", "", screen -> screen.view().showSweep()),
        onWorkbench("mystery", "", screen -> screen.actions().pourMystery()),
        new SeparatorMenuItem(),
        onWorkbench("gallery", "Shortcut+G", WorkbenchScreen::showGallery));
  }

  private Menu view() {
    Menu view = menu("view");
    for (Tab tab : Tab.values()) {
      MenuItem item = new MenuItem(tab.title());
      item.setAccelerator(KeyCombination.valueOf("Shortcut+" + (tab.ordinal() + 1)));
      item.setOnAction(event -> window.screens().show(tab));
      view.getItems().add(item);
    }
    Menu themes = menu("theme");
    ToggleGroup group = new ToggleGroup();
    for (Theme theme : Theme.values()) {
      RadioMenuItem item = new RadioMenuItem(TEXTS.get("theme." + YamlNode.word(theme)));
      item.setToggleGroup(group);
      item.setOnAction(event -> appearance.themeProperty().set(theme));
      themes.getItems().add(item);
    }
    CheckMenuItem presenter = check("presenter", "F5", appearance.presenterProperty());
    view.setOnShowing(
        event -> {
          group.selectToggle(group.getToggles().get(appearance.theme().ordinal()));
          presenter.setSelected(appearance.presenter());
        });
    view.getItems()
        .addAll(
            new SeparatorMenuItem(),
            onWorkbench("panel", "F7", WorkbenchScreen::togglePanel),
            onWorkbench("plots", "F8", WorkbenchScreen::togglePlots),
            new SeparatorMenuItem(),
            themes,
            item("larger", "Shortcut+=", () -> resizeText(1)),
            item("smaller", "Shortcut+-", () -> resizeText(-1)),
            item("usual", "Shortcut+0", () -> appearance.textScaleProperty().set(1)),
            new SeparatorMenuItem(),
            presenter);
    return view;
  }

  private Menu help() {
    return menu(
        "help",
        item("start", "F1", () -> showPage("help.title", HelpPages.gettingStarted())),
        item(
            "about",
            "",
            () ->
                showPage(
                    "about.title",
                    HelpPages.about(() -> showPage("about.notices", HelpPages.notices())))));
  }

  private void showPage(String title, Node page) {
    window.dialogs().closeAll();
    window.dialogs().show(TEXTS.get(title), page);
  }

  private void resizeText(int steps) {
    double now = appearance.textScaleProperty().get();
    int place = (int) TEXT_SCALES.stream().filter(scale -> scale < now).count();
    double before = appearance.fontSize();
    for (int next = place + steps; next >= 0 && next < TEXT_SCALES.size(); next += steps) {
      appearance.textScaleProperty().set(TEXT_SCALES.get(next));
      if (appearance.fontSize() != before) {
        return;
      }
    }
    appearance.textScaleProperty().set(now);
    window.messages().notice(TEXTS.get(steps > 0 ? "text.largest" : "text.smallest"));
  }

  /** Only the lab has a use for pasted text, so a table goes there from any screen. */
  private void paste() {
    String text = Clipboard.getSystemClipboard().getString();
    if (text == null || text.strip().lines().count() < 2) {
      window.messages().notice(TEXTS.get("paste.nothing"));
    } else {
      window.screens().show(Tab.LAB).paste(text);
    }
  }

  private void copyAsStep(WorkbenchScreen screen) {
    ClipboardContent content = new ClipboardContent();
    RunState state = screen.workbench().playback().state();
    content.putString(SetupSteps.text(screen.setup(), state.playing() ? 0 : state.time()));
    Clipboard.getSystemClipboard().setContent(content);
    window.messages().notice(TEXTS.get("copied-step"));
  }

  private MenuItem recent(Path file) {
    MenuItem item =
        new MenuItem(
            TEXTS.get("recent.file", file.getFileName(), String.valueOf(file.getParent())));
    item.setOnAction(event -> opener.open(file));
    return item;
  }

  private static MenuItem export(Export export) {
    MenuItem item = new MenuItem(export.title());
    item.setOnAction(event -> export.action().run());
    return item;
  }

  private static void fill(Menu menu, List<MenuItem> items) {
    items.forEach(item -> item.setMnemonicParsing(false));
    menu.getItems().setAll(items);
    menu.setDisable(items.isEmpty());
  }

  /** An item that only Explore and Compare have. */
  private MenuItem onWorkbench(String key, String shortcut, Consumer<WorkbenchScreen> action) {
    MenuItem item =
        item(key, shortcut, () -> window.screens().currentWorkbench().ifPresent(action));
    window
        .screens()
        .tabProperty()
        .addListener(
            (property, before, now) ->
                item.setDisable(window.screens().currentWorkbench().isEmpty()));
    return item;
  }

  private static CheckMenuItem check(String key, String shortcut, Property<Boolean> state) {
    return fit(new CheckMenuItem(), key, shortcut, () -> state.setValue(!state.getValue()));
  }

  /** An item that, like a click, does nothing to the screen behind a dialog. */
  private MenuItem item(String key, String shortcut, Runnable action) {
    return fit(
        new MenuItem(),
        key,
        shortcut,
        () -> {
          if (!window.dialogs().open()) {
            action.run();
          }
        });
  }

  private static <M extends MenuItem> M fit(M item, String key, String shortcut, Runnable action) {
    item.setText(TEXTS.get("menu." + key));
    item.setId("menu-" + key);
    if (!shortcut.isEmpty()) {
      item.setAccelerator(KeyCombination.valueOf(shortcut));
    }
    item.setOnAction(event -> action.run());
    return item;
  }

  private static Menu menu(String key, MenuItem... items) {
    Menu menu = new Menu(TEXTS.get("menu." + key), null, items);
    menu.setId("menu-" + key);
    return menu;
  }
}
