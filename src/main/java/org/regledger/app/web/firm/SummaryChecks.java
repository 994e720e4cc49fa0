package org.regledger.app.web.firm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.regledger.app.web.exhibit.Findings;
import org.regledger.app.web.exhibit.Labels;
import org.regledger.app.web.exhibit.ShownCell;
import org.regledger.app.web.exhibit.TableFigures;
import org.regledger.decision.Determination;
import org.regledger.report.Report;

/** What fails or warns, a line for each kind of check. Their own messages name decisions and keys, and are left to the appendix. */
final class SummaryChecks {
    private SummaryChecks() {}

    static String sentence(FirmReports firm) {
        long failed = HeadlineFigures.count(firm.figures(Report.CHECKS), "fail");
        long warnings = HeadlineFigures.count(firm.figures(Report.CHECKS), "warn");
        return (failed == 0
                        ? "No check of the figures fails"
                        : Labels.count(failed, "check") + " of the figures " + (failed == 1 ? "fails" : "fail"))
                + (warnings == 0
                        ? "."
                        : ", and there " + (warnings == 1 ? "is " : "are ") + Labels.count(warnings, "warning") + ".");
    }

    /** Nothing if there is nothing to attend to. */
    static Optional<Findings> findings(FirmReports firm) {
        TableFigures checks = firm.figures(Report.CHECKS);
        List<Findings.Finding> findings = new ArrayList<>();
        for (String status : List.of("fail", "warn")) {
            TableFigures alike = checks.where(row -> row.text("status").equals(status));
            for (String kind : alike.distinct("check")) {
                TableFigures own = alike.where(row -> row.text("check").equals(kind));
                List<String> words = words(kind);
                findings.add(new Findings.Finding(
                        ShownCell.status(status), ShownCell.words(words.get(0), ""), detail(firm, own), words.get(1)));
            }
        }
        return findings.isEmpty()
                ? Optional.empty()
                : Optional.of(new Findings("What needs attention", "The appendix gives each in full.", findings));
    }

    private static String detail(FirmReports firm, TableFigures checks) {
        List<String> ids = checks.distinct("period");
        List<Determination> periods = firm.periods().stream()
                .filter(period -> ids.contains(period.id()))
                .toList();
        String when = periods.size() > 2
                ? periods.size() + " periods"
                : periods.stream().map(Determination::span).collect(Collectors.joining(" and "));
        return Labels.count(checks.rows().size(), "check") + (when.isEmpty() ? "" : ", in " + when);
    }

    /** A heading, and what it means. */
    private static List<String> words(String kind) {
        return switch (kind) {
            case "npv" -> List.of("Value to investors", "A period's cash flows are not worth its opening RAB.");
            case "fundamental_theorem" ->
                List.of("Yearly return", "A year's cash flow and closing RAB do not earn the allowed return.");
            case "continuity" -> List.of("Carry-over", "A period does not open where the one before it closed.");
            case "settlement" ->
                List.of("Amounts owed", "Something is still owed after the fact, or was settled for another amount.");
            case "published" ->
                List.of(
                        "Published figures",
                        "A figure that the regulator printed differs from the one worked out here.");
            case "rule" ->
                List.of(
                        "The regulator's rules",
                        "One of the model's own conditions does not hold, or a figure has no value.");
            case "plausibility" -> List.of("Unusual figures", "An input or result is unusual enough to be a slip.");
            case "risk_free" -> List.of("Risk-free rate", "The rate may not suit the period that it is used for.");
            default -> List.of(Labels.of(kind), "");
        };
    }
}
