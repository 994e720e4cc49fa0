package org.regledger.explanation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.regledger.calculation.FirmModel;
import org.regledger.calculation.period.Basis;
import org.regledger.calculation.period.internal.LineSeries;
import org.regledger.formula.Figure;
import org.regledger.formula.Scope;
import org.regledger.formula.Term;
import org.regledger.formula.Unit;
import org.regledger.formula.internal.Part;
import org.regledger.input.Place;
import org.regledger.input.Refusal;
import org.regledger.report.Report;
import org.regledger.report.ReportOptions;
import org.regledger.table.Cell;
import org.regledger.table.Column;
import org.regledger.table.Table;

/**
 * The cell of a report that is explained.
 *
 * @param period the id of the determination that its row belongs to; empty for the whole life
 */
public record Subject(Report report, Column column, RowKey row, String period, ReportOptions options, Term term) {
    /** Finds the one cell that the question means, or throws a {@link Refusal}. */
    public static Subject of(FirmModel model, Question question) {
        return ofColumn(model, asLine(model, question).orElse(question));
    }

    /** With no year, the figure in each year that has it. Otherwise, or if it is not yearly, the one cell. */
    public static List<Subject> ofEachYear(FirmModel model, Question typed) {
        Question question = asLine(model, typed).orElse(typed);
        Optional<Report> yearly =
                fitting(question).stream().filter(RowPicker::isYearly).findFirst();
        if (question.row().year().isPresent() || yearly.isEmpty()) {
            return List.of(ofColumn(model, question));
        }
        RowPicker rows = new RowPicker(yearly.get(), yearly.get().of(model, question.options()));
        List<Integer> years = rows.eachYear(question.row());
        List<Cell> cells = rows.table().cells(question.figure());
        List<Integer> filled = years.stream()
                .filter(row -> cells.get(row) instanceof Cell.Numeric)
                .toList();
        List<RowKey> keys = RowKey.of(rows.table());
        return (filled.isEmpty() ? years : filled)
                .stream().map(row -> ofRow(rows, row, keys.get(row), question)).toList();
    }

    /** A rulebook's own line may be asked for by its name, and so may any line for a member. */
    private static Optional<Question> asLine(FirmModel model, Question question) {
        boolean otherwiseKnown = Figures.isColumn(question.figure())
                && question.row().part("member").isEmpty()
                && question.report().isEmpty();
        if (otherwiseKnown
                || question.row().part("line").isPresent()
                || question.report().filter(report -> report != Report.LINES).isPresent()) {
            return Optional.empty();
        }
        List<String> lines = model.periods().stream()
                .flatMap(period -> period.model().lines(Basis.ALLOWED).stream())
                .map(LineSeries::name)
                .distinct()
                .toList();
        Optional<String> line = lines.stream()
                .filter(name -> name.equalsIgnoreCase(question.figure()))
                .findFirst();
        return line.map(name -> {
            Map<String, String> row = new LinkedHashMap<>(question.row().parts());
            row.put("line", name);
            return new Question(
                    "value",
                    Optional.of(Report.LINES),
                    new RowKey(row),
                    question.options(),
                    question.depth(),
                    question.step());
        });
    }

    /** The reports that have the figure and can pick its row. There is at least one. */
    private static List<Report> fitting(Question question) {
        RowKey asked = question.row();
        List<Report> among =
                asked.part("item").isPresent() ? List.of(Report.UNSETTLED, Report.SETTLED) : List.of(Report.values());
        List<Report> having = Figures.having(
                question.figure(), question.report().map(List::of).orElse(among));
        List<Report> fitting = having.stream()
                .filter(report -> asked.parts().keySet().stream().allMatch(name -> RowPicker.picksBy(report, name)))
                .toList();
        if (fitting.isEmpty()) {
            String name = asked.parts().keySet().stream()
                    .filter(part -> !RowPicker.picksBy(having.get(0), part))
                    .findFirst()
                    .orElseThrow();
            throw Refusal.invalid(name, question.figure() + " is not reported by " + name, "Leave " + name + " out.");
        }
        return fitting;
    }

    private static Subject ofColumn(FirmModel model, Question question) {
        RowKey asked = question.row();
        List<Report> fitting = fitting(question).stream()
                .sorted(Comparator.comparing(report -> !RowPicker.isNamedBy(report, asked)))
                .toList();
        // An item is in one of two reports, according to whether it has been settled.
        Report report = fitting.stream()
                .filter(each -> asked.part("item").isPresent()
                        && new RowPicker(each, each.of(model, question.options())).has(asked))
                .findFirst()
                .orElse(fitting.get(0));
        Table table = report.of(model, question.options());
        RowPicker rows = new RowPicker(report, table);
        int index = rows.only(asked);
        return ofRow(rows, index, RowKey.of(table).get(index), question);
    }

    private static Subject ofRow(RowPicker rows, int index, RowKey key, Question question) {
        Table table = rows.table();
        Column column = table.columns().get(table.indexOf(question.figure()));
        if (!(table.rows().get(index).get(table.indexOf(column.name())) instanceof Cell.Numeric cell)) {
            throw new Refusal(
                    Refusal.Reason.NOT_FOUND,
                    Place.NONE,
                    "figure",
                    column.name() + " has no value" + (key.parts().isEmpty() ? "" : " for " + key.words()),
                    rows.text(index, "note").map(note -> note + " ").orElse("")
                            + "Check that the decisions give what it needs. It is: " + column.description());
        }
        return new Subject(
                rows.report(),
                column,
                key,
                rows.text(index, RowKey.PERIOD).orElse(""),
                question.options(),
                cell.term());
    }

    /** Where it belongs, in the terms that the calculation uses for its own figures. */
    Label label() {
        List<Part> parts = new ArrayList<>();
        if (report.hasBasis() && options.basis() == Basis.ACTUAL) {
            parts.add(Part.ACTUAL);
        }
        if (report == Report.LINES) {
            return labelOfLine(parts);
        }
        row.part("asset").map(Part::asset).ifPresent(parts::add);
        Stream.of("item", "check", "line")
                .flatMap(name -> row.part(name).stream())
                .map(Part::working)
                .forEach(parts::add);
        if (report == Report.LIFE) {
            parts.add(Part.working("life"));
        }
        if (options.real()) {
            parts.add(Part.REAL);
        }
        return new Label(column.name(), row.year(), new Scope(period, List.of(), parts));
    }

    private Label labelOfLine(List<Part> parts) {
        row.part("member").map(Part::member).ifPresent(parts::add);
        if (options.real()) {
            parts.add(Part.REAL);
        }
        return new Label(row.part("line").orElseThrow(), row.year(), new Scope(period, List.of(), parts));
    }

    public Unit unit() {
        return switch (column.type()) {
            case MONEY -> Unit.MONEY;
            case RATE -> Unit.RATE;
            default -> term instanceof Figure figure ? figure.unit() : Unit.FACTOR;
        };
    }
}
