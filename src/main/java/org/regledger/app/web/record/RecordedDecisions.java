package org.regledger.app.web.record;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.regledger.app.inquiry.Warnings;
import org.regledger.app.ledger.Receipt;
import org.regledger.app.signoff.Submission;
import org.regledger.app.web.page.PageAddress;
import org.regledger.decision.DecisionType;
import org.regledger.event.DecisionRecorded;
import org.regledger.event.LedgerEvent;
import org.regledger.input.Names;

/**
 * What a confirmation recorded.
 *
 * @param byFirm the new decisions
 * @param waiting that they are not yet in force, if they wait for sign-off
 */
public record RecordedDecisions(
        Receipt receipt, Warnings warnings, Map<String, List<DecisionRecorded>> byFirm, Optional<String> waiting) {
    static RecordedDecisions of(Submission submission, Warnings warnings) {
        Map<String, List<DecisionRecorded>> byFirm = new LinkedHashMap<>();
        for (LedgerEvent event : submission.receipt().events()) {
            List<DecisionRecorded> own = byFirm.computeIfAbsent(event.firmId(), firm -> new ArrayList<>());
            if (event instanceof DecisionRecorded decision) {
                own.add(decision);
            }
        }
        return new RecordedDecisions(submission.receipt(), warnings, byFirm, submission.notice());
    }

    public String ids(String firmId) {
        return byFirm.getOrDefault(firmId, List.of()).stream()
                .map(DecisionRecorded::decisionId)
                .collect(Collectors.joining(", "));
    }

    /** The page of the firm's last new decision, if that is a proposal. */
    public Optional<String> proposal(String firmId) {
        return byFirm.getOrDefault(firmId, List.of()).stream()
                .reduce((earlier, later) -> later)
                .filter(last -> last.name().equals(Names.of(DecisionType.PROPOSAL)))
                .map(last -> PageAddress.of("/firms/" + firmId + "/proposal")
                        .with("id", last.decisionId())
                        .href());
    }

    /** The comparison of a firm just before they were recorded and just after. */
    public String effect(String firmId) {
        return PageAddress.of("/firms/" + firmId + "/compare")
                .with(
                        "from_at",
                        Long.toString(receipt.position() - receipt.events().size()))
                .with("at", Long.toString(receipt.position()))
                .href();
    }
}
