package org.regledger.finance.valuation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.regledger.finance.internal.YearEndBuildingBlock;
import org.regledger.finance.numeric.Numbers;
import org.regledger.finance.numeric.OutOfDomain;
import org.regledger.formula.Term;

/**
 * A RAB from year to year, and the cash flows that an allowed rate gives on it with everything paid at the year's end
 * (Lally 2012, section 3; Biggar 2023, eq. 30).
 *
 * @param closings the RAB at the end of each year
 */
public record RabSchedule(double opening, List<Double> closings) {
    public RabSchedule {
        closings = List.copyOf(closings);
    }

    /** Each closing RAB is the opening one plus capex less depreciation, and may not be negative. */
    public static RabSchedule rolledForward(double opening, List<Double> capex, List<Double> depreciation) {
        List<Double> closings = new ArrayList<>();
        double rab = opening;
        for (int t = 0; t < capex.size(); t++) {
            rab += capex.get(t) - depreciation.get(t);
            OutOfDomain.unless(
                    rab >= -1e-9 * opening,
                    "depreciation",
                    "depreciation takes the RAB below zero in year " + (t + 1),
                    "Lower the depreciation, or shorten the period.");
            closings.add(rab);
        }
        return new RabSchedule(opening, closings);
    }

    /** The first years of an asset that is written off evenly over its life. */
    public static RabSchedule straightLine(double opening, double life, int years) {
        return new RabSchedule(opening, Numbers.each(years, t -> opening * Math.max(0, 1 - (t + 1) / life)));
    }

    public int years() {
        return closings.size();
    }

    public double last() {
        return closings.get(years() - 1);
    }

    public List<Double> openings() {
        return Numbers.each(years(), t -> t == 0 ? opening : closings.get(t - 1));
    }

    /** The return on capital, r·A. */
    public List<Double> returns(List<Double> rates) {
        List<Double> openings = openings();
        return Numbers.each(
                years(),
                t -> YearEndBuildingBlock.returnOnCapital(Term.of(rates.get(t)), Term.of(openings.get(t)))
                        .value());
    }

    /** C = (1 + r)·A − B: revenue less opex and capex. */
    public List<Double> cashFlows(List<Double> rates) {
        List<Double> openings = openings();
        return Numbers.each(
                years(),
                t -> YearEndBuildingBlock.cashFlow(
                                Term.of(rates.get(t)), Term.of(openings.get(t)), Term.of(closings.get(t)))
                        .value());
    }

    public List<Double> cashFlows(double rate) {
        return cashFlows(Collections.nCopies(years(), rate));
    }

    /** (C + B)/A − 1, for each year that opens with a RAB. */
    public List<OptionalDouble> impliedRates(List<Double> cashFlows) {
        List<Double> openings = openings();
        return IntStream.range(0, years())
                .mapToObj(t -> Numbers.ifFinite(YearEndBuildingBlock.impliedRate(
                                Term.of(openings.get(t)), Term.of(cashFlows.get(t)), Term.of(closings.get(t)))
                        .value()))
                .toList();
    }

    /**
     * The one allowed rate at which the cash flows and the last RAB are worth the opening RAB. Value rises in a straight
     * line with the rate, so no search is needed.
     */
    public double breakEvenRate(DiscountCurve curve) {
        return (opening - curve.presentValue(cashFlows(0), last())) / curve.presentValue(openings(), 0);
    }
}
