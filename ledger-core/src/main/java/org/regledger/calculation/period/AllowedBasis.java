package org.regledger.calculation.period;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.regledger.formula.Scope;
import org.regledger.formula.Term;
import org.regledger.history.PeriodTerms;

/** A period's figures on the allowed basis. Actuals do not move them, so versions that differ only there share one. */
public record AllowedBasis(
        PeriodStart start,
        Scope scope,
        List<YearRates> rates,
        List<Term> debtRates,
        Map<Integer, Factors> factors,
        Discounting discounting,
        Adjustments adjustments,
        Drivers drivers,
        RollForward rollForward,
        Roll roll,
        List<Requirement> requirement,
        List<Allowed> allowed) {
    /** From terms without their out-turn. */
    public static AllowedBasis of(PeriodTerms terms, Surroundings surroundings, Scope scope) {
        return of(terms, surroundings, scope, Optional.empty());
    }

    /** @param trialRate one flat rate in place of the return, with each year's requirement as its revenue */
    static AllowedBasis of(PeriodTerms terms, Surroundings surroundings, Scope scope, Optional<Term> trialRate) {
        PeriodStart start = surroundings.start();
        Forecast forecast = start.forecast();
        Inputs inputs = surroundings.inputs();
        AllowedRates decided = new AllowedRates(
                forecast, terms.amendments(), () -> surroundings.carryOver().debtRates(), inputs, scope);
        List<YearRates> named = decided.years();
        List<YearRates> rates =
                trialRate.isEmpty() ? named : forecast.each(i -> named.get(i).withRate(trialRate.get()));
        List<Factors> factors = forecast.each(i -> rates.get(i)
                .components()
                .map(ComponentPair::factors)
                .orElseGet(() -> start.timings().get(i).factors(rates.get(i).rate())));
        Map<Integer, Factors> byYear = new HashMap<>();
        for (int i = 0; i < factors.size(); i++) {
            byYear.put(forecast.year(i), factors.get(i));
        }
        Discounting discounting = new Discounting(factors, scope, forecast.year(0));
        Adjustments adjustments = new Adjustments(terms, surroundings, byYear, scope);
        Drivers drivers = start.drivers(forecast.each(i -> rates.get(i).rate()), scope);
        RollForward rollForward = new RollForward(start, adjustments, factors);
        Roll roll = rollForward.allowed(drivers);
        Optional<List<Requirement>> taxedAs =
                trialRate.isPresent() ? Optional.empty() : surroundings.forTax().map(PeriodModel::requirement);
        List<Requirement> requirement = new BuildingBlocks(start, rates, roll, adjustments, taxedAs, scope).years();
        return new AllowedBasis(
                start,
                scope,
                rates,
                decided.debtRates(),
                Collections.unmodifiableMap(byYear),
                discounting,
                adjustments,
                drivers,
                rollForward,
                roll,
                requirement,
                new AllowedRevenue(forecast, requirement, roll, scope)
                        .of(terms, discounting, surroundings, trialRate.isPresent()));
    }

    /** The year's allowed rate. With component rates it is the combined one: the return on capital over A. */
    Term allowedRate(int index, Scope version) {
        if (rates.get(index).components().isEmpty()) {
            return rates.get(index).rate();
        }
        return version.rate(
                "allowed_rate",
                start.forecast().year(index),
                roll.hasRab(index)
                        ? requirement
                                .get(index)
                                .returnOnCapital()
                                .over(roll.years().get(index).opening())
                        : Term.NONE);
    }

    Term impliedRate(int index, Scope version) {
        return version.rate(
                "implied_rate",
                start.forecast().year(index),
                rateOf(roll, index, allowed.get(index).cashFlow()));
    }

    /** The one rate at which a year's C and B are worth A. */
    Term rateOf(Roll rolled, int index, Term cashFlow) {
        RabYear year = rolled.years().get(index);
        return rolled.hasRab(index) || start.forecast().underConstruction(index)
                ? start.timings().get(index).impliedRate(year.opening(), cashFlow, year.closing())
                : Term.NONE;
    }
}
