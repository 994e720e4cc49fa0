package org.regledger.app.web.change;

import java.util.List;
import java.util.stream.Stream;
import org.regledger.app.inquiry.Diff;
import org.regledger.app.render.Sheet;
import org.regledger.app.web.exhibit.Exhibit;
import org.regledger.app.web.exhibit.TableFigures;
import org.regledger.app.web.exhibit.Tabulation;
import org.regledger.app.web.firm.FirmLinks;
import org.regledger.table.Cell;
import org.regledger.table.Column;
import org.regledger.table.Table;

/** The decisions that count at only one of two moments. */
final class DecisionListing {
    private static final List<Column> COLUMNS = List.of(
            new Column("id", Column.Type.TEXT, "The decision's id."),
            new Column("type", Column.Type.TEXT, "Its type."),
            new Column("effective", Column.Type.DATE, "The date that it counts from."),
            new Column("summary", Column.Type.TEXT, "What it is about."),
            new Column("counts", Column.Type.TEXT, "The side on which it counts."));

    private DecisionListing() {}

    static Exhibit arrivals(Diff diff, FirmLinks links) {
        Table table = new Table(
                COLUMNS,
                diff.difference().arrivals().stream()
                        .map(each -> Stream.of(
                                        each.id(),
                                        each.type(),
                                        each.effective().toString(),
                                        each.summary(),
                                        each.leaves() ? "before only" : "after only")
                                .map(Cell::of)
                                .toList())
                        .toList());
        TableFigures figures =
                new TableFigures(table, (row, column) -> column.equals("id") ? links.decision(row.text("id")) : "");
        return new Exhibit(
                "decisions",
                "Decisions between the two",
                "In the order in which they apply",
                new Sheet(diff.sheet().heading(), diff.sheet().facts(), table),
                new Tabulation(figures).down(),
                "");
    }
}
