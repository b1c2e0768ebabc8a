package panta.ui.lesson;

import java.util.List;
import java.util.Locale;
import javafx.application.Platform;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import panta.lesson.Glossary;
import panta.ui.common.ScreenContext;
import panta.ui.common.Styling;

/** A searchable list of terms, beside the meaning of the one chosen. */
final class GlossaryView extends HBox {
  private final ProseLinks links;
  private final Glossary glossary;
  private final TextField search = new TextField();
  private final ListView<String> terms = new ListView<>();
  private final VBox meaning = new VBox();

  /** Opens at a term, or at the first if it is unknown. */
  GlossaryView(ScreenContext context, Glossary glossary, String term) {
    links = new ProseLinks(context, this::show);
    this.glossary = glossary;
    Styling.addSheet(this, GlossaryView.class);
    getStyleClass().add("glossary");
    search.setPromptText(LessonTexts.of("glossary.search"));
    search.setAccessibleText(LessonTexts.of("glossary.search"));
    search.textProperty().addListener((property, before, now) -> filter());
    terms.setAccessibleText(LessonTexts.of("glossary.terms"));
    terms.getSelectionModel().selectedItemProperty().addListener((p, before, now) -> explain(now));
    // A list that has no height yet stops short of its last terms.
    terms.heightProperty().addListener((p, before, now) -> Platform.runLater(this::scrollToChosen));
    VBox list = new VBox(search, terms);
    list.getStyleClass().add("terms");
    VBox.setVgrow(terms, Priority.ALWAYS);
    meaning.getStyleClass().add("meaning");
    ScrollPane scroll = new ScrollPane(meaning);
    scroll.setFitToWidth(true);
    setHgrow(scroll, Priority.ALWAYS);
    getChildren().addAll(list, scroll);
    filter();
    show(term);
  }

  private void filter() {
    String wanted = search.getText().toLowerCase(Locale.ROOT).strip();
    List<String> named = matching(wanted, false);
    terms.getItems().setAll(named.isEmpty() ? matching(wanted, true) : named);
    terms.getSelectionModel().selectFirst();
    explain(terms.getSelectionModel().getSelectedItem());
  }

  private List<String> matching(String wanted, boolean inMeaning) {
    return glossary.entries().stream()
        .filter(
            entry ->
                (inMeaning ? entry.meaning().plain() : entry.term())
                    .toLowerCase(Locale.ROOT)
                    .contains(wanted))
        .map(Glossary.Entry::term)
        .toList();
  }

  private void show(String term) {
    glossary
        .find(term)
        .ifPresent(
            entry -> {
              search.clear();
              terms.getSelectionModel().select(entry.term());
              scrollToChosen();
            });
  }

  private void scrollToChosen() {
    terms.scrollTo(Math.max(0, terms.getSelectionModel().getSelectedIndex() - 3));
  }

  private void explain(@Nullable String term) {
    meaning.getChildren().setAll(LessonTexts.label(LessonTexts.of("glossary.none"), Styling.HINT));
    if (term != null) {
      glossary
          .find(term)
          .ifPresent(
              entry ->
                  meaning
                      .getChildren()
                      .setAll(
                          LessonTexts.label(entry.term(), Styling.TITLE),
                          new ProseView(entry.meaning(), links)));
    }
  }
}
