package org.regledger.app.sheets.layout;

import java.util.ArrayList;
import java.util.List;
import org.regledger.app.sheets.grid.SheetRow;
import org.regledger.app.sheets.labels.SheetLabel;
import org.regledger.app.sheets.labels.Vocabulary;
import org.regledger.app.sheets.notation.Numeral;
import org.regledger.app.sheets.notation.YearLabel;

/** The row of words above a table's headings, such as "Tax" over "Rate" or "Capex" over the years. */
final class GroupHeadings {
    private final Vocabulary vocabulary;

    GroupHeadings(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    /** Whether the row is words alone, and leaves the first heading free. */
    static boolean spans(SheetRow row, SheetRow headings) {
        return !headings.afterGap()
                && row.first().column()
                        >= headings.first().column()
                                + (YearLabel.of(headings.first()).isPresent() ? 0 : 1)
                && row.filled().stream().noneMatch(Numeral::isFigure);
    }

    /** The table with what the row above says of its columns. A lone title speaks for them all. */
    TableHead applied(SheetRow above, SheetRow headings, TableHead head) {
        if (!spans(above, headings) && above.filled().size() > 1) {
            return head;
        }
        boolean needsItem = head.listsRecords() && !head.has(CellRole.ITEM);
        List<TableColumn> columns = new ArrayList<>();
        for (TableColumn column : head.columns().values()) {
            columns.add(above.filled().stream()
                    .filter(cell -> cell.column() <= column.position())
                    .reduce((left, right) -> right)
                    .map(cell -> under(vocabulary.label(cell), column, needsItem))
                    .orElse(column));
        }
        return TableHead.of(columns, head.measure());
    }

    private TableColumn under(SheetLabel banner, TableColumn column, boolean needsItem) {

        SheetLabel label = column.label().measuredIn(TableHead.measureOf(banner));
        if (column.role() == CellRole.IN_YEAR && needsItem && vocabulary.isFigure(banner)) {
            return new TableColumn(
                    CellRole.FIELD,
                    banner.at(label.cell()).measuredIn(column.label().measure()),
                    column.year());
        }
        String heading = banner.words();
        boolean field = column.role() == CellRole.FIELD || column.role() == CellRole.UNKNOWN;
        return field && vocabulary.isHeading(banner) && vocabulary.belongsUnder(heading, label)
                ? new TableColumn(CellRole.FIELD, label.under(heading), column.year())
                : new TableColumn(column.role(), label, column.year());
    }
}
