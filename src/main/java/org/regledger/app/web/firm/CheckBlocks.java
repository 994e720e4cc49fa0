package org.regledger.app.web.firm;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.regledger.app.web.exhibit.Block;
import org.regledger.app.web.exhibit.Exhibit;
import org.regledger.app.web.exhibit.Row;
import org.regledger.app.web.exhibit.TableFigures;
import org.regledger.app.web.exhibit.Tabulation;
import org.regledger.calculation.period.Basis;
import org.regledger.report.Report;

/** Every check, with those that need a look first. */
final class CheckBlocks {
    private CheckBlocks() {}

    static List<Block> all(FirmReports firm) {
        return List.of(
                attention(firm),
                table(firm, "other-checks", "Passed, or not assessable", row -> !needsAttention(row), "None."));
    }

    static Exhibit attention(FirmReports firm) {
        return table(
                firm,
                "failed-checks",
                "Failed checks and warnings",
                CheckBlocks::needsAttention,
                "No check fails, and there are no warnings.");
    }

    private static boolean needsAttention(Row check) {
        return Set.of("fail", "warn").contains(check.text("status"));
    }

    private static Exhibit table(FirmReports firm, String id, String title, Predicate<Row> chosen, String whenEmpty) {
        TableFigures checks = firm.figures(Report.CHECKS).where(chosen);
        return new Exhibit(
                id,
                title,
                units(firm) + "; rates as fractions",
                firm.sheet(Report.CHECKS, Basis.ALLOWED, checks),
                new Tabulation(checks).unlessNil("line").down(),
                whenEmpty);
    }

    /** Checks are made in the prices that were decided, whatever those of the page. */
    static String units(FirmReports firm) {
        return FirmReports.units(firm.firm()) + ", " + firm.decidedPrices().ofAmounts();
    }
}
