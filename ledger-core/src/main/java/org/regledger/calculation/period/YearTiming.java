package org.regledger.calculation.period;

import java.util.List;
import java.util.Optional;
import org.regledger.calculation.period.internal.DatedCashFlows;
import org.regledger.calculation.period.internal.FlowTiming;
import org.regledger.decision.Conventions.Timing;
import org.regledger.decision.Determination;
import org.regledger.finance.internal.YearEndBuildingBlock;
import org.regledger.formula.Term;
import org.regledger.formula.internal.Branches;

/**
 * When in one year its cash flows, and what follows from that.
 *
 * @param building for a year of construction, the part of it for which interest runs
 */
public record YearTiming(Timing convention, Optional<Term> building) implements FlowTiming {
    static YearTiming of(Forecast forecast, int index) {
        Determination determination = forecast.determination();
        Optional<Term> fraction = determination
                .construction()
                .filter(phase -> forecast.underConstruction(index))
                .map(phase -> phase.yearFraction()
                        .map(typed -> forecast.source()
                                .fraction(
                                        "construction.year_fraction",
                                        typed,
                                        determination.firstYear(),
                                        forecast.year(index)))
                        .orElse(Term.ONE));
        return new YearTiming(determination.conventions().timing(), fraction);
    }

    /** Whether the cash flow is discounted by a whole year. */
    @Override
    public boolean atYearEnd() {
        return building.isEmpty() && (convention == Timing.YEAR_END || convention == Timing.HALF_YEAR_CAPEX);
    }

    @Override
    public Factors factors(Term rate) {
        Term growth = rate.onePlus();
        if (building.isPresent()) {
            // Spending grows by its own interest, so these factors value a year of construction at nothing.
            Term end = growth.power(building.get());
            return Factors.midYear(end.over(interest(rate, Term.ZERO, Term.ONE).onePlus()), end);
        }
        return switch (convention) {
            case YEAR_END, HALF_YEAR_CAPEX -> new Factors(growth, growth);
            case MID_YEAR_NEUTRAL -> Factors.midYear(rate.over(2).onePlus(), growth);
            case AVERAGE_RAB -> Factors.midYear(growth.sqrt(), growth);
        };
    }

    /** Interest during construction: ((1+r)^fraction - 1)(A + spend/(2+r)). */
    Term interest(Term rate, Term opening, Term spend) {
        return building.map(fraction -> rate.onePlus()
                        .power(fraction)
                        .minus(1)
                        .times(opening.plus(spend.over(Term.of(2).plus(rate)))))
                .orElse(Term.ZERO);
    }

    /** What capex is multiplied by, in the RAB and in C. */
    Term capexFactor(Term rate) {
        return building.isEmpty() && convention == Timing.HALF_YEAR_CAPEX
                ? rate.onePlus().sqrt()
                : Term.ONE;
    }

    /** What the return is earned on; it does not exist where that is just the opening RAB. */
    Term rateBase(Term rate, Term opening, Term closing) {
        return switch (convention) {
            case YEAR_END, HALF_YEAR_CAPEX -> Term.NONE;
            case MID_YEAR_NEUTRAL -> opening.plus(closing.over(rate.onePlus())).over(2);
            case AVERAGE_RAB -> opening.plus(closing).over(2);
        };
    }

    Term returnOnCapital(Term rate, Term opening, Term closing) {
        return switch (convention) {
            case YEAR_END, HALF_YEAR_CAPEX -> YearEndBuildingBlock.returnOnCapital(rate, opening);
            case MID_YEAR_NEUTRAL ->
                rate.times(opening.plus(closing.over(rate.onePlus()))).over(2);
            case AVERAGE_RAB -> rate.times(opening.plus(closing)).over(2);
        };
    }

    /** The rate at which C and B are worth A. Mid-year, it is the positive root of a quadratic in 1+r or its square root. */
    public Term impliedRate(Term opening, Term cashFlow, Term closing) {
        if (atYearEnd()) {
            return YearEndBuildingBlock.impliedRate(opening, cashFlow, closing);
        }
        if (building.isPresent()) {
            return new DatedCashFlows(List.of(new DatedCashFlows.Year(
                            opening, List.of(new DatedCashFlows.Flow(cashFlow, this)), List.of(), closing)))
                    .solvedRate();
        }
        if (Branches.isAtMost(opening, Term.ZERO)) {
            return Term.NONE;
        }
        Term half = convention == Timing.AVERAGE_RAB
                ? cashFlow
                : cashFlow.times(2).plus(closing).minus(opening);
        Term root = half.plus(half.power(Term.of(2))
                        .plus(opening.times(closing).times(4))
                        .sqrt())
                .over(opening.times(2));
        return (convention == Timing.AVERAGE_RAB ? root.power(Term.of(2)) : root).minus(1);
    }
}
