package org.regledger.calculation.settlement;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regledger.decision.Settles;
import org.regledger.formula.Term;
import org.regledger.history.Settlement;
import org.regledger.quantity.internal.Lists;

/**
 * An item and its settlements, valued at the end of one year.
 *
 * @param paid what settlements have taken up, and other items have offset
 * @param tolerance what may be outstanding once it is settled
 * @param settledShare 1 once nothing beyond rounding is outstanding
 * @param offsetBy the other items that cancel it out
 */
public record Owed(
        Item item,
        int valuedAt,
        Term owed,
        Term paid,
        Term outstanding,
        List<Settlement> settlements,
        double tolerance,
        boolean settled,
        Term settledShare,
        List<String> offsetBy) {
    /** One that no other item cancels out. */
    public Owed(
            Item item,
            int valuedAt,
            Term owed,
            Term paid,
            Term outstanding,
            List<Settlement> settlements,
            double tolerance,
            boolean settled,
            Term settledShare) {
        this(item, valuedAt, owed, paid, outstanding, settlements, tolerance, settled, settledShare, List.of());
    }

    /** The part of each flow of this kind that has been settled. */
    public List<Flow> settledFlows(Settles.Via via) {
        return Lists.map(item.flows(via), flow -> flow.of(flow.amount().times(settledShare)));
    }

    /** The ids of the decisions that have taken it up, and the items that cancel it out. */
    public String settledBy() {
        return Stream.concat(
                        settlements.stream().map(settlement -> settlement.by().id()), offsetBy.stream())
                .distinct()
                .collect(Collectors.joining(", "));
    }
}
