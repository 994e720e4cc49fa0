package org.regledger.app.web.record;

import jakarta.servlet.http.HttpSession;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.regledger.app.access.Denied;
import org.regledger.app.access.Role;
import org.regledger.app.ledger.FirmView;
import org.regledger.app.ledger.Ledger;
import org.regledger.app.ledger.Moment;
import org.regledger.app.web.firm.FirmReports;
import org.regledger.app.web.form.Form;
import org.regledger.app.web.form.FormValues;
import org.regledger.app.web.form.Paste;
import org.regledger.app.web.form.YearColumns;
import org.regledger.app.web.page.Html;
import org.regledger.app.web.page.PageAddress;
import org.regledger.app.web.page.PageRequest;
import org.regledger.decision.Determination;
import org.regledger.history.DecisionFile;
import org.regledger.history.PeriodTerms;
import org.regledger.input.Json;
import org.regledger.input.Mapping;
import org.regledger.input.Node;
import org.regledger.input.Refusal;
import org.regledger.input.Scalar;
import org.regledger.logbook.LogEntry;
import org.regledger.logbook.Logbook;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** The forms for decisions. They add to the ledger as it is now, whatever the time control says. */
@Controller
class FormPages {
    private static final String NEW_FIRM = "/record/firm";
    private static final String OF_FIRM = "/firms/{firm}/record/{kind}";

    /** The position at which a form was opened. A correction is what differs from the decision as it stood then. */
    private static final String OPENED = "opened";

    private final Ledger ledger;

    private record Opened(
            Optional<FirmReports> firm,
            FormKind kind,
            String target,
            PageAddress action,
            DecisionForm shape,
            List<ModelChoice> models) {
        Form form(FormValues typed) {
            String chosen = action.get(ModelChoice.MODEL).replaceFirst("^period:", "");
            String period = typed.text("in_period").isBlank()
                    ? chosen
                    : typed.text("in_period").strip();
            List<Determination> periods = firm.map(FirmReports::periods).orElse(List.of()).stream()
                    .sorted(Comparator.comparing(own -> !own.id().equals(period)))
                    .toList();
            return new Form(shape.keys(), typed, YearColumns.of(typed, periods));
        }

        /** The firm's currency and unit, as recorded or as typed. */
        Mapping units(FormValues typed) {
            Map<String, Node> units = new HashMap<>();
            Map.of(
                            "currency",
                            firm.map(own -> own.firm().currency()),
                            "unit",
                            firm.map(own -> own.firm().unit()))
                    .forEach((key, known) -> known.or(
                                    () -> Optional.of(typed.text("firm." + key).strip()))
                            .filter(text -> !text.isEmpty())
                            .ifPresent(text -> units.put(key, Scalar.of(text))));
            return Mapping.of(units);
        }
    }

    FormPages(Ledger ledger) {
        this.ledger = ledger;
    }

    @GetMapping("/firms/{firm}/record")
    ResponseEntity<byte[]> choose(PageRequest visit, @PathVariable String firm) {
        visit.caller().require(Role.RECORDER);
        FirmView view = ledger.firm(firm, Moment.NOW);
        List<LogEntry> standing = Logbook.of(view.events(), Optional.empty()).entries().stream()
                .filter(entry -> entry.status() != LogEntry.Status.REVOKED
                        && entry.revokes().isEmpty())
                .toList();
        return Html.page("record/choice", visit, new ChoicePage(new FirmReports(visit, view), standing));
    }

    @GetMapping({NEW_FIRM, OF_FIRM})
    ResponseEntity<byte[]> show(PageRequest visit, HttpSession session, @PathVariable Map<String, String> path) {
        Opened opened = open(visit, path);
        FormValues typed = Draft.find(session, visit.address().get(Draft.KEY))
                .map(Draft::typed)
                .orElse(opened.shape().start());
        return page(HttpStatus.OK, visit, opened, opened.form(typed));
    }

    @PostMapping({NEW_FIRM, OF_FIRM})
    ResponseEntity<byte[]> send(
            PageRequest visit,
            HttpSession session,
            @PathVariable Map<String, String> path,
            @RequestParam Map<String, String> boxes) {
        Opened opened = open(visit, path);
        FormValues typed = new FormValues(boxes);
        Form form = opened.form(typed);
        if (boxes.containsKey(Paste.TEXT)) {
            String answer = Json.write(new Paste(form, opened.shape().type(), typed).answer(opened.units(typed)));
            return ResponseEntity.ok()
                    .contentType(MediaType.APPLICATION_JSON)
                    .body(answer.getBytes(StandardCharsets.UTF_8));
        }
        if (typed.asksForAnItem()) {
            return page(HttpStatus.OK, visit, opened, form);
        }
        try {
            Mapping values = form.read(
                    opened.form(opened.shape().start()),
                    opened.units(typed),
                    opened.shape().type());
            DecisionFile file = DecisionFile.of(opened.shape().file(values));
            return Html.redirect(
                    new Draft(List.of(file), Draft.FORM, opened.action(), typed).submit(ledger, visit, session));
        } catch (Refusal refusal) {
            return page(
                    HttpStatus.UNPROCESSABLE_CONTENT, visit, opened, form.refused(refusal, opened.shape()::control));
        } catch (Denied denied) {
            Refusal refusal = Refusal.invalid(
                    "firm.id", denied.problem().cause(), denied.problem().remedy());
            return page(HttpStatus.FORBIDDEN, visit, opened, form.refused(refusal, opened.shape()::control));
        }
    }

    private Opened open(PageRequest visit, Map<String, String> path) {
        visit.caller().require(Role.RECORDER);
        PageAddress action = visit.address().without(List.of(Draft.KEY));
        Optional<String> firmId = Optional.ofNullable(path.get("firm"));
        if (firmId.isEmpty()) {
            return blank(Optional.empty(), FormKind.DETERMINATION, action);
        }
        FormKind kind = FormKind.named(path.getOrDefault("kind", ""));
        FirmView view = ledger.firm(firmId.get(), Moment.parse(Map.of("at", action.get(OPENED))));
        Optional<FirmReports> firm = Optional.of(new FirmReports(visit, view));
        if (!kind.hasTarget()) {
            return blank(firm, kind, action);
        }
        String target = action.get("decision");
        Logbook.of(view.events(), Optional.empty()).about(target);
        DecisionForm shape = kind == FormKind.REVOCATION
                ? new NewDecision(
                        firmId,
                        new FormLayout(kind.type(), Optional.empty()),
                        Mapping.EMPTY.with("revokes", target),
                        FormValues.NOTHING)
                : new CorrectionForm(view, target, kind == FormKind.REMAKE);
        return new Opened(firm, kind, target, action.with(OPENED, Long.toString(view.position())), shape, List.of());
    }

    private static Opened blank(Optional<FirmReports> firm, FormKind kind, PageAddress action) {
        List<PeriodTerms> periods = firm.map(FirmReports::terms).orElse(List.of());
        List<ModelChoice> models = ModelChoice.of(kind.type(), periods);
        ModelChoice chosen = ModelChoice.chosen(models, action.get(ModelChoice.MODEL));
        // The boxes are sent to the model that they were made for, whatever is recorded meanwhile.
        PageAddress pinned = models.isEmpty() ? action : action.with(ModelChoice.MODEL, chosen.key());
        return new Opened(
                firm, kind, "", pinned, chosen.form(firm.map(FirmReports::firm), kind.type(), periods), models);
    }

    private static ResponseEntity<byte[]> page(HttpStatus status, PageRequest visit, Opened opened, Form form) {
        return Html.page(
                status,
                "record/form",
                visit,
                new FormPage(
                        opened.firm(),
                        opened.kind(),
                        opened.target(),
                        opened.action(),
                        form,
                        opened.shape().parts(form),
                        opened.models()));
    }
}
