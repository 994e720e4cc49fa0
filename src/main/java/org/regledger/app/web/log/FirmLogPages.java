package org.regledger.app.web.log;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regledger.app.database.Database;
import org.regledger.app.documents.Documents;
import org.regledger.app.documents.StoredDocument;
import org.regledger.app.ledger.Ledger;
import org.regledger.app.render.Sheet;
import org.regledger.app.web.exhibit.Block;
import org.regledger.app.web.exhibit.Exhibit;
import org.regledger.app.web.exhibit.Tabulation;
import org.regledger.app.web.firm.DecisionDateLine;
import org.regledger.app.web.firm.FirmReports;
import org.regledger.app.web.page.Html;
import org.regledger.app.web.page.PageRequest;
import org.regledger.app.web.page.Pager;
import org.regledger.history.internal.Proposal;
import org.regledger.history.internal.Proposals;
import org.regledger.logbook.LogEntry;
import org.regledger.logbook.Logbook;
import org.regledger.table.Table;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;

/** A firm's decisions, as a list and one by one. */
@Controller
class FirmLogPages {
    private final Ledger ledger;
    private final Documents documents;

    FirmLogPages(Ledger ledger, Database database) {
        this.documents = new Documents(database);
        this.ledger = ledger;
    }

    @GetMapping("/firms/{firm}/decisions")
    ResponseEntity<byte[]> decisions(PageRequest visit, @PathVariable String firm) {
        FirmReports firmReports =
                new FirmReports(visit, ledger.firm(firm, visit.moment()).asRecorded());
        Logbook logbook =
                Logbook.of(firmReports.view().events(), firmReports.view().asOf());
        List<LogEntry> newestFirst = new ArrayList<>(logbook.entries());
        Collections.reverse(newestFirst);
        Pager pager = Pager.of(visit.address(), LogLines.ON_A_PAGE, newestFirst.size());
        Exhibit list = new Exhibit(
                "decisions",
                "Decisions",
                LogLines.CAPTION,
                firmReports.sheet("decisions", logbook.table()),
                new Tabulation(LogLines.of(visit, pager.of(newestFirst)))
                        .without("firm")
                        .down(),
                "No decision had been made by this date.");
        List<Block> blocks = Stream.<Block>concat(DecisionDateLine.of(firmReports).stream(), Stream.of(list, pager))
                .toList();
        return Html.pageOrExport("firm/decisions", visit, new LogPage(firmReports, blocks), blocks);
    }

    // An id may hold a slash or be two dots, so it cannot be part of a path.
    @GetMapping("/firms/{firm}/decision")
    ResponseEntity<byte[]> decision(
            PageRequest visit, @PathVariable String firm, @RequestParam(defaultValue = "") String id) {
        FirmReports firmReports =
                new FirmReports(visit, ledger.firm(firm, visit.moment()).asRecorded());
        // The ledger has no such decision, or has its rival under the same id.
        Optional<Proposal> holder = visit.moment()
                .scenario()
                .proposal()
                .flatMap(Proposals.of(firmReports.view().history())::find)
                .filter(proposal ->
                        proposal.decisions().stream().map(Proposal::idOf).anyMatch(id::equals));
        if (holder.isPresent()) {
            return Html.redirect(firmReports
                    .links()
                    .page("/proposal")
                    .with("id", holder.get().id()));
        }
        Logbook lineage = Logbook.of(
                        firmReports.view().events(), firmReports.view().asOf())
                .about(id);
        LogEntry entry = lineage.find(id).orElseThrow();
        Function<Table, Sheet> sheet = table -> firmReports.sheet(id, table);
        List<Exhibit> terms = new ArrayList<>(CorrectedValues.exhibit("changes", entry.replaced(), sheet).stream()
                .toList());
        terms.addAll(new StoredTerms(
                        entry.entry().stored(),
                        lineage.entries().get(0).entry().stored(),
                        firmReports.decidedPrices().ofAmounts())
                .exhibits("terms", FirmReports.units(firmReports.firm()), sheet));
        List<LogEntry> related = lineage.entries().stream()
                .filter(other -> !other.id().equals(id))
                .toList();
        Set<String> held =
                documents.of(firm).stream().map(StoredDocument::sha256).collect(Collectors.toSet());
        return Html.pageOrExport(
                "firm/decision", visit, new DecisionPage(firmReports, entry, related, held, terms), terms);
    }
}
