package org.regledger.calculation.period;

import java.util.Optional;
import org.regledger.formula.Term;

/**
 * The debt and equity cash flows: a period's cash flows, split between lenders and shareholders (Biggar 2023, eq. 52). Debt is as an equity-only
 * determination gives it, or else is each year's gearing on the RAB and earns its allowed cost. Equity has the rest.
 */
public record Stakes(CashFlows debt, CashFlows equity) {
    /** Empty if the determination says nothing of debt. */
    public static Optional<Stakes> of(PeriodModel period) {
        return period.stakes();
    }

    /** Debt's share of the opening RAB. */
    public Term gearing() {
        return debt.opening().over(debt.opening().plus(equity.opening()));
    }
}
