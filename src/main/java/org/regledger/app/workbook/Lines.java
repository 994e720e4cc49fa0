package org.regledger.app.workbook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.regledger.formula.Unit;

/** The lines of one section, gathered in any order and then written with each group's lines together. */
final class Lines {
    /**
     * What a line is called.
     *
     * @param group the heading that it stands under; empty if it stands alone
     * @param rank its place in the group
     */
    record Name(String group, String label, int rank) {
        static Name alone(String label) {
            return new Name("", label, 0);
        }
    }

    /** @param nodes by column */
    record Line(Name name, Unit unit, String unitWords, Map<Integer, GraphNode> nodes) {}

    private final Map<Name, List<Line>> groups = new LinkedHashMap<>();

    /** Puts the nodes side by side, in the first line of this name that has room for all of them. */
    void add(Name name, Unit unit, String unitWords, Map<Integer, GraphNode> nodes) {
        List<Line> group = groups.computeIfAbsent(
                name.group().isEmpty() ? name : new Name(name.group(), "", 0), _name -> new ArrayList<>());
        for (Line line : group) {
            if (line.name().equals(name)
                    && line.unitWords().equals(unitWords)
                    && nodes.keySet().stream().noneMatch(line.nodes()::containsKey)) {
                line.nodes().putAll(nodes);
                return;
            }
        }
        group.add(new Line(name, unit, unitWords, new TreeMap<>(nodes)));
    }

    /** Writes the labels, and hands each line on with the cell of its label. */
    void write(RowOutline outline, BiConsumer<Line, SheetAddress> figures) {
        groups.forEach((name, lines) -> {
            boolean alone = name.group().isEmpty();
            if (!alone) {
                outline.group(name.group());
            }
            lines.stream()
                    .sorted(Comparator.comparingInt(line -> line.name().rank()))
                    .forEachOrdered(line -> figures.accept(
                            line,
                            outline.line(
                                    line.name().label(),
                                    alone ? CellAppearance.LABEL : CellAppearance.ITEM,
                                    line.unitWords())));
        });
    }
}
