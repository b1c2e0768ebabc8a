package panta.lab.read;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.util.RKUtil;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.util.CodePageUtil;

/**
 * The cells of an Excel 5 or 95 workbook's stream. POI opens its container, but its own reader for
 * these records drops the cells' places.
 */
final class Excel95Workbook {
  private static final int FORMULA = 0x06;
  private static final int END = 0x0A;
  private static final int PASSWORD = 0x2F;
  private static final int CODE_PAGE = 0x42;
  private static final int SHEET_NAME = 0x85;
  private static final int PACKED_NUMBERS = 0xBD;
  private static final int RICH_TEXT = 0xD6;
  private static final int STYLE = 0xE0;
  private static final int NUMBER = 0x203;
  private static final int TEXT = 0x204;
  private static final int FORMULA_TEXT = 0x207;
  private static final int PACKED_NUMBER = 0x27E;
  private static final int FORMAT = 0x41E;
  private static final int START = 0x809;

  private final Limits limits;
  private final Map<Integer, String> namesByPlace = new HashMap<>();
  private final Map<Integer, String> formats = new HashMap<>();
  private final List<Integer> styles = new ArrayList<>();
  private final List<SheetBuilder> sheets = new ArrayList<>();
  private int codePage = CodePageUtil.CP_WINDOWS_1252;
  private ByteBuffer lastFormula = ByteBuffer.allocate(4);

  /** 1 inside a sheet, and more inside a chart on it. */
  private int depth;

  private Excel95Workbook(Limits limits) {
    this.limits = limits;
  }

  static List<Sheet> read(byte[] stream, Limits limits) throws IOException {
    Excel95Workbook workbook = new Excel95Workbook(limits);
    ByteBuffer all = ByteBuffer.wrap(stream).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = 0; at + 4 <= stream.length; at += 4 + all.getChar(at + 2)) {
      workbook.take(
          all.getChar(at),
          at,
          all.slice(at + 4, all.getChar(at + 2)).order(ByteOrder.LITTLE_ENDIAN));
    }
    return workbook.sheets.stream().map(SheetBuilder::build).toList();
  }

  private void take(int type, int place, ByteBuffer body) throws IOException {
    switch (type) {
      case START -> {
        if (depth++ == 0 && place > 0) {
          limits.check(0, sheets.size() + 1, Limits.SHEETS, "sheets");
          sheets.add(new SheetBuilder(namesByPlace.getOrDefault(place, ""), limits));
        }
      }
      case END -> depth--;
      case PASSWORD -> throw new EncryptedDocumentException("locked");
      case CODE_PAGE -> codePage = body.getChar(0);
      case SHEET_NAME -> namesByPlace.put(body.getInt(0), text(body, 7, body.get(6) & 0xFF));
      case FORMAT -> formats.put((int) body.getChar(0), text(body, 3, body.get(2) & 0xFF));
      case STYLE -> styles.add((int) body.getChar(2));
      case TEXT, RICH_TEXT -> put(body, 0, Cell.of(text(body, 8, body.getChar(6))));
      case NUMBER -> put(body, 0, number(body.getChar(4), body.getDouble(6)));
      case PACKED_NUMBER, PACKED_NUMBERS -> {
        for (int i = 0; 10 + 6 * i <= body.limit(); i++) {
          put(
              body,
              i,
              number(body.getChar(4 + 6 * i), RKUtil.decodeNumber(body.getInt(6 + 6 * i))));
        }
      }
      case FORMULA -> {
        lastFormula = body;
        if (body.getChar(12) != 0xFFFF) {
          put(body, 0, number(body.getChar(4), body.getDouble(6)));
        }
      }
      case FORMULA_TEXT -> put(lastFormula, 0, Cell.of(text(body, 2, body.getChar(0))));
      default -> {}
    }
  }

  private String text(ByteBuffer body, int from, int length) throws IOException {
    byte[] bytes = new byte[Math.min(length, body.limit() - from)];
    body.get(from, bytes);
    return CodePageUtil.getStringFromCodePage(bytes, codePage);
  }

  private Cell number(int style, double value) {
    int format = style < styles.size() ? styles.get(style) : 0;
    return Workbooks.number(
        value, format, formats.getOrDefault(format, BuiltinFormats.getBuiltinFormat(format)));
  }

  /** A record of a cell starts with its row and its column. */
  private void put(ByteBuffer record, int further, Cell cell) {
    if (depth == 1 && !sheets.isEmpty()) {
      sheets.get(sheets.size() - 1).put(record.getChar(0), record.getChar(2) + further, cell);
    }
  }
}
