package org.regledger.app.api;

import io.swagger.v3.oas.annotations.Operation;
import java.util.Optional;
import java.util.stream.Collectors;
import org.regledger.app.access.RequiresRole;
import org.regledger.app.access.Role;
import org.regledger.app.http.AnswerSchema;
import org.regledger.app.http.Api;
import org.regledger.app.http.Output;
import org.regledger.app.http.Upload;
import org.regledger.app.ledger.FirmView;
import org.regledger.app.ledger.Ledger;
import org.regledger.app.ledger.Moment;
import org.regledger.app.reimport.ChangesSheet;
import org.regledger.app.reimport.ReturnedWorkbook;
import org.regledger.app.reimport.WorkbookDecisions;
import org.regledger.app.reimport.WorkbookWhatIf;
import org.regledger.app.render.Format;
import org.regledger.app.render.Sheet;
import org.regledger.app.render.TerminalText;
import org.regledger.app.render.TextTable;
import org.regledger.app.render.YamlText;
import org.regledger.app.workbook.FirmWorkbook;
import org.regledger.app.workbook.TableWorkbook;
import org.regledger.history.DecisionFile;
import org.regledger.input.Node;
import org.regledger.input.Scalar;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** A firm as a spreadsheet model, and that model when it comes back changed. */
@RestController
@RequestMapping(Api.V1)
class WorkbookController {
    private final Ledger ledger;

    WorkbookController(Ledger ledger) {
        this.ledger = ledger;
    }

    @Operation(summary = "A firm as a workbook of inputs and live formulas")
    @RequiresRole(Role.READER)
    @AnswerSchema(TableWorkbook.MEDIA_TYPE)
    @GetMapping("/firms/{firm}/workbook.xlsx")
    ResponseEntity<byte[]> workbook(@PathVariable String firm, Moment moment) {
        FirmView view = ledger.firm(firm, moment);
        return ResponseEntity.ok()
                .contentType(MediaType.parseMediaType(TableWorkbook.MEDIA_TYPE))
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        ContentDisposition.attachment()
                                .filename(FirmWorkbook.fileName(view))
                                .build()
                                .toString())
                .body(FirmWorkbook.write(view));
    }

    @Operation(
            summary = "List the inputs that were changed in an exported workbook",
            description =
                    "Stores nothing. Answers with a row for each change, notices, the with values of their what-if,"
                            + " and, given as, a decision file in file.")
    @RequiresRole(Role.READER)
    @AnswerSchema("WorkbookChanges")
    @PostMapping("/firms/{firm}/workbook")
    ResponseEntity<byte[]> changes(@PathVariable String firm, Output output, WorkbookDecisions choice, Upload upload) {
        ReturnedWorkbook workbook = ReturnedWorkbook.read(upload.bytes(), firm, moment -> ledger.firm(firm, moment));
        Optional<Node> file = choice.file(workbook).map(DecisionFile::document);
        WorkbookWhatIf whatIf = WorkbookWhatIf.of(workbook);
        Sheet sheet = ChangesSheet.of(workbook, whatIf).withFact("file", file.orElse(Scalar.NULL));
        if (output.format() != Format.TABLE || workbook.changes().isEmpty()) {
            return output.summary(ResponseEntity.ok(), sheet);
        }
        return Output.text(TextTable.write(sheet, output.width()) + "\n"
                + file.map(YamlText::of).orElseGet(() -> choices(workbook.exported(), whatIf)));
    }

    private static String choices(FirmView exported, WorkbookWhatIf whatIf) {
        String decisions = "For a decision file, add --as proposal, --as correction or --as remake.\n";
        return whatIf.scenario()
                .map(scenario -> "As a what-if:\n  regledger report "
                        + exported.firm().id() + " revenue --at " + exported.position()
                        + exported.asOf().map(date -> " --as-of " + date).orElse("")
                        + scenario.proposal()
                                .map(id -> " --proposal " + quoted(id))
                                .orElse("")
                        + whatIf.with().stream()
                                .map(change -> " --with " + quoted(change))
                                .collect(Collectors.joining())
                        + "\n" + decisions)
                .orElse(decisions);
    }

    /** As one word for a shell. */
    private static String quoted(String text) {
        return "'" + TerminalText.safe(text).replace("'", "'\\''") + "'";
    }
}
