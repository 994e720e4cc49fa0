package org.regledger.calculation.period;

import java.util.ArrayList;
import java.util.List;
import org.regledger.formula.Term;
import org.regledger.formula.internal.Branches;

/**
 * A RAB roll-forward: the RAB through a period, on one basis, with its asset classes if it has any.
 *
 * @param largestRab by which rounding error is judged
 */
public record Roll(List<RabYear> years, List<ClassRoll> classes, Term largestRab) {
    public Roll(List<RabYear> years, List<ClassRoll> classes) {
        this(years, classes, largestOf(years));
    }

    public Term opening() {
        return years.get(0).opening();
    }

    public Term closing() {
        return years.get(years.size() - 1).closing();
    }

    public double scale() {
        return largestRab().value();
    }

    private static Term largestOf(List<RabYear> years) {
        List<Term> rabs = new ArrayList<>(years.size() + 1);
        rabs.add(years.get(0).opening());
        for (RabYear year : years) {
            rabs.add(year.closing());
        }
        return Branches.largest(rabs);
    }

    // A RAB that has run down to rounding error earns no rate.
    boolean hasRab(int index) {
        return Branches.isBeyond(years.get(index).opening(), largestRab().times(1e-12));
    }
}
