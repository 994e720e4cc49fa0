package org.regledger.app.web.firm;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.regledger.app.web.chart.Chart;
import org.regledger.app.web.chart.ChartSeries;
import org.regledger.app.web.chart.Waterfall;
import org.regledger.app.web.exhibit.Block;
import org.regledger.app.web.exhibit.Exhibit;
import org.regledger.app.web.exhibit.Grid;
import org.regledger.app.web.exhibit.Row;
import org.regledger.app.web.exhibit.ShownCell;
import org.regledger.app.web.exhibit.TableFigures;
import org.regledger.app.web.exhibit.Tabulation;
import org.regledger.calculation.period.Basis;
import org.regledger.input.Names;
import org.regledger.report.Report;
import org.regledger.table.Column;

/** The roll-forward, whole and by asset class. */
final class RabBlocks {
    private static final String JUMP =
            "A period need not open at the closing RAB before it: unless its determination states one,"
                    + " it takes the actual RAB as that stood on the determination's date.";

    private RabBlocks() {}

    static List<Block> all(FirmReports firm) {
        List<Block> blocks = new ArrayList<>(List.of(table(firm), waterfall(firm), bothBases(firm)));
        Basis basis = firm.options().basis();
        TableFigures assets = firm.figures(Report.ASSETS, basis);
        if (assets.distinct("asset").size() > 1) {
            TableFigures whole = firm.figures(Report.RAB, basis);
            List<ShownCell> totals = whole.rows().stream()
                    .filter(row -> assets.distinct("period").contains(row.text("period")))
                    .map(row -> whole.shown(row, "closing_rab"))
                    .toList();
            blocks.add(new Exhibit(
                    "assets",
                    "Closing RAB by asset class",
                    caption(firm),
                    firm.sheet(Report.ASSETS, basis, assets),
                    new Tabulation(assets).pivot("closing_rab", "asset", "year").withTotal("All classes", totals),
                    ""));
        }
        String chosen = firm.links().visit().address().get("asset");
        TableFigures one = assets.where(row -> row.text("asset").equals(chosen));
        if (!one.rows().isEmpty()) {
            Tabulation layout = new Tabulation(one).without("asset", "status").unlessNil("fully_depreciated");
            blocks.add(new Exhibit(
                    "asset-class",
                    "Roll-forward of " + chosen,
                    caption(firm),
                    firm.sheet(Report.ASSETS, basis, one),
                    rolled(layout),
                    ""));
        }
        return blocks;
    }

    static Exhibit table(FirmReports firm) {
        Basis basis = firm.options().basis();
        TableFigures roll = firm.figures(Report.RAB, basis);
        Grid grid = roll.isAbsent("closing_rab")
                ? new Tabulation(roll).across("year")
                : withOtherMovements(rolled(new Tabulation(roll)), roll);
        return new Exhibit(
                "rab",
                "RAB roll-forward",
                caption(firm),
                firm.sheet(Report.RAB, basis, roll),
                jumps(roll) ? grid.withNote(JUMP) : grid,
                "These determinations have no RAB.");
    }

    // A rulebook may move its RAB by lines of its own, and the table must still add up.
    private static Grid withOtherMovements(Grid grid, TableFigures roll) {
        List<Double> amounts = roll.rows().stream()
                .map(year -> Waterfall.otherMovement(year).orElse(0))
                .toList();
        return amounts.stream().allMatch(amount -> roll.roundsToZero("closing_rab", amount))
                ? grid
                : grid.withLineAboveTotal(
                        "Other lines of the model",
                        amounts.stream()
                                .map(amount -> ShownCell.figure(roll.like("closing_rab", amount), ""))
                                .toList());
    }

    private static boolean jumps(TableFigures roll) {
        List<Row> rows = roll.rows();
        return IntStream.range(1, rows.size())
                .filter(i -> rows.get(i).number("opening_rab").isPresent()
                        && rows.get(i - 1).number("closing_rab").isPresent())
                .anyMatch(i -> !roll.shown(rows.get(i), "opening_rab")
                        .text()
                        .equals(roll.shown(rows.get(i - 1), "closing_rab").text()));
    }

    private static Grid rolled(Tabulation layout) {
        return layout.less("disposals", "contributions", "depreciation")
                .totals("closing_rab")
                .unlessNil("disposals", "contributions", "indexation", "capitalised_return", "adjustment")
                .across("year");
    }

    static Chart waterfall(FirmReports firm) {
        return Waterfall.of(
                "What moved the RAB",
                caption(firm),
                firm.figures(Report.RAB, firm.options().basis()));
    }

    private static Chart bothBases(FirmReports firm) {
        List<String> years = firm.figures(Report.RAB).years();
        return new Chart(
                "Closing RAB on both bases",
                firm.money(),
                Column.Type.MONEY,
                years,
                List.of(
                        ChartSeries.line("Allowed", firm.figures(Report.RAB), "closing_rab", years),
                        ChartSeries.line(
                                "Actual, or forecast where there are no actuals",
                                firm.figures(Report.RAB, Basis.ACTUAL),
                                "closing_rab",
                                years)));
    }

    private static String caption(FirmReports firm) {
        return firm.money() + "; " + Names.of(firm.options().basis()) + " basis";
    }
}
