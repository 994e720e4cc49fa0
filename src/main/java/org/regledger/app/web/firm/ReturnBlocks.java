package org.regledger.app.web.firm;

import java.util.List;
import java.util.stream.Stream;
import org.regledger.app.web.chart.Chart;
import org.regledger.app.web.chart.ChartSeries;
import org.regledger.app.web.exhibit.Block;
import org.regledger.app.web.exhibit.Remark;
import org.regledger.app.web.exhibit.TableFigures;
import org.regledger.report.Report;
import org.regledger.table.Column;

/** Allowed, implied and realised returns, and why they differ. */
final class ReturnBlocks {
    private ReturnBlocks() {}

    static List<Block> all(FirmReports firm) {
        TableFigures returns = firm.figures(Report.RETURNS);
        if (Stream.of("allowed_rate", "implied_rate").allMatch(returns::isAbsent)) {
            return List.of(new Remark("There is no return to show: these determinations allow no rate of return."));
        }
        return List.of(
                firm.exhibit(
                        Report.RETURNS,
                        "Rates of return",
                        firm.rates(),
                        layout -> layout.unlessNil(
                                        "gearing",
                                        "cost_of_equity",
                                        "cost_of_debt",
                                        "realised_return_on_equity",
                                        "inflation")
                                .across("year"),
                        ""),
                chart(firm),
                firm.exhibit(
                        Report.RETURN_CAUSES,
                        "From the allowed return to the realised",
                        firm.rates() + "; each cause in percentage points",
                        layout -> layout.totals("realised_rate")
                                .described("revenue", "opex", "tax", "inflation")
                                .label("allowance", "Smoothing, adjustments and timing")
                                .label("capex", "A RAB above or below the forecast")
                                .label("values", "Actual values of the rulebook's inputs")
                                .last("realised_rate", "realised_return_on_equity")
                                .unlessNil("realised_return_on_equity")
                                .across("year"),
                        firm.terms().stream()
                                        .allMatch(period -> period.actuals().isEmpty())
                                ? "No year has actuals yet, so there is no realised return."
                                : "The years with actuals have no cash flows, so there is no realised return."));
    }

    private static Chart chart(FirmReports firm) {
        TableFigures returns = firm.figures(Report.RETURNS);
        List<String> years = returns.years();
        return new Chart(
                "Allowed, implied and realised returns",
                firm.rates(),
                Column.Type.RATE,
                years,
                List.of(
                        ChartSeries.line("Allowed", returns, "allowed_rate", years),
                        ChartSeries.line("Implied by the allowed cash flows", returns, "implied_rate", years),
                        ChartSeries.line("Realised", returns, "realised_rate", years)));
    }
}
