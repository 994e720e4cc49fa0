package org.regledger.calculation.settlement;

import java.util.List;
import java.util.Optional;
import org.regledger.decision.internal.Interest;
import org.regledger.formula.Scope;
import org.regledger.formula.Term;
import org.regledger.formula.Unit;
import org.regledger.formula.internal.Branches;
import org.regledger.history.Settlement;

/**
 * What it takes for one settlement to pay a balance off, and what a given amount does pay off.
 *
 * @param time the allowed rates, with actual inflation where the settlement asks for that
 * @param stated a yearly rate that the settlement states in their place
 */
record SettlementValue(Settlement settlement, Balance outstanding, TimeValue time, Optional<Term> stated, Scope scope) {
    /** All that is outstanding, with interest to when it is paid. */
    Term inFull() {
        return valueOf(outstanding.flows(), scope);
    }

    /** The part of an amount that pays owed revenue. */
    Term revenueIn(Term amount) {
        if (outstanding.rab().isEmpty()) {
            return outstanding.revenue().isEmpty() && !settlement.isOfAccount() ? Term.ZERO : amount;
        }
        if (outstanding.revenue().isEmpty()) {
            return Term.ZERO;
        }
        Term share = share(amount).atLeast(Term.ZERO).atMost(Term.ONE);
        return scope.money(
                "revenue_paid",
                settlement.year(),
                valueOf(outstanding.revenue(), scope.part("revenue alone")).times(share));
    }

    /** What an amount takes off the balance. With interest of its own, that is a share of each amount as it arose. */
    Balance discharged(Term amount) {
        if (settlement.interest().isPresent() && !Branches.isZero(inFull())) {
            return outstanding.times(share(amount));
        }
        Term revenue = revenueIn(amount);
        return new Balance(asPaid(revenue), asPaid(revenue == amount ? Term.ZERO : amount.minus(revenue)));
    }

    private List<Flow> asPaid(Term amount) {
        return amount == Term.ZERO ? List.of() : List.of(new Flow(settlement.when(), settlement.via(), amount));
    }

    private Term share(Term amount) {
        if (settlement.amount().isEmpty()) {
            return Term.ONE;
        }
        Term whole = inFull();
        return Branches.isZero(whole) ? Term.ZERO : scope.total("share_paid", Unit.RATE, amount.over(whole));
    }

    private Term valueOf(List<Flow> flows, Scope within) {
        return stated.map(rate ->
                        Term.sum(flows, flow -> within.money("with_interest", flow.year(), withInterest(flow, rate))))
                .orElseGet(() -> time.valueOf(flows, settlement.when(), settlement.via(), within));
    }

    /** Amount * (1 + rate)^years, or amount * (1 + rate * years); divided instead if it is paid before it is due. */
    private Term withInterest(Flow flow, Term rate) {
        Term amount = time.inPricesOf(flow, settlement.when());
        Term years = time.yearsBetween(flow, settlement.when(), settlement.via());
        if (settlement.interest().orElseThrow() instanceof Interest.Stated terms
                && terms.method() == Interest.Method.SIMPLE) {
            return Branches.isAtMost(Term.ZERO, years)
                    ? amount.times(rate.times(years).onePlus())
                    : amount.over(rate.times(years.negated()).onePlus());
        }
        return amount.times(rate.onePlus().power(years));
    }
}
