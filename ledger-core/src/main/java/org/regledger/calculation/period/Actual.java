package org.regledger.calculation.period;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.regledger.formula.Scope;
import org.regledger.formula.Term;
import org.regledger.formula.internal.Part;

/** A period on the actual basis: recorded figures where there are any, and allowed ones elsewhere. */
public final class Actual {

    /** Realised less allowed return, by cause. Each cause is switched to actual in turn, so that they add up. */
    public record Causes(Term allowance, Term revenue, Term opex, Term tax, Term capex, Term inflation) {}

    private final AllowedBasis basis;
    private final Forecast forecast;
    private final Scope version;
    private final OutTurn outTurn;

    private final Scope scope;
    private final Drivers drivers;
    private final Roll roll;
    private final List<Term> caps;
    private final List<Term> cashFlows;
    private final Map<Integer, Term> realisedRates = new HashMap<>();
    private @Nullable Roll atForecastInflation;

    Actual(AllowedBasis basis, OutTurn outTurn, Scope version) {
        this.basis = basis;
        this.forecast = basis.start().forecast();
        this.outTurn = outTurn;
        this.version = version;
        this.scope = version.part(Part.ACTUAL);
        Drivers allowed = basis.drivers();
        PriceLevel prices = outTurn.prices();
        // The half-year allowance keeps the allowed real rate, and takes actual inflation.
        List<Term> rates = forecast.each(i -> forecast.underConstruction(i)
                        || prices.inflation(i) == forecast.prices().inflation(i)
                ? allowed.rates().get(i)
                : scope.rate(
                        "reinflated_rate",
                        forecast.year(i),
                        allowed.rates()
                                .get(i)
                                .onePlus()
                                .over(forecast.prices().inflation(i).onePlus())
                                .times(prices.inflation(i).onePlus())
                                .minus(1)));
        this.drivers = outTurn.isEmpty()
                ? allowed
                : new Drivers(
                        scope,
                        prices == forecast.prices()
                                ? allowed.indexation()
                                : Drivers.indexation(forecast, prices, scope),
                        allowed.timings(),
                        rates,
                        outTurn.spending(),
                        outTurn.disclosed());
        this.caps = RevenueCap.of(forecast, basis.allowed(), prices, scope);
        this.roll = outTurn.isEmpty()
                ? basis.roll()
                : basis.rollForward().actual(drivers, basis.roll(), allowed.indexation());
        this.cashFlows = new ArrayList<>();
        for (int i = 0; i < forecast.years(); i++) {
            cashFlows.add(scope.money("cash_flow", forecast.year(i), cashFlow(i, roll)));
        }
    }

    Scope scope() {
        return scope;
    }

    Roll roll() {
        return roll;
    }

    Drivers drivers() {
        return drivers;
    }

    PriceLevel prices() {
        return outTurn.prices();
    }

    public boolean isRecorded(int index) {
        return outTurn.isRecorded(index);
    }

    public Optional<Term> revenue(int index) {
        return outTurn.revenue(index);
    }

    /** The flows of a period that has actuals for every year. */
    public Optional<CashFlows> cashFlows() {
        return IntStream.range(0, cashFlows.size()).allMatch(this::isRecorded)
                ? Optional.of(new CashFlows(
                        roll.opening(), cashFlows, roll.closing(), basis.start().timings()))
                : Optional.empty();
    }

    public Term realisedRate(int index) {
        return isRecorded(index)
                ? realisedRates.computeIfAbsent(
                        index,
                        key -> scope.rate(
                                "realised_rate", forecast.year(index), basis.rateOf(roll, index, cashFlows.get(index))))
                : Term.NONE;
    }

    public Causes causes(int index) {
        Roll allowed = basis.roll();
        Requirement costs = basis.requirement().get(index);
        Term netCapex = allowed.years().get(index).spending().net();
        if (atForecastInflation == null) {
            Drivers spentOnly = new Drivers(
                    scope.part("at forecast inflation"),
                    basis.drivers().indexation(),
                    basis.drivers().timings(),
                    basis.drivers().rates(),
                    outTurn.spending(),
                    outTurn.disclosed().withoutIndexation());
            atForecastInflation = outTurn.prices() == forecast.prices()
                            && outTurn.disclosed().indexation().isEmpty()
                    ? roll
                    : basis.rollForward()
                            .actual(spentOnly, allowed, basis.drivers().indexation());
        }
        Term implied = basis.impliedRate(index, version);
        // The part of a cap that follows inflation is due to inflation.
        Term allowedRevenue = basis.allowed().get(index).revenue();
        Term indexed =
                caps.get(index) == allowedRevenue ? Term.ZERO : caps.get(index).minus(allowedRevenue);
        Term income = income(index).minus(indexed);
        Term withRevenue = step(
                "revenue",
                index,
                allowed,
                income.minus(costs.opex()).minus(costs.tax().allowance()).minus(netCapex));
        Term withOpex = step(
                "opex",
                index,
                allowed,
                income.minus(opex(index)).minus(costs.tax().allowance()).minus(netCapex));
        Term withTax = step("tax", index, allowed, cashFlow(index, allowed).minus(indexed));
        Term withCapex = step(
                "capex",
                index,
                atForecastInflation,
                cashFlow(index, atForecastInflation).minus(indexed));
        return new Causes(
                implied.minus(basis.allowedRate(index, version)),
                withRevenue.minus(implied),
                withOpex.minus(withRevenue),
                withTax.minus(withOpex),
                withCapex.minus(withTax),
                realisedRate(index).minus(withCapex));
    }

    private Term step(String cause, int index, Roll rolled, Term cashFlow) {
        int year = forecast.year(index);
        return scope.rate(
                "return after actual " + cause,
                year,
                basis.rateOf(rolled, index, scope.money("cash flow after actual " + cause, year, cashFlow)));
    }

    /** What the firm turned out to be entitled to collect. */
    Term cap(int index) {
        return caps.get(index);
    }

    private Term income(int index) {
        return outTurn.revenue(index).orElse(caps.get(index)).plus(otherIncome(index));
    }

    Term otherIncome(int index) {
        return outTurn.otherIncome(index).orElse(basis.requirement().get(index).otherIncome());
    }

    Term tax(int index) {
        return outTurn.tax(index).orElse(basis.requirement().get(index).tax().allowance());
    }

    Term cashFlow(int index) {
        return cashFlows.get(index);
    }

    /** As recorded, or else as allowed. */
    Term opex(int index) {
        return outTurn.opex(index).orElse(basis.requirement().get(index).opex());
    }

    private Term cashFlow(int index, Roll rolled) {
        return income(index)
                .minus(opex(index))
                .minus(tax(index))
                .minus(rolled.years().get(index).spending().net());
    }
}
