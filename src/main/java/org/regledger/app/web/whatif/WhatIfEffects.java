package org.regledger.app.web.whatif;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.regledger.app.web.chart.Chart;
import org.regledger.app.web.chart.ChartSeries;
import org.regledger.app.web.exhibit.Block;
import org.regledger.app.web.exhibit.Exhibit;
import org.regledger.app.web.exhibit.Links;
import org.regledger.app.web.exhibit.Row;
import org.regledger.app.web.exhibit.TableFigures;
import org.regledger.app.web.exhibit.Tabulation;
import org.regledger.app.web.firm.FirmReports;
import org.regledger.report.Report;
import org.regledger.table.Cell;
import org.regledger.table.Column;
import org.regledger.table.Table;

/** Revenue and the RAB under a what-if, against the same firm without it. */
record WhatIfEffects(FirmReports before, FirmReports after) {
    private static final String REVENUE = "allowed_revenue";
    private static final String BEFORE = "before";
    private static final String AFTER = "what_if";

    List<Block> blocks() {
        TableFigures revenue = paired(Report.REVENUE, REVENUE);
        TableFigures rab = paired(Report.RAB, "closing_rab");
        return List.of(
                exhibit("totals", "Allowed revenue by period", totals(revenue), "period"),
                chart("Allowed revenue", revenue),
                chart("Closing RAB", rab),
                exhibit("revenue", "Allowed revenue by year", revenue, "year"),
                exhibit("rab", "Closing RAB by year", rab, "year"));
    }

    private String baseline() {
        return before.view()
                .shown()
                .scenario()
                .proposal()
                .map(id -> "Proposal " + id)
                .orElse("Ledger");
    }

    private static List<Column> columns(Column... first) {
        return Stream.concat(
                        Stream.of(first),
                        Stream.of(
                                new Column(BEFORE, Column.Type.MONEY, "Without the changes."),
                                        new Column(AFTER, Column.Type.MONEY, "With them."),
                                new Column("change", Column.Type.MONEY, "The difference."),
                                        new Column(
                                                "proportion",
                                                Column.Type.RATE,
                                                "The difference, over the figure without the changes.")))
                .toList();
    }

    private static List<Cell> row(List<Cell> first, OptionalDouble was, OptionalDouble now) {
        double change = now.orElse(Double.NaN) - was.orElse(Double.NaN);
        return Stream.concat(
                        first.stream(),
                        DoubleStream.of(
                                        was.orElse(Double.NaN),
                                        now.orElse(Double.NaN),
                                        change,
                                        change / Math.abs(was.orElse(Double.NaN)))
                                .mapToObj(value -> Double.isFinite(value) ? Cell.of(value) : Cell.EMPTY))
                .toList();
    }

    /** A what-if changes no period or year, so the rows of the two match. */
    private TableFigures paired(Report report, String column) {
        TableFigures was = before.figures(report);
        TableFigures now = after.figures(report);
        List<List<Cell>> rows = IntStream.range(
                        0, Math.min(was.rows().size(), now.rows().size()))
                .mapToObj(i -> {
                    Row own = was.rows().get(i);
                    return row(
                            List.of(own.cell("period"), own.cell("year")),
                            own.number(column),
                            now.rows().get(i).number(column));
                })
                .toList();
        return new TableFigures(
                new Table(columns(was.column("period"), was.column("year")), rows), (row, name) -> switch (name) {
                    case BEFORE ->
                        was.shown(was.rows().get(row.index()), column).href();
                    case AFTER -> now.shown(now.rows().get(row.index()), column).href();
                    default -> "";
                });
    }

    private static TableFigures totals(TableFigures years) {
        return new TableFigures(
                new Table(
                        columns(years.column("period")),
                        years.distinct("period").stream()
                                .map(period -> {
                                    TableFigures own = years.where(
                                            row -> row.text("period").equals(period));
                                    return row(List.of(Cell.of(period)), sum(own, BEFORE), sum(own, AFTER));
                                })
                                .toList()),
                Links.NONE);
    }

    private static OptionalDouble sum(TableFigures figures, String column) {
        return figures.rows().stream()
                .flatMapToDouble(row -> row.number(column).stream())
                .reduce(Double::sum);
    }

    private Exhibit exhibit(String id, String title, TableFigures figures, String heading) {
        return new Exhibit(
                id,
                title,
                after.money(),
                after.sheet(title, figures.table()),
                new Tabulation(figures)
                        .label(BEFORE, baseline())
                        .label(AFTER, "What-if")
                        .label("proportion", "Change, per cent")
                        .totals("change")
                        .across(heading),
                "There are no figures at this date.");
    }

    private Chart chart(String title, TableFigures figures) {
        List<String> years = figures.years();
        return new Chart(
                title,
                after.money(),
                Column.Type.MONEY,
                years,
                List.of(
                        ChartSeries.line("What-if", figures, AFTER, years),
                        ChartSeries.line(baseline(), figures, BEFORE, years)));
    }
}
