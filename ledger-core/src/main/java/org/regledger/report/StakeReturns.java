package org.regledger.report;

import java.util.function.Function;
import org.regledger.calculation.period.CashFlows;
import org.regledger.calculation.period.Stakes;
import org.regledger.finance.capital.Wacc;
import org.regledger.formula.Scope;
import org.regledger.formula.Term;
import org.regledger.formula.Unit;

/** The period IRRs of equity and of debt, and how far their weighted average is from the firm's. */
record StakeReturns(PeriodRow row, Stakes stakes) {
    /** A column that is empty where the determination says nothing of debt. */
    static Function<PeriodRow, Term> column(Function<StakeReturns, Term> figure) {
        return row -> row.period()
                .model()
                .stakes()
                .map(stakes -> figure.apply(new StakeReturns(row, stakes)))
                .orElse(Term.NONE);
    }

    Term equity() {
        return irr("equity", stakes.equity());
    }

    Term debt() {
        return irr("debt", stakes.debt());
    }

    Term gap() {
        Term gearing = row.period().scope().total("opening_gearing", Unit.RATE, stakes.gearing());
        return scope().total(
                        "irr_gap",
                        Unit.RATE,
                        Wacc.vanilla(gearing, equity(), debt()).minus(row.irr()));
    }

    private Term irr(String stake, CashFlows flows) {
        return row.solved()
                .computeIfAbsent(
                        stake + "_irr",
                        name -> PeriodRow.irr(
                                row.deflator().cashFlows(flows.dated()), scope().part(stake), name, row.period()));
    }

    private Scope scope() {
        return row.deflator().scope(row.period().scope());
    }
}
