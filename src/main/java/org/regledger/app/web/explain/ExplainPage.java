package org.regledger.app.web.explain;

import java.util.List;
import org.regledger.app.render.Sheet;
import org.regledger.app.web.exhibit.Exhibit;
import org.regledger.app.web.exhibit.Grid;
import org.regledger.app.web.firm.FirmReports;
import org.regledger.app.web.page.PageRequest;
import org.regledger.explanation.Explanation;
import org.regledger.explanation.Step;
import org.regledger.formula.Unit;
import org.regledger.report.Report;
import org.springframework.util.StringUtils;

/** An explanation, with the links that lead on from it. */
public record ExplainPage(FirmReports firm, Explanation explanation) {
    private static final String STEPS = "explanation";

    public static String title(Step step) {
        return StringUtils.capitalize(step.title());
    }

    /** What the figure that was asked about means. A line's meaning comes with its rule. */
    public String meaning() {
        boolean described =
                explanation.root().number() == 1 && explanation.subject().report() != Report.LINES;
        return described ? explanation.subject().column().description() : "";
    }

    public static String clause(Step step) {
        return step.rule()
                .map(rule -> rule.caption().source())
                .filter(source -> !source.isEmpty())
                .map(source -> "Source: " + source)
                .orElse("");
    }

    /** The explanation that starts from this step. */
    public String from(Step step) {
        PageRequest visit = firm.links().visit();
        return visit.address()
                .with("step", step.number() == 1 ? "" : Integer.toString(step.number()))
                .with(PageRequest.SEEN, Long.toString(visit.position()))
                .href();
    }

    /** The unit and prices of the figure that was asked about; nothing for a plain number. */
    public String units() {
        Unit unit = explanation.root().unit();
        boolean whole =
                explanation.root().number() == 1 && explanation.subject().report() != Report.CHECKS;
        if (whole && explanation.subject().column().name().startsWith("average_")) {
            return firm.wholeMoney();
        }
        return unit != Unit.MONEY ? "" : whole ? firm.money() : FirmReports.units(firm.firm());
    }

    public String export(String format) {
        return firm.links().visit().export(STEPS, format);
    }

    /** Every step, however deep, for export. */
    static Exhibit steps(FirmReports firm, Explanation all) {
        Sheet sheet = firm.sheet(all.root().title(), all.table());
        return new Exhibit(STEPS, "Every step", firm.money(), sheet, Grid.of(List.of(), List.of()), "");
    }
}
