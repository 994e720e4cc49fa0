package org.regledger.app.web.proposal;

import jakarta.servlet.http.HttpSession;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.regledger.app.access.Caller;
import org.regledger.app.access.Role;
import org.regledger.app.database.Database;
import org.regledger.app.inquiry.DryRunEffects;
import org.regledger.app.inquiry.Warnings;
import org.regledger.app.ledger.FirmView;
import org.regledger.app.ledger.Ledger;
import org.regledger.app.ledger.Receipt;
import org.regledger.app.render.Choice;
import org.regledger.app.render.Sheet;
import org.regledger.app.signoff.ProposalFiles;
import org.regledger.app.signoff.ProposalList;
import org.regledger.app.signoff.Ruling;
import org.regledger.app.signoff.SignOff;
import org.regledger.app.web.exhibit.Block;
import org.regledger.app.web.exhibit.Exhibit;
import org.regledger.app.web.exhibit.TableFigures;
import org.regledger.app.web.exhibit.Tabulation;
import org.regledger.app.web.firm.FirmReports;
import org.regledger.app.web.log.StoredTerms;
import org.regledger.app.web.page.Html;
import org.regledger.app.web.page.PageAddress;
import org.regledger.app.web.page.PageRequest;
import org.regledger.app.web.record.Draft;
import org.regledger.app.web.record.FirmPreview;
import org.regledger.decision.internal.ReviewKeys;
import org.regledger.history.Cut;
import org.regledger.history.DecisionFile;
import org.regledger.history.internal.Proposal;
import org.regledger.history.internal.Proposals;
import org.regledger.input.Mapping;
import org.regledger.input.Problem;
import org.regledger.input.Refusal;
import org.regledger.input.Sequence;
import org.regledger.logbook.LogEntry;
import org.regledger.logbook.Logbook;
import org.regledger.logbook.internal.SignOffTrail;
import org.regledger.scenario.internal.Scenario;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** The queue, and each proposal with what may be done about it. */
@Controller
class ProposalPages {
    private static final String ONE = "/firms/{firm}/proposal";
    private final Ledger ledger;
    private final Database database;
    private final SignOff signOff;

    ProposalPages(Ledger ledger, Database database, SignOff signOff) {
        this.ledger = ledger;
        this.database = database;
        this.signOff = signOff;
    }

    @GetMapping("/proposals")
    ResponseEntity<byte[]> queue(PageRequest visit) {
        TableFigures all =
                new TableFigures(ProposalList.of(database, visit.caller(), false), (row, column) -> switch (column) {
                    case "firm" -> "/firms/" + row.text(column);
                    case "proposal" ->
                        address(row.text("firm"), row.text(column)).href();
                    default -> "";
                });
        TableFigures open = all.where(row -> row.text("ended").isEmpty());
        TableFigures ended = all.where(row -> !row.text("ended").isEmpty());
        List<Block> blocks = List.of(
                new Exhibit(
                        "open",
                        signOff.isOn() ? "Waiting for sign-off" : "Open",
                        "As the ledger stands now; the longest waiting first",
                        Sheet.of("Open proposals", open.table()),
                        new Tabulation(open)
                                .without("status", "ended", "ended_by", "reason")
                                .down(),
                        "No proposal is open."),
                new Exhibit(
                        "ended",
                        "Adopted, rejected or withdrawn",
                        "The last ended first",
                        Sheet.of("Proposals that have ended", ended.table()),
                        new Tabulation(ended).without("origin").down(),
                        "None has ended."));
        return Html.pageOrExport("proposal/queue", visit, blocks, blocks);
    }

    private static PageAddress address(String firmId, String id) {
        return PageAddress.of("/firms/" + firmId + "/proposal").with("id", id);
    }

    @GetMapping(ONE)
    ResponseEntity<byte[]> proposal(
            PageRequest asked, @PathVariable String firm, @RequestParam(defaultValue = "") String id) {
        PageRequest visit = asked.without(PageAddress.SCENARIO);
        FirmView view = ledger.firm(firm, visit.moment().supposing(Scenario.NONE));
        FirmReports firmReports = new FirmReports(visit, view);
        Proposal proposal = Proposals.of(view.history()).named("id", id, Cut.LATEST);
        LogEntry entry = Logbook.of(view.events(), Optional.empty()).find(id).orElseThrow();
        Mapping whole = proposal.stored().with(ReviewKeys.DECISIONS.name(), Sequence.of(proposal.decisions()));
        List<Exhibit> terms = new StoredTerms(
                        whole, whole, firmReports.decidedPrices().ofAmounts())
                .exhibits("terms", FirmReports.units(firmReports.firm()), table -> firmReports.sheet(id, table));
        LocalDate date = Collections.max(List.of(ProposalFiles.today(), proposal.date()));
        Optional<FirmPreview> effect = Optional.empty();
        Optional<Warnings> warnings = Optional.empty();
        List<Problem> obstacles = List.of();
        boolean open = proposal.outcome().isEmpty() && visit.position() == visit.head();
        if (open) {
            try {
                Receipt adopted = ledger.record(List.of(Ruling.ADOPT.on(firm, id, date.toString(), "")), "", "", true);
                effect = Optional.of(FirmPreview.of(
                        visit,
                        view.history().with(adopted.events()),
                        false,
                        Objects.requireNonNull(DryRunEffects.of(ledger, adopted)
                                .withoutWarnings()
                                .byFirm()
                                .get(firm))));
                warnings = Optional.of(Warnings.of(ledger, adopted, Warnings.Coverage.ALL));
            } catch (Refusal refusal) {
                obstacles = refusal.problems();
            }
        }
        ProposalPage page = new ProposalPage(
                firmReports,
                entry,
                proposal,
                terms,
                effect,
                warnings,
                obstacles,
                open ? rulings(visit.caller(), entry.signOff().orElseThrow()) : List.of(),
                date);
        return Html.pageOrExport("proposal/proposal", visit, page, page.blocks());
    }

    private List<Ruling> rulings(Caller caller, SignOffTrail trail) {
        boolean own = caller.is(trail.proposedBy());
        boolean decides = caller.role().includes(signOff.deciding()) && !(own && signOff.isOn());
        return Stream.of(Ruling.values())
                .filter(ruling -> ruling == Ruling.WITHDRAW
                        ? caller.role().includes(Role.RECORDER) && (own || !signOff.isOn())
                        : decides)
                .toList();
    }

    @PostMapping(ONE)
    ResponseEntity<byte[]> decide(
            PageRequest visit,
            HttpSession session,
            @PathVariable String firm,
            @RequestParam(defaultValue = "") String id,
            @RequestParam(defaultValue = "") String ruling,
            @RequestParam(defaultValue = "") String decided,
            @RequestParam(defaultValue = "") String reason) {
        visit.caller().require(Role.RECORDER);
        DecisionFile file = Choice.of("ruling", ruling, Ruling.class).on(firm, id, decided, reason);
        return Html.redirect(new Draft(file, address(firm, id)).submit(ledger, visit, session));
    }
}
