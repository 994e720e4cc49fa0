package org.regledger.calculation.period;

import java.util.Optional;
import org.regledger.formula.Term;

/** Depreciation and indexation as actuals disclose them, by the year's index. They stand in for what would be worked out. */
record DisclosedFigures(RecordedYears depreciation, RecordedYears indexation) {
    static final DisclosedFigures NOTHING = new DisclosedFigures(RecordedYears.NONE, RecordedYears.NONE);

    Optional<Term> depreciation(int index) {
        return depreciation.in(index);
    }

    Optional<Term> indexation(int index) {
        return indexation.in(index);
    }

    DisclosedFigures withoutIndexation() {
        return new DisclosedFigures(depreciation, RecordedYears.NONE);
    }
}
