package org.regledger.app.web.firm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.regledger.app.inquiry.PriceReview;
import org.regledger.app.web.chart.BridgeChart;
import org.regledger.app.web.chart.Chart;
import org.regledger.app.web.exhibit.Grid;
import org.regledger.app.web.exhibit.Links;
import org.regledger.app.web.exhibit.Row;
import org.regledger.app.web.exhibit.ShownCell;
import org.regledger.app.web.exhibit.TableFigures;
import org.regledger.app.web.exhibit.Tabulation;
import org.regledger.review.internal.Bridge;
import org.regledger.review.internal.RevenueCause;
import org.regledger.table.Column;

/** The tables and the chart that the review page and the decision summary share. */
final class ReviewExhibits {
    private ReviewExhibits() {}

    /** A column for each row of a {@link SideBySide}, under these headings. */
    static Grid totals(TableFigures cases, Function<Row, ShownCell> heading, String currency, String... omitted) {
        List<String> units =
                cases.where(row -> row.number("average_price").isPresent()).distinct("volume_unit");
        String unit = units.size() == 1 && !units.get(0).isEmpty() ? units.get(0) : "unit";
        Tabulation layout = new Tabulation(cases)
                .without(omitted)
                .totals("allowed_revenue")
                .label("allowed_rate", "Allowed return, on average")
                .label("depreciation", "Depreciation, less any indexation")
                .label("other_revenue", "Smoothing and all else")
                .label("yearly_revenue", "Revenue a year")
                .label("real_revenue_change", "Real change in revenue a year")
                .label("average_bill", "Average bill, " + currency + " a year")
                .label("real_bill_change", "Real change in the bill")
                .label("average_price", "Average price, " + currency + " per " + unit)
                .label("real_price_change", "Real change in the price")
                .unlessNil("other_revenue", "failed_checks");
        if (units.size() <= 1) {
            layout.without("volume_unit");
        }
        Grid grid = layout.across("case");
        List<ShownCell> head = Stream.concat(
                        Stream.of(ShownCell.words("Over the period", "")),
                        cases.rows().stream().map(heading))
                .toList();
        return Grid.across(head, grid.lines());
    }

    static Chart waterfall(FirmReports firm, Bridge bridge, String title, String from, String to) {
        return BridgeChart.of(title, money(firm, bridge), bridge, from, to, rounding(bridge));
    }

    static String money(FirmReports firm, Bridge bridge) {
        return firm.options().real()
                ? firm.money()
                : FirmReports.units(firm.firm()) + ", " + bridge.prices().ofAmounts();
    }

    static DoubleFunction<String> rounding(Bridge bridge) {
        TableFigures figures = new TableFigures(bridge.table(), Links.NONE);
        return amount -> figures.like("total", amount);
    }

    /** @param byYear with a column for each year, or else with what each cause holds */
    static Grid bridge(Bridge bridge, String from, String to, boolean byYear) {
        TableFigures figures = new TableFigures(bridge.table(), Links.NONE);
        List<Column> all = figures.table().columns();
        List<Column> amounts = all.subList(byYear ? 1 : all.size() - 1, all.size());
        List<RevenueCause> causes = bridge.causes();
        List<Grid.Line> lines = new ArrayList<>();
        for (Row row : figures.rows()) {
            Optional<RevenueCause> cause = row.index() == 0 || row.index() > causes.size()
                    ? Optional.empty()
                    : Optional.of(causes.get(row.index() - 1));
            String meaning = cause.filter(each -> !bridge.byBlock())
                    .map(RevenueCause::description)
                    .orElse("");
            List<ShownCell> cells = new ArrayList<>(List.of(new ShownCell(
                    cause.map(RevenueCause::label).orElse(row.index() == 0 ? from : to), "", "words", meaning)));
            amounts.forEach(column -> cells.add(figures.shown(row, column.name())));
            if (!byYear) {
                cells.add(new ShownCell(meaning, "", "words quiet", ""));
            }
            lines.add(new Grid.Line(cells, cause.isEmpty() ? "total" : ""));
        }
        List<ShownCell> head = new ArrayList<>(List.of(ShownCell.words("Cause", "")));
        amounts.forEach(column -> head.add(ShownCell.heading(column)));
        if (!byYear) {
            head.add(ShownCell.words("What it holds", ""));
        }
        return new Grid(
                List.of(),
                head,
                lines,
                byYear,
                List.of(PriceReview.method(bridge), "The figures add up before rounding."));
    }
}
