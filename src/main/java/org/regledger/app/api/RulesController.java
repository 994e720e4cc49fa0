package org.regledger.app.api;

import io.swagger.v3.oas.annotations.Operation;
import java.util.LinkedHashMap;
import java.util.Map;
import org.regledger.app.access.RequiresRole;
import org.regledger.app.access.Role;
import org.regledger.app.http.AnswerSchema;
import org.regledger.app.http.Api;
import org.regledger.app.http.Output;
import org.regledger.app.ledger.FirmView;
import org.regledger.app.ledger.Ledger;
import org.regledger.app.ledger.Moment;
import org.regledger.history.Cut;
import org.regledger.history.InForce;
import org.regledger.history.Timeline;
import org.regledger.input.Mapping;
import org.regledger.input.Names;
import org.regledger.input.Node;
import org.regledger.input.Place;
import org.regledger.input.Refusal;
import org.regledger.input.Scalar;
import org.regledger.quantity.Unreadable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The rulebooks that determinations hold. */
@RestController
@RequestMapping(Api.V1)
class RulesController {
    private final Ledger ledger;

    RulesController(Ledger ledger) {
        this.ledger = ledger;
    }

    @Operation(summary = "A determination's rulebook, in full and as corrected")
    @RequiresRole(Role.READER)
    @AnswerSchema("Rules")
    @GetMapping("/firms/{firm}/rules")
    ResponseEntity<byte[]> rules(
            @PathVariable String firm, @RequestParam(defaultValue = "") String decision, Moment moment) {
        FirmView view = ledger.firm(firm, moment);
        Map<String, Node> rulebooks = new LinkedHashMap<>();
        for (InForce opened : new Timeline(view.history()).determinations(Cut.asOf(view.asOf()))) {
            opened.stored().find("rules").ifPresent(rules -> rulebooks.put(opened.id(), rules));
        }
        Node rules = rulebooks.get(decision);
        if (rules == null) {
            throw new Refusal(
                    Refusal.Reason.NOT_FOUND,
                    Place.NONE,
                    "decision",
                    Unreadable.quote(decision) + " is not a determination of " + firm
                            + " that stands and has a rulebook",
                    rulebooks.isEmpty()
                            ? "None has one at this date and position."
                            : Names.suggest(decision, rulebooks.keySet()));
        }
        return Output.json(Mapping.EMPTY
                .with("firm", firm)
                .with("decision", decision)
                .with("position", Scalar.of(view.position()))
                .with("rules", rules));
    }
}
