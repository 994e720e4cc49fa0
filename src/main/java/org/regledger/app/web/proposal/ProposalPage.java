package org.regledger.app.web.proposal;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.regledger.app.inquiry.Warnings;
import org.regledger.app.signoff.Ruling;
import org.regledger.app.web.exhibit.Block;
import org.regledger.app.web.exhibit.Exhibit;
import org.regledger.app.web.firm.FirmReports;
import org.regledger.app.web.page.PageAddress;
import org.regledger.app.web.record.FirmPreview;
import org.regledger.history.internal.Proposal;
import org.regledger.input.Problem;
import org.regledger.logbook.LogEntry;
import org.regledger.logbook.internal.SignOffTrail;
import org.regledger.scenario.internal.Scenario;

/**
 * One proposal, and what adopting it would do.
 *
 * @param effect empty if it has ended, or no longer fits the ledger
 * @param obstacles why it no longer fits
 * @param rulings what this visitor may do with it
 */
public record ProposalPage(
        FirmReports firm,
        LogEntry entry,
        Proposal proposal,
        List<Exhibit> terms,
        Optional<FirmPreview> effect,
        Optional<Warnings> warnings,
        List<Problem> obstacles,
        List<Ruling> rulings,
        LocalDate date) {
    public SignOffTrail trail() {
        return entry.signOff().orElseThrow();
    }

    /** The firm's pages under it. */
    public String figures() {
        return firm.links()
                .page("")
                .without(PageAddress.SCENARIO)
                .with(Scenario.PROPOSAL, proposal.id())
                .href();
    }

    List<Block> blocks() {
        return Stream.<Block>concat(terms.stream(), effect.stream().flatMap(preview -> preview.blocks().stream()))
                .toList();
    }
}
