package org.regledger.app.web.firm;

import java.util.ArrayList;
import java.util.List;
import org.regledger.app.web.exhibit.Block;
import org.regledger.app.web.exhibit.Exhibit;
import org.regledger.app.web.exhibit.Findings;
import org.regledger.app.web.exhibit.Row;
import org.regledger.app.web.exhibit.TableFigures;
import org.regledger.decision.Determination;
import org.regledger.report.Report;

/** NPV=0 by period and over the whole life, with the causes of any gap, and what is still owed. */
final class ValueBlocks {
    private ValueBlocks() {}

    static List<Block> all(FirmReports firm) {
        String atStart = firm.money() + "; NPVs at each period's start";
        List<Block> blocks = new ArrayList<>(List.of(
                verdicts(firm),
                firm.exhibit(
                        Report.PERIODS,
                        "NPV and rate of return by period",
                        atStart,
                        layout -> layout.totals("npv")
                                .label("duration", "Duration, in years")
                                .unlessNil("realised_irr", "break_even_rate", "closed", "note")
                                .across("period"),
                        ""),
                firm.exhibit(
                        Report.NPV_CAUSES,
                        "Causes of each period's NPV",
                        atStart,
                        layout -> layout.without("first_year", "last_year", "explanation")
                                .totals("npv")
                                .last("npv", "settlements")
                                .described("rate", "timing", "incentives", "adjustments", "unexplained")
                                .label("settlements", "of which settlements")
                                .unlessNil("settlements")
                                .across("period"),
                        ""),
                firm.exhibit(
                        Report.LIFE,
                        "The whole life",
                        firm.money() + "; NPV at the first period's start",
                        layout -> layout.totals("npv")
                                .last("npv", "arrears", "irr", "note")
                                .unlessNil("arrears", "note")
                                .sideways(),
                        ""),
                owed(firm, Report.UNSETTLED, "Still owed after the fact", "Nothing is outstanding."),
                owed(firm, Report.SETTLED, "Owed and since settled", "")));
        blocks.removeIf(block -> block instanceof Exhibit table
                && table.isEmpty()
                && table.whenEmpty().isEmpty());
        return blocks;
    }

    private static Exhibit owed(FirmReports firm, Report report, String title, String whenEmpty) {
        return firm.exhibit(
                report,
                title,
                firm.money() + "; positive amounts are owed to the firm",
                layout -> layout.unlessNil("settled_by").down(),
                whenEmpty);
    }

    static Findings verdicts(FirmReports firm) {
        TableFigures checks = firm.figures(Report.CHECKS);
        return new Findings(
                "Is each period worth its opening RAB (NPV=0)?",
                CheckBlocks.units(firm) + ". A period passes if its NPV is zero apart from incentives and adjustments.",
                checks.where(row -> row.text("check").equals("npv")).rows().stream()
                        .map(row -> new Findings.Finding(
                                checks.shown(row, "status"),
                                checks.shown(row, "period"),
                                span(firm, row),
                                row.text("message")))
                        .toList());
    }

    private static String span(FirmReports firm, Row check) {
        return firm.periods().stream()
                .filter(period -> period.id().equals(check.text("period")))
                .map(Determination::span)
                .findFirst()
                .orElseThrow();
    }
}
