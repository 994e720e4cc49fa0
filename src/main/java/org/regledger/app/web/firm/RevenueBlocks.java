package org.regledger.app.web.firm;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.regledger.app.web.chart.Chart;
import org.regledger.app.web.chart.ChartSeries;
import org.regledger.app.web.exhibit.Block;
import org.regledger.app.web.exhibit.Exhibit;
import org.regledger.app.web.exhibit.Grid;
import org.regledger.app.web.exhibit.Remark;
import org.regledger.app.web.exhibit.TableFigures;
import org.regledger.app.web.exhibit.Tabulation;
import org.regledger.calculation.period.Basis;
import org.regledger.report.Report;
import org.regledger.report.internal.PriceLabel;
import org.regledger.rulebook.internal.StandardLines;
import org.regledger.table.Column;

/** The building blocks against the revenue allowed, with tax and the overs-and-unders account. */
final class RevenueBlocks {
    private static final String REMAINDER =
            "The remainder is the part of revenue that no standard block holds. The lines of the model show what it is made of.";

    private RevenueBlocks() {}

    static List<Block> all(FirmReports firm) {
        if (Stream.of("allowed_revenue", "revenue_requirement").allMatch(firm.figures(Report.REVENUE)::isNil)) {
            return List.of(new Remark(
                    "There is no revenue to show: these determinations allow none, or cover only construction."));
        }
        Exhibit tax = firm.exhibit(
                Report.TAX,
                "Tax allowance",
                firm.money(),
                layout -> layout.less("imputation_credits")
                        .totals("tax")
                        .unlessNil("opening_loss", "closing_loss", "imputation_credits")
                        .across("year"),
                "");
        Exhibit account = firm.exhibit(
                Report.OVERS_AND_UNDERS,
                "Overs and unders",
                firm.money() + "; a positive balance is owed to the firm",
                layout -> layout.without("control")
                        .label("allowed_revenue", "Allowed as the year began")
                        .less("settled")
                        .totals("closing_balance")
                        .across("year")
                        .withNote(controls(firm)),
                "");
        // The allowance alone is already among the blocks.
        boolean taxHasWorkings = !StandardLines.TAX.stream()
                .filter(line -> !line.equals("tax"))
                .allMatch(firm.figures(Report.TAX)::isAbsent);
        return Stream.of(table(firm), chart(firm), tax, account)
                .filter(block -> taxHasWorkings || !block.equals(tax))
                .filter(block -> !(block instanceof Exhibit table && table.isEmpty()))
                .toList();
    }

    private static Exhibit table(FirmReports firm) {
        TableFigures parts = new RevenueParts(firm).figures();
        Grid grid = new Tabulation(parts)
                .totals("revenue_requirement", "allowed_revenue")
                .label("settlements", "Settlements, within adjustments")
                .less(RevenueParts.SUBTRACTED)
                .last(
                        "revenue_requirement",
                        "allowed_revenue",
                        "cash_flow",
                        "x_factor",
                        "settlements",
                        PriceLabel.COLUMN)
                .unlessNil("tax", "adjustments", "fdps_premium", "x_factor", "settlements", "other_income")
                .across("year");
        return new Exhibit(
                Report.REVENUE.key(),
                "Building blocks and allowed revenue",
                firm.money(),
                firm.sheet(Report.REVENUE, Basis.ALLOWED, firm.figures(Report.REVENUE)),
                parts.isAbsent(RevenueParts.REMAINDER) ? grid : grid.withNote(REMAINDER),
                "");
    }

    private static String controls(FirmReports firm) {
        List<String> priceCapped = firm.figures(Report.OVERS_AND_UNDERS)
                .where(row -> row.text("control").equals("price_cap"))
                .distinct("period");
        return priceCapped.isEmpty()
                ? "Every year is under a revenue cap."
                : "Under a price cap, a difference does not enter the balance: " + String.join(", ", priceCapped) + ".";
    }

    static Chart chart(FirmReports firm) {
        RevenueParts parts = new RevenueParts(firm);
        TableFigures revenue = parts.figures();
        List<String> years = revenue.years();
        List<ChartSeries> series =
                new ArrayList<>(ChartSeries.stacked(revenue, parts.blocks(), Set.of(RevenueParts.SUBTRACTED), years));
        series.add(ChartSeries.line("Allowed revenue", revenue, "allowed_revenue", years));
        String sum = revenue.isAbsent("revenue_requirement") ? "" : "; the blocks add up to the requirement";
        return new Chart(
                "Building blocks against allowed revenue", firm.money() + sum, Column.Type.MONEY, years, series);
    }
}
