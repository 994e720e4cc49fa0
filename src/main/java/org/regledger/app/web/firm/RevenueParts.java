package org.regledger.app.web.firm;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.regledger.app.web.exhibit.Row;
import org.regledger.app.web.exhibit.TableFigures;
import org.regledger.report.Report;
import org.regledger.table.Cell;
import org.regledger.table.Column;
import org.regledger.table.Table;

/**
 * The revenue report, completed so that its blocks add up to the revenue requirement, or to the allowed revenue where there is none.
 * A rulebook may fill any of the columns, and have blocks of its own that none holds.
 */
final class RevenueParts {
    static final String REMAINDER = "remainder";
    static final String SUBTRACTED = "other_income";
    private static final String NET_DEPRECIATION = "regulatory_depreciation";
    private static final String DEPRECIATION = "depreciation";
    private static final List<String> BLOCKS =
            List.of("return_on_capital", NET_DEPRECIATION, "opex", "tax", "adjustments", "fdps_premium", SUBTRACTED);

    private final TableFigures revenue;
    private final TableFigures roll;
    private final String depreciation;

    /** A cell of a report. */
    private record Origin(TableFigures figures, Row row, String column) {
        Cell cell() {
            return row.cell(column);
        }
    }

    RevenueParts(FirmReports firm) {
        this.revenue = firm.figures(Report.REVENUE);
        this.roll = firm.figures(Report.RAB);
        boolean fromRab = IntStream.range(0, revenue.rows().size())
                .anyMatch(year -> origin(year, NET_DEPRECIATION).column().equals(DEPRECIATION));
        this.depreciation = fromRab ? DEPRECIATION : NET_DEPRECIATION;
    }

    /** The columns of {@link #figures} that add up, in order. */
    List<String> blocks() {
        return Stream.concat(BLOCKS.stream().map(this::renamed), Stream.of(REMAINDER))
                .toList();
    }

    private String renamed(String column) {
        return column.equals(NET_DEPRECIATION) ? depreciation : column;
    }

    TableFigures figures() {
        List<Column> reported = Report.REVENUE.columns();
        List<Column> columns = new ArrayList<>();
        reported.forEach(column -> columns.add(
                renamed(column.name()).equals(DEPRECIATION)
                        ? new Column(
                                DEPRECIATION,
                                Column.Type.MONEY,
                                "Regulatory depreciation, or the RAB's depreciation in a year that has none.")
                        : column));
        columns.add(
                new Column(REMAINDER, Column.Type.MONEY, "The part of revenue that is in none of the blocks above."));
        List<List<Cell>> rows = IntStream.range(0, revenue.rows().size())
                .mapToObj(year -> Stream.concat(
                                reported.stream()
                                        .map(column ->
                                                origin(year, column.name()).cell()),
                                Stream.of(remainder(year)))
                        .toList())
                .toList();
        return new TableFigures(new Table(columns, rows), this::link);
    }

    private String link(Row row, String column) {
        if (column.equals(REMAINDER)) {
            return "";
        }
        Origin origin = origin(row.index(), column.equals(DEPRECIATION) ? NET_DEPRECIATION : column);
        return origin.figures().shown(origin.row(), origin.column()).href();
    }

    private Origin origin(int year, String column) {
        Origin own = new Origin(revenue, revenue.rows().get(year), column);
        Origin standIn = switch (column) {
            case NET_DEPRECIATION -> new Origin(roll, roll.rows().get(year), DEPRECIATION);
            case "adjustments" -> new Origin(revenue, own.row(), "settlements");
            default -> own;
        };
        boolean standsIn = own.cell().equals(Cell.EMPTY)
                && !standIn.cell().equals(Cell.EMPTY)
                && total(year).isPresent();
        return standsIn ? standIn : own;
    }

    private OptionalDouble total(int year) {
        Row row = revenue.rows().get(year);
        OptionalDouble requirement = row.number("revenue_requirement");
        return requirement.isPresent() ? requirement : row.number("allowed_revenue");
    }

    private Cell remainder(int year) {
        if (total(year).isEmpty()) {
            return Cell.EMPTY;
        }
        double left = total(year).orElseThrow();
        for (String block : BLOCKS) {
            if (origin(year, block).cell() instanceof Cell.Numeric amount) {
                left -= block.equals(SUBTRACTED) ? -amount.value() : amount.value();
            }
        }
        return revenue.roundsToZero("allowed_revenue", left) ? Cell.EMPTY : Cell.of(left);
    }
}
