package org.regledger.app.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.regledger.app.ledger.FirmView;

/** A workbook, read as a person would: by its sheets, headings and labels. */
record Opened(XSSFWorkbook workbook) {
    static Opened of(byte[] bytes) {
        try {
            return new Opened(new XSSFWorkbook(new ByteArrayInputStream(bytes)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Opened of(FirmView view) {
        return of(FirmWorkbook.write(view));
    }

    List<String> sheetNames() {
        return StreamSupport.stream(workbook.spliterator(), false)
                .map(Sheet::getSheetName)
                .toList();
    }

    Stream<Row> rows(String sheet) {
        return StreamSupport.stream(workbook.getSheet(sheet).spliterator(), false);
    }

    Stream<Cell> cells(String sheet) {
        return rows(sheet).flatMap(row -> StreamSupport.stream(row.spliterator(), false));
    }

    Stream<Cell> cells() {
        return sheetNames().stream().flatMap(this::cells);
    }

    Stream<Cell> formulas() {
        return cells().filter(cell -> cell.getCellType() == CellType.FORMULA);
    }

    /** The row reached by finding each label in turn, down the first column. One that ends in a colon is a prefix. */
    Row line(String sheet, String... labels) {
        Iterator<Row> rows = rows(sheet).dropWhile(row -> row.getRowNum() < 3).iterator();
        Row found = null;
        for (String label : labels) {
            String text;
            do {
                assertThat(rows.hasNext())
                        .as("%s has the line %s", sheet, List.of(labels))
                        .isTrue();
                found = rows.next();
                text = value(found.getCell(0)).toString();
            } while (!(label.endsWith(":") ? text.startsWith(label) : text.equals(label)));
        }
        return Objects.requireNonNull(found);
    }

    /** The column under a year. */
    int column(String sheet, int year) {
        return heading(sheet, (double) year);
    }

    int heading(String sheet, Object heading) {
        return find(sheet, WorkbookLayout.HEADINGS, heading);
    }

    /** The column of a period's first year. */
    int firstColumn(String sheet, String period) {
        return find(sheet, WorkbookLayout.HEADINGS + 1, period);
    }

    private int find(String sheet, int row, Object value) {
        return StreamSupport.stream(workbook.getSheet(sheet).getRow(row).spliterator(), false)
                .filter(cell -> value(cell).equals(value))
                .findFirst()
                .orElseThrow()
                .getColumnIndex();
    }

    Cell inYear(int year, String sheet, String... labels) {
        return line(sheet, labels).getCell(column(sheet, year));
    }

    /** An input that is one number for all years. */
    Cell constant(String... labels) {
        return line("Inputs", labels).getCell(Years.ALL);
    }

    /** The cells of a named range. */
    List<Cell> named(String name) {
        return area(workbook.getName(name).getRefersToFormula(), workbook.getSheetAt(0));
    }

    /** The cells of a range, as a formula on this sheet writes it. */
    List<Cell> area(String range, Sheet here) {
        return Stream.of(new AreaReference(range, SpreadsheetVersion.EXCEL2007).getAllReferencedCells())
                .map(cell -> (cell.getSheetName() == null ? here : workbook.getSheet(cell.getSheetName()))
                        .getRow(cell.getRow())
                        .getCell(cell.getCol()))
                .toList();
    }

    Object onCover(String label) {
        return value(line("Cover", label).getCell(1));
    }

    /** The same cell of this workbook. */
    Cell matching(Cell other) {
        return workbook.getSheet(other.getSheet().getSheetName())
                .getRow(other.getRowIndex())
                .getCell(other.getColumnIndex());
    }

    /** Types in every input of a workbook with the same lines. */
    Opened withInputsOf(Opened other) {
        assertThat(rows("Inputs").map(row -> value(row.getCell(0))).skip(3).toList())
                .isEqualTo(other.rows("Inputs")
                        .map(row -> value(row.getCell(0)))
                        .skip(3)
                        .toList());
        other.cells("Inputs")
                .filter(cell -> cell.getCellType() == CellType.NUMERIC)
                .forEach(cell -> matching(cell).setCellValue(cell.getNumericCellValue()));
        return this;
    }

    /** Types in each of its solved values, as Goal Seek would leave them. */
    Opened withSolvedValuesOf(Opened other) {
        other.cells("Validity")
                .filter(cell -> cell.getColumnIndex() == 1 && value(cell) instanceof Double)
                .forEach(cell -> matching(cell).setCellValue(cell.getNumericCellValue()));
        return this;
    }

    byte[] withoutCachedValues() {
        formulas()
                .map(cell -> ((XSSFCell) cell).getCTCell())
                .filter(cell -> cell.isSetV())
                .forEach(cell -> {
                    cell.unsetV();
                    if (cell.isSetT()) {
                        cell.unsetT();
                    }
                });
        return bytes();
    }

    byte[] bytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            workbook.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** A Double or a String: empty for a blank cell, and "#ERROR" for an error. */
    static Object value(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC -> cell.getNumericCellValue();
            case STRING -> cell.getStringCellValue();
            case BLANK -> "";
            default -> "#ERROR";
        };
    }

    static String place(Cell cell) {
        return cell.getSheet().getSheetName() + "!" + cell.getAddress() + " " + cell;
    }
}
