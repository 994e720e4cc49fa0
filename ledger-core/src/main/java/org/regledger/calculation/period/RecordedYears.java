package org.regledger.calculation.period;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.regledger.formula.Term;

/** One figure as actuals give it, by the year's index. */
final class RecordedYears {
    static final RecordedYears NONE = new RecordedYears(0);

    private final @Nullable Term[] figures;

    RecordedYears(int years) {
        this.figures = new Term[years];
    }

    void put(int index, Term figure) {
        figures[index] = figure;
    }

    Optional<Term> in(int index) {
        return index >= 0 && index < figures.length ? Optional.ofNullable(figures[index]) : Optional.empty();
    }

    boolean isEmpty() {
        return Arrays.stream(figures).allMatch(Objects::isNull);
    }
}
