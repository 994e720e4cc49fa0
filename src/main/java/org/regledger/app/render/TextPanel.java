package org.regledger.app.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** As many columns of a {@link TextGrid} as fit side by side, drawn. */
final class TextPanel {
    private static final String GAP = " ".repeat(TextGrid.GAP);
    private static final String INDENT = "    ";

    private final List<TextColumn> strips;
    private final int width;
    private final int[] widths;

    TextPanel(List<TextColumn> strips, int width) {
        this.strips = strips;
        this.width = width;
        this.widths = strips.stream().mapToInt(TextColumn::least).toArray();
        shareSpareRoom();
    }

    // It goes first to the columns that need least of it, which leaves the rest for prose.
    private void shareSpareRoom() {
        int[] wanted = strips.stream()
                .mapToInt(strip -> strip.natural() - strip.least())
                .toArray();
        int spare = Math.max(0, width - TextGrid.span(Arrays.stream(widths)));
        for (int i : IntStream.range(0, widths.length)
                .boxed()
                .sorted(Comparator.comparingInt(i -> wanted[i]))
                .toList()) {
            int given = wanted[i] <= spare || strips.get(i).words() ? Math.min(wanted[i], spare) : 0;
            widths[i] += given;
            spare -= given;
        }
    }

    List<String> lines(List<String> notes) {
        List<String> lines = new ArrayList<>(bands());
        lines.addAll(row(TextColumn::header));
        lines.add(Arrays.stream(widths).mapToObj("-"::repeat).collect(Collectors.joining(GAP)));
        for (int i = 0; i < strips.get(0).cells().size(); i++) {
            int index = i;
            lines.addAll(row(strip -> strip.cells().get(index)));
            if (!notes.isEmpty() && !notes.get(i).isEmpty()) {
                TerminalText.wrap(notes.get(i), width - INDENT.length()).forEach(line -> lines.add(INDENT + line));
            }
        }
        return lines;
    }

    /** Each band once, across its columns, with dots to show how far it reaches. */
    private List<String> bands() {
        if (strips.get(0).band().isEmpty()) {
            return List.of();
        }
        List<String> labels = new ArrayList<>();
        List<Integer> spans = new ArrayList<>();
        for (int i = 0; i < widths.length; i++) {
            if (i > 1 && strips.get(i).band().equals(strips.get(i - 1).band())) {
                spans.set(spans.size() - 1, spans.get(spans.size() - 1) + TextGrid.GAP + widths[i]);
            } else {
                labels.add(strips.get(i).band());
                spans.add(widths[i]);
            }
        }
        for (int i = 1; i < labels.size(); i++) {
            int room = spans.get(i) - TerminalText.width(labels.get(i)) - 1;
            labels.set(i, labels.get(i) + (room > 0 ? " " + ".".repeat(room) : ""));
        }
        return sideBySide(labels, spans.stream().mapToInt(Integer::intValue).toArray(), i -> true);
    }

    private List<String> row(Function<TextColumn, String> cell) {
        return sideBySide(
                strips.stream().map(cell).toList(), widths, i -> strips.get(i).words());
    }

    private static List<String> sideBySide(List<String> texts, int[] widths, IntPredicate toTheLeft) {
        List<List<String>> wrapped = IntStream.range(0, widths.length)
                .mapToObj(i -> TerminalText.wrap(texts.get(i), widths[i]))
                .toList();
        List<String> lines = new ArrayList<>();
        int height = wrapped.stream().mapToInt(List::size).max().orElse(1);
        for (int level = 0; level < height; level++) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                String text = level < wrapped.get(i).size() ? wrapped.get(i).get(level) : "";
                String padding = " ".repeat(Math.max(0, widths[i] - TerminalText.width(text)));
                line.append(toTheLeft.test(i) ? text + padding : padding + text).append(GAP);
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }
}
