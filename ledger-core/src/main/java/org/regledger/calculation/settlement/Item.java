package org.regledger.calculation.settlement;

import java.time.LocalDate;
import java.util.List;
import org.regledger.decision.Settles;
import org.regledger.quantity.internal.Lists;

/**
 * An amount owed, such as a true-up, the effect of an appeal or an under-recovery.
 *
 * @param name what a settlement calls it: the id of the decision that gave rise to it
 * @param period the determination whose period it belongs to
 * @param dust its rounding tolerance: the amount below which it is only rounding
 */
public record Item(String name, Kind kind, String period, LocalDate arose, List<Flow> flows, double dust) {
    /** How it arose. */
    public enum Kind {
        /** An opening RAB that was typed differs from the closing RAB of the day. */
        OPENING_GAP,
        /** A late decision moved revenue that had been charged, or a closing RAB that the next determination had taken. */
        TRUE_UP,
        /** A decision was remade, replaced or withdrawn after the fact. */
        APPEAL,
        /** Revenue collected differs from that allowed under a revenue cap. */
        OVERS_AND_UNDERS
    }

    public List<Flow> flows(Settles.Via via) {
        return Lists.filter(flows, flow -> flow.via() == via);
    }
}
