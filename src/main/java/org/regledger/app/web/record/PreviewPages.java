package org.regledger.app.web.record;

import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.regledger.app.database.Database;
import org.regledger.app.documents.Documents;
import org.regledger.app.inquiry.DryRunEffects;
import org.regledger.app.inquiry.Warnings;
import org.regledger.app.ledger.Ledger;
import org.regledger.app.ledger.Moment;
import org.regledger.app.ledger.Receipt;
import org.regledger.app.signoff.SignOff;
import org.regledger.app.signoff.Submission;
import org.regledger.app.web.form.KeptFile;
import org.regledger.app.web.page.Html;
import org.regledger.app.web.page.PageAddress;
import org.regledger.app.web.page.PageRequest;
import org.regledger.difference.Difference;
import org.regledger.event.FirmRegistered;
import org.regledger.event.LedgerEvent;
import org.regledger.history.FirmHistory;
import org.regledger.input.Mapping;
import org.regledger.input.Refusal;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;

/** The preview of a draft, its confirmation, and the receipt. */
@Controller
class PreviewPages {
    private static final String PREVIEW = "/record/preview";
    private static final int MOST_FIRMS = 20;

    private final Ledger ledger;
    private final Documents documents;

    private final SignOff signOff;

    PreviewPages(Ledger ledger, Database database, SignOff signOff) {
        this.signOff = signOff;
        this.documents = new Documents(database);
        this.ledger = ledger;
    }

    @GetMapping(PREVIEW)
    ResponseEntity<byte[]> preview(
            PageRequest visit, HttpSession session, @RequestParam(name = Draft.KEY, defaultValue = "") String id) {
        Draft draft = draft(session, id);
        if (draft.submitted().isPresent()) {
            Submission stored = draft.submitted().orElseThrow();
            return Html.page("record/receipt", visit, RecordedDecisions.of(stored, warnings(stored.effect())));
        }
        String edit = draft.form().with(Draft.KEY, id).href();
        Submission dryRun;
        try {
            dryRun = draft.dryRun(signOff, visit.caller());
        } catch (Refusal refusal) {
            return Html.page(
                    HttpStatus.CONFLICT, "record/outdated", visit, new OutdatedDraft(refusal.problems(), edit));
        }
        Receipt receipt = dryRun.receipt();
        Map<String, Difference> moved =
                DryRunEffects.of(ledger, receipt).withoutWarnings().byFirm();
        PageRequest now = visit.at(Moment.at(receipt.position()));
        List<FirmPreview> firms = moved.entrySet().stream()
                .limit(MOST_FIRMS)
                .map(firm -> firm(now, firm.getKey(), receipt, firm.getValue()))
                .toList();
        Preview preview = new Preview(
                id,
                draft.origin(),
                draft.isTyped() ? Optional.of(draft.sourceNames()) : Optional.empty(),
                edit,
                receipt,
                warnings(receipt),
                firms,
                moved.size() - firms.size(),
                !visit.address().get("overtaken").isEmpty(),
                !dryRun.waiting().isEmpty());
        return Html.pageOrExport("record/preview", visit, preview, preview.blocks());
    }

    private Warnings warnings(Receipt receipt) {
        return Warnings.of(ledger, receipt, Warnings.Coverage.ALL);
    }

    private FirmPreview firm(PageRequest now, String firmId, Receipt receipt, Difference difference) {
        List<LedgerEvent> added = receipt.events().stream()
                .filter(event -> event.firmId().equals(firmId))
                .toList();
        boolean isNew = added.get(0) instanceof FirmRegistered;
        FirmHistory before =
                isNew ? FirmHistory.EMPTY : ledger.firm(firmId, now.moment()).history();
        return FirmPreview.of(now, before.with(added), isNew, difference);
    }

    @PostMapping("/record/source")
    ResponseEntity<byte[]> cite(
            PageRequest visit,
            HttpSession session,
            @RequestParam(Draft.KEY) String id,
            @RequestParam(required = false) @Nullable MultipartFile file)
            throws IOException {
        Draft draft = draft(session, id);
        return Html.redirect(KeptFile.of(file).map(draft::citing).orElse(draft).submit(ledger, visit, session));
    }

    @PostMapping("/record/propose")
    ResponseEntity<byte[]> propose(
            PageRequest visit,
            HttpSession session,
            @RequestParam(Draft.KEY) String id,
            @RequestParam(defaultValue = "") String proposal,
            @RequestParam(defaultValue = "") String author) {
        Mapping keys = Mapping.EMPTY.with("id", proposal);
        return Html.redirect(draft(session, id)
                .asProposal(ledger, visit.caller(), author.isBlank() ? keys : keys.with("author", author))
                .submit(ledger, visit, session));
    }

    @PostMapping("/record/confirm")
    ResponseEntity<byte[]> confirm(
            PageRequest visit, HttpSession session, @RequestParam(Draft.KEY) String id, @RequestParam long previewed)
            throws IOException {
        boolean recorded = draft(session, id).confirm(signOff, documents, visit.caller(), previewed);
        // With no time in it, the address leads to the ledger with these decisions in.
        return Html.redirect(PageAddress.of(PREVIEW).with(Draft.KEY, id).with("overtaken", recorded ? "" : "true"));
    }

    private static Draft draft(HttpSession session, String id) {
        return Draft.find(session, id)
                .orElseThrow(() -> Html.notFound(
                        "this preview is no longer held",
                        "The log shows whether it was confirmed. If not, send the form or the file again."));
    }
}
