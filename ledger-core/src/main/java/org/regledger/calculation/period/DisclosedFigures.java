package org.regledger.calculation.period;

import java.util.Map;
import java.util.Optional;
import org.regledger.formula.Term;

/** Depreciation and indexation as actuals disclose them, by the year's index. They stand in for what would be worked out. */
record DisclosedFigures(Map<Integer, Term> depreciation, Map<Integer, Term> indexation) {
    static final DisclosedFigures NOTHING = new DisclosedFigures(Map.of(), Map.of());

    Optional<Term> depreciation(int index) {
        return Optional.ofNullable(depreciation.get(index));
    }

    Optional<Term> indexation(int index) {
        return Optional.ofNullable(indexation.get(index));
    }

    DisclosedFigures withoutIndexation() {
        return new DisclosedFigures(depreciation, Map.of());
    }
}
