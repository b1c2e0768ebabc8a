package panta.ui.instrument;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import panta.measure.Instrument;
import panta.ui.common.Texts;

/** The menu items with which readings are chosen. */
public final class ReadingMenus {
  private static final Texts TEXTS = Texts.of(ReadingMenus.class);

  /** The rest of a subject's readings are one level down. */
  private static final int FIRST = 7;

  private final InstrumentModel model;
  private final Predicate<Trace> ticked;
  private final Consumer<Trace> onChosen;

  public ReadingMenus(InstrumentModel model, Predicate<Trace> ticked, Consumer<Trace> onChosen) {
    this.model = model;
    this.ticked = ticked;
    this.onChosen = onChosen;
  }

  /** Those that put a reading on show, or take it off. */
  static ReadingMenus toggling(InstrumentModel model) {
    return new ReadingMenus(model, trace -> model.traces().contains(trace), model::toggle);
  }

  /** A reading's name, such as "Flow rate: meter". */
  public static String title(InstrumentModel model, Trace trace) {
    return TEXTS.get(
        "of", trace.measure().title(), ReadingFigures.title(model.subject(trace.subject())));
  }

  /** A submenu for each of some subjects. */
  public List<MenuItem> of(List<String> subjects) {
    return subjects.stream()
        .<MenuItem>map(
            subject -> {
              Instrument instrument = model.subject(subject);
              boolean gauge =
                  instrument instanceof Instrument.Gauge && model.set().named(subject).isPresent();
              Menu menu =
                  new Menu(
                      gauge
                          ? TEXTS.get("gauge.on", ReadingFigures.title(instrument))
                          : ReadingFigures.title(instrument));
              menu.setMnemonicParsing(false);
              menu.getItems().setAll(of(subject));
              return menu;
            })
        .toList();
  }

  List<MenuItem> of(String subject) {
    List<MenuItem> items =
        new ArrayList<>(model.choices(subject).stream().map(this::item).toList());
    if (items.size() > FIRST + 1) {
      Menu more = new Menu(TEXTS.get("more"));
      List<MenuItem> rest = items.subList(FIRST, items.size());
      more.getItems().setAll(rest);
      rest.clear();
      items.add(more);
    }
    return items;
  }

  private MenuItem item(Trace trace) {
    CheckMenuItem item = new CheckMenuItem(trace.measure().title());
    item.setId("read-" + trace.measure().word());
    item.setSelected(ticked.test(trace));
    item.setOnAction(event -> onChosen.accept(trace));
    return item;
  }
}
