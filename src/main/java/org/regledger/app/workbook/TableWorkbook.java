package org.regledger.app.workbook;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import org.regledger.input.Refusal;
import org.regledger.table.Cell;
import org.regledger.table.Column;
import org.regledger.table.Table;

/**
 * Any table as a workbook of values. The first sheet has the same rows and column names as the CSV, from A1, so that
 * filters, pivots and programs can read it. The second says what the table shows.
 */
public final class TableWorkbook {
    public static final String MEDIA_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private static final int MOST_ROWS = 1_048_575;
    private static final int WIDEST_TEXT = 80;
    /** Spreadsheets disagree about the days before this one. */
    private static final LocalDate FIRST_DAY = LocalDate.of(1900, 3, 1);

    private TableWorkbook() {}

    /** Every figure is stored in full, and rounded only by its cell's format. */
    public static byte[] write(List<String> heading, Table table) {
        int rows = table.rows().size();
        if (rows > MOST_ROWS) {
            throw Refusal.invalid("format", rows + " rows are more than a worksheet holds", "Ask for csv.");
        }
        return Xlsx.write(List.of(rows(table), about(heading, table)));
    }

    private static Page rows(Table table) {
        Page page = new Page("Table");
        double largest = table.columns().stream()
                .filter(column -> column.type() == Column.Type.MONEY)
                .flatMap(column -> table.cells(column.name()).stream())
                .mapToDouble(cell -> cell instanceof Cell.Numeric number ? Math.abs(number.value()) : 0)
                .max()
                .orElse(0);
        for (int c = 0; c < table.columns().size(); c++) {
            Column column = table.columns().get(c);
            List<Cell> cells = table.cells(column.name());
            Style style = style(column.type(), largest);
            page.text(
                    0,
                    c,
                    column.name(),
                    style.look() == CellAppearance.PROSE ? CellAppearance.HEADING : CellAppearance.FIGURE_HEADING);
            int width = column.type() == Column.Type.MONEY ? Style.moneyWidth(largest) : 10;
            for (int r = 0; r < cells.size(); r++) {
                Cell cell = cells.get(r);
                page.put(r + 1, c, content(cell, column.type()), style);
                width = Math.max(
                        width, cell instanceof Cell.Text text ? text.text().length() + 4 : 0);
            }
            page.column(Math.min(WIDEST_TEXT, Math.max(width, column.name().length() + 3)));
        }
        page.freeze(1, 1);
        return page;
    }

    private static Style style(Column.Type type, double largest) {
        return switch (type) {
            case TEXT -> Style.of(CellAppearance.PROSE);
            case DATE -> new Style(CellAppearance.FIGURE, Style.DATE);
            case YEAR, COUNT -> new Style(CellAppearance.FIGURE, Style.WHOLE);
            case MONEY -> new Style(CellAppearance.FIGURE, Style.money(largest));
            case RATE -> new Style(CellAppearance.FIGURE, Style.RATE);
            case NUMBER -> new Style(CellAppearance.FIGURE, Style.FACTOR);
        };
    }

    static Content content(Cell cell, Column.Type type) {
        if (cell instanceof Cell.Text text) {
            return type == Column.Type.DATE ? day(text.text()) : new Content.Text(text.text());
        }
        if (cell instanceof Cell.Whole whole) {
            return new Content.Numeric((double) whole.value());
        }
        return cell instanceof Cell.Numeric number ? new Content.Numeric(number.value()) : Content.BLANK;
    }

    /** A date that a spreadsheet can sort and subtract, or else the text as it is. */
    static Content day(String text) {
        try {
            LocalDate date = LocalDate.parse(text);
            return date.isBefore(FIRST_DAY) ? new Content.Text(text) : new Content.Day(date);
        } catch (DateTimeParseException e) {
            return new Content.Text(text);
        }
    }

    private static Page about(List<String> heading, Table table) {
        Page page = new Page("About");
        page.column(32);
        page.column(100);
        int row = 0;
        for (String line : heading) {
            page.text(row, 0, line, row == 0 ? CellAppearance.TITLE : CellAppearance.NOTE);
            row++;
        }
        page.text(++row, 0, "Column", CellAppearance.HEADING);
        page.text(row, 1, "Meaning", CellAppearance.HEADING);
        for (Column column : table.columns()) {
            page.text(++row, 0, column.name(), CellAppearance.LABEL);
            page.text(row, 1, column.description(), CellAppearance.PROSE);
        }
        return page;
    }
}
