package org.regledger.calculation.period;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.regledger.formula.Scope;
import org.regledger.formula.Term;

/**
 * The inputs of a roll-forward: what moves the RAB on one basis.
 *
 * @param indexation inflation, except in construction, whose nominal return already covers it
 * @param rates the nominal rate of each year, for the half-year allowance and for interest during construction
 * @param spending by asset class, or under {@link ClassState#UNALLOCATED} without classes
 */
record Drivers(
        Scope scope,
        PriceLevel indexation,
        List<YearTiming> timings,
        List<Term> rates,
        Map<String, List<Spending>> spending,
        DisclosedFigures disclosed) {
    static PriceLevel indexation(Forecast forecast, PriceLevel prices, Scope scope) {
        return forecast.underConstruction(0)
                ? new PriceLevel(
                        forecast.each(i -> forecast.underConstruction(i) ? Term.ZERO : prices.inflation(i)),
                        scope,
                        "rab_index",
                        forecast.year(0))
                : prices;
    }

    /** The start of a year of this class's roll-forward. */
    RabYear.Before begin(
            String name, int index, int year, Term opening, Optional<Term> disclosedIndexation, Scope part) {
        Term named = part.money("opening_rab", year, opening);
        YearTiming timing = timings.get(index);
        Spending spent = Spending.of(spending, name, index)
                .times(timing.capexFactor(rates.get(index)))
                .named(part, year);
        return new RabYear.Before(
                year,
                named,
                spent,
                part.money(
                        "indexation",
                        year,
                        disclosedIndexation.orElseGet(() -> named.times(indexation.inflation(index)))),
                part.money("capitalised_return", year, timing.interest(rates.get(index), named, spent.net())));
    }
}
