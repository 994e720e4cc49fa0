package org.regledger.calculation.assets;

import java.util.ArrayList;
import java.util.List;
import org.regledger.formula.Scope;
import org.regledger.formula.Term;

/**
 * What sales and write-offs have taken from a pool's vintages so far, by each vintage's place in the pool. Immutable.
 *
 * @param kept the share of each vintage's later depreciation that remains
 * @param taken the value that left each, in prices at the period's start
 * @param costKept the share of its cost that was still there when its life ended
 */
record DisposedShares(List<Term> kept, List<Term> taken, List<Term> costKept) {
    static final DisposedShares NONE = new DisposedShares(List.of(), List.of(), List.of());

    Term kept(int vintage) {
        return vintage < kept.size() ? kept.get(vintage) : Term.ONE;
    }

    Term taken(int vintage) {
        return vintage < taken.size() ? taken.get(vintage) : Term.ZERO;
    }

    Term costKept(int vintage) {
        return vintage < costKept.size() ? costKept.get(vintage) : Term.ONE;
    }

    /** After this share of each vintage's balance has gone. */
    DisposedShares after(Term share, List<Vintage> vintages, List<Term> balances, int year, Scope scope) {
        DisposedShares next = new DisposedShares(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (int i = 0; i < vintages.size(); i++) {
            String name = vintages.get(i).label().name();
            next.kept.add(scope.factor("share_kept of " + name, year, kept(i).times(share.oneMinus())));
            next.taken.add(scope.money(
                    "real_taken of " + name, year, taken(i).plus(balances.get(i).times(share))));
            next.costKept.add(vintages.get(i).hasEndedBy(year) ? costKept(i) : next.kept(i));
        }
        return next;
    }
}
