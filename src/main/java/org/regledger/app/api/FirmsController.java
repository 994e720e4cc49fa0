package org.regledger.app.api;

import io.swagger.v3.oas.annotations.Operation;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.regledger.app.access.Caller;
import org.regledger.app.access.RequiresRole;
import org.regledger.app.access.Role;
import org.regledger.app.http.AnswerSchema;
import org.regledger.app.http.Api;
import org.regledger.app.http.Output;
import org.regledger.app.ledger.Firms;
import org.regledger.app.ledger.Ledger;
import org.regledger.app.ledger.Moment;
import org.regledger.app.ledger.ReportAnswer;
import org.regledger.app.render.ReportSheet;
import org.regledger.app.render.Sheet;
import org.regledger.report.Report;
import org.regledger.report.ReportOptions;
import org.regledger.table.Cell;
import org.regledger.table.Column;
import org.regledger.table.Table;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** The firms, and their reports. */
@RestController
@RequestMapping(Api.V1)
class FirmsController {
    private static final List<Column> COLUMNS = List.of(
            new Column("id", Column.Type.TEXT, "The firm's short name in commands and addresses."),
            new Column("name", Column.Type.TEXT, "Its full name."),
            new Column("currency", Column.Type.TEXT, "The currency of its amounts."),
            new Column("unit", Column.Type.TEXT, "The unit of its amounts."),
            new Column("year_end", Column.Type.TEXT, "The last day of each of its years."));

    private final Ledger ledger;

    FirmsController(Ledger ledger) {
        this.ledger = ledger;
    }

    @Operation(summary = "List the firms")
    @RequiresRole(value = Role.READER, keepsToFirms = true)
    @AnswerSchema("Firms")
    @GetMapping("/firms")
    ResponseEntity<byte[]> firms(Caller caller, Moment moment, Output output) {
        Firms known = ledger.firms(moment);
        List<List<Cell>> rows = known.firms().stream()
                .filter(firm -> caller.sees(firm.id()))
                .map(firm -> Stream.of(
                                firm.id(),
                                firm.name(),
                                firm.currency(),
                                firm.unit(),
                                firm.yearEnd().toString())
                        .map(Cell::of)
                        .toList())
                .toList();
        return output.answer(Sheet.of("Firms", new Table(COLUMNS, rows)).at(known.position(), Optional.empty()));
    }

    @Operation(summary = "One report of one firm")
    @RequiresRole(Role.READER)
    @AnswerSchema("Report")
    @GetMapping("/firms/{firm}/reports/{report}")
    ResponseEntity<byte[]> report(
            @PathVariable String firm,
            @PathVariable("report") String name,
            ReportOptions options,
            Moment moment,
            Output output) {
        Report report = Report.named(name);
        ReportAnswer answer = ledger.report(firm, report, options, moment);
        return output.answer(ReportSheet.of(answer.firm(), report, options, answer.table())
                .at(answer.position(), moment.asOf())
                .supposing(moment.scenario(), answer.notices()));
    }
}
