package org.regledger.rulebook.internal;

/** Why a figure has no value. */
public record EvaluationFailure(Kind kind, String cause, String remedy) {
    /** What went wrong. Only the first two can come and go with the numbers. */
    public enum Kind {
        ARITHMETIC,
        NO_SOLUTION,
        MISSING_YEAR,
        CIRCLE,
        TOO_MUCH_WORK
    }

    /** Whether the rulebook is at fault, so that it is refused when that is seen in time. */
    public boolean isOfRules() {
        return kind != Kind.ARITHMETIC && kind != Kind.NO_SOLUTION;
    }
}
