package org.regledger.app.workbook;

/** Fills a sheet from the top with sections, groups and lines. A line has a label and a unit, and then its figures. */
final class RowOutline {
    private final WorkbookLayout book;
    private final Tab tab;
    private final int lastColumn;
    private int row;
    private int labelWidth = 30;
    private int unitWidth = 10;

    RowOutline(WorkbookLayout book, Tab tab, int firstRow, int lastColumn) {
        this.book = book;
        this.tab = tab;
        this.row = firstRow;
        this.lastColumn = lastColumn;
    }

    /** Starts a section, and gives the cell of its title. */
    SheetAddress section(String title) {
        row++;
        for (int column = 0; column <= lastColumn; column++) {
            book.page(tab).text(row, column, column == 0 ? title : "", CellAppearance.SECTION);
        }
        return new SheetAddress(tab, row++, Years.LABEL);
    }

    void group(String title) {
        book.page(tab).text(row++, Years.LABEL, title, CellAppearance.GROUP);
    }

    void note(String text) {
        book.page(tab).text(row++, Years.LABEL, text, CellAppearance.NOTE);
    }

    /** Adds a line, and gives the cell of its label. */
    SheetAddress line(String label, CellAppearance look, String unit) {
        book.page(tab).text(row, Years.LABEL, label, look);
        book.page(tab).text(row, Years.UNIT, unit, CellAppearance.NOTE);
        labelWidth = Math.max(labelWidth, label.length() + 3);
        unitWidth = Math.max(unitWidth, unit.length() + 2);
        return new SheetAddress(tab, row++, Years.LABEL);
    }

    /** Makes the first two columns as wide as their words. */
    void fitLabels() {
        book.page(tab).column(Math.min(labelWidth, 64));
        book.page(tab).column(Math.min(unitWidth, 32));
    }
}
