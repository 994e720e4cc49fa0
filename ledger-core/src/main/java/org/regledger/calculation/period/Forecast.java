package org.regledger.calculation.period;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.regledger.calculation.period.internal.PriceLinks;
import org.regledger.decision.Amendment;
import org.regledger.decision.ComponentRates;
import org.regledger.decision.Conventions;
import org.regledger.decision.Determination;
import org.regledger.decision.Investment;
import org.regledger.decision.Prices;
import org.regledger.decision.internal.NamedLine;
import org.regledger.formula.Scope;
import org.regledger.formula.Term;
import org.regledger.formula.Unit;
import org.regledger.formula.internal.Part;
import org.regledger.history.InForce;
import org.regledger.quantity.Amount;
import org.regledger.quantity.Rate;
import org.regledger.quantity.Yearly;
import org.regledger.quantity.internal.Lists;

/** A determination's own numbers, as terms in nominal money. */
public final class Forecast {
    private final InForce opened;
    private final PriceLinks links;
    private final Determination determination;
    private final Inputs.Source source;
    private final Scope scope;
    private final PriceLevel prices;
    private final Map<List<String>, Term> converted;
    private final int constructionYears;
    private final Map<String, List<Term>> totals = new HashMap<>();

    public Forecast(InForce opened, Inputs inputs, Scope scope) {
        this.opened = opened;
        this.links = new PriceLinks(inputs);
        this.determination = opened.determination();
        this.constructionYears = determination.constructionYears();
        this.source = inputs.of(opened);
        this.scope = scope;
        this.converted = new HashMap<>();
        this.prices = new PriceLevel(
                each(i -> determination
                        .costs()
                        .inflation()
                        .map(typed -> rate("inflation", typed, i))
                        .orElse(Term.ZERO)),
                scope,
                "price_index",
                determination.firstYear());
    }

    private Forecast(Forecast whole, Inputs.Source source, Part member) {
        this.opened = whole.opened;
        this.links = whole.links;
        this.determination = whole.determination;
        this.constructionYears = whole.constructionYears;
        this.prices = whole.prices;
        this.converted = whole.converted;
        this.source = source;
        this.scope = whole.scope.part(member);
    }

    /** The numbers of one asset class, whose fields are named from within it. */
    Forecast ofAsset(String name) {
        return new Forecast(this, source.ofAsset(name), Part.asset(name));
    }

    private Forecast ofNamedLine(String name) {
        return new Forecast(this, source.ofNamedLine(name), Part.namedLine(name));
    }

    public Determination determination() {
        return determination;
    }

    public PriceLevel prices() {
        return prices;
    }

    public Inputs.Source source() {
        return source;
    }

    public int year(int index) {
        return determination.firstYear() + index;
    }

    public int years() {
        return determination.years();
    }

    /** The earlier name of {@link #underConstruction}. */
    public boolean isBuilding(int index) {
        return underConstruction(index);
    }

    /** Whether the assets are still under construction in this year. */
    public boolean underConstruction(int index) {
        return index < constructionYears;
    }

    /** One value for each year. */
    public <T> List<T> each(IntFunction<T> value) {
        return Lists.of(years(), value);
    }

    public Term rate(String field, Yearly<Rate> typed, int index) {
        return source.yearly(field, typed, determination.firstYear(), year(index));
    }

    /** An amount of a year, in prices at that year's end. */
    Term flow(String field, Yearly<Amount> typed, int index) {
        return nominal(field, source.yearly(field, typed, determination.firstYear(), year(index)), index);
    }

    Term flow(String field, Optional<Yearly<Amount>> typed, int index) {
        return typed.map(amounts -> flow(field, amounts, index)).orElse(Term.ZERO);
    }

    /** An amount that only a year with revenue has. */
    Term operating(String field, Optional<Yearly<Amount>> typed, int index) {
        return underConstruction(index) ? Term.ZERO : flow(field, typed, index);
    }

    /** The sum of the lines under a key such as {@code opex}. */
    Term total(String key, int index) {
        return totals.computeIfAbsent(key, unused -> each(i -> total(key, i, line -> true)))
                .get(index);
    }

    Term total(String key, int index, Predicate<NamedLine> chosen) {
        List<NamedLine> lines = determination.costs().lines().getOrDefault(key, List.of());
        return underConstruction(index)
                ? Term.ZERO
                : Term.sum(lines, line -> chosen.test(line) ? amount(key, line, index) : Term.ZERO);
    }

    private Term amount(String key, NamedLine line, int index) {
        if (line.name().isEmpty()) {
            return flow(key, line.amounts(), index);
        }
        Forecast own = ofNamedLine(line.name().get());
        Term amount = own.flow(key, line.amounts(), index);
        return converted.computeIfAbsent(
                List.of(key, line.name().get(), Integer.toString(index), "named"),
                unused -> own.scope.money(key, year(index), amount));
    }

    /** An amount at the period's start. */
    Term opening(String field, Amount typed) {
        return nominal(field, source.one(field, typed), -1);
    }

    /** The typed amount in prices at the end of the year with this index. */
    public Term nominal(String field, Term typed, int index) {
        Term scale = scaleToNominal(field, index);
        return scale == Term.ONE
                ? typed
                : converted.computeIfAbsent(
                        List.of(source.path(field), field, Integer.toString(index)),
                        key -> scope.money("nominal " + field, year(index), typed.times(scale)));
    }

    /** What an amount typed under this field is multiplied by to make it nominal. */
    public Term scaleToNominal(String field, int index) {
        return determination
                .real()
                .filter(real -> real.covers(Inputs.topKey(source.path(field))))
                .map(real -> prices.at(index).over(level(real.baseYear(), prices)))
                .orElse(Term.ONE);
    }

    /** The price level at the end of a base year, or none if the period cannot tell. */
    public Term level(int baseYear, PriceLevel within) {
        if (baseYear == year(-1) || determination.covers(baseYear)) {
            return within.at(baseYear - determination.firstYear());
        }
        return determination
                .real()
                .filter(real -> real.baseYear() == baseYear)
                .flatMap(Prices.Real::openingIndex)
                .map(index -> Term.ONE.over(source.whole().exact("prices.opening_index", index, Unit.FACTOR)))
                .orElse(Term.NONE);
    }

    /** An amount of a later decision in this period, which may be typed in real terms of its own. */
    Term nominal(Term typed, InForce amendment, PriceLevel within) {
        if (determination.priceBasis().constant().isPresent()) {
            return links.inPricesOf(opened, amendment, typed);
        }
        Amendment decision = (Amendment) amendment.decision();
        int index = decision.year() - year(0);
        return decision.prices()
                .flatMap(Prices::real)
                .map(real -> typed.times(within.at(index)).over(level(real.baseYear(), within)))
                .orElse(typed);
    }

    Spending spending(Investment typed, int index) {
        return new Spending(
                spent("capex", typed.capex(), index),
                spent("disposals", typed.disposals(), index),
                spent("contributions", typed.contributions(), index));
    }

    private Term spent(String field, Optional<Yearly<Amount>> typed, int index) {
        Term amount = flow(field, typed, index);
        boolean real = determination
                .real()
                .filter(base -> base.covers(Inputs.topKey(source.path(field))))
                .isPresent();
        return real && typed.isPresent() ? whenSpent(amount, index, prices) : amount;
    }

    /**
     * Real spending that has been taken to year-end prices, in the prices of when it is spent. The half-year allowance is at
     * the nominal rate, so it already covers the second half of the year's inflation.
     */
    Term whenSpent(Term atYearEnd, int index, PriceLevel within) {
        return determination.conventions().timing() == Conventions.Timing.HALF_YEAR_CAPEX && !underConstruction(index)
                ? atYearEnd.over(within.inflation(index).onePlus().sqrt())
                : atYearEnd;
    }

    public ComponentPair components(String field, ComponentRates typed, int index) {
        return new ComponentPair(
                rate(field + ".cash_flow", typed.cashFlow(), index), rate(field + ".rab", typed.rab(), index));
    }
}
