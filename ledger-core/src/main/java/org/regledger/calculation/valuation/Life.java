package org.regledger.calculation.valuation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.regledger.calculation.period.Basis;
import org.regledger.calculation.period.CashFlows;
import org.regledger.calculation.period.Discounting;
import org.regledger.calculation.period.Forecast;
import org.regledger.calculation.period.PeriodModel;
import org.regledger.calculation.period.internal.DatedCashFlows;
import org.regledger.calculation.settlement.Flow;
import org.regledger.calculation.settlement.Obligations;
import org.regledger.decision.Determination;
import org.regledger.decision.Settles.Via;
import org.regledger.formula.Scope;
import org.regledger.formula.Term;
import org.regledger.formula.Unit;
import org.regledger.quantity.internal.Lists;
import org.regledger.quantity.internal.YearId;

/**
 * The NPV over all of a firm's periods, at their yardsticks chained together. Revenue that a later decision has
 * settled counts once, where it was paid. It does not exist if a period has no NPV or years are missing between two.
 */
public final class Life {
    private static final Scope SCOPE = Scope.FIRM.part("life");

    private final List<Valuation> valuations;
    private final List<Term> toStart = new ArrayList<>();
    private final List<Flow> paidLate;
    private final List<Flow> revenueOwed;
    private final List<Flow> statedInterest;
    private final boolean unbroken;

    public Life(List<Valuation> valuations, Obligations obligations) {
        this.valuations = valuations;
        this.paidLate = Lists.flatMap(obligations.owed(), owed -> owed.settledFlows(Via.REVENUE));
        this.revenueOwed = Lists.flatMap(obligations.owed(), owed -> owed.item().flows(Via.REVENUE));
        this.statedInterest = obligations.statedInterest(settlement -> true);
        this.unbroken = !valuations.isEmpty()
                && IntStream.range(1, valuations.size())
                        .allMatch(p -> valuations
                                .get(p)
                                .period()
                                .follows(valuations.get(p - 1).period()));
        Term factor = Term.ONE;
        for (Valuation valuation : valuations) {
            factor = factor.over(link(toStart.size()));
            toStart.add(factor);
            Forecast forecast = valuation.period().forecast();
            factor = SCOPE.factor(
                    "discount_factor",
                    forecast.determination().lastYear(),
                    factor.times(valuation.yardstick().discounting().end(forecast.years() - 1)));
        }
    }

    /** The periods' NPVs and the jumps between them, which is PV(all C) + PV(last B) - first A. */
    public Term npv() {
        return total(
                "npv", overPeriods(Valuation::npv).plus(jumps(Basis.ALLOWED)).minus(valueOf(paidLate)));
    }

    /** One of the periods' causes, summed over the life. */
    public Term cause(String name, Function<Causes, Term> cause) {
        return total(name, overPeriods(valuation -> cause.apply(valuation.causes())));
    }

    /** RAB adjustments other than settlements, and the interest that settlements state beyond the allowed rates. */
    public Term adjustments() {
        return total(
                "adjustments",
                overPeriods(valuation -> valuation
                                .causes()
                                .adjustments()
                                .minus(valuation.causes().settlements()))
                        .plus(valueOf(statedInterest)));
    }

    /** Actual capex and inflation that later periods took into their opening RABs. */
    public Term outTurn() {
        return total("out_turn", jumps(Basis.ALLOWED).minus(jumps(Basis.ACTUAL)));
    }

    /** Gaps in the RAB between periods, net of settlements; zero once all are settled. */
    public Term unsettled() {
        return total(
                "unsettled",
                jumps(Basis.ACTUAL)
                        .plus(overPeriods(valuation -> valuation.causes().settlements()))
                        .minus(valueOf(statedInterest))
                        .minus(valueOf(paidLate)));
    }

    /** Revenue that the NPV counts but that has been neither collected nor settled. */
    public Term arrears() {
        return total("arrears", valueOf(revenueOwed).minus(valueOf(paidLate)));
    }

    private Term total(String name, Term term) {
        return unbroken
                        && valuations.stream()
                                .allMatch(valuation -> valuation.npv().exists())
                ? SCOPE.total(name, Unit.MONEY, term)
                : Term.NONE;
    }

    private Term overPeriods(Function<Valuation, Term> figure) {
        return Term.sum(
                0, valuations.size(), p -> figure.apply(valuations.get(p)).times(toStart.get(p)));
    }

    /** What 1 at the end of the period before this one is in this one's prices. */
    private Term link(int index) {
        return index == 0
                ? Term.ONE
                : valuations
                        .get(index - 1)
                        .period()
                        .linkTo(valuations.get(index).period().terms().opened());
    }

    private Term jumps(Basis closing) {
        return Term.sum(IntStream.range(1, valuations.size())
                .mapToObj(p -> valuations
                        .get(p)
                        .period()
                        .model()
                        .cashFlows(Basis.ALLOWED)
                        .opening()
                        .minus(valuations
                                .get(p - 1)
                                .period()
                                .model()
                                .cashFlows(closing)
                                .closing()
                                .times(link(p)))
                        .times(toStart.get(p)))
                .toList());
    }

    private Term valueOf(List<Flow> flows) {
        return overPeriods(valuation -> {
            Determination period = valuation.period().determination();
            Discounting discounting = valuation.yardstick().discounting();
            return Term.sum(
                    0,
                    period.years(),
                    i -> inYear(flows, period.yearId(period.firstYear() + i), Via.REVENUE)
                            .times(discounting.cash(i))
                            .plus(inYear(flows, period.yearId(period.firstYear() + i), Via.RAB)
                                    .times(discounting.end(i))));
        });
    }

    private static Term inYear(List<Flow> flows, YearId year, Via via) {
        return Term.sum(flows, flow -> flow.when().equals(year) && flow.via() == via ? flow.amount() : Term.ZERO);
    }

    /** Every flow and the last closing value against the first opening value, with each period's first restated by the given function. */
    public Optional<DatedCashFlows> datedCashFlows(BiFunction<PeriodModel, DatedCashFlows, DatedCashFlows> restated) {
        if (!unbroken) {
            return Optional.empty();
        }
        return Optional.of(new DatedCashFlows(valuations.stream()
                .map(Valuation::period)
                .flatMap(period -> restated.apply(period, asPaid(period)).years().stream())
                .toList()));
    }

    /** The same for a life in which each year has one flow, as under the built-in model; otherwise empty. */
    public Optional<CashFlows> cashFlows(BiFunction<PeriodModel, CashFlows, CashFlows> restated) {
        return datedCashFlows((period, flows) -> CashFlows.of(flows)
                        .map(single -> restated.apply(period, single).dated())
                        .orElse(flows))
                .flatMap(CashFlows::of);
    }

    private DatedCashFlows asPaid(PeriodModel period) {
        List<DatedCashFlows.Year> years =
                period.model().cashFlows(Basis.ALLOWED).years();
        return new DatedCashFlows(period.forecast()
                .each(i -> years.get(i)
                        .plus(
                                inYear(
                                                paidLate,
                                                period.determination()
                                                        .yearId(period.forecast()
                                                                .year(i)),
                                                Via.REVENUE)
                                        .negated(),
                                period.model().revenueTiming(i))));
    }
}
