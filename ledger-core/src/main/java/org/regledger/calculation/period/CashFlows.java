package org.regledger.calculation.period;

import java.util.List;
import java.util.Optional;
import org.regledger.calculation.period.internal.DatedCashFlows;
import org.regledger.formula.Roots;
import org.regledger.formula.Scope;
import org.regledger.formula.Term;
import org.regledger.quantity.internal.Lists;

/** What investors put in and take out over some years, with one flow in each: A, then each C, then the last B. */
public record CashFlows(Term opening, List<Term> flows, Term closing, List<YearTiming> timings) {
    /** Empty if a year has more than one flow, or a timing of a rulebook's own. */
    public static Optional<CashFlows> of(DatedCashFlows dated) {
        List<DatedCashFlows.Flow> flows = Lists.flatMap(dated.years(), DatedCashFlows.Year::flows);
        if (flows.size() != dated.years().size()
                || !flows.stream().allMatch(flow -> flow.timing() instanceof YearTiming)) {
            return Optional.empty();
        }
        return Optional.of(new CashFlows(
                dated.opening(),
                Lists.map(flows, DatedCashFlows.Flow::amount),
                dated.closing(),
                Lists.map(flows, flow -> (YearTiming) flow.timing())));
    }

    /** The values between its first and last are not known. */
    public DatedCashFlows dated() {
        int last = flows.size() - 1;
        return new DatedCashFlows(Lists.of(
                flows.size(),
                i -> new DatedCashFlows.Year(
                        i == 0 ? opening : Term.NONE,
                        List.of(new DatedCashFlows.Flow(flows.get(i), timings.get(i))),
                        List.of(),
                        i == last ? closing : Term.NONE)));
    }

    /** The one rate at which they are worth nothing; it does not exist if there is none or more than one. */
    public Term irr(Scope scope, int firstYear) {
        return dated().irr(scope, firstYear);
    }

    /** Every rate at which they are worth nothing. */
    public Roots rates() {
        return dated().rates();
    }
}
