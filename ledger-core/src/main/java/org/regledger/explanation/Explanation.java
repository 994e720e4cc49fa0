package org.regledger.explanation;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.regledger.calculation.FirmModel;
import org.regledger.event.RecordedEvent;
import org.regledger.formula.internal.LineRule;
import org.regledger.history.FirmHistory;
import org.regledger.input.Mapping;
import org.regledger.input.Names;
import org.regledger.input.Place;
import org.regledger.input.Refusal;
import org.regledger.input.Scalar;
import org.regledger.input.Sequence;
import org.regledger.logbook.LogEntry;
import org.regledger.logbook.Logbook;
import org.regledger.report.ReportOptions;
import org.regledger.report.internal.PriceLabel;
import org.regledger.table.Cell;
import org.regledger.table.Column;
import org.regledger.table.Table;

/** A figure's formula, its operands and theirs, and the decisions that it rests on. */
public final class Explanation {
    private static final List<Column> COLUMNS = List.of(
            new Column("step", Column.Type.COUNT, "The step's number."),
            new Column("label", Column.Type.TEXT, "What it is."),
            new Column("value", Column.Type.NUMBER, "Its value; a rate is a fraction."),
            new Column("kind", Column.Type.TEXT, "formula, solved, input or constant."),
            new Column("formula", Column.Type.TEXT, "Its formula in words; for a solved rate, what it makes zero."),
            new Column("expression", Column.Type.TEXT, "The same with the numbers of steps."),
            new Column("decision", Column.Type.TEXT, "The decision in which an input was typed."),
            new Column("field", Column.Type.TEXT, "Its field there."),
            new Column("evidence", Column.Type.TEXT, "The method and inputs that a rate was drawn from."),
            new Column("rule", Column.Type.TEXT, "The formula as its rulebook writes it."),
            new Column("clause", Column.Type.TEXT, "The source that its rulebook gives for it."));

    private final Subject subject;
    private final PriceLabel prices;
    private final Map<Integer, Step> steps = new LinkedHashMap<>();
    private final List<LogEntry> decisions;

    private Explanation(
            Subject subject, PriceLabel prices, StepWriter writer, Derivation.Point start, int depth, Logbook logbook) {
        this.subject = subject;
        this.prices = prices;
        Set<String> cited = Derivation.decisionsUnder(start);
        Set<Integer> seen = new HashSet<>(Set.of(start.number()));
        List<Derivation.Point> level = List.of(start);
        for (int below = 0; !level.isEmpty(); below++) {
            for (Derivation.Point point : level) {
                steps.put(point.number(), writer.write(point, below < depth));
            }
            level = below == depth
                    ? List.of()
                    : level.stream()
                            .flatMap(point -> writer.derivation().operands(point).stream())
                            .filter(point -> seen.add(point.number()))
                            .toList();
        }
        this.decisions = logbook.entries().stream()
                .filter(entry -> cited.contains(entry.id()))
                .toList();
    }

    /**
     * Answers the question from the decisions made on or before a date, or from all of them.
     *
     * @param events one firm's, its registration first
     * @throws Refusal if no one figure fits the question
     */
    public static Explanation of(List<RecordedEvent> events, Optional<LocalDate> asOf, Question question) {
        FirmModel model = FirmModel.of(
                FirmHistory.of(events.stream().map(RecordedEvent::event).toList()), asOf);
        Subject subject = Subject.of(model, question);
        Derivation derivation = new Derivation(subject);
        Derivation.Point start = derivation.upTo(question.step());
        if (question.step() > start.number()) {
            throw new Refusal(
                    Refusal.Reason.NOT_FOUND,
                    Place.NONE,
                    "step",
                    "this figure has no step " + question.step(),
                    "Write from 1 to " + start.number() + ".");
        }
        return new Explanation(
                subject,
                PriceLabel.of(subject.options(), model),
                new StepWriter(derivation, model.source().timeline()),
                start,
                question.depth(),
                Logbook.of(events, asOf));
    }

    public Subject subject() {
        return subject;
    }

    /** The step that was asked for: the figure itself, unless the question names another. */
    public Step root() {
        return steps.values().iterator().next();
    }

    /** The root and the steps under it to the depth asked for, level by level, each once. */
    public List<Step> steps() {
        return List.copyOf(steps.values());
    }

    /** Empty for a step that was not opened. */
    public List<Step> operands(Step step) {
        return step.formula().stream()
                .flatMap(formula -> formula.operands().stream())
                .map(number -> Objects.requireNonNull(steps.get(number)))
                .toList();
    }

    /** Every decision with a number that enters the root, however deep, in the order recorded. */
    public List<LogEntry> decisions() {
        return decisions;
    }

    public Mapping json() {
        ReportOptions options = subject.options();
        return subject.row()
                .addTo(Mapping.EMPTY
                        .with("report", subject.report().key())
                        .with("figure", subject.column().name()))
                .with("basis", subject.report().hasBasis() ? Scalar.of(Names.of(options.basis())) : Scalar.NULL)
                .with("prices", prices.kind())
                .with("description", subject.column().description())
                .with("value", Scalar.of(subject.term().value()))
                .with(
                        "steps",
                        Sequence.of(steps.values().stream().map(Step::json).toList()))
                .with(
                        "decisions",
                        Sequence.of(decisions.stream().map(LogEntry::citation).toList()));
    }

    /** A row for each step. */
    public Table table() {
        return new Table(
                COLUMNS,
                steps.values().stream()
                        .map(step -> List.of(
                                Cell.whole(step.number()),
                                Cell.of(step.title()),
                                Cell.of(step.value()),
                                Cell.of(Names.of(step.kind())),
                                text(step.formula().map(Step.Formula::words)),
                                text(step.formula().map(Step.Formula::expression)),
                                text(step.source().map(Source::decision)),
                                text(step.source().map(Source::field)),
                                text(step.source().flatMap(Source::evidenceInWords)),
                                text(step.rule().map(LineRule::statement)),
                                text(step.rule().map(rule -> rule.caption().source()))))
                        .toList());
    }

    private static Cell text(Optional<String> text) {
        return text.filter(words -> !words.isEmpty()).map(Cell::of).orElse(Cell.EMPTY);
    }
}
