package org.regledger.calculation.period;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.regledger.formula.Term;
import org.regledger.formula.internal.Branches;

/**
 * Where a true-up of the RAB arose: a period just before and just after the late decision that moved its closing RAB.
 *
 * @param rabOnly whether the decision left no revenue owing as well
 * @param firstSettled whether this is the first settlement of what it left owing
 */
public record Origin(PeriodModel before, PeriodModel after, boolean rabOnly, boolean firstSettled) {
    /** How far it moved each asset class. Empty if the classes do not account for all that is owed. */
    Map<String, Term> moves() {
        Map<String, Term> moves = new LinkedHashMap<>();
        if (rabOnly && !classes(before).isEmpty() && !classes(after).isEmpty()) {
            classes(after).forEach(assets -> moves.put(assets.name(), closing(assets)));
            classes(before)
                    .forEach(assets -> moves.put(
                            assets.name(),
                            moves.getOrDefault(assets.name(), Term.ZERO).minus(closing(assets))));
            moves.values().removeIf(Branches::isZero);
        }
        return moves;
    }

    private static List<ClassRoll> classes(PeriodModel period) {
        return period.model().assetClasses(Basis.ACTUAL);
    }

    private static Term closing(ClassRoll assets) {
        return assets.years().get(assets.years().size() - 1).closing();
    }

    /** How far it moved a tax pool. Tax values earn no return and are not paid in parts, so the first settlement takes all. */
    Term taxAssets(String pool) {
        return firstSettled ? taxValue(after, pool).minus(taxValue(before, pool)) : Term.ZERO;
    }

    private static Term taxValue(PeriodModel period, String pool) {
        return period.model().closingTaxAssets(pool);
    }
}
