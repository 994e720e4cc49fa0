package org.regledger.app.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import java.util.List;
import java.util.Optional;
import org.regledger.app.access.Caller;
import org.regledger.app.access.RequiresRole;
import org.regledger.app.access.Role;
import org.regledger.app.http.AnswerSchema;
import org.regledger.app.http.Api;
import org.regledger.app.http.Output;
import org.regledger.app.http.Upload;
import org.regledger.app.inquiry.DryRunEffects;
import org.regledger.app.inquiry.Warnings;
import org.regledger.app.inquiry.WarningsText;
import org.regledger.app.ledger.Ledger;
import org.regledger.app.ledger.Receipt;
import org.regledger.app.render.Choice;
import org.regledger.app.render.Format;
import org.regledger.app.render.Sheet;
import org.regledger.app.render.TextTable;
import org.regledger.app.signoff.ProposalFiles;
import org.regledger.app.signoff.SignOff;
import org.regledger.app.signoff.Submission;
import org.regledger.history.DecisionFile;
import org.regledger.input.Mapping;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Records decision files. */
@RestController
@RequestMapping(Api.V1)
class DecisionsController {
    private final Ledger ledger;

    private final SignOff signOff;

    DecisionsController(Ledger ledger, SignOff signOff) {
        this.signOff = signOff;
        this.ledger = ledger;
    }

    @Operation(
            summary = "Record a decision file, whole or not at all",
            description =
                    "Answers 202 if decisions wait for sign-off, 201 if anything else was stored and otherwise 200, with position, recorded, unchanged and warnings.")
    @RequiresRole(value = Role.RECORDER, keepsToFirms = true)
    @AnswerSchema(
            value = "Receipt",
            statuses = {200, 201, 202})
    @PostMapping("/decisions")
    ResponseEntity<byte[]> record(
            Caller caller,
            Output output,
            Upload upload,
            @Parameter(description = "Store nothing, and show which figures would move.")
                    @RequestParam(name = "dry_run", defaultValue = "false")
                    boolean dryRun,
            @Parameter(description = "Which firms to check: all, none, or quick for those with a short history.")
                    @RequestParam(name = "warnings", defaultValue = "quick")
                    String checked,
            @Parameter(description = "Record the file's decisions as a proposal with this id.")
                    @RequestParam(name = "as_proposal", defaultValue = "")
                    String proposal,
            @Parameter(description = "Refuse it if one of its firms has changed since this position.")
                    @RequestParam(name = "unchanged_since")
                    Optional<Long> since) {
        Warnings.Coverage coverage = Choice.of("warnings", checked, Warnings.Coverage.class);
        List<DecisionFile> files = upload.decisions();
        files.forEach(file -> caller.requireFirm(file.firmId()));
        Submission submission = signOff.submit(
                proposal.isBlank()
                        ? files
                        : ProposalFiles.asProposal(ledger, files, Mapping.EMPTY.with("id", proposal)),
                caller,
                upload.origin(),
                dryRun,
                since.orElse(Long.MAX_VALUE));
        Receipt receipt = submission.receipt();
        // A dry run calculates its firms anyway.
        Warnings warnings = Warnings.of(ledger, submission.effect(), dryRun ? Warnings.Coverage.ALL : coverage);
        WarningsText told = new WarningsText(warnings, "regledger check", output.width());
        Sheet sheet = warnings.addTo(submission.sheet(upload.origin()));

        ResponseEntity.BodyBuilder answer = ResponseEntity.status(status(submission));
        String text = told.text();
        if (!text.isEmpty()) {
            answer.header(WarningsText.HEADER, told.header());
        }
        if (output.format() == Format.TABLE) {
            return Output.text(answer, text(receipt, sheet, output.width()) + (text.isEmpty() ? "" : "\n" + text));
        }
        return output.answer(
                answer,
                dryRun
                        ? sheet.withFact(
                                "changes", DryRunEffects.of(ledger, receipt).json())
                        : sheet);
    }

    private String text(Receipt receipt, Sheet sheet, int width) {
        if (receipt.dryRun()) {
            return TextTable.heading(sheet, width)
                    + DryRunEffects.of(ledger, receipt).withoutWarnings().text(width);
        }
        return sheet.table().rows().isEmpty() ? TextTable.heading(sheet, width) : TextTable.write(sheet, width);
    }

    private static HttpStatus status(Submission submission) {
        if (submission.receipt().dryRun()) {
            return HttpStatus.OK;
        }
        if (!submission.waiting().isEmpty()) {
            return HttpStatus.ACCEPTED;
        }
        return submission.receipt().events().isEmpty() ? HttpStatus.OK : HttpStatus.CREATED;
    }
}
