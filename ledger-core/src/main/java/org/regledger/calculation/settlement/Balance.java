package org.regledger.calculation.settlement;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.regledger.decision.Settles;
import org.regledger.formula.Term;
import org.regledger.quantity.internal.Lists;
import org.regledger.quantity.internal.YearId;

/** What is outstanding on one item, kept apart by what it was owed as: revenue holds its tax, and RAB does not. */
record Balance(List<Flow> revenue, List<Flow> rab) {
    static Balance of(List<Flow> owed) {
        return new Balance(
                Lists.filter(owed, flow -> flow.via() == Settles.Via.REVENUE),
                Lists.filter(owed, flow -> flow.via() == Settles.Via.RAB));
    }

    List<Flow> flows() {
        return Stream.concat(revenue.stream(), rab.stream()).toList();
    }

    Balance times(Term share) {
        return map(amount -> amount.times(share));
    }

    Balance less(Balance paid) {
        Balance negated = paid.map(Term::negated);
        return new Balance(merged(revenue, negated.revenue), merged(rab, negated.rab));
    }

    private Balance map(UnaryOperator<Term> change) {
        UnaryOperator<List<Flow>> each = flows -> Lists.map(flows, flow -> flow.of(change.apply(flow.amount())));
        return new Balance(each.apply(revenue), each.apply(rab));
    }

    // One flow for each time, or else every instalment would double their number.
    private static List<Flow> merged(List<Flow> some, List<Flow> others) {
        Map<Map.Entry<YearId, Settles.Via>, Flow> byTime = new LinkedHashMap<>();
        Stream.concat(some.stream(), others.stream())
                .forEach(flow -> byTime.merge(
                        Map.entry(flow.when(), flow.via()),
                        flow,
                        (one, other) -> one.of(one.amount().plus(other.amount()))));
        return List.copyOf(byTime.values());
    }
}
