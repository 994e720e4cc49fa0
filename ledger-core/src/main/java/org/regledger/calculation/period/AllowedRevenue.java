package org.regledger.calculation.period;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.regledger.decision.Allowance;
import org.regledger.formula.Scope;
import org.regledger.formula.Term;
import org.regledger.history.InForce;
import org.regledger.history.PeriodTerms;
import org.regledger.quantity.internal.Lists;

/** Turns the revenue requirement into what is allowed: the same, smoothed, or as it was typed. */
record AllowedRevenue(Forecast forecast, List<Requirement> requirement, Roll roll, Scope scope) {
    /** @param derived whether to allow the requirement even where an allowance was typed */
    List<Allowed> of(PeriodTerms terms, Discounting discounting, Surroundings surroundings, boolean derived) {
        Allowance allowance = forecast.determination().allowance();
        if (allowance.smoothing().isPresent()) {
            Smoother smoother = new Smoother(
                    forecast,
                    allowance.smoothing().get(),
                    requirement,
                    discounting,
                    derived ? List.of() : yearsBegun(terms, surroundings),
                    scope);
            return forecast.each(i -> fromRevenue(i, smoother.revenue(i), smoother.xFactor(i)));
        }
        return forecast.each(i -> {
            Term revenue = requirement.get(i).total();
            if (!derived
                    && !forecast.underConstruction(i)
                    && allowance.cashFlow().isPresent()) {
                return fromCashFlow(
                        i,
                        scope.money(
                                "cash_flow",
                                forecast.year(i),
                                forecast.flow("allowed_cash_flow", allowance.cashFlow(), i)));
            }
            if (!derived && allowance.revenue().isPresent()) {
                revenue = forecast.operating("allowed_revenue", allowance.revenue(), i);
            }
            return fromRevenue(i, scope.money("allowed_revenue", forecast.year(i), revenue), Term.NONE);
        });
    }

    private Allowed fromRevenue(int index, Term revenue, Term xFactor) {
        return new Allowed(
                revenue,
                scope.money(
                        "cash_flow",
                        forecast.year(index),
                        requirement
                                .get(index)
                                .cashFlowFrom(revenue, roll.years().get(index))),
                xFactor);
    }

    private Allowed fromCashFlow(int index, Term cashFlow) {
        Term revenue = requirement.get(index).revenueFrom(cashFlow, roll.years().get(index));
        return new Allowed(scope.money("allowed_revenue", forecast.year(index), revenue), cashFlow, Term.NONE);
    }

    /** The years that had begun at the last change to the requirement, with the revenue they had before it. */
    private List<Allowed> yearsBegun(PeriodTerms terms, Surroundings surroundings) {
        List<InForce> changes = new ArrayList<>(terms.amendments());
        terms.settlements().forEach(settlement -> changes.add(settlement.by()));
        changes.sort(Comparator.comparing(InForce::time));
        int count = 0;
        InForce first = terms.opened();
        for (InForce change : changes) {
            int begun = forecast.determination().yearsBegunBy(change.date(), surroundings.yearEnd());
            // A change that comes when no year is left to take it moves years that have begun, and is then owed.
            if (change != terms.opened() && begun > count && begun < forecast.years()) {
                count = begun;
                first = change;
            }
        }
        return count == 0
                ? List.of()
                : surroundings
                        .variant(before(first, terms), scope.before(first.id()))
                        .allowed()
                        .subList(0, count);
    }

    private static PeriodTerms before(InForce change, PeriodTerms terms) {
        Predicate<InForce> earlier =
                other -> other == terms.opened() || change.time().isAfter(other.time());
        return new PeriodTerms(
                terms.opened(),
                Lists.filter(terms.amendments(), earlier),
                Lists.filter(terms.settlements(), settlement -> earlier.test(settlement.by())));
    }
}
