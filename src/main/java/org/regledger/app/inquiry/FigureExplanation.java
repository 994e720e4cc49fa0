package org.regledger.app.inquiry;

import java.util.List;
import java.util.Optional;
import org.regledger.app.ledger.FirmView;
import org.regledger.app.render.Sheet;
import org.regledger.calculation.period.Basis;
import org.regledger.explanation.Explanation;
import org.regledger.explanation.Question;
import org.regledger.explanation.Step;
import org.regledger.explanation.Subject;
import org.regledger.input.Mapping;
import org.regledger.input.Names;
import org.regledger.logbook.LogEntry;
import org.regledger.report.Report;
import org.regledger.report.internal.PriceLabel;

/** The explanation of one figure of a firm. */
public record FigureExplanation(FirmView view, Explanation explanation) implements InquiryAnswer {
    public static FigureExplanation of(FirmView view, Question question) {
        return new FigureExplanation(view, Explanation.of(view.events(), view.asOf(), question));
    }

    @Override
    public Sheet sheet() {
        Subject subject = explanation.subject();
        String title = subject.column().name()
                + (subject.row().parts().isEmpty()
                        ? ""
                        : " for " + subject.row().words())
                + ", in the " + subject.report().key() + " report"
                + (subject.report().hasBasis()
                        ? " on the " + Names.of(subject.options().basis()) + " basis"
                        : "");
        Sheet sheet = AnswerHeadings.of(view.firm(), title, explanation.table())
                .withLine(subject.column().description());
        if (subject.options().basis() == Basis.ACTUAL && !subject.report().hasBasis()) {
            sheet = sheet.withLine(
                    "Only the RAB and the lines have an actual basis, so this figure is shown as its report has it.");
        }
        Sheet priced = AnswerHeadings.inMoney(
                sheet, view.firm(), PriceLabel.of(subject.options(), view.history(), view.asOf()));
        String whole = "Bills and prices are in " + view.firm().currency() + ".";
        return (subject.report() == Report.BILLS ? priced.withLine(whole) : priced).at(view);
    }

    @Override
    public Mapping json() {
        return AnswerHeadings.joined(sheet().facts(), explanation.json());
    }

    @Override
    public String text(int width) {
        WrappedText prose = new WrappedText(width).heading(sheet());
        new ExplanationTree(explanation, prose).write();
        if (explanation.steps().stream().anyMatch(Step::isFolded)) {
            prose.gap()
                    .line(
                            "A step that ends in ... has a formula too: open it with --step N, or go deeper with --depth.");
        }
        List<LogEntry> decisions = explanation.decisions();
        if (!decisions.isEmpty()) {
            prose.gap()
                    .line("It rests on numbers from " + WrappedText.count(decisions.size(), "decision")
                            + ", listed by position.");
            DecisionCitation.writeAll(decisions, Optional.empty(), prose);
        }
        return prose.toString();
    }
}
