package org.regledger.projection.internal;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.regledger.decision.Firm;
import org.regledger.input.Names;
import org.regledger.projection.ReadTable;
import org.regledger.report.Report;
import org.regledger.report.internal.PriceLabel;
import org.regledger.table.Cell;
import org.regledger.table.Column;
import org.regledger.table.Table;

/** The reports that have a row for each year, as one long table with a row for each figure: the shape that pivot tables and plots take. */
public final class YearlyFigures {
    public static final List<ReadTable> TABLES = ReadTable.ALL.stream()
            .filter(table -> EnumSet.of(
                            Report.RAB,
                            Report.REVENUE,
                            Report.RETURNS,
                            Report.TAX,
                            Report.OVERS_AND_UNDERS,
                            Report.BILLS)
                    .contains(table.report()))
            .toList();

    public static final List<Column> COLUMNS = List.of(
            new Column("firm_id", Column.Type.TEXT, "The firm's id."),
            new Column("currency", Column.Type.TEXT, "The firm's currency."),
            new Column("unit", Column.Type.TEXT, "The unit of the firm's amounts."),
            new Column("period", Column.Type.TEXT, "The id of the determination."),
            new Column("year", Column.Type.YEAR, "The calendar year in which the year ends."),
            new Column(
                    "report", Column.Type.TEXT, "The report that has the figure, with _actual for the actual basis."),
            new Column("figure", Column.Type.TEXT, "Its column there."),
            new Column("type", Column.Type.TEXT, "money, in the firm's unit; rate, as a fraction; or number."),
            new Column("value", Column.Type.NUMBER, "Its value. A figure that does not exist has no row."),
            new Column(PriceLabel.COLUMN, Column.Type.TEXT, "Its constant prices, if it is not nominal."));

    private YearlyFigures() {}

    public static List<Column> figuresOf(ReadTable table) {
        return table.report().columns().stream()
                .filter(column -> EnumSet.of(Column.Type.MONEY, Column.Type.RATE, Column.Type.NUMBER)
                        .contains(column.type()))
                .toList();
    }

    /** The rows for these figures of one firm's report. */
    public static List<List<Cell>> rows(Firm firm, ReadTable source, Table report, List<Column> figures) {
        List<List<Cell>> rows = new ArrayList<>();
        for (List<Cell> row : report.rows()) {
            for (Column figure : figures) {
                if (row.get(report.indexOf(figure.name())) instanceof Cell.Numeric number) {
                    rows.add(List.of(
                            Cell.of(firm.id()),
                            Cell.of(firm.currency()),
                            Cell.of(firm.unit()),
                            row.get(report.indexOf("period")),
                            row.get(report.indexOf("year")),
                            Cell.of(source.name()),
                            Cell.of(figure.name()),
                            Cell.of(Names.of(figure.type())),
                            Cell.of(number.value()),
                            row.get(report.indexOf(PriceLabel.COLUMN))));
                }
            }
        }
        return rows;
    }
}
