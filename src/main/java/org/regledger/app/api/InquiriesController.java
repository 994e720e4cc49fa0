package org.regledger.app.api;

import io.swagger.v3.oas.annotations.Operation;
import java.util.Optional;
import org.regledger.app.access.RequiresRole;
import org.regledger.app.access.Role;
import org.regledger.app.http.AnswerSchema;
import org.regledger.app.http.Api;
import org.regledger.app.http.Output;
import org.regledger.app.inquiry.Diff;
import org.regledger.app.inquiry.DiffMoments;
import org.regledger.app.inquiry.FigureExplanation;
import org.regledger.app.inquiry.InquiryAnswer;
import org.regledger.app.inquiry.Log;
import org.regledger.app.ledger.Ledger;
import org.regledger.app.ledger.Moment;
import org.regledger.difference.Selection;
import org.regledger.explanation.Question;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** A firm's log, the explanation of a figure, and the difference between two moments. */
@RestController
@RequestMapping(Api.V1)
class InquiriesController {
    private final Ledger ledger;

    InquiriesController(Ledger ledger) {
        this.ledger = ledger;
    }

    @Operation(summary = "A firm's events, with corrections linked to what they correct")
    @RequiresRole(Role.READER)
    @AnswerSchema("Events")
    @GetMapping("/firms/{firm}/events")
    ResponseEntity<byte[]> events(
            @PathVariable String firm, @RequestParam(defaultValue = "") String decision, Moment moment, Output output) {
        return answer(
                Log.of(ledger.firm(firm, moment), Optional.of(decision.strip()).filter(id -> !id.isEmpty())), output);
    }

    @Operation(summary = "How a figure was worked out, down to the decisions")
    @RequiresRole(Role.READER)
    @AnswerSchema("Explanation")
    @GetMapping("/firms/{firm}/explain")
    ResponseEntity<byte[]> explain(@PathVariable String firm, Question question, Moment moment, Output output) {
        return answer(FigureExplanation.of(ledger.firm(firm, moment), question), output);
    }

    @Operation(summary = "Which figures moved between two moments, and how much is due to each decision")
    @RequiresRole(Role.READER)
    @AnswerSchema("Diff")
    @GetMapping("/firms/{firm}/diff")
    ResponseEntity<byte[]> diff(@PathVariable String firm, DiffMoments interval, Selection selection, Output output) {
        return answer(Diff.of(ledger, firm, interval, selection), output);
    }

    private static ResponseEntity<byte[]> answer(InquiryAnswer finding, Output output) {
        return switch (output.format()) {
            case TABLE -> Output.text(finding.text(output.width()));
            case JSON -> Output.json(finding.json());
            default -> output.answer(finding.sheet());
        };
    }
}
