package org.regledger.calculation.assets;

import java.util.ArrayList;
import java.util.List;
import org.regledger.formula.Constant;
import org.regledger.formula.Scope;
import org.regledger.formula.Term;
import org.regledger.formula.internal.Budget;
import org.regledger.formula.internal.Deferred;
import org.regledger.formula.internal.WriteOffShares;

/**
 * A year's depreciation on some vintages, each as a figure of its own. They number years times classes in every year, so it is deferred.
 *
 * @param others any depreciation that is added to theirs
 */
record DepreciationCharges(Term others, List<Vintage> vintages, int year, Scope scope) implements Deferred {
    /** As one figure. */
    Term named(String name) {
        for (Vintage vintage : vintages) {
            if (isCharged(vintage) && !(vintage.value() instanceof Constant || pace(vintage) instanceof Constant)) {
                return scope.money(name, year, this);
            }
        }
        // It may fold away to a constant.
        return scope.money(name, year, formula());
    }

    @Override
    public Term formula() {
        return others.plus(Term.sum(
                vintages,
                vintage ->
                        isCharged(vintage) ? scope.money(vintage.label().charge(), year, charge(vintage)) : Term.ZERO));
    }

    private Term charge(Vintage vintage) {
        return vintage.value().times(vintage.writeOff().share(year - vintage.start()));
    }

    @Override
    public double value() {
        Budget.pass(vintages.size());
        double sum = 0;
        for (Vintage vintage : vintages) {
            if (isCharged(vintage)) {
                sum += valueOfCharge(vintage);
            }
        }
        return others.value() + sum;
    }

    private double valueOfCharge(Vintage vintage) {
        if (vintage.writeOff() instanceof WriteOff.StraightLine line && !(line.life() instanceof Constant)) {
            return vintage.value().value()
                    * WriteOffShares.straightLine(line.life().value(), year - vintage.start());
        }
        return Budget.dropping(() -> charge(vintage)).value();
    }

    @Override
    public List<Term> restsOn() {
        List<Term> terms = new ArrayList<>(1 + 2 * vintages.size());
        terms.add(others);
        for (Vintage vintage : vintages) {
            if (isCharged(vintage)) {
                terms.add(vintage.value());
                terms.add(pace(vintage));
            }
        }
        return terms;
    }

    /** The life or the rate at which it is written off. */
    private static Term pace(Vintage vintage) {
        return vintage.writeOff() instanceof WriteOff.StraightLine line
                ? line.life()
                : ((WriteOff.Diminishing) vintage.writeOff()).rate();
    }

    boolean chargesSeveral() {
        int count = 0;
        for (int i = 0; i < vintages.size() && count < 2; i++) {
            count += isCharged(vintages.get(i)) ? 1 : 0;
        }
        return count > 1;
    }

    private boolean isCharged(Vintage vintage) {
        return year >= vintage.start() && vintage.value() != Term.ZERO && vintage.writeOff() != WriteOff.Never.NEVER;
    }
}
