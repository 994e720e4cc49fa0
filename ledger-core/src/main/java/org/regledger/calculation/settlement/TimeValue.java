package org.regledger.calculation.settlement;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.regledger.calculation.period.Basis;
import org.regledger.calculation.period.Factors;
import org.regledger.calculation.period.PeriodModel;
import org.regledger.decision.Determination;
import org.regledger.decision.Settles;
import org.regledger.formula.Scope;
import org.regledger.formula.Term;
import org.regledger.quantity.internal.YearId;

/**
 * Moves amounts between years at the allowed rates. A year without an allowed rate earns no interest.
 *
 * @param stubs the factors of part years that follow another year of the same name
 * @param links for the first year of a period in new prices, what 1 in the old prices is in those
 */
public record TimeValue(Map<Integer, Factors> factors, Map<Integer, Factors> stubs, Map<YearId, Term> links) {
    private static final Factors NONE = new Factors(Term.ONE, Term.ONE);

    public TimeValue(Map<Integer, Factors> factors) {
        this(factors, Map.of(), Map.of());
    }

    /** Within one period. */
    public static TimeValue of(Determination period, Map<Integer, Factors> factors, Term link) {
        TimeValue own = empty();
        own.link(period, link);
        factors.forEach((year, ofYear) -> own.put(period.yearId(year), ofYear));
        return own;
    }

    static TimeValue of(List<PeriodModel> periods) {
        TimeValue all = empty();
        periods.forEach(period -> period.factors()
                .forEach((year, ofYear) -> all.put(period.determination().yearId(year), ofYear)));
        for (int p = 0; p < periods.size(); p++) {
            PeriodModel period = periods.get(p);
            all.link(
                    period.determination(),
                    p == 0
                            ? period.link()
                            : periods.get(p - 1).linkTo(period.terms().opened()));
        }
        return all;
    }

    private void link(Determination period, Term link) {
        if (link != Term.ONE) {
            links.put(period.yearId(period.firstYear()), link);
        }
    }

    private static TimeValue empty() {
        return new TimeValue(new HashMap<>(), new HashMap<>(), new TreeMap<>());
    }

    private void put(YearId year, Factors ofYear) {
        (year.stub() ? stubs : factors).put(year.name(), ofYear);
    }

    TimeValue with(TimeValue others) {
        TimeValue merged = new TimeValue(new HashMap<>(factors), new HashMap<>(stubs), new TreeMap<>(links));
        merged.links.putAll(others.links);
        merged.factors.putAll(others.factors);
        merged.stubs.putAll(others.stubs);
        return merged;
    }

    /** The same real rates, with actual inflation in place of the forecast wherever these periods record it. */
    TimeValue atActualInflation(List<PeriodModel> periods) {
        TimeValue reinflated = empty();
        for (PeriodModel period : periods) {
            for (int i = 0; i < period.determination().years(); i++) {
                Term actual = period.prices(Basis.ACTUAL).inflation(i);
                Term forecast = period.prices(Basis.ALLOWED).inflation(i);
                YearId year = period.determination().yearId(period.forecast().year(i));
                if (actual != forecast) {
                    reinflated.put(year, times(in(year), actual.onePlus().over(forecast.onePlus())));
                }
            }
        }
        return with(reinflated);
    }

    private static Factors times(Factors factors, Term growth) {
        Term end = factors.end().times(growth);
        return new Factors(
                factors.cash() == factors.end() ? end : factors.cash().times(growth.power(factors.cashAt())),
                end,
                factors.cashAt(),
                factors.length());
    }

    private Factors stated(YearId year) {
        return (year.stub() ? stubs : factors).getOrDefault(year.name(), NONE);
    }

    private Factors in(YearId year) {
        Factors stated = stated(year);
        return stated.exist() ? stated : NONE;
    }

    /** The years from one to another, both included, in order. */
    private List<YearId> years(YearId from, YearId to) {
        List<YearId> years = new ArrayList<>();
        for (YearId year = from;
                year.compareTo(to) <= 0;
                year = year.stub() ? new YearId(year.name() + 1, false) : new YearId(year.name(), true)) {
            boolean exists = year.stub() ? stubs.containsKey(year.name()) : isWholeYear(year.name());
            if (exists || year.equals(from) || year.equals(to)) {
                years.add(year);
            }
        }
        return years;
    }

    // A year of more than twelve months can leave a name unused before it. Any other name without factors is a gap of a
    // year.
    private boolean isWholeYear(int name) {
        if (factors.containsKey(name)) {
            return true;
        }
        boolean skipped = factors.containsKey(name - 1)
                && factors.getOrDefault(name + 1, NONE).length().value() > 1;
        return !(stubs.containsKey(name) || skipped);
    }

    /** From when an amount arose to when it is paid. RAB stands at a year's end, and revenue when that year's cash flows. */
    Term yearsBetween(Flow arose, YearId paid, Settles.Via via) {
        boolean later = paid.compareTo(arose.when()) >= 0;
        List<YearId> between = later ? years(arose.when(), paid) : years(paid, arose.when());
        Term betweenEnds = Term.sum(
                between.subList(1, between.size()), year -> stated(year).length());
        return (later ? betweenEnds : betweenEnds.negated())
                .plus(left(arose.when(), arose.via()))
                .minus(left(paid, via));
    }

    /** The time from a flow to the end of its year. */
    private Term left(YearId year, Settles.Via via) {
        return via == Settles.Via.RAB
                ? Term.ZERO
                : stated(year).cashAt().oneMinus().times(stated(year).length());
    }

    /** What 1 in a year's revenue is worth at that year's end. */
    public Term toYearEnd(int year, Settles.Via via) {
        return toYearEnd(new YearId(year, false), via);
    }

    Term toYearEnd(YearId year, Settles.Via via) {
        Factors own = in(year);
        return via == Settles.Via.RAB || own.cash() == own.end()
                ? Term.ONE
                : own.end().over(own.cash());
    }

    /** Those of the flows that fall in a year, as at its end. */
    Term atYearEnd(List<Flow> flows, YearId year) {
        return Term.sum(
                flows, flow -> flow.when().equals(year) ? flow.amount().times(toYearEnd(year, flow.via())) : Term.ZERO);
    }

    /** A balance a year on. */
    public Term grown(Term balance, int year) {
        return grown(balance, new YearId(year, false));
    }

    Term grown(Term balance, YearId year) {
        return withInterest(broughtInto(balance, year), year);
    }

    Term withInterest(Term balance, YearId year) {
        return balance.times(in(year).end());
    }

    /** Last year's balance in this year's prices. */
    Term broughtInto(Term balance, YearId year) {
        return balance.times(links.getOrDefault(year, Term.ONE));
    }

    /** An amount in the prices of another year's period. */
    Term inPricesOf(Flow flow, YearId year) {
        Term amount = flow.amount();
        for (Map.Entry<YearId, Term> link : links.entrySet()) {
            boolean arisesBefore = flow.when().compareTo(link.getKey()) < 0;
            if (arisesBefore != (year.compareTo(link.getKey()) < 0)) {
                amount = arisesBefore ? amount.times(link.getValue()) : amount.over(link.getValue());
            }
        }
        return amount;
    }

    /** What the flows are worth as an amount paid in this year, rolled there as a balance. */
    public Term valueOf(List<Flow> flows, int year, Settles.Via via, Scope scope) {
        return valueOf(flows, new YearId(year, false), via, scope);
    }

    Term valueOf(List<Flow> flows, YearId year, Settles.Via via, Scope scope) {
        YearId first = year;
        YearId last = year;
        for (Flow flow : flows) {
            first = flow.when().compareTo(first) < 0 ? flow.when() : first;
            last = flow.when().compareTo(last) > 0 ? flow.when() : last;
        }
        Term balance = Term.ZERO;
        for (YearId when : years(first, year)) {
            balance = scope.money("balance", when.name(), grown(balance, when).plus(atYearEnd(flows, when)));
        }
        Term later = Term.ZERO;
        List<YearId> after = years(year, last);
        for (int i = after.size() - 1; i > 0; i--) {
            later = scope.money(
                    "value of later amounts",
                    after.get(i - 1).name(),
                    later.plus(atYearEnd(flows, after.get(i))).over(grown(Term.ONE, after.get(i))));
        }
        return balance.plus(later).over(toYearEnd(year, via));
    }
}
