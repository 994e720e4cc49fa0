package org.regledger.calculation.period;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.regledger.calculation.assets.Pool;
import org.regledger.formula.Term;
import org.regledger.quantity.internal.Lists;

/** What a period hands to the next: all on the actual basis, but for the tax loss, which follows the allowance. */
public record CarryOver(
        Term rab, List<ClassState> classes, Optional<Pool> taxBase, Term taxLoss, List<Term> debtRates) {
    public static final CarryOver NOTHING = new CarryOver(Term.ZERO, List.of(), Optional.empty(), Term.ZERO, List.of());

    /** In prices that are higher by this factor. */
    public CarryOver inPricesTimes(Term link) {
        if (link == Term.ONE) {
            return this;
        }
        UnaryOperator<Pool> restated = pool -> pool.inPricesTimes(link);
        return new CarryOver(
                rab.times(link),
                Lists.map(
                        classes,
                        state -> new ClassState(
                                state.name(),
                                restated.apply(state.rab()),
                                state.tax().map(restated))),
                taxBase.map(restated),
                taxLoss.times(link),
                debtRates);
    }
}
