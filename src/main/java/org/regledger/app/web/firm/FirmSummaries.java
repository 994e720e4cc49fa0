package org.regledger.app.web.firm;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.regledger.app.render.Display;
import org.regledger.app.render.Sheet;
import org.regledger.app.web.exhibit.Exhibit;
import org.regledger.app.web.exhibit.Grid;
import org.regledger.app.web.exhibit.Row;
import org.regledger.app.web.exhibit.ShownCell;
import org.regledger.app.web.exhibit.TableFigures;
import org.regledger.app.web.page.PageRequest;
import org.regledger.report.Report;
import org.regledger.table.Cell;
import org.regledger.table.Column;
import org.regledger.table.Table;

/** A line for each firm: its latest RAB and returns, and its failed checks. */
final class FirmSummaries {
    private static final List<Column> COLUMNS = List.of(
            new Column("firm", Column.Type.TEXT, "The firm's id."),
            new Column("name", Column.Type.TEXT, "Its name."),
            new Column("units", Column.Type.TEXT, "The currency and unit of its amounts."),
            new Column("last_year", Column.Type.YEAR, "The last year determined."),
            new Column("closing_rab", Column.Type.MONEY, "The allowed RAB at the end of that year."),
            new Column("allowed_return", Column.Type.RATE, "The allowed return of that year."),
            new Column("last_actuals", Column.Type.YEAR, "The last year with a realised return."),
            new Column("realised_return", Column.Type.RATE, "The realised return of that year."),
            new Column("failed_checks", Column.Type.COUNT, "How many of its checks fail."));

    /** A cell for export, and as the firm's own pages show it. */
    private record Entry(Cell cell, ShownCell shown) {
        static Entry of(TableFigures figures, Optional<Row> row, String column) {
            return row.map(found -> new Entry(found.cell(column), figures.shown(found, column)))
                    .orElseGet(() -> new Entry(Cell.EMPTY, ShownCell.figure(Display.ABSENT, "")));
        }

        static Entry words(String text, String href) {
            return new Entry(Cell.of(text), ShownCell.words(text, href));
        }
    }

    private FirmSummaries() {}

    static Exhibit of(PageRequest visit, List<FirmReports> firms, String whenEmpty) {
        List<List<Entry>> lines = firms.stream().map(FirmSummaries::line).toList();
        Table table = new Table(
                COLUMNS,
                lines.stream()
                        .map(line -> line.stream().map(Entry::cell).toList())
                        .toList());
        Display display = new Display(table);
        Grid grid = Grid.of(
                COLUMNS.stream().map(ShownCell::heading).toList(),
                lines.stream().map(line -> shown(line, display)).toList());
        String caption = firms.stream().allMatch(FirmSummaries::isNominal)
                ? "Nominal, each firm in its own units"
                : "Each firm in its own units, nominal unless they say otherwise";
        Sheet sheet = Sheet.of("Firms", table)
                .withLine(caption + ".")
                .at(visit.position(), visit.moment().asOf());
        return new Exhibit("firms", "Where each firm stands", caption, sheet, grid, whenEmpty);
    }

    private static boolean isNominal(FirmReports firm) {
        return firm.decidedPrices().kind().equals("nominal");
    }

    /** Rates are rounded alike down a column. Amounts are not, as each is in its firm's own unit. */
    private static List<ShownCell> shown(List<Entry> line, Display display) {
        return IntStream.range(0, line.size())
                .mapToObj(i -> COLUMNS.get(i).type() == Column.Type.RATE
                        ? ShownCell.figure(
                                display.of(COLUMNS.get(i), line.get(i).cell()),
                                line.get(i).shown().href())
                        : line.get(i).shown())
                .toList();
    }

    private static List<Entry> line(FirmReports firm) {
        TableFigures rab = firm.figures(Report.RAB);
        TableFigures returns = firm.figures(Report.RETURNS);
        TableFigures checks = firm.figures(Report.CHECKS);
        Optional<Row> realised = returns.lastWith("realised_rate");
        return List.of(
                Entry.words(firm.firm().id(), firm.links().page("").href()),
                Entry.words(firm.firm().name(), ""),
                Entry.words(isNominal(firm) ? FirmReports.units(firm.firm()) : firm.money(), ""),
                Entry.of(rab, rab.lastWith("year"), "year"),
                Entry.of(rab, rab.lastWith("year"), "closing_rab"),
                Entry.of(returns, returns.lastWith("year"), "allowed_rate"),
                Entry.of(returns, realised, "year"),
                Entry.of(returns, realised, "realised_rate"),
                new Entry(
                        Cell.whole(HeadlineFigures.count(checks, "fail")),
                        checks.rows().isEmpty()
                                ? ShownCell.figure(Display.ABSENT, "")
                                : HeadlineFigures.outcome(checks, firm.links())));
    }
}
