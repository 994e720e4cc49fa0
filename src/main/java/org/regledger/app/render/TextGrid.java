package org.regledger.app.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Aligned columns within a width. Prose wraps, and columns that still do not fit continue in a panel below.
 *
 * @param notes a line of prose to go under each row; or none at all
 */
record TextGrid(List<TextColumn> strips, List<String> notes) {
    static final int GAP = 2;

    TextGrid(List<TextColumn> strips) {
        this(strips, List.of());
    }

    /** The same cells with a column for each row, headed by its first cell. A column of bands goes above those. */
    TextGrid transposed(Optional<TextColumn> bands) {
        List<TextColumn> items = new ArrayList<>(strips.subList(1, strips.size()));
        bands.ifPresent(items::remove);
        List<TextColumn> turned = new ArrayList<>();
        turned.add(new TextColumn(
                strips.get(0).header(),
                items.stream().map(TextColumn::header).toList(),
                true,
                true,
                bands.map(TextColumn::header).orElse("")));
        for (int i = 0; i < strips.get(0).cells().size(); i++) {
            int row = i;
            turned.add(new TextColumn(
                    strips.get(0).cells().get(row),
                    items.stream().map(item -> item.cells().get(row)).toList(),
                    false,
                    false,
                    bands.map(strip -> strip.cells().get(row)).orElse("")));
        }
        return new TextGrid(turned);
    }

    /** The same with its last column as notes, if that is prose. */
    TextGrid annotated() {
        TextColumn last = strips.get(strips.size() - 1);
        return strips.size() > 1 && last.words() && last.natural() > TextColumn.PROSE
                ? new TextGrid(strips.subList(0, strips.size() - 1), last.cells())
                : this;
    }

    boolean fits(int width) {
        return span(strips.stream().mapToInt(TextColumn::natural)) <= width;
    }

    boolean fitsWrapped(int width) {
        return span(strips.stream().mapToInt(TextColumn::least)) <= width;
    }

    static int span(IntStream widths) {
        return widths.map(width -> width + GAP).sum() - GAP;
    }

    List<String> lines(int width) {
        List<String> lines = new ArrayList<>();
        List<TextColumn> panel = new ArrayList<>();
        for (TextColumn strip : strips) {
            if (!panel.stream().allMatch(TextColumn::key)
                    && span(panel.stream().mapToInt(TextColumn::least)) + GAP + strip.least() > width) {
                lines.addAll(new TextPanel(panel, width).lines(List.of()));
                lines.add("");
                panel = new ArrayList<>(panel.stream().filter(TextColumn::key).toList());
            }
            panel.add(strip);
        }
        lines.addAll(new TextPanel(panel, width).lines(notes));
        return lines;
    }
}
