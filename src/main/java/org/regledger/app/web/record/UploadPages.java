package org.regledger.app.web.record;

import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.regledger.app.access.Denied;
import org.regledger.app.access.Role;
import org.regledger.app.files.FileSettings;
import org.regledger.app.files.FileType;
import org.regledger.app.files.InputFiles;
import org.regledger.app.files.LinkedFiles;
import org.regledger.app.http.ProblemDocument;
import org.regledger.app.ledger.Ledger;
import org.regledger.app.ledger.Moment;
import org.regledger.app.sheets.template.Template;
import org.regledger.app.web.firm.FirmLinks;
import org.regledger.app.web.form.Form;
import org.regledger.app.web.form.FormValues;
import org.regledger.app.web.form.KeptFile;
import org.regledger.app.web.page.Html;
import org.regledger.app.web.page.PageRequest;
import org.regledger.app.workbook.ExportStamp;
import org.regledger.decision.Firm;
import org.regledger.history.DecisionFile;
import org.regledger.input.RateMethods;
import org.regledger.input.Refusal;
import org.regledger.input.Scalar;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;

/** Recording from a file. */
@Controller
class UploadPages {
    private static final String PATH = "/record";
    private static final String KEPT = "kept";
    private static final String KEPT_NAMED = "kept_named";

    private final Ledger ledger;

    UploadPages(Ledger ledger) {
        this.ledger = ledger;
    }

    @GetMapping(PATH)
    ResponseEntity<byte[]> show(PageRequest visit, HttpSession session, @RequestParam(defaultValue = "") String firm) {
        visit.caller().require(Role.RECORDER);
        if (Firm.ID.shape().attempt(Scalar.of(firm)).isPresent()) {
            return Html.redirect(new FirmLinks(visit, firm.strip()).page("/record"));
        }
        FormValues typed = Draft.find(session, visit.address().get(Draft.KEY))
                .map(Draft::typed)
                .orElse(FormValues.NOTHING);
        return page(HttpStatus.OK, visit, session, typed, List.of());
    }

    @PostMapping(PATH)
    ResponseEntity<byte[]> upload(
            PageRequest visit,
            HttpSession session,
            @RequestParam Map<String, String> boxes,
            @RequestParam(required = false) @Nullable MultipartFile file,
            @RequestParam(required = false) @Nullable List<MultipartFile> named)
            throws IOException {
        visit.caller().require(Role.RECORDER);
        FormValues withFile = KeptFile.of(file)
                .map(chosen -> new FormValues(boxes).with(KEPT, chosen.keep(session)))
                .orElse(new FormValues(boxes));
        NamedUploads sent = NamedUploads.of(Objects.requireNonNullElse(named, List.of()));
        FormValues typed = sent.files().isEmpty() ? withFile : withFile.with(KEPT_NAMED, sent.keep(session));
        NamedUploads others = NamedUploads.find(session, typed.text(KEPT_NAMED));
        LinkedFiles linked = new LinkedFiles(others.folder());
        Optional<KeptFile> kept = KeptFile.find(session, typed.text(KEPT));
        Supplier<FileSettings> settings =
                () -> FileSettings.SHAPE.parse(settings(typed).read(), RateMethods.NONE);
        try {
            KeptFile chosen = kept.orElseThrow(() -> Refusal.invalid("", "no file was chosen", "Choose one."));
            Optional<ExportStamp> export = InputFiles.exported(chosen.bytes(), settings.get());
            if (export.isPresent()) {
                return Html.redirect(WorkbookPages.address(export.get().firmId(), typed.text(KEPT)));
            }
            List<DecisionFile> files =
                    InputFiles.decisions(chosen.bytes(), FileType.ofName(chosen.name()), settings.get(), linked);
            return Html.redirect(new Draft(files, chosen.name(), visit.to(PATH), typed, others.files())
                    .submit(ledger, visit, session));
        } catch (Refusal refusal) {
            List<UploadPage.Marked> problems = UploadPage.Marked.in(
                    refusal.problems(),
                    () -> settings.get().decode(kept.orElseThrow().bytes()),
                    linked);
            return page(ProblemDocument.of(refusal).status(), visit, session, typed, problems);
        } catch (Denied denied) {
            return page(
                    HttpStatus.FORBIDDEN, visit, session, typed, List.of(new UploadPage.Marked(denied.problem(), "")));
        }
    }

    @GetMapping(PATH + "/template.{type:xlsx|csv}")
    ResponseEntity<byte[]> template(
            @PathVariable String type,
            @RequestParam(name = "first_year", defaultValue = "") String firstYear,
            @RequestParam(defaultValue = "") String years)
            throws IOException {
        Template template = Template.of(firstYear.isBlank() ? null : firstYear, years.isBlank() ? null : years);
        String name = "decisions." + type;
        return Html.file(
                name, FileType.ofName(name).mediaType(), type.equals("csv") ? template.csv() : template.xlsx());
    }

    private static Form settings(FormValues typed) {
        return new Form(FileSettings.SHAPE.keys(), typed);
    }

    private ResponseEntity<byte[]> page(
            HttpStatus status,
            PageRequest visit,
            HttpSession session,
            FormValues typed,
            List<UploadPage.Marked> problems) {
        List<Firm> firms = ledger.firms(Moment.NOW).firms().stream()
                .filter(firm -> visit.caller().sees(firm.id()))
                .toList();
        Optional<KeptFile> kept = KeptFile.find(session, typed.text(KEPT));
        return Html.page(
                status,
                "record/upload",
                visit,
                new UploadPage(
                        firms,
                        settings(typed),
                        kept.isPresent() ? typed.text(KEPT) : "",
                        kept.map(KeptFile::name).orElse(""),
                        typed.text(KEPT_NAMED),
                        NamedUploads.find(session, typed.text(KEPT_NAMED)).names(),
                        problems));
    }
}
