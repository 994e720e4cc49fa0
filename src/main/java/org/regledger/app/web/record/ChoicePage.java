package org.regledger.app.web.record;

import java.util.Arrays;
import java.util.List;
import org.regledger.app.web.firm.FirmReports;
import org.regledger.decision.DecisionType;
import org.regledger.logbook.LogEntry;

/** The forms that there are for a firm, and the decisions that can be corrected or revoked. */
public record ChoicePage(FirmReports firm, List<LogEntry> standing) {
    /** The forms for a decision that stands on its own. An update needs a rulebook. */
    public List<FormKind> newKinds() {
        boolean updatable = !ModelChoice.of(DecisionType.UPDATE, firm.terms()).isEmpty();
        return Arrays.stream(FormKind.values())
                .filter(kind -> !kind.hasTarget() && (updatable || kind != FormKind.UPDATE))
                .toList();
    }
}
