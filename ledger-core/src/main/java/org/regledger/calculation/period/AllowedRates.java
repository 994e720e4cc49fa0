package org.regledger.calculation.period;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.regledger.decision.Determination;
import org.regledger.decision.LeverageChange;
import org.regledger.decision.RateReset;
import org.regledger.decision.ReturnTerms;
import org.regledger.decision.TaxTerms;
import org.regledger.finance.allowance.Components;
import org.regledger.finance.capital.TrailingAverage;
import org.regledger.finance.leverage.Relevering;
import org.regledger.formula.Scope;
import org.regledger.formula.Term;
import org.regledger.history.InForce;
import org.regledger.quantity.Rate;
import org.regledger.quantity.Yearly;
import org.regledger.quantity.internal.Lists;

/** A period's rates, after its resets and leverage changes have been applied in order. */
final class AllowedRates {
    private final Forecast forecast;
    private final Inputs inputs;
    private final Scope scope;
    private final List<YearRates> years;
    private final List<Term> earlierDebtRates;

    AllowedRates(
            Forecast forecast,
            List<InForce> amendments,
            Supplier<List<Term>> carriedDebtRates,
            Inputs inputs,
            Scope scope) {
        this.forecast = forecast;
        this.inputs = inputs;
        this.scope = scope;
        Determination determination = forecast.determination();
        this.earlierDebtRates = determination
                .wacc()
                .filter(ReturnTerms.Wacc::trailing)
                .map(wacc -> wacc.earlierDebtRates()
                        .map(typed -> earlier(forecast, typed))
                        .orElseGet(carriedDebtRates))
                .orElse(List.of());
        this.years = new ArrayList<>(forecast.each(i -> determination
                .returns()
                .map(terms -> determined(forecast, terms, i, scope))
                .orElse(YearRates.flat(Term.NONE))));
        if (determination.wacc().filter(ReturnTerms.Wacc::trailing).isPresent()) {
            averageDebtFrom(0);
        }
        for (InForce amendment : amendments) {
            if (amendment.decision() instanceof RateReset reset) {
                apply(reset, inputs.of(amendment));
            } else if (amendment.decision() instanceof LeverageChange change) {
                apply(change, amendment);
            }
        }
    }

    List<YearRates> years() {
        return forecast.each(i -> years.get(i).named(scope, forecast.year(i)));
    }

    /** Every prevailing rate since the transition to a trailing average began; empty without one. */
    List<Term> debtRates() {
        List<Term> prevailing = new ArrayList<>(earlierDebtRates);
        prevailing.addAll(Lists.filter(Lists.map(years, YearRates::prevailingDebt), Term::exists));
        return List.copyOf(prevailing);
    }

    private static List<Term> earlier(Forecast forecast, List<Rate> typed) {
        return IntStream.range(0, typed.size())
                .mapToObj(i -> forecast.source()
                        .inYear("wacc.earlier_debt_rates", forecast.year(i - typed.size()), typed.get(i)))
                .toList();
    }

    private static YearRates determined(Forecast forecast, ReturnTerms terms, int index, Scope scope) {
        YearRates none = YearRates.flat(Term.NONE);
        if (terms instanceof ReturnTerms.Flat flat) {
            return YearRates.flat(forecast.rate("rate", flat.rate(), index));
        }
        if (terms instanceof ReturnTerms.Wacc wacc) {
            Term debt = forecast.rate(
                    wacc.trailing() ? "wacc.prevailing_cost_of_debt" : "wacc.cost_of_debt", wacc.debt(), index);
            return YearRates.wacc(
                    forecast.rate("wacc.gearing", wacc.gearing(), index),
                    forecast.rate("wacc.cost_of_equity", wacc.costOfEquity(), index),
                    debt,
                    wacc.trailing() ? debt : Term.NONE);
        }
        if (terms instanceof ReturnTerms.TermStructures curves) {
            Term before = index == 0
                    ? Term.ZERO
                    : forecast.rate("term_structures.rab", curves.rates().rab(), index - 1);
            BiFunction<String, Yearly<Rate>, Term> forward = (name, curve) -> scope.rate(
                    "forward " + name + " rate",
                    forecast.year(index),
                    Components.yearRate(index + 1, forecast.rate("term_structures." + name, curve, index), before));
            return none.withComponents(new ComponentPair(
                    forward.apply("cash_flow", curves.rates().cashFlow()),
                    forward.apply("rab", curves.rates().rab())));
        }
        return none.withComponents(
                terms instanceof ReturnTerms.EquityOnly equity
                        ? forecast.components("equity_only", equity.rates(), index)
                        : forecast.components("component_rates", ((ReturnTerms.Components) terms).rates(), index));
    }

    private void apply(RateReset reset, Inputs.Source source) {
        int from = reset.year() - forecast.year(0);
        for (int i = from; i < years.size(); i++) {
            int year = forecast.year(i);
            BiFunction<String, Yearly<Rate>, Term> typed =
                    (field, rates) -> source.yearly(field, rates, reset.year(), year);
            YearRates old = years.get(i);
            years.set(
                    i,
                    reset.rate()
                            .map(rate -> old.withRate(typed.apply("rate", rate)))
                            .or(() -> reset.componentRates()
                                    .map(rates -> old.withComponents(new ComponentPair(
                                            typed.apply("component_rates.cash_flow", rates.cashFlow()),
                                            typed.apply("component_rates.rab", rates.rab())))))
                            .orElseGet(() -> YearRates.wacc(
                                    old.gearing(),
                                    reset.costOfEquity()
                                            .map(rates -> typed.apply("cost_of_equity", rates))
                                            .orElse(old.costOfEquity()),
                                    reset.costOfDebt()
                                            .map(rates -> typed.apply("cost_of_debt", rates))
                                            .orElse(old.costOfDebt()),
                                    reset.prevailingCostOfDebt()
                                            .map(rates -> typed.apply("prevailing_cost_of_debt", rates))
                                            .orElse(old.prevailingDebt()))));
        }
        if (reset.prevailingCostOfDebt().isPresent()) {
            averageDebtFrom(from);
        }
    }

    private void averageDebtFrom(int from) {
        List<Term> prevailing = debtRates();
        for (int i = from; i < years.size(); i++) {
            YearRates old = years.get(i);
            Term average =
                    TrailingAverage.of(prevailing.subList(0, earlierDebtRates.size() + i + 1), TrailingAverage.YEARS);
            years.set(i, YearRates.wacc(old.gearing(), old.costOfEquity(), average, old.prevailingDebt()));
        }
    }

    private void apply(LeverageChange change, InForce decision) {
        Term gearing = inputs.of(decision).one("gearing", change.gearing());
        for (int i = change.year() - forecast.year(0); i < years.size(); i++) {
            YearRates old = years.get(i);
            Term costOfEquity = change.relever() == LeverageChange.Relever.NONE
                    ? old.costOfEquity()
                    : relevered(change, inputs.of(decision), gearing, i);
            years.set(i, YearRates.wacc(gearing, costOfEquity, old.costOfDebt(), old.prevailingDebt()));
        }
    }

    private Term relevered(LeverageChange change, Inputs.Source source, Term gearing, int index) {
        YearRates old = years.get(index);
        int year = forecast.year(index);
        Scope working = scope.part("relevering " + change.id());
        Term riskFree = working.rate(
                "risk_free",
                year,
                change.riskFree().map(typed -> source.one("risk_free", typed)).orElse(old.costOfDebt()));
        Term taxRate = change.taxRate()
                .map(typed -> source.one("tax_rate", typed))
                .orElseGet(() -> forecast.rate(
                        "tax.rate",
                        forecast.determination().tax().flatMap(TaxTerms::rate).orElseThrow(),
                        index));
        Relevering method = change.relever() == LeverageChange.Relever.FAIR
                ? new Relevering.Fair(
                        riskFree,
                        taxRate,
                        source.one("revenue_rate", change.revenueRate().orElseThrow()))
                : new Relevering.ModiglianiMiller(riskFree, taxRate);
        Term unlevered =
                working.rate("unlevered_cost_of_equity", year, method.unlever(old.costOfEquity(), old.gearing()));
        return working.rate("relevered_cost_of_equity", year, method.relever(unlevered, gearing));
    }
}
