package org.regledger.app.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.regledger.app.files.FileSettings;
import org.regledger.app.files.FileType;
import org.regledger.app.files.InputFiles;
import org.regledger.app.inquiry.DryRunEffects;
import org.regledger.app.inquiry.FigureExplanation;
import org.regledger.app.inquiry.Log;
import org.regledger.app.ledger.FirmView;
import org.regledger.app.render.Format;
import org.regledger.app.render.Sheet;
import org.regledger.calculation.FirmModel;
import org.regledger.calculation.period.Basis;
import org.regledger.difference.Difference;
import org.regledger.difference.Move;
import org.regledger.difference.Selection;
import org.regledger.difference.Side;
import org.regledger.event.LedgerEvent;
import org.regledger.event.RecordedEvent;
import org.regledger.explanation.Figures;
import org.regledger.explanation.Parameters;
import org.regledger.explanation.Question;
import org.regledger.explanation.RowKey;
import org.regledger.firm.FirmStream;
import org.regledger.history.Admission;
import org.regledger.history.DecisionFile;
import org.regledger.history.FirmHistory;
import org.regledger.input.Json;
import org.regledger.input.Mapping;
import org.regledger.input.Names;
import org.regledger.input.Problem;
import org.regledger.input.Refusal;
import org.regledger.report.Report;
import org.regledger.report.ReportOptions;
import org.regledger.table.Cell;
import org.regledger.table.Table;

/** Takes one file through all that can be done with it. Anything but a clear refusal or a sound result fails. */
record Trial(Random random) {
    private static final Pattern LEAK = Pattern.compile("Exception|java\\.|org\\.|Optional\\[|\\bNaN\\b|Infinity");
    private static final Pattern TYPED = Pattern.compile("'.*'");

    /** The file's events, or none if it is refused. */
    static Optional<List<LedgerEvent>> admit(byte[] bytes, FileType type) {
        try {
            DecisionFile file = DecisionFile.of(InputFiles.document(bytes, type, FileSettings.NONE));
            List<LedgerEvent> events = Admission.admit(FirmHistory.EMPTY, file).stream()
                    .map(event -> LedgerEvent.read(
                            event.name(), LedgerEvent.REVISION, (Mapping) Json.read(Json.write(event.payload()))))
                    .toList();
            assertThatCode(() -> assertThat(Admission.admit(FirmHistory.of(events), file))
                            .isEmpty())
                    .as("recording it again changes nothing")
                    .doesNotThrowAnyException();
            return Optional.of(events);
        } catch (Refusal refusal) {
            assertThat(refusal.problems()).isNotEmpty().allSatisfy(Trial::isClear);
            assertThat(refusal.problems())
                    .as("a problem with a field has its line")
                    .allMatch(problem -> problem.field().isEmpty()
                            || problem.field().equals("encoding")
                            || problem.place().line() > 0);
            return Optional.empty();
        }
    }

    private static void isClear(Problem problem) {
        assertThat(problem.cause()).isNotBlank().hasSizeLessThan(1_500).doesNotContain("\n");
        assertThat(problem.remedy()).matches("(?s).{5,}[.?]");
        assertThat(TYPED.matcher(problem.cause() + " " + problem.remedy()).replaceAll(""))
                .doesNotContainPattern(LEAK);
    }

    void use(List<LedgerEvent> events) {
        Side latest = new Side(events.size(), Optional.empty());
        Side earlier = new Side(
                1 + random.nextInt(events.size()),
                Optional.of(LocalDate.of(2015, 1, 1).plusDays(random.nextInt(5_000)))
                        .filter(any -> random.nextBoolean()));
        // The read tables need these of every firm, so they may not even be refused.
        Arrays.stream(Basis.values()).forEach(basis -> report(events, latest, Map.of("basis", Names.of(basis))));
        Map<String, String> view = Map.of(
                "basis",
                random.nextBoolean() ? "actual" : "allowed",
                "base_year",
                random.nextBoolean() ? "" : Integer.toString(random.nextInt(2015, 2030)),
                "prices",
                "real");
        report(events, earlier, Map.of());
        try {
            report(events, random.nextBoolean() ? latest : earlier, view);
        } catch (Refusal refusal) {
            assertThat(refusal.problems())
                    .allSatisfy(Trial::isClear)
                    .allMatch(problem -> problem.field().equals("base_year"));
        }
        Side near = new Side(
                Math.max(0, earlier.known() - random.nextInt(4)),
                earlier.asOf().map(date -> date.plusDays(random.nextInt(-400, 400))));
        Difference difference = Difference.between(events, near, earlier, Selection.parse(Map.of("report", "all")));
        for (Move move : difference.moves()) {
            assertThat(move.shares().stream().map(Move.Share::amount).reduce(BigDecimal.ZERO, BigDecimal::add))
                    .as("%s", move)
                    .isEqualByComparingTo(move.change());
        }
        assertThat(new DryRunEffects(Map.of("firm", difference)).text(80)).isNotBlank();
    }

    private void report(List<LedgerEvent> events, Side side, Map<String, String> view) {
        List<RecordedEvent> recorded = IntStream.range(0, side.known())
                .mapToObj(i -> new RecordedEvent(i + 1, Instant.EPOCH, "fuzzer", "", events.get(i)))
                .toList();
        FirmView firm = new FirmView(side.known(), FirmStream.EMPTY.with(recorded), side.asOf());
        FirmModel model = firm.model();
        ReportOptions options = Parameters.options(view, List.of());
        Report explained = Seeds.oneOf(List.of(Report.values()), random);
        for (Report report : Report.values()) {
            Table table = report.of(model, options);
            assertThat(new String(Format.TABLE.write(Sheet.of("", table), 200), StandardCharsets.UTF_8))
                    .isNotBlank();
            Stream.of("message", "note", "explanation")
                    .filter(name -> table.columns().stream()
                            .anyMatch(column -> column.name().equals(name)))
                    .flatMap(name -> table.cells(name).stream())
                    .forEach(cell -> assertThat(cell.scalar().text()).doesNotContainPattern(LEAK));
            if (report == Report.RAB) {
                table.jsonRows().items().forEach(row -> rollsForward((Mapping) row));
            }
            if (report == explained && !table.rows().isEmpty()) {
                explain(firm, report, table, view);
            }
        }
        assertThat(Log.of(firm, Optional.empty()).text(80)).isNotBlank();
    }

    private static void rollsForward(Mapping row) {
        double[] lines = Stream.of(
                        "opening_rab",
                        "capex",
                        "indexation",
                        "capitalised_return",
                        "adjustment",
                        "disposals",
                        "contributions",
                        "depreciation",
                        "closing_rab")
                .mapToDouble(name -> row.text(name).map(Double::valueOf).orElse(Double.NaN))
                .toArray();
        double gap = IntStream.range(0, lines.length)
                .mapToDouble(i -> i < 5 ? lines[i] : -lines[i])
                .sum();
        assertThat(Math.abs(gap)
                        > 1e-6 * (1 + Arrays.stream(lines).map(Math::abs).sum()))
                .as("%s does not roll forward", Json.write(row))
                .isFalse();
    }

    private void explain(FirmView firm, Report report, Table table, Map<String, String> view) {
        int row = random.nextInt(table.rows().size());
        String figure = Seeds.oneOf(
                        table.columns().stream().filter(Figures::isFigure).toList(), random)
                .name();
        if (table.cells(figure).get(row) instanceof Cell.Numeric cell) {
            Map<String, String> asked = Question.about(report, RowKey.of(table).get(row), figure);
            asked.putAll(view);
            asked.put("depth", random.nextInt(5) == 0 ? "all" : "3");
            FigureExplanation explained = FigureExplanation.of(firm, Question.parse(asked));
            assertThat(explained.json().text("value").map(Double::valueOf))
                    .as("%s", asked)
                    .contains(cell.value());
            assertThat(explained.text(60)).contains("#1 ");
        }
    }
}
