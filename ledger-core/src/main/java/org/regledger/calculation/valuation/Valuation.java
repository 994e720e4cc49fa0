package org.regledger.calculation.valuation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regledger.calculation.period.Basis;
import org.regledger.calculation.period.Factors;
import org.regledger.calculation.period.PeriodModel;
import org.regledger.calculation.period.internal.DatedCashFlows;
import org.regledger.decision.CheckTerms;
import org.regledger.formula.Roots;
import org.regledger.formula.Sensitivity;
import org.regledger.formula.Solved;
import org.regledger.formula.Term;
import org.regledger.formula.Unit;
import org.regledger.formula.internal.Branches;
import org.regledger.formula.internal.RootSearch;
import org.regledger.quantity.Amount;
import org.regledger.quantity.internal.Lists;

/** One period's NPV=0 test and the measures that go with it. */
public final class Valuation {
    private final PeriodModel period;
    private final Yardstick yardstick;
    private final Term npv;
    private @Nullable Term unintended;
    private @Nullable Term unexplained;
    private @Nullable Causes causes;
    private @Nullable Term breakEven;
    private @Nullable Double tolerance;

    public Valuation(PeriodModel period) {
        this.period = period;
        this.yardstick = Yardstick.of(period);
        this.npv = period.scope().total("npv", Unit.MONEY, yardstick.surplus(period, 0));
    }

    public PeriodModel period() {
        return period;
    }

    public Yardstick yardstick() {
        return yardstick;
    }

    /** PV(C) + PV(last B) - first A. */
    public Term npv() {
        return npv;
    }

    /** The NPV that the period would have without its RAB adjustments, less what is meant as a gain or loss. */
    Term unintended() {
        if (unintended == null) {
            PeriodModel bare = period.withoutRabAdjustments();
            unintended = period.scope()
                    .total(
                            acceptsTimingGap() ? "unintended" : "unexplained",
                            Unit.MONEY,
                            (bare == period ? npv : yardstick.surplus(bare, 0)).minus(yardstick.intended(bare, 0)));
        }
        return unintended;
    }

    /** What NPV=0 is a test of: the NPV less adjustments, what is meant as a gain or loss, and any timing gap that is accepted. */
    public Term unexplained() {
        if (unexplained == null) {
            unexplained = acceptsTimingGap()
                    ? period.scope()
                            .total("unexplained", Unit.MONEY, unintended().minus(causes().timing()))
                    : unintended();
        }
        return unexplained;
    }

    private boolean acceptsTimingGap() {
        return period.determination().checks().acceptsTimingGap();
    }

    /** The gap that the timing convention leaves from the start of a year on, valued there at the allowed rates. */
    Term timingGap(int index) {
        PeriodModel bare = period.withoutRabAdjustments();
        Yardstick allowed = Yardstick.allowed(bare);
        return bare.model()
                .cashFlowsWithTimingGap()
                .filter(flows -> allowed.exists())
                .map(flows -> allowed.surplus(bare, index, flows)
                        .over(allowed.discounting().end(index - 1)))
                .orElse(Term.ZERO);
    }

    public Causes causes() {
        if (causes == null) {
            causes = Causes.of(this);
        }
        return causes;
    }

    /** As given; or else 1e-9 of the largest RAB, and the value of half a unit in the last place of a typed allowance. */
    public double tolerance() {
        if (tolerance == null) {
            tolerance = workOutTolerance();
        }
        return tolerance;
    }

    private double workOutTolerance() {
        CheckTerms checks = period.determination().checks();
        double rounding = checks.rounded()
                ? Sensitivity.toRounding(unexplained())
                : period.model()
                        .allowanceRounding()
                        .map(halfUnits -> yardstick
                                .discounting()
                                .presentValue(0, halfUnits::get)
                                .value())
                        .orElse(0.0);
        // With no RAB at all, the cash flows set the size of rounding error.
        DatedCashFlows.Year first =
                period.model().cashFlows(Basis.ALLOWED).years().get(0);
        double scale = Stream.concat(
                        Stream.of(period.line(Basis.ALLOWED, "allowed_revenue", 0), first.opening()),
                        first.flows().stream().map(DatedCashFlows.Flow::amount))
                .filter(Term::exists)
                .mapToDouble(amount -> 1e-3 * Math.abs(amount.value()))
                .reduce(period.scale(), Math::max);
        return checks.tolerance()
                .map(Amount::value)
                .map(given -> Math.max(given, 1e-12 * scale))
                .orElse(1e-9 * scale + rounding);
    }

    /**
     * The value of what follows the start of a year, less its opening RAB (Biggar's Fundamental Theorem), leaving out
     * what is intended: adjustments, the FDPS premium, and revenue that smoothing has moved between years.
     */
    public Term surplusFrom(int index) {
        PeriodModel bare = period.withoutRabAdjustments();
        Term moved = !bare.model().isSmoothed() || index == 0
                ? Term.ZERO
                : yardstick
                        .discounting()
                        .presentValue(
                                index,
                                i -> bare.line(Basis.ALLOWED, "allowed_revenue", i)
                                        .minus(bare.line(Basis.ALLOWED, "revenue_requirement", i)));
        return period.scope()
                .money(
                        "value_less_rab",
                        period.forecast().year(index),
                        yardstick
                                .surplus(bare, index)
                                .minus(yardstick.intended(bare, index))
                                .minus(moved)
                                .over(yardstick.discounting().end(index - 1))
                                .minus(acceptsTimingGap() ? timingGap(index) : Term.ZERO));
    }

    /** The flat allowed rate that makes the NPV zero against an independent yardstick. */
    public Term breakEvenRate() {
        if (breakEven == null) {
            Function<Term, Term> npvAt = rate -> yardstick.surplus(period.atRate(rate), 0);
            RootSearch search = RootSearch.of(npv -> Roots.single(npv).only());
            breakEven = !yardstick.independent() || Branches.isZero(period.largestRab()) || !movesWithRate(npvAt)
                    ? Term.NONE
                    : period.scope()
                            .total(
                                    "break_even_rate",
                                    Unit.RATE,
                                    new Solved(
                                            search.find(rate ->
                                                    npvAt.apply(Term.of(rate)).value()),
                                            npvAt,
                                            search));
        }
        return breakEven;
    }

    // A rulebook's revenue need not rest on allowed_rate, and the search is long where there is nothing to find.
    private static boolean movesWithRate(Function<Term, Term> npvAt) {
        return Branches.isBeyond(npvAt.apply(Term.of(0.1)).minus(npvAt.apply(Term.of(0.05))), Term.ZERO);
    }

    /** The mean time of C and the last B, weighted by present value. */
    public Term duration() {
        DatedCashFlows flows = period.model().cashFlows(Basis.ALLOWED);
        List<DatedCashFlows.Year> years = flows.years();
        List<Term> starts = new ArrayList<>(List.of(Term.ZERO));
        years.forEach(year -> starts.add(starts.get(starts.size() - 1)
                .plus(Term.of(timing(year.flows().get(0)).length().value()))));
        Term closing = flows.closing().times(yardstick.discounting().end(years.size() - 1));
        Term weighted = yardstick.presentValue(
                period,
                0,
                i -> Lists.map(
                        years.get(i).flows(),
                        flow -> new DatedCashFlows.Flow(
                                flow.amount()
                                        .times(starts.get(i)
                                                .plus(timing(flow)
                                                        .cashAt()
                                                        .times(timing(flow).length()))),
                                flow.timing())));
        Term value =
                yardstick.presentValue(period, 0, i -> years.get(i).flows()).plus(closing);
        // With nothing invested at the start, the weights add up to nothing, or to a timing gap.
        Term least = period.largestRab().times(1e-9);
        return Branches.isAtMost(flows.opening(), least) || Branches.isAtMost(value, least)
                ? Term.NONE
                : period.scope()
                        .total(
                                "duration",
                                Unit.YEARS,
                                weighted.plus(closing.times(starts.get(years.size())))
                                        .over(value));
    }

    /** For when it flows, which no rate moves. */
    private static Factors timing(DatedCashFlows.Flow flow) {
        return flow.timing().factors(Term.ZERO);
    }
}
