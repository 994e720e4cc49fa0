package org.regledger.app.web.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.regledger.app.uncertainty.UncertaintySheets;
import org.regledger.app.web.exhibit.Labels;
import org.regledger.app.web.firm.FirmReports;
import org.regledger.app.web.page.PageAddress;
import org.regledger.decision.Determination;
import org.regledger.explanation.Figures;
import org.regledger.input.Key;
import org.regledger.input.Refusal;
import org.regledger.report.Report;
import org.regledger.scenario.internal.Change;
import org.regledger.table.Column;
import org.regledger.uncertainty.internal.BaseCase;
import org.regledger.uncertainty.internal.ChosenFigure;

/** What both pages ask first: which figure. It also gathers the problems with what was typed. */
public final class RiskForm {
    /** The keys that its boxes give. */
    public static final List<String> BOXES =
            List.of("figure", "year", "period", "asset", "member", "basis", "base_year");

    private static final String USUAL_FIGURE = "allowed_revenue";

    private final FirmReports firm;
    private final BaseCase base;
    private final PageAddress address;
    private final List<String> problems = new ArrayList<>();

    /** With no figure, it is the usual one in the latest period. */
    RiskForm(FirmReports firm) {
        PageAddress typed = firm.links().visit().address();
        List<Determination> periods = firm.periods();
        this.firm = firm;
        this.base = UncertaintySheets.baseCase(firm.view());
        this.address = typed.get("figure").isEmpty() && !periods.isEmpty()
                ? typed.with("figure", USUAL_FIGURE)
                        .with("period", periods.get(periods.size() - 1).id())
                : typed;
    }

    public FirmReports firm() {
        return firm;
    }

    BaseCase base() {
        return base;
    }

    /** What was asked, with the defaults filled in. */
    public PageAddress address() {
        return address;
    }

    /** The keys that choose the figure. */
    Map<String, String> figure() {
        return address.keeping(ChosenFigure.KEYS.stream().map(Key::name).toList())
                .query();
    }

    /** Some that can be asked for. */
    public List<String> figures() {
        return Stream.of(Report.REVENUE, Report.RAB, Report.RETURNS, Report.TAX, Report.PERIODS)
                .flatMap(report -> report.columns().stream())
                .filter(Figures::isFigure)
                .map(Column::name)
                .distinct()
                .toList();
    }

    public List<String> inputs() {
        return base.inputs();
    }

    /** The answer, or else nothing and a problem to show. */
    <T> Optional<T> attempt(Supplier<T> work, UnaryOperator<String> place) {
        try {
            return firm.periods().isEmpty() ? Optional.empty() : Optional.of(work.get());
        } catch (Refusal refusal) {
            refusal.problems()
                    .forEach(problem ->
                            problems.add((problem.field().isEmpty() ? "" : place.apply(problem.field()) + ": ")
                                    + Labels.message(problem)));
            return Optional.empty();
        }
    }

    public List<String> problems() {
        return firm.periods().isEmpty() ? List.of("No determination stood then, so there are no figures.") : problems;
    }

    /** The page of a what-if that adds this change to any that the visit has. */
    String whatIf(String change) {
        PageAddress page = firm.links().page("/what-if");
        return page.with(Change.KEY, page.get(Change.KEY) + "\n" + change).href();
    }
}
