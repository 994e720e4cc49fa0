package org.regledger.calculation.period;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.regledger.decision.Actuals;
import org.regledger.decision.Prices;
import org.regledger.formula.Scope;
import org.regledger.formula.Term;
import org.regledger.formula.internal.Branches;
import org.regledger.history.InForce;
import org.regledger.quantity.Amount;
import org.regledger.quantity.internal.Lists;

/** A period's actuals laid over its forecasts. A later decision replaces only what it gives. */
final class OutTurn {
    private final Forecast forecast;
    private final Map<String, List<Spending>> planned;
    private final Map<String, List<Spending>> spending = new LinkedHashMap<>();
    private final RecordedYears revenue;
    private final RecordedYears otherIncome;
    private final RecordedYears opex;
    private final RecordedYears tax;
    private final DisclosedFigures disclosed;
    private final BitSet recorded = new BitSet();
    private final PriceLevel prices;

    OutTurn(
            Forecast forecast,
            Map<String, List<Spending>> planned,
            List<InForce> amendments,
            Inputs inputs,
            Scope scope) {
        this.forecast = forecast;
        this.planned = planned;
        this.revenue = new RecordedYears(forecast.years());
        this.otherIncome = new RecordedYears(forecast.years());
        this.opex = new RecordedYears(forecast.years());
        this.tax = new RecordedYears(forecast.years());
        this.disclosed = new DisclosedFigures(new RecordedYears(forecast.years()), new RecordedYears(forecast.years()));
        planned.forEach((name, years) -> spending.put(name, new ArrayList<>(years)));
        List<InForce> actuals = Lists.filter(amendments, amendment -> amendment.decision() instanceof Actuals);
        Map<Integer, Term> inflation = new HashMap<>();
        for (InForce decision : actuals) {
            Actuals given = (Actuals) decision.decision();
            given.inflation()
                    .ifPresent(rate ->
                            inflation.put(given.year(), inputs.of(decision).inYear("inflation", given.year(), rate)));
        }
        this.prices = inflation.isEmpty()
                ? forecast.prices()
                : new PriceLevel(
                        forecast.each(i -> inflation.getOrDefault(
                                forecast.year(i), forecast.prices().inflation(i))),
                        scope,
                        "price_index",
                        forecast.year(0));
        actuals.forEach(decision -> apply((Actuals) decision.decision(), inputs.of(decision)));
    }

    private void apply(Actuals actuals, Inputs.Source source) {
        int index = actuals.year() - forecast.year(0);
        recorded.set(index);
        nominal(actuals, source, "revenue", actuals.revenue()).ifPresent(amount -> revenue.put(index, amount));
        nominal(actuals, source, "other_income", actuals.otherIncome())
                .ifPresent(amount -> otherIncome.put(index, amount));
        nominal(actuals, source, "opex", actuals.opex()).ifPresent(amount -> opex.put(index, amount));
        nominal(actuals, source, "tax", actuals.tax()).ifPresent(amount -> tax.put(index, amount));
        nominal(actuals, source, "depreciation", actuals.depreciation())
                .ifPresent(amount -> disclosed.depreciation().put(index, amount));
        nominal(actuals, source, "indexation", actuals.indexation())
                .ifPresent(amount -> disclosed.indexation().put(index, amount));
        Spending whole = Spending.sum(Lists.map(planned.values(), years -> years.get(index)));
        spending.forEach((name, years) -> {
            Actuals.Spent own = actuals.byClass().get(name);
            Actuals.Spent given = own == null ? actuals.spent() : own;
            Inputs.Source from = own == null ? source : source.ofAsset(name);
            Item item = (field, typed, figure) -> spent(actuals, from, field, typed)
                    .map(amount -> own == null ? share(amount, figure, whole, name, index) : amount)
                    .orElse(figure.apply(years.get(index)));
            years.set(
                    index,
                    new Spending(
                            item.of("capex", given.capex(), Spending::capex),
                            item.of("disposals", given.disposals(), Spending::disposals),
                            item.of("contributions", given.contributions(), Spending::contributions)));
        });
    }

    private interface Item {
        Term of(String field, Optional<Amount> typed, Function<Spending, Term> figure);
    }

    private Optional<Term> nominal(Actuals actuals, Inputs.Source source, String field, Optional<Amount> typed) {
        return typed.map(
                amount -> forecast.nominal(source.inYear(field, actuals.year(), amount), source.decision(), prices));
    }

    private Optional<Term> spent(Actuals actuals, Inputs.Source source, String field, Optional<Amount> typed) {
        boolean real = actuals.prices().flatMap(Prices::real).isPresent();
        return nominal(actuals, source, field, typed)
                .map(amount -> real ? forecast.whenSpent(amount, actuals.year() - forecast.year(0), prices) : amount);
    }

    // A total is shared among the classes as the forecast was; with no forecast to go by, it is unallocated.
    private Term share(Term total, Function<Spending, Term> item, Spending allClasses, String name, int index) {
        Term whole = item.apply(allClasses);
        Term own = item.apply(Objects.requireNonNull(planned.get(name)).get(index));
        if (Branches.isZero(whole)) {
            return name.equals(ClassState.UNALLOCATED) ? total : Term.ZERO;
        }
        return own == whole ? total : total.times(own).over(own == Term.ZERO ? Term.ONE : whole);
    }

    boolean isEmpty() {
        return recorded.isEmpty();
    }

    boolean isRecorded(int index) {
        return index >= 0 && recorded.get(index);
    }

    PriceLevel prices() {
        return prices;
    }

    Map<String, List<Spending>> spending() {
        return spending;
    }

    DisclosedFigures disclosed() {
        return disclosed;
    }

    Optional<Term> revenue(int index) {
        return revenue.in(index);
    }

    Optional<Term> otherIncome(int index) {
        return otherIncome.in(index);
    }

    Optional<Term> opex(int index) {
        return opex.in(index);
    }

    Optional<Term> tax(int index) {
        return tax.in(index);
    }
}
