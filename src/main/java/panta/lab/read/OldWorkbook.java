package panta.lab.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.hssf.eventusermodel.FormatTrackingHSSFListener;
import org.apache.poi.hssf.eventusermodel.HSSFEventFactory;
import org.apache.poi.hssf.eventusermodel.HSSFRequest;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.Record;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellType;
import org.jspecify.annotations.Nullable;

/** Streams the cells out of a binary .xls workbook. A formula gives its saved value. */
final class OldWorkbook {
  private final Limits limits;
  private final FormatTrackingHSSFListener formats = new FormatTrackingHSSFListener(record -> {});
  private final List<BoundSheetRecord> names = new ArrayList<>();
  private final List<SheetBuilder> sheets = new ArrayList<>();
  private SSTRecord strings = new SSTRecord();
  private @Nullable FormulaRecord awaitingText;

  /** 1 inside a sheet, and more inside a chart on it. */
  private int depth;

  private OldWorkbook(Limits limits) {
    this.limits = limits;
  }

  static List<Sheet> read(byte[] bytes, Limits limits) throws IOException {
    OldWorkbook workbook = new OldWorkbook(limits);
    try (POIFSFileSystem files = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
      if (!files.getRoot().hasEntryCaseInsensitive("Workbook")
          && files.getRoot().hasEntryCaseInsensitive("Book")) {
        try (InputStream book = files.createDocumentInputStream("Book")) {
          return Excel95Workbook.read(book.readNBytes(Limits.FILE_BYTES), limits);
        }
      }
      HSSFRequest request = new HSSFRequest();
      request.addListenerForAllRecords(workbook::take);
      new HSSFEventFactory().processWorkbookEvents(request, files);
    }
    return workbook.sheets.stream().map(SheetBuilder::build).toList();
  }

  private void take(Record record) {
    formats.processRecord(record);
    if (record instanceof BoundSheetRecord sheet) {
      names.add(sheet);
      limits.check(0, names.size(), Limits.SHEETS, "sheets");
    } else if (record instanceof SSTRecord table) {
      strings = table;
    } else if (record instanceof BOFRecord start) {
      if (depth++ == 0 && start.getType() != BOFRecord.TYPE_WORKBOOK) {
        String name = BoundSheetRecord.orderByBofPosition(names)[sheets.size()].getSheetname();
        sheets.add(new SheetBuilder(name, limits));
      }
    } else if (record instanceof EOFRecord) {
      depth--;
    } else if (record instanceof NumberRecord number) {
      put(number, number.getValue());
    } else if (record instanceof LabelSSTRecord label) {
      put(label, Cell.of(strings.getString(label.getSSTIndex()).getString()));
    } else if (record instanceof LabelRecord label) {
      put(label, Cell.of(label.getValue()));
    } else if (record instanceof FormulaRecord formula) {
      awaitingText = formula;
      if (formula.getCachedResultTypeEnum() == CellType.NUMERIC) {
        put(formula, formula.getValue());
      }
    } else if (record instanceof StringRecord text && awaitingText != null) {
      put(awaitingText, Cell.of(text.getString()));
    }
  }

  private void put(CellValueRecordInterface place, double value) {
    put(
        place,
        Workbooks.number(value, formats.getFormatIndex(place), formats.getFormatString(place)));
  }

  private void put(CellValueRecordInterface place, Cell cell) {
    if (depth == 1) {
      sheets.get(sheets.size() - 1).put(place.getRow(), place.getColumn(), cell);
    }
  }
}
