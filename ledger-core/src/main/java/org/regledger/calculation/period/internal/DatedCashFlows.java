package org.regledger.calculation.period.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.regledger.calculation.period.Factors;
import org.regledger.formula.Operator;
import org.regledger.formula.Roots;
import org.regledger.formula.Scope;
import org.regledger.formula.Solved;
import org.regledger.formula.Term;
import org.regledger.formula.Unit;
import org.regledger.formula.internal.NearbyRate;
import org.regledger.formula.internal.RootSearch;
import org.regledger.quantity.internal.Lists;

/** What investors put in and take out over some years: the first opening value, each year's flows, and the last closing value. */
public record DatedCashFlows(List<Year> years) {
    /** One amount that investors receive. */
    public record Flow(Term amount, FlowTiming timing) {}

    /**
     * One year.
     *
     * @param flows at least one
     * @param intended the parts of them that are meant as a gain or loss
     */
    public record Year(Term opening, List<Flow> flows, List<Flow> intended, Term closing) {
        /** With one more amount, which joins any flow of the same timing. */
        public Year plus(Term amount, FlowTiming timing) {
            List<Flow> all = new ArrayList<>(flows);
            int same = 0;
            while (same < all.size() && !all.get(same).timing.equals(timing)) {
                same++;
            }
            if (same < all.size()) {
                all.set(same, new Flow(all.get(same).amount.plus(amount), timing));
            } else if (amount != Term.ZERO) {
                all.add(new Flow(amount, timing));
            }
            return new Year(opening, all, intended, closing);
        }

        /** With its opening value restated by one function, and all else by the other. */
        public Year restated(UnaryOperator<Term> atStart, UnaryOperator<Term> atEnd) {
            return new Year(
                    atStart.apply(opening),
                    Lists.map(flows, flow -> new Flow(atEnd.apply(flow.amount), flow.timing)),
                    List.of(),
                    atEnd.apply(closing));
        }
    }

    public Term opening() {
        return years.get(0).opening;
    }

    public Term closing() {
        return years.get(years.size() - 1).closing;
    }

    private boolean everyFlow(Predicate<Flow> holds) {
        for (Year year : years) {
            for (Flow flow : year.flows) {
                if (!holds.test(flow)) {
                    return false;
                }
            }
        }
        return true;
    }

    public boolean exist() {
        return everyFlow(flow -> flow.amount.exists());
    }

    /** The one rate at which they are worth nothing; it does not exist if there is none or more than one. */
    public Term irr(Scope scope, int firstYear) {
        if (!areAtYearEnds()) {
            return solvedRate();
        }
        List<Term> series = series();
        for (int t = 0; t < series.size(); t++) {
            series.set(t, scope.cell("investor_cash_flow", firstYear + t - 1, Unit.MONEY, series.get(t)));
        }
        return Operator.IRR.of(series);
    }

    private boolean areAtYearEnds() {
        return everyFlow(flow -> flow.timing.atYearEnd());
    }

    public Term solvedRate() {
        double rate = solvedRates().only();
        return new Solved(
                rate, this::valueAt, new RootSearch(this::series, (value, flows) -> NearbyRate.of(value, flows, rate)));
    }

    /** Every rate at which they are worth nothing. */
    public Roots rates() {
        return areAtYearEnds() ? Roots.ofCashFlows(seriesValues()) : solvedRates();
    }

    private double[] seriesValues() {
        return series().stream().mapToDouble(Term::value).toArray();
    }

    private Roots solvedRates() {
        // A solver's trials need no derivation, and constants keep none.
        UnaryOperator<Term> plain = term -> Term.of(term.value());
        DatedCashFlows numbers = new DatedCashFlows(Lists.map(years, year -> year.restated(plain, plain)));
        return Roots.of(rate -> numbers.valueAt(Term.of(rate)).value(), seriesValues());
    }

    private List<Term> series() {
        List<Term> series = new ArrayList<>(List.of(opening().negated()));
        years.forEach(year -> series.add(Term.sum(year.flows, Flow::amount)));
        series.set(years.size(), series.get(years.size()).plus(closing()));
        return series;
    }

    private Term valueAt(Term rate) {
        Term value = closing();
        for (int i = years.size() - 1; i >= 0; i--) {
            List<Flow> flows = years.get(i).flows;
            List<Factors> factors = Lists.map(flows, flow -> flow.timing.factors(rate));
            value = Term.sum(
                            0,
                            flows.size(),
                            k -> flows.get(k).amount.over(factors.get(k).cash()))
                    .plus(value.over(factors.get(0).end()));
        }
        return value.minus(opening());
    }
}
