package org.regledger.app.web.log;

import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.regledger.app.access.Caller;
import org.regledger.app.bundle.Export;
import org.regledger.app.database.Database;
import org.regledger.app.database.ScratchFile;
import org.regledger.app.ledger.Ledger;
import org.regledger.app.proof.Audit;
import org.regledger.app.proof.AuditorEvidence;
import org.regledger.app.proof.Checkpoint;
import org.regledger.app.proof.CheckpointSigner;
import org.regledger.app.proof.Discrepancy;
import org.regledger.app.proof.Verification;
import org.regledger.app.render.Format;
import org.regledger.app.render.Sheet;
import org.regledger.app.web.exhibit.Block;
import org.regledger.app.web.exhibit.Exhibit;
import org.regledger.app.web.exhibit.Links;
import org.regledger.app.web.exhibit.TableFigures;
import org.regledger.app.web.exhibit.Tabulation;
import org.regledger.app.web.page.Html;
import org.regledger.app.web.page.PageRequest;
import org.regledger.app.web.page.Pager;
import org.regledger.app.web.page.SessionStore;
import org.regledger.input.Refusal;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** The log of the whole ledger, whether it verifies, and what an auditor takes away. */
@Controller
class LedgerLogPages {
    private static final SessionStore<Verification> VERIFICATIONS = new SessionStore<>(Verification.class, 5);

    private final Database database;
    private final RecentDecisions recent;
    private final Audit audit;
    private final CheckpointSigner checkpointSigner;

    LedgerLogPages(Database database, Ledger ledger, Audit audit, CheckpointSigner checkpointSigner) {
        this.database = database;
        this.recent = new RecentDecisions(ledger);
        this.audit = audit;
        this.checkpointSigner = checkpointSigner;
    }

    @GetMapping("/log")
    ResponseEntity<byte[]> log(PageRequest visit, HttpSession session) {
        Optional<Audit.Status> status =
                visit.caller().firms().isPresent() ? Optional.empty() : Optional.of(audit.status());
        Optional<Verification> verification = VERIFICATIONS
                .find(session, visit.address().get("verification"))
                .or(() -> status.flatMap(Audit.Status::lastVerification));
        Pager pager = Pager.of(visit.address(), LogLines.ON_A_PAGE, recent.count(visit));
        TableFigures lines = LogLines.of(visit, recent.page(visit, pager));
        Exhibit list = new Exhibit(
                "log",
                "Decisions",
                LogLines.CAPTION,
                Sheet.of("The log", lines.table())
                        .at(visit.position(), visit.moment().asOf()),
                new Tabulation(lines)
                        .down()
                        .withNote("A position that is not listed is a firm's registration"
                                + (status.isPresent() ? "." : ", or belongs to a firm that you may not see.")),
                "Nothing has been recorded.");
        LedgerLog page = new LedgerLog(
                status,
                verification,
                verification.stream().map(LedgerLogPages::findings).toList(),
                List.of(list, pager));
        return Html.pageOrExport(
                "log",
                visit,
                page,
                Stream.concat(page.findings().stream(), page.log().stream()).toList());
    }

    private static Block findings(Verification verification) {
        Sheet sheet = verification.sheet();
        Tabulation layout = new Tabulation(new TableFigures(sheet.table(), Links.NONE)).unlessNil("position");
        return new Exhibit(
                "verification", "What was checked", LogLines.time(verification.madeAt()), sheet, layout.down(), "");
    }

    @PostMapping("/log/verify")
    ResponseEntity<byte[]> verify(
            PageRequest visit,
            HttpSession session,
            @RequestParam(defaultValue = "") String checkpoint,
            @RequestParam(defaultValue = "") String key) {
        visit.caller().requireAllFirms();
        Verification verification = audit.verify(AuditorEvidence.parse(pasted(checkpoint), pasted(key)));
        return Html.redirect(visit.to("/log").with("verification", VERIFICATIONS.put(session, verification)));
    }

    // A browser sends line ends as CRLF, and a paste may lose the last one. The signature covers both.
    private static Optional<String> pasted(String text) {
        return text.isBlank() ? Optional.empty() : Optional.of(text.strip().replace("\r\n", "\n") + "\n");
    }

    @GetMapping("/log/checkpoint")
    ResponseEntity<byte[]> checkpoint(Caller caller) throws IOException {
        caller.requireAllFirms();
        Checkpoint signed = unlessAltered(checkpointSigner::sign);
        return Html.file(
                "checkpoint-" + signed.size() + ".txt",
                Format.TABLE.mediaType(),
                signed.toString().getBytes(StandardCharsets.UTF_8));
    }

    @GetMapping("/log/bundle")
    void bundle(Caller caller, HttpServletResponse response) throws IOException {
        caller.requireAllFirms();
        try (ScratchFile zip = new ScratchFile()) {
            long position = unlessAltered(() -> Export.write(database, checkpointSigner, zip.out()))
                    .size();
            FileChannel whole = zip.written();
            Html.begin(response, "regledger-" + position + ".zip", whole.size());
            Channels.newInputStream(whole).transferTo(response.getOutputStream());
        }
    }

    private static Checkpoint unlessAltered(Verification.Step<Checkpoint> signing) throws IOException {
        try {
            return signing.take();
        } catch (Discrepancy e) {
            throw e.refusal(Refusal.Reason.CONFLICT, "An altered ledger is not signed. Verify it from the log.");
        }
    }
}
