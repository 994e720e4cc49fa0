package org.regledger.calculation.period;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regledger.decision.Allowance;
import org.regledger.formula.Scope;
import org.regledger.formula.Term;
import org.regledger.history.InForce;
import org.regledger.history.PeriodTerms;
import org.regledger.history.Settlement;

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
        ToIntFunction<InForce> begun =
                decision -> forecast.determination().yearsBegunBy(decision.date(), surroundings.yearEnd());
        List<InForce> changes = Stream.concat(
                        terms.amendments().stream(),
                        terms.settlements().stream().map(Settlement::by))
                .filter(decision -> decision != terms.opened())
                .sorted(Comparator.comparing(InForce::time))
                .toList();
        // A change that comes when no year is left to take it moves years that have begun, and is then owed.
        int count = changes.stream()
                .mapToInt(begun)
                .filter(years -> years < forecast.years())
                .max()
                .orElse(0);
        if (count == 0) {
            return List.of();
        }
        Set<InForce> earlier = changes.stream()
                .filter(change -> begun.applyAsInt(change) < count)
                .collect(Collectors.toSet());
        PeriodTerms before = new PeriodTerms(
                terms.opened(),
                terms.amendments().stream().filter(earlier::contains).toList(),
                terms.settlements().stream()
                        .filter(settlement -> settlement.by() == terms.opened() || earlier.contains(settlement.by()))
                        .toList());
        String first = changes.stream()
                .filter(change -> !earlier.contains(change))
                .findFirst()
                .orElseThrow()
                .id();
        return surroundings.variant(before, scope.before(first)).allowed().subList(0, count);
    }
}
