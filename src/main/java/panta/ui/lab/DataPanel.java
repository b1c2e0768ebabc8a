package panta.ui.lab;

import static panta.ui.lab.Parts.TEXTS;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.layout.VBox;
import panta.lab.TestKind;
import panta.lab.read.DataFile;
import panta.lab.read.LeftOut;
import panta.lab.read.MeasuredCurve;
import panta.lab.read.Reading;
import panta.ui.common.Buttons;
import panta.ui.common.FileKind;
import panta.ui.common.Icon;
import panta.ui.common.Picker;
import panta.ui.common.ScreenContext;
import panta.ui.common.Styling;

/** Opens data, picks a curve, and says in short what was read. */
final class DataPanel extends VBox {
  private static final int MOST_LISTED = 3;

  private final DataModel data;
  private final ScreenContext context;
  private final Label title = Parts.paragraph("", Styling.TITLE);
  private final Label origin = Parts.paragraph("", Styling.HINT);
  private final Picker<DataModel.Choice> curves;
  private final VBox facts = Parts.stack();
  private Runnable closeDetails = () -> {};

  DataPanel(DataModel data, ScreenContext context) {
    this.data = data;
    this.context = context;
    curves =
        new Picker<>(
            "lab-curve",
            TEXTS.get("data.curve"),
            one ->
                TEXTS.get(
                    "data.curveName",
                    one.index() + 1,
                    one.source().reading().tests().size(),
                    one.curve().kind() == TestKind.FLOW
                        ? one.curve().name()
                        : Parts.capitalised(one.curve().kind().title())
                            + ": "
                            + one.curve().name()),
            one -> data.choose(one.index()));
    Button open = Buttons.text(Icon.OPEN, TEXTS.get("data.open"), () -> chooseFile(context));
    open.setId("lab-open");
    Button paste = Buttons.text(Icon.PASTE, TEXTS.get("data.paste"), this::paste);
    paste.setId("lab-paste");
    ReadingDetails details = new ReadingDetails(data);
    Runnable showDetails =
        () -> {
          closeDetails.run();
          closeDetails = context.showDialog(TEXTS.get("details"), details);
        };
    data.setOnDoubt(showDetails);
    Button correct =
        Buttons.text(
            Icon.EDIT,
            TEXTS.get("data.correct"),
            () -> {
              data.inspectOpenFile();
              showDetails.run();
            });
    correct.setId("lab-correct");
    title.setId("lab-title");
    facts.setId("lab-facts");
    getChildren()
        .add(
            Parts.scrolling(
                Parts.row(Parts.wide(open), Parts.wide(paste)),
                Parts.paragraph(TEXTS.get("data.hint"), Styling.HINT),
                Parts.shownWhen(new Label(TEXTS.get("data.reading")), data.busyProperty()),
                title,
                origin,
                curves,
                facts,
                Parts.wide(correct)));
    data.choiceProperty().addListener((property, before, now) -> show(now));
    show(data.choice());
  }

  static void chooseFile(ScreenContext context) {
    context
        .chooseToOpen(
            TEXTS.get("data.open.title"), new FileKind(TEXTS.get("kind.data"), DataFile.EXTENSIONS))
        .ifPresent(context::open);
  }

  private void paste() {
    String text = Clipboard.getSystemClipboard().getString();
    if (text == null || text.isBlank()) {
      context.showNotice(TEXTS.get("data.nothingCopied"));
    } else {
      data.paste(text);
    }
  }

  private void show(DataModel.Choice choice) {
    Reading reading = choice.source().reading();
    MeasuredCurve curve = choice.curve();
    title.setText(choice.source().title());
    origin.setText(choice.source().measured() ? "" : TEXTS.get("data.notMeasured"));
    curves.offer(
        IntStream.range(0, reading.tests().size())
            .mapToObj(i -> new DataModel.Choice(choice.source(), i))
            .toList(),
        choice);
    List<Node> lines = new ArrayList<>();
    lines.add(Parts.heading("data.read"));
    lines.add(Parts.paragraph(ReadingAccount.summary(curve)));
    curve.columns().forEach(column -> lines.add(bullet(column.describe())));
    lines.add(
        Parts.paragraph(
            String.join("\n", curve.notes()), Styling.CALLOUT, Styling.WARNING, "small"));
    list("data.leftOut", curve.leftOut(), lines);
    list("data.skipped", reading.skipped(), lines);
    facts.getChildren().setAll(lines);
  }

  private static void list(String heading, List<LeftOut> entries, List<Node> lines) {
    if (!entries.isEmpty()) {
      lines.add(Parts.heading(heading));
      entries.stream().limit(MOST_LISTED).forEach(entry -> lines.add(bullet(entry.describe())));
    }
    if (entries.size() > MOST_LISTED) {
      lines.add(bullet(TEXTS.get("data.more", entries.size() - MOST_LISTED)));
    }
  }

  private static Label bullet(String phrase) {
    return Parts.paragraph(Parts.capitalised(phrase), Styling.HINT);
  }
}
