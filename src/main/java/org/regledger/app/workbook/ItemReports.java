package org.regledger.app.workbook;

import java.util.List;
import java.util.Optional;
import org.regledger.formula.Unit;
import org.regledger.table.Cell;
import org.regledger.table.Column;

/** Lays reports out with a column for each period, or for each amount owed. */
record ItemReports(WorkbookLayout book, ChecksTab checks) {
    private static final int FIRST = Years.UNIT + 1;

    /** Writes the blocks of one sheet. */
    void add(Tab tab, List<ReportBlock> blocks) {
        int items = blocks.stream()
                .mapToInt(block -> block.table().rows().size())
                .max()
                .orElseThrow();
        int top = WorkbookLayout.HEADINGS - 1;
        if (tab == Tab.SUMMARY) {
            top += SummaryCharts.ROWS;
            items = Math.max(items, SummaryCharts.COLUMNS - FIRST);
        }
        RowOutline outline = new RowOutline(book, tab, top, Years.UNIT + items);
        int width = book.figureWidth();
        for (ReportBlock block : blocks) {
            SheetAddress title = outline.section(block.title());
            List<Column> lines = block.lines();
            if (lines.get(0).type() == Column.Type.TEXT) {
                List<Cell> names = block.table().cells(lines.get(0).name());
                for (int i = 0; i < names.size(); i++) {
                    String name = names.get(i).scalar().text();
                    book.put(title.inColumn(FIRST + i), new Content.Text(name), Style.of(CellAppearance.ITEM_HEADING));
                    width = Math.max(width, name.length() + 3);
                }
                lines = lines.subList(1, lines.size());
            }
            lines.forEach(column -> line(outline, block, column));
        }
        outline.fitLabels();
        for (int i = 0; i < items; i++) {
            book.page(tab).column(Math.min(Math.max(width, 18), 36));
        }
        book.page(tab).freeze(WorkbookLayout.HEADINGS - 1, tab == Tab.SUMMARY ? 0 : FIRST);
    }

    private void line(RowOutline outline, ReportBlock block, Column column) {
        boolean total = block.isTotal(column);
        Optional<Unit> unit = ReportBlock.unit(column);
        SheetAddress line = outline.line(
                block.label(column),
                total ? CellAppearance.STRONG_LABEL : CellAppearance.LABEL,
                unit.map(book::words).orElse(""));
        List<Cell> cells = block.table().cells(column.name());
        for (int i = 0; i < cells.size(); i++) {
            SheetAddress address = line.inColumn(FIRST + i);
            Content content = TableWorkbook.content(cells.get(i), column.type());
            if (cells.get(i) instanceof Cell.Numeric figure) {
                Style style = book.style(total ? CellAppearance.TOTAL : CellAppearance.FIGURE, unit.orElseThrow());
                book.present(address, book.graph().of(figure.term()), column.name(), style);
            } else if (column.name().equals("status")) {
                SheetAddress status = checks.npvStatus(
                        block.table().cells("period").get(i).scalar().text());
                book.put(
                        address,
                        new Content.Formula(status.from(block.tab()), content),
                        Style.of(CellAppearance.FIGURE));
                ChecksTab.colourStatuses(book, address, address);
            } else {
                book.put(
                        address,
                        content,
                        new Style(
                                CellAppearance.REMARK, column.type() == Column.Type.DATE ? Style.DATE : Style.GENERAL));
            }
        }
    }
}
