package org.regledger.app.web.firm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.regledger.app.web.exhibit.Block;
import org.regledger.app.web.exhibit.Labels;
import org.regledger.app.web.exhibit.ShownCell;
import org.regledger.app.web.exhibit.TableFigures;
import org.regledger.calculation.period.Basis;
import org.regledger.report.Report;

/** The few figures that say where a firm stands. */
public record HeadlineFigures(List<Headline> all) implements Block {
    /** A figure, with what it is and a note on its terms. */
    public record Headline(String label, ShownCell figure, String note) {}

    static HeadlineFigures of(FirmReports firm) {
        TableFigures returns = firm.figures(Report.RETURNS);
        List<Headline> all = new ArrayList<>();
        Basis basis = firm.options().basis();
        latest(
                        firm.figures(Report.RAB, basis),
                        "closing_rab",
                        basis == Basis.ACTUAL ? "Actual closing RAB" : "Closing RAB",
                        firm.money())
                .or(() -> latest(firm.figures(Report.RAB, basis), "rate_base", "Rate base", firm.money()))
                .ifPresent(all::add);
        latest(firm.figures(Report.REVENUE), "allowed_revenue", "Allowed revenue", firm.money())
                .ifPresent(all::add);
        latest(firm.figures(Report.BILLS), "average_bill", "Average bill", firm.wholeMoney())
                .ifPresent(all::add);
        String prices = firm.kindOfRates();
        latest(returns, "allowed_rate", "Allowed return", prices).ifPresent(all::add);
        latest(returns, "realised_rate", "Realised return", prices).ifPresent(all::add);
        latest(firm.figures(Report.LIFE), "npv", "NPV of the whole life", firm.money())
                .ifPresent(all::add);
        all.add(checks(firm));
        return new HeadlineFigures(all);
    }

    private static Optional<Headline> latest(TableFigures figures, String column, String label, String note) {
        return figures.lastWith(column)
                .map(row -> new Headline(
                        label + (row.has("year") ? ", " + figures.year(row) : ""), figures.shown(row, column), note));
    }

    private static Headline checks(FirmReports firm) {
        TableFigures checks = firm.figures(Report.CHECKS);
        ShownCell outcome = outcome(checks, firm.links());
        long warnings = count(checks, "warn");
        return new Headline(
                "Checks",
                outcome,
                checks.rows().size() + " made" + (warnings == 0 ? "" : ", " + Labels.count(warnings, "warning")));
    }

    /** How many checks fail, as a link to them. */
    static ShownCell outcome(TableFigures checks, FirmLinks links) {
        long failed = count(checks, "fail");
        String href = links.page("/checks").href();
        return failed == 0
                ? new ShownCell("None fail", href, "status pass whole", "")
                : new ShownCell(failed + " failed", href, "status fail whole", "");
    }

    static long count(TableFigures checks, String status) {
        return checks.where(row -> row.text("status").equals(status)).rows().size();
    }
}
