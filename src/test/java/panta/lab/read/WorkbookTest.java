package panta.lab.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import panta.text.BadInputException;

/** Workbooks of both kinds. */
class WorkbookTest {
  /** A sheet of details, a sweep with rounded display and a stray date, and one of formulas. */
  static byte[] workbook(boolean zipped) throws IOException {
    try (Workbook book = WorkbookFactory.create(zipped)) {
      CellStyle whole = book.createCellStyle();
      whole.setDataFormat((short) 1);
      CellStyle date = book.createCellStyle();
      date.setDataFormat((short) 14);
      words(book.createSheet("Details").createRow(0), "Filename", "Gel");
      var first = book.createSheet("Flow sweep - 1");
      words(first.createRow(1), "Stress", "Shear rate");
      words(first.createRow(2), "Pa", "1/s");
      var second = book.createSheet("Flow sweep - 2");
      words(second.createRow(0), "Shear rate (1/s)", "Viscosity (mPa.s)");
      for (int i = 0; i < Tables.RATES.length; i++) {
        var row = first.createRow(3 + i);
        row.createCell(0).setCellValue(Tables.STRESSES[i]);
        row.createCell(1).setCellValue(Tables.RATES[i]);
        row.getCell(1).setCellStyle(whole);
        row = second.createRow(1 + i);
        row.createCell(0).setCellValue(String.valueOf(Tables.RATES[i]).replace('.', ','));
        row.createCell(1).setCellFormula("1000*" + Tables.STRESSES[i] + "/" + Tables.RATES[i]);
      }
      var stray = first.createRow(9);
      stray.createCell(0).setCellValue(45413);
      stray.getCell(0).setCellStyle(date);
      stray.createCell(1).setCellValue(2000);
      book.getCreationHelper().createFormulaEvaluator().evaluateAll();
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      book.write(bytes);
      return bytes.toByteArray();
    }
  }

  private static void words(org.apache.poi.ss.usermodel.Row row, String first, String second) {
    row.createCell(0).setCellValue(first);
    row.createCell(1).setCellValue(second);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everySheetIsReadByItsStoredValuesWhateverTheFileIsCalled(boolean zipped) throws IOException {
    Reading reading = DataFile.of(workbook(zipped), "renamed.csv").read();
    assertThat(reading.curves()).allSatisfy(Tables::assertIsTheCurve);
    assertThat(reading.curves())
        .extracting(MeasuredCurve::name)
        .containsExactly("Flow sweep - 1", "Flow sweep - 2");
    assertThat(reading.curves().get(0).leftOut().get(0).describe()).contains("line 10", "a date");
  }

  @Test
  void aWorkbookThatUnpacksBeyondTheLimitIsRefused() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
      zip.write(new byte[Limits.UNPACKED_BYTES + 1]);
    }
    assertThatThrownBy(() -> DataFile.of(bytes.toByteArray(), "big.xlsx"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("64 MB");
  }

  @Test
  void workbookThatPacksVeryWellIsNotCalledDamaged() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (XSSFWorkbook workbook = new XSSFWorkbook()) {
      var sheet = workbook.createSheet();
      for (int i = 0; i < 4; i++) {
        var row = sheet.createRow(i);
        row.createCell(0).setCellValue(1 << i);
        row.createCell(1).setCellValue(3 << i);
      }
      for (int i = 0; i < 20; i++) {
        workbook.createSheet().createRow(0).createCell(0).setCellValue("a".repeat(30_000) + i);
      }
      workbook.write(bytes);
    }
    assertThat(DataFile.of(bytes.toByteArray(), "packed.xlsx").read().curves().get(0).points())
        .hasSize(4);
  }
}
