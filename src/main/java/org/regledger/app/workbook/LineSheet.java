package org.regledger.app.workbook;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regledger.calculation.period.Basis;
import org.regledger.calculation.period.internal.LineSeries;
import org.regledger.formula.Figure;
import org.regledger.formula.Scope;
import org.regledger.formula.Term;
import org.regledger.formula.Unit;
import org.regledger.formula.internal.LineRule;

/**
 * A row for each line of a rulebook. Each period has rows of its own, so that the cells to the left of its first year
 * can hold what it brings forward, and one formula serves every year.
 */
final class LineSheet {
    static final List<Schedules.Note> NOTES = List.of(
            new Schedules.Note("In the rulebook", 70),
            new Schedules.Note("Source", 22),
            new Schedules.Note("Named range", 32));

    /** A rectangle of figures, of which so many had no value at export. */
    record Area(String label, SheetAddress first, SheetAddress last, long empty) {}

    private record Range(SheetAddress row, List<String> words) {}

    private record Member(String line, List<String> member) {}

    /** @param inputs whether it holds the inputs to which the rulebook gives no section */
    private record Section(String title, boolean inputs) {}

    private final WorkbookLayout book;
    private final Schedules schedules;
    private final List<LineBlock> blocks;
    private final Map<Scope, List<GraphNode>> ruled;
    private final List<Area> areas = new ArrayList<>();

    LineSheet(WorkbookLayout book, Schedules schedules, List<LineBlock> blocks) {
        this.book = book;
        this.schedules = schedules;
        this.blocks = blocks;
        this.ruled = book.graph().nodes().stream()
                .filter(node -> node.role().isPresent())
                .collect(Collectors.groupingBy(node -> {
                    Scope scope = figure(node).scope();
                    return new Scope(scope.period(), scope.versions(), LineBlock.outer(figure(node)));
                }));
    }

    /** Gives each block as an area, and each empty figure in it. */
    List<Area> write() {
        blocks.forEach(block -> new Rows(block).write());
        return areas;
    }

    private static Figure figure(GraphNode node) {
        return node.figure().orElseThrow();
    }

    /** The rows of one block. */
    private final class Rows {
        private final LineBlock block;
        private final RowOutline outline = schedules.on(Tab.LINES);
        private final Map<Member, List<GraphNode>> earlier;
        private final List<Range> ofMembers = new ArrayList<>();
        private final boolean complete;
        private final int firstColumn;
        private final int lastColumn;
        private int lastRow;
        private long empty;

        Rows(LineBlock block) {
            this.block = block;
            this.earlier = byMember(LineRule.Role.EARLIER_YEAR);
            this.complete = block.terms().allMatch(Term::exists)
                    && withRole(LineRule.Role.TEST).allMatch(node -> node.term().exists());
            this.firstColumn = schedules.years().firstOf(block.period().terms().id());
            this.lastColumn = firstColumn + block.period().determination().years() - 1;
        }

        void write() {
            SheetAddress title = outline.section(block.title());
            others("From the ledger", LineRule.Role.SUPPLIED);
            Map<Section, Map<String, List<LineSeries>>> sections = block.lines().stream()
                    .collect(Collectors.groupingBy(
                            this::section,
                            LinkedHashMap::new,
                            Collectors.groupingBy(LineSeries::name, LinkedHashMap::new, Collectors.toList())));
            sections.forEach((section, lines) -> {
                String untitled = section.inputs() ? "Inputs" : "Lines";
                outline.group(section.title().isEmpty() ? untitled : section.title());
                lines.values().forEach(this::line);
            });
            // Last, so that none takes the name of a line.
            ofMembers.forEach(range -> name(
                    range.row(), range.words(), range.row().row(), range.row().row()));
            others("Checks and the NPV test", LineRule.Role.TEST);
            areas.add(new Area(
                    block.title(),
                    title.inColumn(firstColumn),
                    new SheetAddress(Tab.LINES, lastRow, lastColumn),
                    empty));
        }

        private Section section(LineSeries line) {
            String title = line.caption().section();
            return new Section(
                    title, title.isEmpty() && LineBlock.rule(line).orElseThrow().role() == LineRule.Role.INPUT);
        }

        private Stream<GraphNode> withRole(LineRule.Role role) {
            return ruled.getOrDefault(block.scope(), List.of()).stream()
                    .filter(node -> node.role().orElseThrow() == role);
        }

        private Map<Member, List<GraphNode>> byMember(LineRule.Role role) {
            return withRole(role)
                    .collect(Collectors.groupingBy(
                            node -> new Member(figure(node).name(), LineBlock.member(figure(node))),
                            LinkedHashMap::new,
                            Collectors.toList()));
        }

        /** One row, or a heading and a row for each member. */
        private void line(List<LineSeries> members) {
            LineSeries first = members.get(0);
            LineRule rule = LineBlock.rule(first).orElseThrow();
            String unit = book.rulebookWords(first.unit());
            SheetAddress label = outline.line(label(rule), CellAppearance.LABEL, unit);
            int top = label.row() + (first.member().isEmpty() ? 0 : 1);
            describe(label, rule);
            name(label, List.of(first.name()), top, top + members.size() - 1);
            for (LineSeries series : members) {
                SheetAddress row = label;
                if (!series.member().isEmpty()) {
                    row = outline.line(String.join(", ", series.member()), CellAppearance.ITEM, unit);
                    List<String> words = Stream.concat(Stream.of(series.name()), series.member().stream())
                            .toList();
                    ofMembers.add(new Range(row, words));
                }
                for (int i = 0; i < series.years().size(); i++) {
                    place(
                            row.inColumn(firstColumn + i),
                            book.graph().of(series.years().get(i)));
                }
                broughtForward(row, new Member(series.name(), series.member()));
            }
        }

        private void broughtForward(SheetAddress row, Member member) {
            Map<Integer, GraphNode> columns = new LinkedHashMap<>();
            earlier.getOrDefault(member, List.of())
                    .forEach(node -> columns.putIfAbsent(schedules.years().column(node), node));
            columns.forEach((column, node) -> {
                // Only a branch that is not taken reads such a year, and Validity tests that it stays so.
                if (complete && !node.term().exists() && node.operands().get(0).isConstant()) {
                    book.defineAsMissing(row.inColumn(column), node);
                } else {
                    place(row.inColumn(column), node);
                }
            });
        }

        private void others(String title, LineRule.Role role) {
            Map<Member, List<GraphNode>> rows = byMember(role);
            if (!rows.isEmpty()) {
                outline.group(title);
            }
            Map<String, List<Member>> byLine = rows.keySet().stream()
                    .collect(Collectors.groupingBy(Member::line, LinkedHashMap::new, Collectors.toList()));
            byLine.values().stream().flatMap(List::stream).forEachOrdered(member -> {
                List<GraphNode> nodes = rows.getOrDefault(member, List.of());
                Figure first = figure(nodes.get(0));
                LineRule rule = first.rule().orElseThrow();
                SheetAddress row = outline.line(
                        WorkbookLabels.joined(label(rule), String.join(", ", member.member())),
                        CellAppearance.LABEL,
                        book.words(first));
                describe(row, rule);
                nodes.forEach(node -> place(row.inColumn(schedules.years().column(node)), node));
            });
        }

        private void place(SheetAddress cell, GraphNode node) {
            lastRow = cell.row();
            if (!node.term().exists() && cell.column() >= firstColumn) {
                empty++;
                node.figure()
                        .ifPresent(figure -> areas.add(new Area(
                                WorkbookLabels.joined(
                                        block.title(),
                                        figure.name(),
                                        String.join(", ", LineBlock.member(figure)),
                                        Integer.toString(figure.year().orElseThrow())),
                                cell,
                                cell,
                                1)));
            }
            if (node.figure().isEmpty()) {
                book.show(cell, node, Style.of(CellAppearance.FIXED));
                return;
            }
            Unit unit = figure(node).unit();
            CellAppearance look = node.operands().get(0).isConstant() ? CellAppearance.FIXED : CellAppearance.FIGURE;
            LineRule.Role role = node.role().orElseThrow();
            boolean whole = unit == Unit.FACTOR && (role == LineRule.Role.SUPPLIED || role == LineRule.Role.TEST);
            book.define(cell, node, whole ? Style.of(look) : book.style(look, unit));
        }

        private String label(LineRule rule) {
            return rule.caption().label().isEmpty()
                    ? WorkbookLabels.of(rule.line())
                    : rule.caption().label();
        }

        private void describe(SheetAddress row, LineRule rule) {
            String formula = rule.formula().isEmpty() ? rule.line() : rule.line() + ": " + rule.statement();
            note(row, 0, (formula + "\n" + rule.caption().about()).strip());
            note(row, 1, rule.caption().source());
        }

        private void note(SheetAddress row, int index, String text) {
            book.page(Tab.LINES)
                    .text(row.row(), schedules.years().lastColumn() + 1 + index, text, CellAppearance.PROSE);
        }

        /** Names the period's years in these rows. Any period but the first adds its first year to the name. */
        private void name(SheetAddress row, List<String> words, int top, int bottom) {
            boolean later = block.period() != blocks.get(0).period();
            String name = String.join("_", words)
                    + (later ? "_from_" + block.period().determination().firstYear() : "")
                    + (block.basis() == Basis.ACTUAL ? "_actual" : "");
            SheetAddress first = new SheetAddress(Tab.LINES, top, firstColumn);
            note(row, 2, book.nameRange(name, first, new SheetAddress(Tab.LINES, bottom, lastColumn)));
        }
    }
}
