package org.regledger.calculation.assets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.regledger.formula.Scope;
import org.regledger.formula.Term;

/** The vintages that a period starts with. No decision within the period moves them, so all its workings share these. */
public final class OpeningAssets {
    private final Pool pool;
    private final Scope scope;
    private final List<Vintage> vintages;
    private final Term value;
    private final Map<Integer, Term> charges = new HashMap<>();
    private final Map<Integer, Term> retired = new HashMap<>();

    public OpeningAssets(Pool pool, Scope scope) {
        this.pool = pool;
        this.scope = scope;
        this.vintages = pool.inService();
        this.value = pool.value();
    }

    public Term value() {
        return value;
    }

    /** Whether what is added to them will be written off. */
    public boolean hasLife() {
        return !pool.addition(0, Term.ZERO, Term.ZERO).writeOff().equals(WriteOff.Never.NEVER);
    }

    Pool pool() {
        return pool;
    }

    List<Vintage> vintages() {
        return vintages;
    }

    /** A year's depreciation, in prices at the period's start. */
    Term charge(int year) {
        return charges.computeIfAbsent(year, key -> {
            DepreciationCharges all = new DepreciationCharges(Term.ZERO, vintages, year, scope);
            return all.chargesSeveral() ? all.named("real_charge on opening assets") : all.formula();
        });
    }

    /** The cost of those that are fully depreciated by the end of a year, with all that were before the period. */
    Term retiredBy(int year) {
        return retired.computeIfAbsent(year, key -> pool.retired().plus(Vintage.costOfEnded(vintages, year)));
    }
}
