package org.regledger.app.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.regledger.app.access.Caller;
import org.regledger.app.access.RequiresRole;
import org.regledger.app.access.Role;
import org.regledger.app.http.AnswerSchema;
import org.regledger.app.http.Api;
import org.regledger.app.http.Output;
import org.regledger.app.ledger.Ledger;
import org.regledger.app.ledger.Moment;
import org.regledger.app.ledger.ReportAnswer;
import org.regledger.app.render.CheckSheet;
import org.regledger.app.render.Choice;
import org.regledger.app.render.ReportSheet;
import org.regledger.app.render.Sheet;
import org.regledger.decision.Firm;
import org.regledger.formula.internal.OverBudget;
import org.regledger.input.Names;
import org.regledger.input.Refusal;
import org.regledger.input.Scalar;
import org.regledger.input.Sequence;
import org.regledger.projection.ReadTable;
import org.regledger.projection.internal.YearlyFigures;
import org.regledger.quantity.Unreadable;
import org.regledger.report.Comparison;
import org.regledger.report.Report;
import org.regledger.report.ReportOptions;
import org.regledger.report.internal.PriceLabel;
import org.regledger.table.Cell;
import org.regledger.table.Column;
import org.regledger.table.Table;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Reports across firms, all taken at one position. */
@RestController
@RequestMapping(Api.V1)
class SectorController {
    private static final String FIRMS =
            "A firm's id; repeat it for more. Left out, every firm that the caller may see.";

    private static final int MOST_FIGURES = 100_000;

    private final Ledger ledger;

    SectorController(Ledger ledger) {
        this.ledger = ledger;
    }

    @Operation(summary = "The checks of several firms, with a count of each outcome")
    @RequiresRole(value = Role.READER, keepsToFirms = true)
    @AnswerSchema("Checks")
    @GetMapping("/checks")
    ResponseEntity<byte[]> checks(
            Caller caller,
            @Parameter(description = FIRMS) @RequestParam(name = "firm", defaultValue = "") List<String> named,
            @Parameter(description = "Leave out the checks that pass.")
                    @RequestParam(name = "hide_passed", defaultValue = "false")
                    boolean hidePassed,
            Moment moment,
            Output output) {
        long position = ledger.positionAt(moment);
        Moment pinned = moment.pinnedTo(position);
        CheckSheet checks = new CheckSheet(hidePassed);
        for (String firm : firms(caller, named, pinned)) {
            checks.add(
                    firm,
                    ledger.report(firm, Report.CHECKS, ReportOptions.DEFAULT, pinned)
                            .table());
        }
        return output.summary(
                ResponseEntity.ok().header(CheckSheet.FAILED_HEADER, Long.toString(checks.failed())),
                marked(checks.sheet(), position, moment));
    }

    @Operation(summary = "Firms side by side: RABs, returns and failed checks")
    @RequiresRole(value = Role.READER, keepsToFirms = true)
    @AnswerSchema("Comparison")
    @GetMapping("/compare")
    ResponseEntity<byte[]> compare(
            Caller caller,
            @Parameter(description = FIRMS) @RequestParam(name = "firm", defaultValue = "") List<String> named,
            @Parameter(description = "period or year.") @RequestParam(name = "by", defaultValue = "period")
                    String typed,
            ReportOptions options,
            Moment moment,
            Output output) {
        Comparison.By by = Choice.of("by", typed, Comparison.By.class);
        long position = ledger.positionAt(moment);
        Moment pinned = moment.pinnedTo(position);
        List<List<Cell>> rows = new ArrayList<>();
        List<String> setAside = new ArrayList<>();

        for (String firm : firms(caller, named, pinned)) {
            try {
                Comparison.of(List.of(ledger.firm(firm, pinned).model()), by, options)
                        .rows()
                        .forEach(row -> rows.add(ReportSheet.values(row)));
            } catch (OverBudget past) {
                setAside.add(firm);
            }
        }
        Table table = new Table(Comparison.of(List.of(), by, options).columns(), rows);
        return output.answer(marked(
                leavingOut(setAside, Sheet.of("Firms by " + Names.of(by), table))
                        .withLine("Amounts in each firm's own currency and unit, "
                                + PriceLabel.of(options, table).ofAmounts() + "."),
                position,
                moment));
    }

    @Operation(summary = "Every yearly figure of several firms, one to a row")
    @RequiresRole(value = Role.READER, keepsToFirms = true)
    @AnswerSchema("Figures")
    @GetMapping("/figures")
    ResponseEntity<byte[]> figures(
            Caller caller,
            @Parameter(description = FIRMS) @RequestParam(name = "firm", defaultValue = "") List<String> named,
            @Parameter(description = "A column of a report; repeat it for more. Left out, all.")
                    @RequestParam(name = "figure", defaultValue = "")
                    List<String> chosen,
            Moment moment,
            Output output) {
        Set<String> known = YearlyFigures.TABLES.stream()
                .flatMap(table -> YearlyFigures.figuresOf(table).stream())
                .map(Column::name)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        chosen.stream().filter(name -> !known.contains(name)).findFirst().ifPresent(name -> {
            throw Refusal.invalid(
                    "figure", Unreadable.quote(name) + " is not a yearly figure", Names.suggest(name, known));
        });
        long position = ledger.positionAt(moment);
        Moment pinned = moment.pinnedTo(position);
        List<List<Cell>> rows = new ArrayList<>();
        List<String> setAside = new ArrayList<>();
        for (String firm : firms(caller, named, pinned)) {
            try {
                rows.addAll(figuresOf(firm, chosen, pinned));
            } catch (OverBudget past) {
                setAside.add(firm);
            }
            if (rows.size() > MOST_FIGURES) {
                throw Refusal.invalid(
                        "",
                        "these are past the limit of " + MOST_FIGURES + " figures",
                        "Ask for fewer with firm or figure, or query the SQL view report.figures.");
            }
        }
        return output.answer(marked(
                leavingOut(setAside, Sheet.of("Yearly figures", new Table(YearlyFigures.COLUMNS, rows))),
                position,
                moment));
    }

    private List<List<Cell>> figuresOf(String firm, List<String> chosen, Moment moment) {
        List<List<Cell>> rows = new ArrayList<>();
        for (ReadTable table : YearlyFigures.TABLES) {
            List<Column> figures = YearlyFigures.figuresOf(table).stream()
                    .filter(column -> chosen.isEmpty() || chosen.contains(column.name()))
                    .toList();
            if (!figures.isEmpty()) {
                ReportAnswer answer =
                        ledger.report(firm, table.report(), ReportOptions.DEFAULT.withBasis(table.basis()), moment);
                rows.addAll(YearlyFigures.rows(answer.firm(), table, answer.table(), figures));
            }
        }
        return rows;
    }

    private static Sheet marked(Sheet sheet, long position, Moment moment) {
        return sheet.at(position, moment.asOf())
                .supposing(moment.scenario(), List.of(moment.scenario().words()));
    }

    private static Sheet leavingOut(List<String> setAside, Sheet sheet) {
        Sheet marked = sheet.withFact(
                "set_aside", Sequence.of(setAside.stream().map(Scalar::of).toList()));
        return setAside.isEmpty()
                ? marked
                : marked.withLine("Left out, as too large to calculate: " + String.join(", ", setAside) + ".");
    }

    private List<String> firms(Caller caller, List<String> named, Moment moment) {
        named.forEach(caller::requireFirm);
        return named.isEmpty()
                ? ledger.firms(moment).firms().stream()
                        .map(Firm::id)
                        .filter(caller::sees)
                        .toList()
                : named.stream().distinct().toList();
    }
}
