package org.regledger.app.web.log;

import java.util.List;
import java.util.Set;
import org.regledger.app.web.exhibit.Exhibit;
import org.regledger.app.web.firm.FirmReports;
import org.regledger.logbook.LogEntry;

/**
 * One decision, and what has become of it.
 *
 * @param related its corrections and any revocation, or the decision that it corrects or revokes
 * @param held the hashes of the firm's documents that the ledger holds
 */
public record DecisionPage(
        FirmReports firm, LogEntry entry, List<LogEntry> related, Set<String> held, List<Exhibit> terms) {
    /** A revoked decision is past changing, and a revocation is undone by recording the decision again. */
    public boolean canChange() {
        return entry.status() != LogEntry.Status.REVOKED
                && entry.revokes().isEmpty()
                && !entry.entry().type().isReviewStage();
    }

    /** The form that changes it in this way. */
    public String change(String how) {
        return firm.links().page("/record/" + how).with("decision", entry.id()).href();
    }

    /** The comparison of the ledger just before it was recorded and just after. */
    public String effect() {
        long position = entry.event().position();
        return firm.links()
                .page("/compare")
                .without(List.of("as_of", "known_at"))
                .with("from_at", Long.toString(position - 1))
                .with("at", Long.toString(position))
                .href();
    }
}
