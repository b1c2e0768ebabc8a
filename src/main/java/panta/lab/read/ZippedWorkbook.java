package panta.lab.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFComment;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** Streams the cells out of an .xlsx workbook. A formula gives its saved value. */
final class ZippedWorkbook extends DataFormatter
    implements XSSFSheetXMLHandler.SheetContentsHandler {
  private static final int MOST_PARTS = 5_000;

  /** Styles and the lists of parts are held whole in memory, at many times their size. */
  private static final int MOST_BOOKKEEPING_BYTES = 4 << 20;

  private final SheetBuilder sheet;
  private int row = -1;
  private int column;
  private @Nullable Cell number;

  static {
    // The unpacked size is limited here. POI's limit on the ratio would call a repetitive sheet
    // damaged.
    ZipSecureFile.setMinInflateRatio(0);
    ZipSecureFile.setMaxFileCount(MOST_PARTS);
  }

  private ZippedWorkbook(SheetBuilder sheet) {
    this.sheet = sheet;
  }

  static List<Sheet> read(byte[] bytes, Limits limits)
      throws IOException, OpenXML4JException, SAXException, ParserConfigurationException {
    checkUnpackedSize(bytes, limits);
    OPCPackage parts = OPCPackage.open(new ByteArrayInputStream(bytes));
    try {
      XSSFReader workbook = new XSSFReader(parts);
      SharedStrings strings = new ReadOnlySharedStringsTable(parts, false);
      StylesTable styles = workbook.getStylesTable();
      List<Sheet> sheets = new ArrayList<>();
      XSSFReader.SheetIterator each = workbook.getSheetIterator();
      long unpacked = 0;
      while (each.hasNext()) {
        limits.check(0, sheets.size() + 1, Limits.SHEETS, "sheets");
        try (InputStream content = each.next()) {
          unpacked += content.available();
          limits.check(0, unpacked >> 20, Limits.UNPACKED_BYTES >> 20, "unpacked");
          ZippedWorkbook cells = new ZippedWorkbook(new SheetBuilder(each.getSheetName(), limits));
          XMLReader parser = XMLHelper.newXMLReader();
          parser.setErrorHandler(new DefaultHandler());
          parser.setContentHandler(new XSSFSheetXMLHandler(styles, strings, cells, cells, false));
          parser.parse(new InputSource(content));
          sheets.add(cells.sheet.build());
        }
      }
      return sheets;
    } finally {
      parts.revert();
    }
  }

  /** Unpacks into nothing first, since the sizes that an archive states may be false. */
  private static void checkUnpackedSize(byte[] bytes, Limits limits) throws IOException {
    long total = 0;
    long bookkeeping = 0;
    int parts = 0;
    byte[] buffer = new byte[1 << 16];
    try (var zip =
        new ZipArchiveInputStream(new ByteArrayInputStream(bytes), "UTF-8", true, true)) {
      for (var entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        limits.check(0, ++parts, MOST_PARTS, "parts");
        boolean held = entry.getName().matches("(?is).*(styles|theme|types|workbook|\\.rels).*");
        for (int read = zip.read(buffer); read > 0; read = zip.read(buffer)) {
          total += read;
          bookkeeping += held ? read : 0;
          limits.check(0, (total - 1 >> 20) + 1, Limits.UNPACKED_BYTES >> 20, "unpacked");
          limits.check(0, (bookkeeping >> 20) + 1, MOST_BOOKKEEPING_BYTES >> 20, "styles");
        }
      }
    }
  }

  /** Keeps a number as it is stored, instead of as it is shown. */
  @Override
  public String formatRawCellContents(double value, int formatIndex, String formatString) {
    number = Workbooks.number(value, formatIndex, formatString);
    return "";
  }

  @Override
  public void startRow(int index) {
    row = index;
    column = -1;
  }

  @Override
  public void endRow(int index) {
    number = null;
  }

  @Override
  public void cell(
      @Nullable String reference, @Nullable String text, @Nullable XSSFComment comment) {
    column = reference == null ? column + 1 : new CellReference(reference).getCol();
    sheet.put(row, column, number != null ? number : Cell.of(text == null ? "" : text));
    number = null;
  }
}
