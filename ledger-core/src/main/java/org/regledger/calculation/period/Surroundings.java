package org.regledger.calculation.period;

import java.util.Map;
import java.util.Optional;
import org.regledger.formula.Scope;
import org.regledger.formula.Term;
import org.regledger.history.PeriodTerms;
import org.regledger.history.Settlement;
import org.regledger.quantity.YearEnd;

/** A period's context: what its calculation needs from the rest of its firm. */
public interface Surroundings {
    Inputs inputs();

    YearEnd yearEnd();

    /** From the previous period, as it stood on the date of this one's determination. */
    CarryOver carryOver();

    PeriodStart start();

    /** The same period on other terms, as a working with the given name. */
    PeriodModel variant(PeriodTerms terms, Scope scope);

    /** The amount of a settlement that falls in this period, whose years have these allowed factors. */
    Term amount(Settlement settlement, Map<Integer, Factors> factors);

    /** Where the item of such a settlement arose, if it moved one closing RAB. */
    Optional<Origin> origin(Settlement settlement);

    /** The part of such a settlement's amount that pays owed revenue, and so already holds its tax. */
    default Term owedRevenue(Settlement settlement, Map<Integer, Factors> factors, Term amount) {
        return Term.ZERO;
    }

    /** The same period without any owed revenue that has been settled into the RAB, if there is some and tax is worked out. */
    default Optional<PeriodModel> forTax() {
        return Optional.empty();
    }

    /** Whether this is that working. */
    default boolean isForTax() {
        return false;
    }

    /** The previous period, as it stood on the date of this one's determination. */
    default Optional<PeriodModel> previous() {
        return Optional.empty();
    }

    /** What 1 at the end of that period is in this one's prices. */
    default Term link() {
        return Term.ONE;
    }
}
