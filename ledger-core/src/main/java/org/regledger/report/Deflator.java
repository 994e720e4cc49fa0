package org.regledger.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.regledger.calculation.FirmModel;
import org.regledger.calculation.period.Basis;
import org.regledger.calculation.period.Forecast;
import org.regledger.calculation.period.PeriodModel;
import org.regledger.calculation.period.PriceLevel;
import org.regledger.calculation.period.internal.DatedCashFlows;
import org.regledger.decision.Prices;
import org.regledger.formula.Scope;
import org.regledger.formula.Term;
import org.regledger.formula.Unit;
import org.regledger.formula.internal.Branches;
import org.regledger.formula.internal.Part;
import org.regledger.input.Refusal;
import org.regledger.report.internal.PriceLabel;

/**
 * Restates one period's figures in the prices that a report asks for. Within the period it uses the inflation of the
 * report's basis; between periods, actual inflation where it is recorded.
 *
 * @param start the price level at the period's start, with that of the report at 1; empty if nothing is restated
 * @param within how that level moves in the period
 */
record Deflator(PeriodModel period, Basis basis, Optional<Term> start, PriceLevel within) {
    private static final Part NOMINAL = Part.working("in nominal prices");

    /** In the prices that the period was decided in. */
    static Deflator none(PeriodModel period, Basis basis) {
        return new Deflator(period, basis, Optional.empty(), period.prices(basis));
    }

    static Deflator of(FirmModel model, PeriodModel period, Basis basis, ReportOptions options) {
        if (!options.real()) {
            return options.nominal() && constantBase(period).isPresent()
                    ? toNominal(model, period, basis)
                    : none(period, basis);
        }
        int base = baseYear(model, options);
        Term own = level(model, period, base, basis);
        Term start = own.exists() ? Term.ONE.over(own) : chained(model, period, base);
        return new Deflator(
                period,
                basis,
                Optional.of(period.scope().part("prices of " + base).total("opening_price_level", Unit.FACTOR, start)),
                period.prices(basis));
    }

    private static Optional<Integer> constantBase(PeriodModel period) {
        return period.determination().priceBasis().constant();
    }

    // Constant prices fall behind those of the day as the index rises.
    private static Deflator toNominal(FirmModel model, PeriodModel period, Basis basis) {
        IndexLevels index = new IndexLevels(model);
        Forecast forecast = period.forecast();
        int base = constantBase(period).orElseThrow();
        List<String> missing = IntStream.range(-1, forecast.years())
                .map(forecast::year)
                .filter(year -> !index.ratio(year, base).exists())
                .mapToObj(Integer::toString)
                .toList();
        if (!missing.isEmpty()) {
            throw Refusal.invalid(
                    "prices",
                    period.terms().id() + " is in constant " + base + " prices, and no price index links those to "
                            + String.join(", ", missing),
                    "Add the levels to its price_index with a correction, or leave prices out.");
        }
        Scope scope = period.scope().part(NOMINAL);
        return new Deflator(
                period,
                basis,
                Optional.of(scope.total("opening_base_price_level", Unit.FACTOR, index.ratio(base, forecast.year(-1)))),
                new PriceLevel(
                        forecast.each(i -> index.ratio(forecast.year(i - 1), forecast.year(i))
                                .minus(1)),
                        scope,
                        "base_price_level",
                        forecast.year(0)));
    }

    /** The prices of a base year, with those of the period's start at 1. It does not exist if the period cannot tell. */
    private static Term level(FirmModel model, PeriodModel period, int base, Basis basis) {
        return constantBase(period)
                .map(constant -> new IndexLevels(model).ratio(base, constant))
                .orElseGet(() -> period.forecast().level(base, period.prices(basis)));
    }

    static int baseYear(FirmModel model, ReportOptions options) {
        return options.baseYear()
                .orElseGet(() -> model.periods().stream()
                        .findFirst()
                        .map(PeriodModel::determination)
                        .map(first -> first.real()
                                .map(Prices.Real::baseYear)
                                .or(first.priceBasis()::constant)
                                .orElse(first.firstYear() - 1))
                        .orElse(0));
    }

    private static Term chained(FirmModel model, PeriodModel period, int base) {
        List<PeriodModel> periods = model.periods();
        int own = periods.indexOf(period);
        for (int anchor = 0; anchor < periods.size(); anchor++) {
            Term level = level(model, periods.get(anchor), base, Basis.ACTUAL);
            Term between = growth(periods.subList(Math.min(anchor, own), Math.max(anchor, own) + 1));
            if (level.exists() && between.exists()) {
                return (anchor < own ? between : Term.ONE.over(between)).over(level);
            }
        }
        throw Refusal.invalid(
                "base_year",
                "the firm's inflation does not link " + base + " to the period "
                        + period.determination().span(),
                constantBase(period).isPresent()
                        ? "Add that year's level to its price_index with a correction, or choose a year that is there."
                        : "Choose a base year within an unbroken run of the firm's periods, or use nominal prices.");
    }

    // From the start of the first of these periods to the start of the last.
    private static Term growth(List<PeriodModel> run) {
        Term growth = Term.ONE;
        for (int p = 1; p < run.size(); p++) {
            PeriodModel before = run.get(p - 1);
            boolean adjacent = run.get(p).follows(before);
            growth = growth.times(
                    adjacent
                            ? before.prices(Basis.ACTUAL)
                                    .at(before.forecast().years() - 1)
                                    .times(before.linkTo(run.get(p).terms().opened()))
                            : Term.NONE);
        }
        return growth;
    }

    /** An amount in the prices at the end of the year with this index; -1 is the period's start. */
    Term money(Term nominal, int index) {
        return start.isEmpty() ? nominal : nominal.over(start.get().times(within.at(index)));
    }

    Term opening(Term nominal) {
        return money(nominal, -1);
    }

    Term closing(Term nominal) {
        return money(nominal, period.forecast().years() - 1);
    }

    /** A year's rate of return, net of that year's inflation by Fisher's relation. */
    Term rate(Term nominal, int index) {
        return start.isEmpty() ? nominal : netOf(nominal, yearlyPriceGrowth(index));
    }

    /** 1 + inflation, as a yearly rate even in a part year. */
    Term yearlyPriceGrowth(int index) {
        return perYear(within.inflation(index).onePlus(), period.determination().monthsOf(index));
    }

    /** A flat rate for the whole period, net of its mean inflation. */
    Term flatRate(Term nominal) {
        int years = period.forecast().years();
        return start.isEmpty()
                ? nominal
                : netOf(
                        nominal,
                        perYear(
                                within.at(years - 1),
                                IntStream.range(0, years)
                                        .map(period.determination()::monthsOf)
                                        .sum()));
    }

    private static Term perYear(Term growth, int months) {
        return growth.power(Term.of(12.0 / months));
    }

    private static Term netOf(Term rate, Term priceGrowth) {
        return priceGrowth == Term.ONE ? rate : rate.onePlus().over(priceGrowth).minus(1);
    }

    /** In real terms, only indexation above or below inflation moves the RAB. */
    Term indexation(Term indexation, Term opening, int index) {
        if (start.isEmpty()) {
            return indexation;
        }
        Term beyondInflation = indexation.minus(opening.times(within.inflation(index)));
        return Branches.test(beyondInflation, opening, (beyond, rab) -> Math.abs(beyond) <= 1e-13 * Math.abs(rab))
                ? Term.ZERO
                : money(beyondInflation, index);
    }

    DatedCashFlows cashFlows(DatedCashFlows nominal) {
        return start.isEmpty()
                ? nominal
                : new DatedCashFlows(period.forecast()
                        .each(i -> nominal.years()
                                .get(i)
                                .restated(opening -> money(opening, i - 1), amount -> money(amount, i))));
    }

    /** The scope for figures that differ between price bases. */
    Scope scope(Scope nominal) {
        return start.isEmpty() ? nominal : nominal.part(within == period.prices(basis) ? Part.REAL : NOMINAL);
    }

    /** Such as "constant 2008", where the amounts are left in a period's own constant prices; otherwise nothing. */
    String constantPrices() {
        return start.isPresent() ? "" : PriceLabel.constantPrices(period.determination());
    }
}
