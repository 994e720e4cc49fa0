package org.regledger.history;

/**
 * Why a decision cannot stand among the others.
 *
 * @param missing whether it is for want of another decision
 */
record DecisionConflict(String decision, String field, String cause, String remedy, boolean missing) {
    static DecisionConflict of(InForce decision, String field, String cause, String remedy) {
        return new DecisionConflict(decision.id(), field, cause, remedy, false);
    }

    static DecisionConflict missing(InForce decision, String field, String cause, String remedy) {
        return new DecisionConflict(decision.id(), field, cause, remedy, true);
    }
}
