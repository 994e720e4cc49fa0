package org.regledger.rulebook.internal;

import java.util.List;
import java.util.Optional;
import org.regledger.formula.Scope;
import org.regledger.formula.Term;
import org.regledger.quantity.Quantity;

/** What a rulebook is worked out in: its period, and the numbers that stand. A year's index counts from 0 at the first. */
public interface EvaluationContext {
    Scope scope();

    int firstYear();

    int years();

    Term input(Definition input, List<String> member, int index);

    /** A balance that the determination brings forward, as it was typed under these members. */
    Term broughtForward(Definition line, List<String> typedUnder, int yearsBack, Quantity typed);

    /** Any of {@code length}, {@code begun} and the amounts of other decisions. */
    Term supplied(SuppliedName name, int index);

    EarlierYears earlier();

    /** The allowed basis, if this is the actual one. */
    default Optional<Evaluation> allowed() {
        return Optional.empty();
    }

    /** Whether actuals give this input in this year, which they never do on the allowed basis. */
    default boolean isRecorded(Definition input, List<String> member, int index) {
        return false;
    }

    /** The same basis before the latest update, if there has been one. */
    default Optional<Evaluation> beforeUpdate() {
        return Optional.empty();
    }

    /** A value that takes the place of an input or line in every year. */
    default Optional<Term> replacing(Definition definition) {
        return Optional.empty();
    }
}
