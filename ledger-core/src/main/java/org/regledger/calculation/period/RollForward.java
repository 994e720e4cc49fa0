package org.regledger.calculation.period;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.regledger.decision.Conventions;
import org.regledger.decision.Determination;
import org.regledger.decision.RabPath;
import org.regledger.decision.Settles;
import org.regledger.formula.Scope;
import org.regledger.formula.Term;
import org.regledger.formula.Unit;
import org.regledger.quantity.Amount;
import org.regledger.quantity.Yearly;

/** Rolls a period's RAB along its path, on any basis. */
final class RollForward {
    private final Forecast forecast;
    private final PeriodStart start;
    private final Adjustments adjustments;
    private final List<Factors> factors;

    RollForward(PeriodStart start, Adjustments adjustments, List<Factors> factors) {
        this.forecast = start.forecast();
        this.start = start;
        this.adjustments = adjustments;
        this.factors = factors;
    }

    Roll allowed(Drivers drivers) {
        RabPath path = forecast.determination().path();
        if (path instanceof RabPath.Assets) {
            return byClass(drivers, Optional.empty());
        }
        if (path instanceof RabPath.ClosingRab given) {
            return toClosingValues(drivers, given.amounts());
        }
        if (path instanceof RabPath.Depreciation given) {
            return depreciating(
                    drivers, (i, before) -> forecast.operating("depreciation", Optional.of(given.amounts()), i));
        }
        if (path instanceof RabPath.RemainingLife life) {
            Term years = forecast.source().exact("depreciation.remaining_life", life.years(), Unit.YEARS);
            return depreciating(
                    drivers,
                    (i, before) -> forecast.underConstruction(i)
                            ? Term.ZERO
                            : overYearsLeft(
                                    years.minus(i - forecast.determination().constructionYears()), before));
        }
        return depreciating(
                drivers,
                (i, before) -> forecast.underConstruction(i)
                        ? Term.ZERO
                        : before.value().minus(neutralClosing(i, before.opening())));
    }

    /** With actual drivers. Depreciation is the allowed, in actual prices, unless the period uses actual depreciation. */
    Roll actual(Drivers drivers, Roll allowed, PriceLevel allowedIndexation) {
        RabPath path = forecast.determination().path();
        boolean recomputed =
                forecast.determination().conventions().rollForward() == Conventions.RollForward.ACTUAL_DEPRECIATION;
        if (recomputed && (path instanceof RabPath.Assets || path instanceof RabPath.RemainingLife)) {
            return allowed(drivers);
        }
        if (path instanceof RabPath.Assets) {
            return byClass(drivers, Optional.of(allowed));
        }
        return depreciating(
                drivers,
                (i, before) -> drivers.indexation().at(i) == allowedIndexation.at(i)
                        ? allowed.years().get(i).depreciation()
                        : allowed.years()
                                .get(i)
                                .depreciation()
                                .times(drivers.indexation().at(i).over(allowedIndexation.at(i))));
    }

    // The last year also takes its own capex, so that nothing is left.
    private static Term overYearsLeft(Term yearsLeft, RabYear.Before before) {
        return before.indexed()
                .over(yearsLeft.atLeast(Term.ONE))
                .plus(yearsLeft.minus(1).ifPositive(Term.ZERO, before.added()));
    }

    // B = S(A - C/R). Revenue adjustments are in C but are meant as a gain or loss, so they do not run the RAB down.
    private Term neutralClosing(int index, Term yearOpening) {
        Determination determination = forecast.determination();
        Term cashFlow = forecast.flow(
                        "allowed_cash_flow", determination.allowance().cashFlow(), index)
                .minus(forecast.total("revenue_adjustments", index))
                .minus(adjustments.settled(Settles.Via.REVENUE, index));
        return factors.get(index)
                .end()
                .times(yearOpening.minus(cashFlow.over(factors.get(index).cash())));
    }

    private Roll depreciating(Drivers drivers, BiFunction<Integer, RabYear.Before, Term> depreciation) {
        return roll(
                drivers,
                (i, before) -> RabYear.depreciating(
                        before,
                        drivers.disclosed().depreciation(i).orElseGet(() -> depreciation.apply(i, before)),
                        adjustments.toRab(i),
                        drivers.scope()));
    }

    // Depreciation balances the path as it was typed; an adjustment rides on top of that, indexed.
    private Roll toClosingValues(Drivers drivers, Yearly<Amount> closing) {
        Scope scope = drivers.scope();
        List<Term> riding = new ArrayList<>(List.of(Term.ZERO));
        return roll(drivers, (i, before) -> {
            Term carried = scope.money(
                    "earlier_adjustments",
                    before.year(),
                    riding.get(i).times(drivers.indexation().inflation(i).onePlus()));
            Term unadjusted = forecast.flow("closing_rab", closing, i).plus(carried);
            RabYear year = RabYear.closingAt(
                    unadjusted,
                    before,
                    scope.money("depreciation", before.year(), before.value().minus(unadjusted)),
                    adjustments.toRab(i),
                    scope);
            riding.add(carried.plus(year.adjustment()));
            return year;
        });
    }

    private Roll roll(Drivers drivers, BiFunction<Integer, RabYear.Before, RabYear> end) {
        List<RabYear> years = new ArrayList<>();
        for (int i = 0; i < forecast.years(); i++) {
            years.add(end.apply(
                    i,
                    drivers.begin(
                            ClassState.UNALLOCATED,
                            i,
                            forecast.year(i),
                            i == 0 ? start.rab() : years.get(i - 1).closing(),
                            drivers.disclosed().indexation(i),
                            drivers.scope())));
        }
        return new Roll(List.copyOf(years), List.of());
    }

    private Roll byClass(Drivers drivers, Optional<Roll> chargedAs) {
        return new RollByClass(start, drivers, adjustments, chargedAs).roll();
    }
}
