package org.regledger.app.web.record;

import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.regledger.app.access.Role;
import org.regledger.app.http.ProblemDocument;
import org.regledger.app.ledger.FirmView;
import org.regledger.app.ledger.Ledger;
import org.regledger.app.ledger.Moment;
import org.regledger.app.reimport.ChangesSheet;
import org.regledger.app.reimport.Notice;
import org.regledger.app.reimport.ReturnedWorkbook;
import org.regledger.app.reimport.WorkbookDecisions;
import org.regledger.app.reimport.WorkbookWhatIf;
import org.regledger.app.web.form.FormValues;
import org.regledger.app.web.form.KeptFile;
import org.regledger.app.web.page.Html;
import org.regledger.app.web.page.PageAddress;
import org.regledger.app.web.page.PageRequest;
import org.regledger.history.DecisionFile;
import org.regledger.input.Problem;
import org.regledger.input.Refusal;
import org.regledger.scenario.internal.Change;
import org.regledger.scenario.internal.Scenario;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;

/** Taking an exported workbook back. Any reader may see its changes and their what-if. */
@Controller
class WorkbookPages {
    private static final String PATH = "/firms/{firm}/workbook";
    private static final String KEPT = "kept";

    /** A request's line and headers may take 64 KB, and a later request repeats the address twice in its headers. */
    private static final int LONGEST_ADDRESS = 16_000;

    private final Ledger ledger;

    WorkbookPages(Ledger ledger) {
        this.ledger = ledger;
    }

    /** The page of a workbook that the session keeps under this id. */
    static PageAddress address(String firm, String keptId) {
        return PageAddress.of(PATH.replace("{firm}", firm)).with(KEPT, keptId);
    }

    @GetMapping(PATH)
    ResponseEntity<byte[]> show(PageRequest visit, HttpSession session, @PathVariable String firm) {
        FormValues typed = Draft.find(session, visit.address().get(Draft.KEY))
                .map(Draft::typed)
                .orElse(FormValues.NOTHING.with(KEPT, visit.address().get(KEPT)));
        return page(visit, session, firm, typed, Optional.empty());
    }

    @PostMapping(PATH)
    ResponseEntity<byte[]> upload(
            HttpSession session,
            @PathVariable String firm,
            @RequestParam(required = false) @Nullable MultipartFile file)
            throws IOException {
        return Html.redirect(
                address(firm, KeptFile.of(file).map(sent -> sent.keep(session)).orElse("")));
    }

    @PostMapping(PATH + "/decisions")
    ResponseEntity<byte[]> choose(
            PageRequest visit,
            HttpSession session,
            @PathVariable String firm,
            @RequestParam Map<String, String> boxes) {
        visit.caller().require(Role.RECORDER);
        FormValues typed = new FormValues(boxes);
        Optional<KeptFile> kept = KeptFile.find(session, typed.text(KEPT));
        try {
            WorkbookDecisions choice = WorkbookDecisions.parse(boxes);
            Optional<DecisionFile> file = kept.flatMap(sent -> choice.file(read(sent, firm)));
            PageAddress here = address(firm, typed.text(KEPT));
            return Html.redirect(
                    file.isEmpty()
                            ? here
                            : new Draft(List.of(file.get()), kept.orElseThrow().name(), here, typed)
                                    .submit(ledger, visit, session));
        } catch (Refusal refusal) {
            return page(visit, session, firm, typed, Optional.of(refusal));
        }
    }

    private ReturnedWorkbook read(KeptFile file, String firm) {
        return ReturnedWorkbook.read(file.bytes(), firm, moment -> ledger.firm(firm, moment));
    }

    private ResponseEntity<byte[]> page(
            PageRequest visit, HttpSession session, String firm, FormValues typed, Optional<Refusal> ofChoice) {
        FirmView view = ledger.firm(firm, Moment.NOW);
        Optional<KeptFile> kept = KeptFile.find(session, typed.text(KEPT));
        Optional<Refusal> refusal = ofChoice;
        Optional<WorkbookPage.Reading> reading = Optional.empty();
        try {
            if (kept.isEmpty() && !typed.text(KEPT).isEmpty()) {
                throw Html.notFound("the workbook that you sent is no longer held", "Send it again.");
            }
            reading = kept.map(file -> reading(read(file, firm)));
        } catch (Refusal unreadable) {
            refusal = Optional.of(unreadable);
        }
        List<Problem> problems = refusal.map(Refusal::problems).orElse(List.of());
        return Html.page(
                refusal.map(refused -> ProblemDocument.of(refused).status()).orElse(HttpStatus.OK),
                "record/workbook",
                visit,
                new WorkbookPage(
                        view.firm(),
                        address(firm, "").path(),
                        typed,
                        kept.map(KeptFile::name).orElse(""),
                        reading,
                        problems));
    }

    private static WorkbookPage.Reading reading(ReturnedWorkbook workbook) {
        WorkbookWhatIf whatIf = WorkbookWhatIf.of(workbook);
        FirmView exported = workbook.exported();
        boolean isHead = exported.position() == workbook.current().position();
        Optional<String> address = whatIf.scenario()
                .map(scenario -> PageAddress.of("/firms/" + exported.firm().id())
                        .with("at", isHead ? "" : Long.toString(exported.position()))
                        .with("as_of", exported.asOf().map(LocalDate::toString).orElse(""))
                        .with(Scenario.PROPOSAL, scenario.proposal().orElse(""))
                        .with(Change.KEY, String.join("\n", whatIf.with()))
                        .href());
        List<Notice> notices = new ArrayList<>(ChangesSheet.notices(workbook, whatIf));
        Optional<String> usable = address.filter(href -> href.length() <= LONGEST_ADDRESS);
        if (!usable.equals(address)) {
            notices.add(new Notice(
                    Notice.Kind.WHAT_IF_DIFFERS,
                    "These changes are too many for a what-if's address. Make them a proposal to see their figures.",
                    List.of()));
        }
        return new WorkbookPage.Reading(workbook, notices, usable);
    }
}
