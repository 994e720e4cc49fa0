package org.regledger.app.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regledger.table.Cell;
import org.regledger.table.Column;
import org.regledger.table.Table;

/** Chooses how a table is laid out for a terminal: years across, as analysts have them, or else a line for each row. */
public final class TextTable {
    private static final Set<String> NAMING_A_ROW =
            Set.of("firm", "period", "position", "id", "year", "class", "asset_class");
    private static final int MOST_KEYS = 3;

    private TextTable() {}

    public static String write(Sheet sheet, int width) {
        List<String> lines = sheet.table().rows().isEmpty() ? List.of("No rows.") : layOut(sheet.table(), width);
        return (sheet.heading().isEmpty() ? "" : heading(sheet, width) + "\n") + String.join("\n", lines) + "\n";
    }

    /** The title, and under it the other lines of the heading run together. */
    public static String heading(Sheet sheet, int width) {
        List<String> heading = sheet.heading();
        return Stream.of(heading.get(0), String.join(" ", heading.subList(1, heading.size())))
                .filter(text -> !text.isEmpty())
                .flatMap(text -> TerminalText.wrap(TerminalText.safe(text), width).stream())
                .collect(Collectors.joining("\n", "", "\n"));
    }

    private static List<String> layOut(Table table, int width) {
        List<TextColumn> strips = strips(table);
        TextGrid upright = new TextGrid(strips);
        if (strips.size() > 1 && isByYear(table)) {
            return upright.transposed(strips.stream()
                            .filter(strip -> strip.header().equals("period") && strips.size() > 2)
                            .findFirst())
                    .lines(width);
        }
        if (upright.fitsWrapped(width)) {
            return upright.lines(width);
        }
        TextGrid across = upright.transposed(Optional.empty());
        return (strips.size() > 1 && across.fits(width) ? across : upright.annotated()).lines(width);
    }

    /** A column with nothing in it is left out. */
    private static List<TextColumn> strips(Table table) {
        Display display = new Display(table);
        List<TextColumn> strips = new ArrayList<>();
        for (Column column : table.columns()) {
            List<Cell> cells = table.cells(column.name());
            if (strips.isEmpty() || !cells.stream().allMatch(Cell.EMPTY::equals)) {
                boolean key = strips.isEmpty()
                        || (NAMING_A_ROW.contains(column.name())
                                && strips.stream().filter(TextColumn::key).count() < MOST_KEYS);
                strips.add(new TextColumn(
                        TerminalText.safe(column.name()),
                        cells.stream()
                                .map(cell -> TerminalText.safe(display.of(column, cell)))
                                .toList(),
                        column.type() == Column.Type.TEXT,
                        key,
                        ""));
            }
        }
        return strips;
    }

    private static boolean isByYear(Table table) {
        Column first = table.columns().get(0);
        return first.type() == Column.Type.YEAR
                && table.cells(first.name()).stream().distinct().count()
                        == table.rows().size();
    }
}
