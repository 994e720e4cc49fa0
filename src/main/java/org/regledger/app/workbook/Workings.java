package org.regledger.app.workbook;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.regledger.formula.Figure;
import org.regledger.formula.Operator;
import org.regledger.formula.Scope;
import org.regledger.formula.internal.Part;
import org.regledger.formula.internal.Version;

/** Gives a cell to every figure that no report has taken. */
final class Workings {
    /** @param version the period and its versions; the firm's own scope for figures as they stand */
    private record Section(Tab tab, Scope version, int assetRank, List<Part> parts, String title) {}

    private final WorkbookLayout book;
    private final Schedules schedules;
    private final AssetNames assets;
    private final Map<Section, Lines> sections = new LinkedHashMap<>();

    private Workings(WorkbookLayout book, Schedules schedules, AssetNames assets) {
        this.book = book;
        this.schedules = schedules;
        this.assets = assets;
    }

    static void write(WorkbookLayout book, Schedules schedules, AssetNames assets) {
        Workings workings = new Workings(book, schedules, assets);
        Set<GraphNode> nodes = book.graph().nodes();
        Set<GraphNode> inSeries = nodes.stream()
                .filter(node -> node.is(Operator.IRR))
                .flatMap(irr -> irr.operands().stream())
                .collect(Collectors.toSet());
        for (GraphNode node : nodes) {
            if (node.is(Operator.IRR)) {
                workings.add(node.operands());
            } else if (node.figure().isPresent()
                    && !inSeries.contains(node)
                    && book.home(node).isEmpty()) {
                workings.add(List.of(node));
            }
        }
        workings.write();
    }

    /** Adds one figure, or a series that must stay in one row. */
    private void add(List<GraphNode> nodes) {
        Figure figure = nodes.get(0).figure().orElseThrow();
        String period = figure.scope().period();
        Placement placement = Placement.of(figure, assets);
        Lines.Name name = placement.name();
        Years years = schedules.years();
        Map<Integer, GraphNode> columns = new TreeMap<>();
        boolean ruled = figure.rule().isPresent();
        if (figure.year().isPresent()) {
            // Back from the last, as a series starts in the year before its period.
            int first = Math.max(Years.ALL + 1, years.column(nodes.get(nodes.size() - 1)) - nodes.size() + 1);
            nodes.forEach(node -> columns.put(first + columns.size(), node));
        } else {
            columns.put(ruled ? Years.ALL : years.firstOf(period), nodes.get(0));
        }
        if (!ruled && !period.isEmpty() && (nodes.size() > 1 || figure.year().isEmpty())) {
            name = Lines.Name.alone(WorkbookLabels.joined(name.label(), nodes.size() > 1 ? period : "whole period"));
        }
        List<Version> versions = figure.scope().versions();
        Scope version = versions.isEmpty() && !ruled ? Scope.FIRM : new Scope(period, versions, List.of());
        Section section =
                new Section(placement.tab(), version, placement.assetRank(), placement.parts(), placement.section());
        sections.computeIfAbsent(section, _section -> new Lines())
                .add(name, figure.unit(), book.words(figure), columns);
    }

    private void write() {
        // By when the calculation first needed them, so that no id or name decides the order.
        Map<Scope, Integer> versions = new HashMap<>();
        sections.keySet().forEach(section -> versions.putIfAbsent(section.version(), versions.size()));
        Comparator<Section> order = Comparator.<Section>comparingInt(
                        section -> versions.getOrDefault(section.version(), 0))
                .thenComparingInt(Section::assetRank)
                .thenComparing(section -> !section.parts().isEmpty());
        for (Section section : sections.keySet().stream().sorted(order).toList()) {
            RowOutline outline = schedules.on(section.tab());
            outline.section(section.title());
            Objects.requireNonNull(sections.get(section))
                    .write(
                            outline,
                            (line, label) -> line.nodes()
                                    .forEach((column, node) -> book.define(
                                            label.inColumn(column),
                                            node,
                                            book.style(CellAppearance.FIGURE, line.unit()))));
        }
    }
}
