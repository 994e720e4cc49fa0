package org.regledger.app.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.stream.Stream;
import org.regledger.app.access.RequiresRole;
import org.regledger.app.access.Role;
import org.regledger.app.http.AnswerSchema;
import org.regledger.app.http.Api;
import org.regledger.app.http.Output;
import org.regledger.app.inquiry.PriceReview;
import org.regledger.app.ledger.Ledger;
import org.regledger.app.ledger.Moment;
import org.regledger.app.render.Choice;
import org.regledger.calculation.period.Basis;
import org.regledger.input.Refusal;
import org.regledger.report.Comparison;
import org.regledger.report.ReportOptions;
import org.regledger.review.internal.ReviewCase;
import org.regledger.scenario.internal.Scenario;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** A firm's proposals side by side, and the bridge of revenue from one to another. */
@RestController
@RequestMapping(Api.V1)
class ReviewController {
    private final Ledger ledger;

    ReviewController(Ledger ledger) {
        this.ledger = ledger;
    }

    @Operation(summary = "Proposals and the standing decision side by side, with the previous period")
    @RequiresRole(Role.READER)
    @AnswerSchema("Review")
    @GetMapping("/firms/{firm}/review")
    ResponseEntity<byte[]> review(
            @PathVariable String firm,
            @Parameter(description = "A proposal's id; repeat it for more. Default: those of the latest review.")
                    @RequestParam(defaultValue = "")
                    List<String> proposal,
            @Parameter(description = "period or year.") @RequestParam(defaultValue = "period") String by,
            ReportOptions options,
            Moment moment,
            Output output,
            HttpServletRequest request) {
        PriceReview review = reviewOf(firm, options, moment);
        // Spring splits a single value at its commas, which an id may have.
        List<String> named = proposal.isEmpty()
                ? review.usualProposals()
                : Stream.of(request.getParameterValues(Scenario.PROPOSAL))
                        .map(String::strip)
                        .toList();
        return output.answer(review.sideBySide(named, Choice.of("by", by, Comparison.By.class)));
    }

    @Operation(summary = "Allowed revenue from one proposal or the standing decision to another, by cause")
    @RequiresRole(Role.READER)
    @AnswerSchema("Bridge")
    @GetMapping("/firms/{firm}/bridge")
    ResponseEntity<byte[]> bridge(
            @PathVariable String firm,
            @Parameter(description = "A proposal's id, or standing.") @RequestParam(defaultValue = "") String from,
            @Parameter(description = "The same. Default: standing.") @RequestParam(defaultValue = "") String to,
            ReportOptions options,
            Moment moment,
            Output output) {
        PriceReview review = reviewOf(firm, options, moment);
        String end = to.isBlank() ? moment.scenario().proposal().orElse(ReviewCase.STANDING) : to.strip();
        return output.answer(review.sheet(review.bridge(from.strip(), end)));
    }

    private PriceReview reviewOf(String firm, ReportOptions options, Moment moment) {
        if (options.basis() == Basis.ACTUAL) {
            throw Refusal.invalid("basis", "a review is of what is allowed", "Leave basis out.");
        }
        return new PriceReview(
                ledger.firm(
                        firm,
                        moment.supposing(Scenario.NONE.with(moment.scenario().changes()))),
                options);
    }
}
