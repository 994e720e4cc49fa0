package org.regledger.app.workbook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.regledger.decision.internal.CustomerBase;
import org.regledger.formula.Figure;
import org.regledger.formula.Input;
import org.regledger.formula.internal.LineRule;
import org.regledger.history.Step;

/** The decisions' numbers by subject, and a copy of them against which the workbook notices what a reader has changed. */
final class InputSheet {
    /** To the right of the years. */
    static final List<Schedules.Note> NOTES =
            List.of(new Schedules.Note("", 10), new Schedules.Note("From", 70), new Schedules.Note("Named range", 48));

    private static final int FLAG = 0;
    private static final int FROM = 1;
    private static final int RANGE = 2;
    private static final String CHANGED = "changed";
    private static final Set<String> COUNTS = Set.of(CustomerBase.CUSTOMERS.name(), CustomerBase.VOLUME.name());

    private record Typed(GraphNode node, Step step, InputLabel label, String unitWords) {}

    private record Row(Lines.Line line, SheetAddress label) {}

    private final WorkbookLayout book;
    private final Schedules schedules;
    private final AssetNames assets;
    private final DecisionRegister register;
    private final Map<GraphNode, Typed> typed = new LinkedHashMap<>();
    private final List<Row> rows = new ArrayList<>();

    InputSheet(WorkbookLayout book, Schedules schedules, AssetNames assets, DecisionRegister register) {
        this.book = book;
        this.schedules = schedules;
        this.assets = assets;
        this.register = register;
    }

    /** Writes both sheets, and gives the first row of each decision's inputs. */
    Map<String, SheetAddress> write() {
        Map<String, List<GraphNode>> byDecision = book.graph().nodes().stream()
                .filter(node -> node.term() instanceof Input)
                .collect(Collectors.groupingBy(node -> input(node).origin().decision()));
        for (Step step : register.steps()) {
            byDecision.getOrDefault(step.id(), List.of()).stream()
                    .sorted(Comparator.comparing(node -> input(node).origin(), register.fieldOrder(step)))
                    .forEachOrdered(node -> typed.put(node, describe(node, step)));
        }
        Map<String, List<Typed>> sections = typed.values().stream()
                .sorted(Comparator.comparing(each -> each.label().section().subject()))
                .collect(Collectors.groupingBy(
                        each -> each.label().section().title(), LinkedHashMap::new, Collectors.toList()));
        sections.forEach((title, inputs) -> {
            Lines lines = lines(inputs);
            schedules.on(Tab.INPUTS).section(title);
            lines.write(schedules.on(Tab.INPUTS), this::live);
            schedules.on(Tab.RECORDED).section(title);
            lines.write(schedules.on(Tab.RECORDED), this::copy);
        });
        if (!rows.isEmpty()) {
            SheetAddress first = note(rows.get(0).label(), FLAG);
            book.page(Tab.INPUTS)
                    .highlight(
                            first.inColumn(0).rangeTo(lastFlag(), Tab.INPUTS),
                            "$" + first.from(Tab.INPUTS) + "=\"" + CHANGED + "\"",
                            Page.Tone.CAUTION);
        }
        Map<String, SheetAddress> starts = new HashMap<>();
        rows.forEach(row -> steps(row.line()).forEach(step -> starts.putIfAbsent(step.id(), row.label())));
        return starts;
    }

    /** Names each row's range, and gives the rows. It comes after a rulebook's lines have taken their own names. */
    List<InputRow> name() {
        List<InputRow> named = new ArrayList<>();
        for (Row row : rows) {
            Map<Integer, GraphNode> nodes = row.line().nodes();
            String name = book.nameRange(
                    typed(nodes.values().iterator().next()).label().rangeWords(),
                    row.label().inColumn(Collections.min(nodes.keySet())),
                    row.label().inColumn(Collections.max(nodes.keySet())));
            book.put(note(row.label(), RANGE), new Content.Text(name), Style.of(CellAppearance.NOTE));
            List<InputRow.Entry> entries = new ArrayList<>();
            nodes.forEach((column, node) -> entries.add(new InputRow.Entry(
                    column, input(node), typed(node).label().section().subject() == InputSubject.SUPERSEDED)));
            Lines.Name label = row.line().name();
            named.add(new InputRow(
                    name,
                    label.group().isEmpty() ? label.label() : label.group() + ": " + label.label(),
                    row.label().row() + 1,
                    entries));
        }
        return named;
    }

    /** A formula for the number of lines in which an input differs from the ledger's. */
    String changedLines(Tab here) {
        return rows.isEmpty()
                ? "0"
                : "COUNTIF(" + note(rows.get(0).label(), FLAG).rangeTo(lastFlag(), here) + ",\"" + CHANGED + "\")";
    }

    private Typed describe(GraphNode node, Step step) {
        Input input = input(node);
        Optional<Figure> line = book.graph().firstUser(node).filter(figure -> isValueOf(input, figure));
        return new Typed(
                node,
                step,
                InputLabel.of(input, line, step, register, assets),
                WorkbookLabels.joined(
                        line.map(book::words)
                                .orElse(COUNTS.contains(input.origin().field()) ? "number" : book.words(input.unit())),
                        register.priceBase(step, input)));
    }

    /** Whether it was typed for this input of a rulebook, or for this year that one brings forward. */
    private static boolean isValueOf(Input input, Figure figure) {
        String typedAs = input.origin().name();
        return figure.rule()
                .filter(rule -> typedAs.equals(
                        rule.role() == LineRule.Role.INPUT ? rule.line() : "brought_forward." + rule.line()))
                .isPresent();
    }

    // By the last key, so that a reset's cost_of_debt comes next to the wacc.cost_of_debt that it replaces.
    private Lines lines(List<Typed> inputs) {
        Map<String, List<Typed>> alike = inputs.stream()
                .collect(Collectors.groupingBy(
                        each -> input(each.node()).origin().name().replaceFirst(".*\\.", ""),
                        LinkedHashMap::new,
                        Collectors.toList()));
        Lines lines = new Lines();
        alike.values().stream()
                .flatMap(List::stream)
                .forEachOrdered(each -> lines.add(
                        each.label().name(),
                        input(each.node()).unit(),
                        each.unitWords(),
                        Map.of(schedules.years().column(each.node()), each.node())));
        return lines;
    }

    private void live(Lines.Line line, SheetAddress label) {
        line.nodes()
                .forEach((column, node) ->
                        book.define(label.inColumn(column), node, book.style(CellAppearance.INPUT, line.unit())));
        SheetAddress first = label.inColumn(Collections.min(line.nodes().keySet()));
        SheetAddress last = label.inColumn(Collections.max(line.nodes().keySet()));
        String cells = first.equals(last) ? first.from(Tab.INPUTS) : first.rangeTo(last, Tab.INPUTS);
        String differs = cells + "<>" + Tab.RECORDED.sheet + "!" + cells;
        book.put(
                note(label, FLAG),
                new Content.Formula(
                        "IF(" + (first.equals(last) ? differs : "SUMPRODUCT(--(" + differs + "))>0") + ",\"" + CHANGED
                                + "\",\"\")",
                        Content.BLANK),
                Style.of(CellAppearance.LABEL));
        List<Step> steps = steps(line);
        String from = steps.size() == 1
                ? register.title(steps.get(0))
                : steps.stream().map(Step::id).collect(Collectors.joining(", "));
        book.put(note(label, FROM), new Content.Text(from), Style.of(CellAppearance.NOTE));
        rows.add(new Row(line, label));
    }

    private void copy(Lines.Line line, SheetAddress label) {
        line.nodes()
                .forEach((column, node) -> book.put(
                        label.inColumn(column),
                        new Content.Numeric(node.term().value()),
                        book.style(CellAppearance.FIXED, line.unit())));
    }

    /** The decisions that gave a row, from left to right. */
    private List<Step> steps(Lines.Line line) {
        Map<String, Step> steps = new LinkedHashMap<>();
        line.nodes().values().stream()
                .map(node -> typed(node).step())
                .forEachOrdered(step -> steps.putIfAbsent(step.id(), step));
        return List.copyOf(steps.values());
    }

    private SheetAddress note(SheetAddress label, int index) {
        return label.inColumn(schedules.years().lastColumn() + 1 + index);
    }

    private SheetAddress lastFlag() {
        return note(rows.get(rows.size() - 1).label(), FLAG);
    }

    private Typed typed(GraphNode node) {
        return Objects.requireNonNull(typed.get(node));
    }

    private static Input input(GraphNode node) {
        return (Input) node.term();
    }
}
