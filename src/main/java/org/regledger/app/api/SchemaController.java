package org.regledger.app.api;

import io.swagger.v3.oas.annotations.Operation;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.regledger.app.access.RequiresRole;
import org.regledger.app.access.Role;
import org.regledger.app.http.AnswerSchema;
import org.regledger.app.http.Api;
import org.regledger.app.http.Output;
import org.regledger.app.render.Sheet;
import org.regledger.decision.DecisionSchema;
import org.regledger.input.Names;
import org.regledger.report.Report;
import org.regledger.table.Cell;
import org.regledger.table.Column;
import org.regledger.table.Table;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** What editors and programs need to know of the ledger's inputs and outputs. */
@RestController
@RequestMapping(Api.V1)
class SchemaController {
    @Operation(summary = "The JSON Schema of the decision file")
    @RequiresRole(value = Role.READER, keepsToFirms = true)
    @AnswerSchema("DecisionSchema")
    @GetMapping("/schema")
    ResponseEntity<byte[]> schema() {
        return Output.json(DecisionSchema.jsonSchema());
    }

    @Operation(summary = "The columns of every report, with their types and meanings")
    @RequiresRole(value = Role.READER, keepsToFirms = true)
    @AnswerSchema("ReportColumns")
    @GetMapping("/reports")
    ResponseEntity<byte[]> reports(Output output) {
        List<Column> columns = List.of(
                new Column("report", Column.Type.TEXT, "The report's name."),
                new Column("column", Column.Type.TEXT, "The column's name."),
                new Column("type", Column.Type.TEXT, "text, date, year, count, money, rate or number."),
                new Column("description", Column.Type.TEXT, "What it holds."));
        List<List<Cell>> rows = Arrays.stream(Report.values())
                .flatMap(report -> report.columns().stream()
                        .map(column -> Stream.of(
                                        report.key(), column.name(), Names.of(column.type()), column.description())
                                .map(Cell::of)
                                .toList()))
                .toList();
        return output.answer(Sheet.of("Reports and their columns", new Table(columns, rows)));
    }
}
